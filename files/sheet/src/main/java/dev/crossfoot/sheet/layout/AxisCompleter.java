package dev.crossfoot.sheet.layout;

import dev.crossfoot.sheet.grid.Labels;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Completes an axis: fills in labels that are left out, and marks the positions that are totals.
 */
final class AxisCompleter {
  private final Axis axis;
  private final TotalLabels totals;
  private final int count;

  /** For each level, its distinct labels as written. */
  private final List<Set<String>> written = new ArrayList<>();

  AxisCompleter(Axis axis, List<Set<String>> written, TotalLabels totals) {
    this.axis = axis;
    this.totals = totals;
    this.written.addAll(written);
    count = axis.positions.length;
  }

  /**
   * Does the work.
   *
   * @param cross whether an empty label always repeats the one before it
   * @param loneTotals whether a level with no label but a total's still marks totals
   */
  void complete(boolean cross, boolean loneTotals) {
    List<Set<String>> marking = new ArrayList<>();
    for (Set<String> labels : written) {
      boolean varies = loneTotals || labels.size() > 1;
      marking.add(
          labels.stream()
              .filter(
                  label -> varies && (totals.marks(label) || totals.suggests(label).isPresent()))
              .collect(Collectors.toSet()));
    }
    if (marking.stream().allMatch(Set::isEmpty)
        && written.stream().noneMatch(labels -> labels.contains(""))) {
      return;
    }
    if (written.size() == 1 && Sections.split(axis, marking.get(0))) {
      return;
    }
    boolean repeats = cross || isStaircase();
    Set<List<String>> seen = new HashSet<>();
    for (int position = 0; position < count; position++) {
      boolean bare = isBareTotal(position, marking);
      completeAt(position, marking, repeats);
      // A lone "Total" in the last label column closes its group, unless the group is closed
      // already.
      if (bare
          && (!repeats
              || position == 0
              || seen.contains(axis.key(position))
              || (position == count - 1 && seen.isEmpty()))) {
        for (Axis.Level level : axis.levels) {
          level.labels().set(position, Axis.OVER_ALL);
        }
      }
      if (axis.isTotal(position)) {
        seen.add(axis.key(position));
      }
    }
  }

  private String label(int level, int position) {
    return axis.levels.get(level).labels().get(position);
  }

  private boolean isBareTotal(int position, List<Set<String>> marking) {
    int last = written.size() - 1;
    return marking.get(last).contains(label(last, position))
        && IntStream.range(0, last).allMatch(level -> label(level, position).isEmpty());
  }

  private void completeAt(int position, List<Set<String>> marking, boolean repeats) {
    int lastGiven = written.size() - 1;
    while (lastGiven >= 0 && label(lastGiven, position).isEmpty()) {
      lastGiven--;
    }
    boolean total = false;
    for (int level = 0; level < written.size(); level++) {
      Labels labels = axis.levels.get(level).labels();
      String label = labels.get(position);
      if (marking.get(level).contains(label)) {
        total = true;
        Optional<String> rest = totals.suggests(label);
        boolean closesGroup =
            level == lastGiven
                && level < written.size() - 1
                && rest.filter(written.get(level)::contains).isPresent();
        labels.set(position, closesGroup ? rest.orElseThrow() : Axis.OVER_ALL);
        if (!closesGroup) {
          axis.totalLabels.put(position, label);
        }
      } else if (label.isEmpty() && level > lastGiven) {
        labels.set(position, total ? Axis.OVER_ALL : "");
      } else if (label.isEmpty() && repeats && position > 0) {
        labels.set(position, labels.get(position - 1));
      }
    }
  }

  /**
   * Whether empty labels fall as a pivot table leaves them, which never writes a label twice
   * running.
   */
  private boolean isStaircase() {
    for (int level = 0; level < written.size() - 1; level++) {
      for (int position = 0; written.get(level).contains("") && position < count; position++) {
        String label = label(level, position);
        boolean outerGiven =
            level > 0
                && written.get(level - 1).contains("")
                && !label(level - 1, position).isEmpty();
        if (position == 0
            ? label.isEmpty() && !totals.marks(label(0, 0))
            : !outerGiven
                && !label.isEmpty()
                && label.equals(label(level, position - 1))
                && !totals.marks(label)) {
          return false;
        }
      }
    }
    return true;
  }
}
