package dev.crossfoot.sheet.sums;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.amounts.Figure;
import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.sheet.layout.Axis;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where rows or columns carry several labels, such as area and year, arranges their figures once
 * for each dimension: its labels are the lines, and all else makes the places.
 */
final class LabelViews {
  /**
   * A dimension is searched only if its labels, and the combinations of the others, each come this
   * often.
   */
  private static final double LEAST_USES = 1.4;

  private LabelViews() {}

  /**
   * The lines of each dimension.
   *
   * @param lines the rows or the columns
   * @param keys each one's labels, with none left out
   * @param arrange makes the view of some lines
   */
  static List<Lines> of(
      List<Lines.Line> lines,
      List<List<String>> keys,
      Function<Collection<Lines.Line>, Lines> arrange) {
    Map<List<String>, Integer> uses = new HashMap<>();
    List<List<String>> unique =
        keys.stream()
            .map(
                key ->
                    Stream.concat(
                            key.stream(),
                            Stream.of(String.valueOf(uses.merge(key, 1, Integer::sum))))
                        .toList())
            .toList();
    int[] variety =
        IntStream.range(0, unique.isEmpty() ? 0 : unique.get(0).size())
            .map(column -> Dimensions.distinct(unique, List.of(column)))
            .toArray();
    List<Integer> dimensions = Dimensions.of(unique, variety);
    List<Lines> views = new ArrayList<>();
    for (int dimension : dimensions) {
      List<Integer> others = dimensions.stream().filter(other -> other != dimension).toList();
      if (variety[dimension] > 1
          && lines.size()
              >= LEAST_USES * Math.max(variety[dimension], Dimensions.distinct(unique, others))) {
        views.add(arrange.apply(along(dimension, others, lines, unique)));
      }
    }
    return views;
  }

  private static List<Lines.Line> along(
      int dimension, List<Integer> others, List<Lines.Line> lines, List<List<String>> keys) {
    Map<List<String>, Integer> groups = new HashMap<>();
    Map<Long, Integer> places = new HashMap<>();
    Map<String, Lines.Line> byLabel = new HashMap<>();
    // A label that first comes in a later group goes after the label that it follows there.
    Map<Integer, String> lastInGroup = new HashMap<>();
    Map<String, String> following = new HashMap<>();
    String start = Axis.OVER_ALL;
    String newest = start;
    for (int index = 0; index < lines.size(); index++) {
      List<String> key = keys.get(index);
      String label = key.get(dimension);
      int group =
          groups.computeIfAbsent(others.stream().map(key::get).toList(), any -> groups.size());
      Lines.Line line = byLabel.get(label);
      if (line == null) {
        line = new Lines.Line(lines.get(index).caption().opening(false));
        byLabel.put(label, line);
        String before = lastInGroup.getOrDefault(group, newest);
        String after = following.put(before, label);
        if (after != null) {
          following.put(label, after);
        }
        newest = label;
      }
      lastInGroup.put(group, label);
      for (Map.Entry<Integer, Figure> own : lines.get(index).figures().entrySet()) {
        line.figures()
            .put(
                places.computeIfAbsent(Addresses.key(group, own.getKey()), any -> places.size()),
                own.getValue());
      }
    }
    List<Lines.Line> ordered = new ArrayList<>();
    for (String label = following.get(start); label != null; label = following.get(label)) {
      ordered.add(requireNonNull(byLabel.get(label)));
    }
    return ordered;
  }
}
