package dev.crossfoot.sheet.layout;

import dev.crossfoot.sheet.grid.Labels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * Reads subtotals in a single column of labels, as in a statement of accounts, as a level above it.
 */
final class Sections {
  private Sections() {}

  /**
   * Adds the level if subtotals split the labels into two or more runs, and says whether it did.
   */
  static boolean split(Axis axis, Set<String> totalLabels) {
    Labels labels = axis.levels.get(0).labels();
    List<int[]> runs = new ArrayList<>();
    for (int position = 0; position < labels.size(); position++) {
      if (!totalLabels.contains(labels.get(position))) {
        if (position == 0 || totalLabels.contains(labels.get(position - 1))) {
          runs.add(new int[] {position, position});
        }
        runs.get(runs.size() - 1)[1] = position + 1;
      }
    }
    if (runs.size() < 2) {
      return false;
    }
    boolean opened = runs.get(0)[0] > 0;
    boolean closed = runs.get(runs.size() - 1)[1] < labels.size();
    if (!opened && !closed) {
      return false;
    }
    boolean below = closed && !(opened && runs.get(0)[0] > 1);
    String[] sections = new String[labels.size()];
    Arrays.fill(sections, Axis.OVER_ALL);
    for (int run = 0; run < runs.size(); run++) {
      int[] ends = runs.get(run);
      Arrays.fill(
          sections,
          below ? ends[0] : ends[0] - 1,
          below ? ends[1] + 1 : ends[1],
          String.valueOf(run + 1));
    }
    for (int position = 0; position < labels.size(); position++) {
      if (totalLabels.contains(labels.get(position))) {
        axis.totalLabels.put(position, labels.get(position));
        labels.set(position, Axis.OVER_ALL);
      }
    }
    axis.levels.add(
        0, new Axis.Level("section", -1, Labels.of(sections.length, at -> sections[at])));
    axis.hasSections = true;
    return true;
  }
}
