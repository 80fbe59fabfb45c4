package dev.crossfoot.sheet.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * A list of texts that often repeat. Each place holds a code, in as few bytes as the distinct texts
 * need.
 */
public final class Labels {
  private final List<String> texts = new ArrayList<>();
  private final Map<String, Integer> codeOf = new HashMap<>();
  private final int size;

  /** The codes' bytes, the lowest first. */
  private byte[][] planes;

  /** Makes room for this many places, which must all be set before they are read. */
  public Labels(int size) {
    this.size = size;
    planes = new byte[][] {new byte[size]};
  }

  /** Takes the text at each place. */
  public static Labels of(int size, IntFunction<String> textAt) {
    Labels labels = new Labels(size);
    for (int place = 0; place < size; place++) {
      labels.set(place, textAt.apply(place));
    }
    return labels;
  }

  /** One list after another. */
  static Labels joined(List<Labels> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    Labels all = new Labels(parts.stream().mapToInt(Labels::size).sum());
    int[][] codes =
        parts.stream()
            .map(part -> part.texts.stream().mapToInt(all::codeOf).toArray())
            .toArray(int[][]::new);
    int[] starts = new int[parts.size() + 1];
    for (int part = 0; part < parts.size(); part++) {
      starts[part + 1] = starts[part] + parts.get(part).size;
    }
    Chunks.each(parts.size(), part -> all.copy(parts.get(part), codes[part], starts[part]));
    return all;
  }

  private void copy(Labels source, int[] codes, int first) {
    for (int place = 0; place < source.size; place++) {
      setCode(first + place, codes[source.code(place)]);
    }
  }

  /** The number of places. */
  public int size() {
    return size;
  }

  /** The text at a place. */
  public String get(int place) {
    return texts.get(code(place));
  }

  /** The place of its text among the {@link #distinct} ones. */
  public int code(int place) {
    int code = planes[0][place] & 0xff;
    for (int plane = 1; plane < planes.length; plane++) {
      code |= (planes[plane][place] & 0xff) << (Byte.SIZE * plane);
    }
    return code;
  }

  /** Changes the text at a place. */
  public void set(int place, String text) {
    setCode(place, codeOf(text));
  }

  /** A text's code, which is new if the text is. */
  int codeOf(String text) {
    Integer known = codeOf.get(text);
    if (known != null) {
      return known;
    }
    if (texts.size() == 1L << (Byte.SIZE * planes.length)) {
      planes = Arrays.copyOf(planes, planes.length + 1);
      planes[planes.length - 1] = new byte[size];
    }
    codeOf.put(text, texts.size());
    texts.add(text);
    return texts.size() - 1;
  }

  void setCode(int place, int code) {
    planes[0][place] = (byte) code;
    for (int plane = 1; plane < planes.length; plane++) {
      planes[plane][place] = (byte) (code >>> (Byte.SIZE * plane));
    }
  }

  /** Every text that any place has had, in order of first use. */
  public List<String> distinct() {
    return Collections.unmodifiableList(texts);
  }

  /**
   * A list with each text changed, or this one if none is. The function is called once for each
   * distinct text.
   */
  public Labels map(UnaryOperator<String> change) {
    List<String> others = texts.stream().map(change).toList();
    if (others.equals(texts)) {
      return this;
    }
    Labels changed = new Labels(size);
    changed.copy(this, others.stream().mapToInt(changed::codeOf).toArray(), 0);
    return changed;
  }
}
