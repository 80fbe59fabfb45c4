package dev.crossfoot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable list that grows in constant time, so that rules can take many pins one by one. */
final class Chain<T> {
  private final @Nullable Chain<T> earlier;
  private final @Nullable T last;

  private Chain(@Nullable Chain<T> earlier, @Nullable T last) {
    this.earlier = earlier;
    this.last = last;
  }

  static <T> Chain<T> empty() {
    return new Chain<>(null, null);
  }

  Chain<T> plus(T item) {
    return new Chain<>(this, item);
  }

  boolean isEmpty() {
    return earlier == null;
  }

  List<T> toList() {
    List<T> items = new ArrayList<>();
    for (Chain<T> link = this; link != null && link.last != null; link = link.earlier) {
      items.add(link.last);
    }
    Collections.reverse(items);
    return items;
  }
}
