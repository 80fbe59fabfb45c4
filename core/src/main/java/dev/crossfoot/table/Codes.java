package dev.crossfoot.table;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A growing list of numbers from 0, in two bytes each while they fit. */
final class Codes {
  private char[] narrow;
  private int @Nullable [] wide;
  private int size;

  Codes(int capacity) {
    narrow = new char[Math.max(2, capacity)];
  }

  void add(int code) {
    if (wide == null && code > Character.MAX_VALUE) {
      wide = new int[narrow.length];
      Arrays.setAll(wide, index -> narrow[index]);
      narrow = new char[0];
    }
    if (size == (wide == null ? narrow.length : wide.length)) {
      resize(size + size / 2);
    }
    if (wide == null) {
      narrow[size++] = (char) code;
    } else {
      wide[size++] = code;
    }
  }

  int get(int index) {
    Objects.checkIndex(index, size);
    return wide == null ? narrow[index] : wide[index];
  }

  int size() {
    return size;
  }

  /** Gives up the room for further numbers. */
  void trim() {
    resize(Math.max(2, size));
  }

  private void resize(int capacity) {
    if (wide == null) {
      narrow = Arrays.copyOf(narrow, capacity);
    } else {
      wide = Arrays.copyOf(wide, capacity);
    }
  }
}
