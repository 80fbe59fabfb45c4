package dev.crossfoot.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** One key column of a table: each cell's label, stored as a code. Only a builder adds to it. */
public final class Column {
  private final Map<String, Integer> codeOf = new HashMap<>();
  private final List<String> labels = new ArrayList<>();
  private final List<Integer> firstCells = new ArrayList<>();
  private final Codes codes;

  /** Starts without cells. */
  public Column() {
    codes = new Codes(16);
  }

  /** Takes distinct texts, and for each cell the place of its label among them. */
  public Column(int cells, List<String> texts, IntUnaryOperator placeOf) {
    codes = new Codes(cells);
    int[] codeAt = new int[texts.size()];
    Arrays.fill(codeAt, -1);
    for (int cell = 0; cell < cells; cell++) {
      int place = placeOf.applyAsInt(cell);
      if (codeAt[place] < 0) {
        codeAt[place] = addLabel(texts.get(place));
      }
      codes.add(codeAt[place]);
    }
  }

  public void add(String label) {

    Integer code = codeOf.get(label);
    codes.add(code == null ? addLabel(label) : code);
  }

  private int addLabel(String label) {
    codeOf.put(label, labels.size());
    labels.add(label);
    firstCells.add(codes.size());
    return labels.size() - 1;
  }

  /** Whether cells with the same label here have the same one in another column. */
  public boolean determines(Column other) {
    int[] first = firstCells.stream().mapToInt(other.codes::get).toArray();
    for (int cell = 0; cell < codes.size(); cell++) {
      if (other.codes.get(cell) != first[codes.get(cell)]) {
        return false;
      }
    }
    return true;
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
    int[] ranks = new int[cells.length];
    appendTo(ranks, cells, true);
    return ranks;
  }

  /**
   * Adds a digit to each cell's key: its label's place among the sorted labels, or else among
   * {@link #labels}.
   */
  void appendTo(int[] keys, int[] cells, boolean sorted) {
    int[] digitOf = sorted ? ranksOfCodes() : IntStream.range(0, labels.size()).toArray();
    for (int i = 0; i < keys.length; i++) {
      keys[i] = keys[i] * digitOf.length + digitOf[codes.get(cells[i])];
    }
  }

  private int[] ranksOfCodes() {
    String[] sorted = labels.toArray(String[]::new);
    Arrays.sort(sorted);
    int[] rankOf = new int[sorted.length];
    for (int rank = 0; rank < sorted.length; rank++) {
      rankOf[requireNonNull(codeOf.get(sorted[rank]))] = rank;
    }
    return rankOf;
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
