package dev.crossfoot.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One key column of a table: each cell's label, stored as a code. Only a builder adds to it. */
public final class Column {
  private final Map<String, Integer> codeOf = new HashMap<>();
  private final List<String> labels = new ArrayList<>();
  private final List<Integer> firstCells = new ArrayList<>();
  private int[] codes = new int[16];
  private int size;

  public void add(String label) {
    if (size == codes.length) {
      codes = Arrays.copyOf(codes, size + size / 2);
    }
    Integer code = codeOf.get(label);
    if (code == null) {
      code = labels.size();
      codeOf.put(label, code);
      labels.add(label);
      firstCells.add(size);
    }
    codes[size++] = code;
  }

  public String label(int cell) {
    return labels.get(codes[Objects.checkIndex(cell, size)]);
  }

  /** The distinct labels, in order of first use. */
  public List<String> labels() {
    return Collections.unmodifiableList(labels);
  }

  /** For each of these cells, its label's place among the sorted labels. */
  public int[] ranks(int[] cells) {
    String[] sorted = labels.toArray(String[]::new);
    Arrays.sort(sorted);
    int[] rankOf = new int[sorted.length];
    for (int rank = 0; rank < sorted.length; rank++) {
      rankOf[requireNonNull(codeOf.get(sorted[rank]))] = rank;
    }
    int[] ranks = new int[cells.length];
    for (int i = 0; i < cells.length; i++) {
      ranks[i] = rankOf[codes[cells[i]]];
    }
    return ranks;
  }

  boolean has(String label) {
    return codeOf.containsKey(label);
  }

  /** The first cell with a label that the column has. */
  int firstCell(String label) {
    return firstCells.get(requireNonNull(codeOf.get(label)));
  }
}
