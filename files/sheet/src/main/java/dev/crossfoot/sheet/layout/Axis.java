package dev.crossfoot.sheet.layout;

import dev.crossfoot.sheet.grid.Labels;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The labels down a table's side or across its top: at each position, one for each level. */
public final class Axis {
  /**
   * One label column, or one header row.
   *
   * @param name the dimension's name
   * @param source the grid's column or row that holds the labels, or -1 if none does
   * @param labels by position
   */
  public record Level(String name, int source, Labels labels) {}

  /**
   * Stands in a level's labels where a position is a total over that level. No file can hold it.
   */
  public static final String OVER_ALL = "\0";

  /** The name of the labels in a header row that gives them none. */
  public static final String UNNAMED_HEADER = "column";

  /** The grid's row or column at each position. */
  public final int[] positions;

  public final List<Level> levels;

  /** Whether the positions are rows. */
  public final boolean isDown;

  /** By position, the label that made it a total. */
  public final Map<Integer, String> totalLabels = new HashMap<>();

  /** Whether the first level is made up from headings, or from the sections between subtotals. */
  public boolean hasSections;

  Axis(int[] positions, List<Level> levels, boolean isDown) {
    this.positions = positions;
    this.levels = new ArrayList<>(levels);
    this.isDown = isDown;
  }

  /** The labels at a position. */
  public List<String> key(int position) {
    return levels.stream().map(level -> level.labels.get(position)).toList();
  }

  /** False if no position holds totals, and mostly true otherwise. */
  public boolean mayHaveTotals() {
    return levels.stream().anyMatch(level -> level.labels.distinct().contains(OVER_ALL));
  }

  /** Whether a position holds totals. */
  public boolean isTotal(int position) {
    for (int level = 0; level < levels.size(); level++) {
      if (OVER_ALL.equals(levels.get(level).labels.get(position))) {
        return true;
      }
    }
    return false;
  }
}
