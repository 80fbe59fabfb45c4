package dev.crossfoot.sheet.reading;

import dev.crossfoot.sheet.layout.Axes;
import dev.crossfoot.sheet.layout.Axis;
import dev.crossfoot.sheet.layout.Meaning;
import dev.crossfoot.sheet.layout.Settings;
import dev.crossfoot.sheet.layout.Wording;
import dev.crossfoot.sheet.message.Remedy.Option;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The columns of a cube that are levels of one dimension. */
final class Nests {
  private static final int MOST_GROUPINGS = 4_096;
  private static final int MOST_COLUMNS = 32;

  private Nests() {}

  /** Those of hierarchies, those that the user names, and codes with their names. */
  static List<List<String>> of(Axes axes, Keys keys, Settings settings) {
    List<List<String>> nests = new ArrayList<>(keys.nests);
    // A parent of a column with a hierarchy goes above that hierarchy's levels.
    settings.nests.forEach(
        levels ->
            nests.add(
                levels.stream()
                    .flatMap(
                        level ->
                            keys.nests.stream()
                                .filter(own -> own.contains(level))
                                .findFirst()
                                .orElse(List.of(level))
                                .stream())
                    .toList()));
    Set<String> taken = nests.stream().flatMap(List::stream).collect(Collectors.toSet());
    nests.addAll(
        codesAndNames(axes.down, axes.dimensions, taken, areTooMany(keys, nests, settings)));
    return nests;
  }

  /** Refuses a cube with more margins than can be kept. */
  static void requireFew(Cube cube, Settings settings) {
    Keys keys = cube.entries().keys;
    if (areTooMany(keys, cube.nests(), settings)) {
      throw cube.entries()
          .axes
          .fields
          .refuse(
              "its "
                  + keys.tableColumns.size()
                  + " columns and levels of labels are too many to keep every margin; name fewer"
                  + " with ",
              Option.KEYS,
              ", name the sums to keep with ",
              Option.KEEP_SUMS,
              ", or give ",
              Option.SUMS.with("shown"));
    }
  }

  private static boolean areTooMany(Keys keys, List<List<String>> nests, Settings settings) {
    Map<String, String> childOf = new HashMap<>();
    nests.forEach(
        levels ->
            IntStream.range(1, levels.size())
                .forEach(level -> childOf.put(levels.get(level - 1), levels.get(level))));
    double groupings =
        keys.tableColumns.stream()
            .filter(column -> !childOf.containsValue(column))
            .mapToDouble(
                top ->
                    1
                        + Stream.iterate(top, Objects::nonNull, childOf::get)
                            .limit(MOST_COLUMNS)
                            .count())
            .reduce(1, (product, depths) -> product * depths);
    return keys.tableColumns.size() > MOST_COLUMNS
        || (settings.keptSums.isEmpty() && groupings > MOST_GROUPINGS);
  }

  /**
   * The pairs of columns whose labels match one to one.
   *
   * @param down the labels down the side
   * @param names the levels' names
   * @param taken the columns that are nested already
   * @param anyNames whether a pair needs no header that names a code
   */
  private static List<List<String>> codesAndNames(
      Axis down, List<String> names, Set<String> taken, boolean anyNames) {
    List<List<String>> pairs = new ArrayList<>();
    for (int level = 1; level < down.levels.size(); level++) {
      List<String> pair = names.subList(level - 1, level + 1);
      boolean named =
          pair.stream()
              .anyMatch(
                  name ->
                      new Wording(name).endsWith(Meaning.CODE)
                          || name.matches("(?i)(.* )?n[or]\\.?"));
      if ((named || anyNames)
          && Collections.disjoint(pair, taken)
          && matchOneToOne(down, level - 1, level)) {
        pairs.add(pair);
      }
    }
    return pairs;
  }

  private static boolean matchOneToOne(Axis down, int one, int other) {
    Map<String, String> forth = new HashMap<>();
    Map<String, String> back = new HashMap<>();
    for (int position = 0; position < down.positions.length; position++) {
      String left = down.levels.get(one).labels().get(position);
      String right = down.levels.get(other).labels().get(position);
      if (!down.isTotal(position)
          && !(forth.computeIfAbsent(left, any -> right).equals(right)
              && back.computeIfAbsent(right, any -> left).equals(left))) {
        return false;
      }
    }
    return true;
  }
}
