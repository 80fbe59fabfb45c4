package dev.crossfoot.sheet.evidence;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.sheet.layout.Axis;
import dev.crossfoot.sheet.layout.TotalLabels;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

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

  private static final double MOST_SHARED = 1.4;

  private LabelViews() {}

  /**
   * The lines of each dimension.
   *
   * @param lines the rows or the columns
   * @param keys each one's labels, with none left out
   * @param totals tells the labels of totals
   * @param arrange makes the view of some lines
   */
  static List<Lines> of(
      List<Lines.Entry> lines,
      List<List<String>> keys,
      TotalLabels totals,
      Function<Collection<Lines.Entry>, Lines> arrange) {
    List<List<String>> unique = withNestsJoined(madeUnique(withTotalsAlike(keys, totals)));
    int[] variety = variety(unique);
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

  private static List<Lines.Entry> along(
      int dimension, List<Integer> others, List<Lines.Entry> lines, List<List<String>> keys) {
    Map<List<String>, Integer> groups = new HashMap<>();
    Map<Long, Integer> places = new HashMap<>();
    Map<String, Lines.Entry> byLabel = new HashMap<>();
    // A label that first comes in a later group goes after the label that it follows there.
    Map<Integer, String> lastInGroup = new HashMap<>();
    Map<String, String> following = new HashMap<>();
    String start = "\1";
    String newest = start;
    for (int index = 0; index < lines.size(); index++) {
      List<String> key = keys.get(index);
      String label = key.get(dimension);
      int group =
          groups.computeIfAbsent(others.stream().map(key::get).toList(), any -> groups.size());
      Lines.Entry line = byLabel.get(label);
      if (line == null) {
        line = new Lines.Entry(lines.get(index).caption().sharing(label));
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
    List<Lines.Entry> ordered = new ArrayList<>();
    for (String label = following.get(start); label != null; label = following.get(label)) {
      ordered.add(requireNonNull(byLabel.get(label)));
    }
    return ordered;
  }

  /**
   * Joins a dimension to a later one that is nested in it, as towns are in provinces, where a few
   * labels such as "Subtotal" or "Other" come under several parents.
   */
  private static List<List<String>> withNestsJoined(List<List<String>> keys) {
    int[] variety = variety(keys);
    List<Integer> dimensions = Dimensions.of(keys, variety);
    for (int at = 1; at < dimensions.size(); at++) {
      int outer = dimensions.get(at - 1);
      int inner = dimensions.get(at);
      if (variety[inner] > variety[outer]
          && Dimensions.distinct(keys, List.of(outer, inner)) < MOST_SHARED * variety[inner]) {
        return withNestsJoined(
            keys.stream()
                .map(
                    key ->
                        IntStream.range(0, key.size())
                            .mapToObj(
                                level ->
                                    level == inner
                                        ? key.get(inner) + Axis.OVER_ALL + key.get(outer)
                                        : level == outer ? "" : key.get(level))
                            .toList())
                .toList());
      }
    }
    return keys;
  }

  private static int[] variety(List<List<String>> keys) {
    return IntStream.range(0, keys.isEmpty() ? 0 : keys.get(0).size())
        .map(column -> Dimensions.distinct(keys, List.of(column)))
        .toArray();
  }

  /**
   * Numbers the uses of each key. Where many keys repeat, the number is a dimension of its own, as
   * for blocks without headings. Where few do, it tells apart namesakes such as "Other".
   */
  private static List<List<String>> madeUnique(List<List<String>> keys) {
    boolean manyRepeat = 3L * new HashSet<>(keys).size() <= 2L * keys.size();
    int[] variety = variety(keys);
    int richest =
        IntStream.range(0, variety.length)
            .boxed()
            .max(Comparator.comparingInt(column -> variety[column]))
            .orElse(-1);
    Map<List<String>, Integer> uses = new HashMap<>();
    List<List<String>> unique = new ArrayList<>();
    for (List<String> key : keys) {
      List<String> own = new ArrayList<>(key);
      int use = uses.merge(key, 1, Integer::sum);
      if (manyRepeat || richest < 0) {
        own.add(String.valueOf(use));
      } else if (use > 1) {
        own.set(richest, key.get(richest) + Axis.OVER_ALL + use);
      }
      unique.add(own);
    }
    return unique;
  }

  /**
   * Gives one label to a column's totals, if no two of them come with the same other labels.
   * "Subtotal" under each region and "Grand total" under all regions are then one line.
   */
  private static List<List<String>> withTotalsAlike(List<List<String>> keys, TotalLabels totals) {
    List<List<String>> alike = keys;
    for (int level = 0; !keys.isEmpty() && level < keys.get(0).size(); level++) {
      int column = level;
      List<String> labels =
          keys.stream().map(key -> key.get(column)).distinct().filter(totals::mentions).toList();
      if (labels.size() == 2) {
        List<List<String>> merged = new ArrayList<>();
        for (List<String> key : alike) {
          merged.add(new ArrayList<>(key));
          merged
              .get(merged.size() - 1)
              .set(column, labels.contains(key.get(column)) ? labels.get(0) : key.get(column));
        }
        alike = new HashSet<>(merged).size() == new HashSet<>(alike).size() ? merged : alike;
      }
    }
    return alike;
  }
}
