package dev.crossfoot.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One key column of a table: each cell's label, stored as a code. Only a builder adds to it. */
public final class Column {
  private final Map<String, Integer> codeOf = new HashMap<>();
  private final List<String> labels = new ArrayList<>();
  private final List<Integer> firstCells = new ArrayList<>();
  private final Codes codes = new Codes();

  public void add(String label) {

    Integer code = codeOf.get(label);
    if (code == null) {
      code = labels.size();
      codeOf.put(label, code);
      labels.add(label);
      firstCells.add(codes.size());
    }
    codes.add(code);
  }

  /** Gives up the room for further cells. */
  public void trim() {
    codes.trim();
  }

  public String label(int cell) {
    return labels.get(codes.get(cell));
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
    int[] ranks = codes(cells);
    for (int i = 0; i < ranks.length; i++) {
      ranks[i] = rankOf[ranks[i]];
    }
    return ranks;
  }

  /** For each of these cells, its label's place among {@link #labels}. */
  int[] codes(int[] cells) {
    int[] own = new int[cells.length];
    for (int i = 0; i < own.length; i++) {
      own[i] = codes.get(cells[i]);
    }
    return own;
  }

  boolean has(String label) {
    return codeOf.containsKey(label);
  }

  /** The first cell with a label that the column has. */
  int firstCell(String label) {
    return firstCells.get(requireNonNull(codeOf.get(label)));
  }
}
