package dev.crossfoot.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable list that grows in constant time, so that rules can take many pins one by one. */
public final class AppendList<T> {
  private final @Nullable AppendList<T> earlier;
  private final @Nullable T last;

  private AppendList(@Nullable AppendList<T> earlier, @Nullable T last) {
    this.earlier = earlier;
    this.last = last;
  }

  public static <T> AppendList<T> of(List<T> items) {
    AppendList<T> list = empty();
    for (T item : items) {
      list = list.plus(item);
    }
    return list;
  }

  /** The list without items. */
  public static <T> AppendList<T> empty() {
    return new AppendList<>(null, null);
  }

  public AppendList<T> plus(T item) {
    return new AppendList<>(this, item);
  }

  public boolean isEmpty() {
    return earlier == null;
  }

  public List<T> toList() {
    List<T> items = new ArrayList<>();
    for (AppendList<T> link = this; link != null && link.last != null; link = link.earlier) {
      items.add(link.last);
    }
    Collections.reverse(items);
    return items;
  }
}
