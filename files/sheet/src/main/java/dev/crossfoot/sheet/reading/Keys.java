package dev.crossfoot.sheet.reading;

import dev.crossfoot.RoundedTable;
import dev.crossfoot.sheet.layout.Axis;
import dev.crossfoot.sheet.layout.Hierarchy;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns a file's labels into the table's, and back. A column with a hierarchy becomes one column
 * for each level. A leaf above the deepest level repeats its code downwards, and a parent is a
 * total over the levels below it.
 */
public final class Keys {
  /** The file's columns of labels. */
  public final List<String> fileColumns;

  public final List<String> tableColumns = new ArrayList<>();
  public final List<List<String>> nests = new ArrayList<>();

  /**
   * For each of the file's columns, each code's labels in the table; empty if it has no hierarchy.
   */
  private final List<Map<String, List<String>>> paths = new ArrayList<>();

  private final int[] depths;

  /** Takes the file's columns, and the hierarchies of those that have one. */
  public Keys(List<String> fileColumns, Map<String, Hierarchy> hierarchies) {
    this.fileColumns = fileColumns;
    depths = new int[fileColumns.size()];
    for (int index = 0; index < depths.length; index++) {
      String column = fileColumns.get(index);
      Hierarchy hierarchy = hierarchies.getOrDefault(column, new Hierarchy(""));
      Set<String> parents = hierarchy.parentCodes();
      int depth =
          hierarchy.codes().stream().mapToInt(code -> hierarchy.path(code).size()).max().orElse(1);
      Map<String, List<String>> byCode = new HashMap<>();
      for (String code : hierarchy.codes()) {
        List<String> path = new ArrayList<>(hierarchy.path(code));
        path.addAll(
            Collections.nCopies(
                depth - path.size(), parents.contains(code) ? Axis.OVER_ALL : code));
        byCode.put(code, path);
      }
      List<String> levels =
          Stream.concat(
                  IntStream.range(1, depth).mapToObj(level -> column + " level " + level),
                  Stream.of(column))
              .toList();
      depths[index] = depth;
      paths.add(byCode);
      tableColumns.addAll(levels);
      if (depth > 1) {
        nests.add(levels);
      }
    }
  }

  /** A key of the file as one of the table. */
  public List<String> expand(List<String> key) {
    if (nests.isEmpty()) {
      return key;
    }
    List<String> expanded = new ArrayList<>();
    for (int index = 0; index < depths.length; index++) {
      List<String> path = paths.get(index).get(key.get(index));
      expanded.addAll(path != null ? path : Collections.nCopies(depths[index], key.get(index)));
    }
    return expanded;
  }

  /** A key of the table as one of the file. */
  public List<String> fold(List<String> key) {
    if (nests.isEmpty()) {
      return key;
    }
    List<String> folded = new ArrayList<>();
    for (int index = 0, first = 0; index < depths.length; first += depths[index++]) {
      int level = depths[index] - 1;
      while (level > 0 && key.get(first + level).equals(Axis.OVER_ALL)) {
        level--;
      }
      folded.add(key.get(first + level));
    }
    return folded;
  }

  /** Whether the labels of the file's columns, from this one on, are those of a total. */
  public boolean isTotal(List<String> labels, int firstColumn) {
    for (int index = 0; index < labels.size(); index++) {
      List<String> path = paths.get(firstColumn + index).get(labels.get(index));
      if (labels.get(index).equals(Axis.OVER_ALL)
          || (path != null && path.contains(Axis.OVER_ALL))) {
        return true;
      }
    }
    return false;
  }

  /** A key of the file as the labels of a sum, without the columns that it sums over. */
  public Map<String, String> labelsOfSum(List<String> key) {
    List<String> expanded = expand(key);
    Map<String, String> labels = new LinkedHashMap<>();
    for (int index = 0; index < expanded.size(); index++) {
      if (!expanded.get(index).equals(Axis.OVER_ALL)) {
        labels.put(tableColumns.get(index), expanded.get(index));
      }
    }
    return labels;
  }

  /** The rounded sums by their keys in the file, each once, the grand total last. */
  public Map<List<String>, BigDecimal> sumsOf(RoundedTable rounded) {
    Map<List<String>, BigDecimal> sums = new LinkedHashMap<>();
    rounded
        .sums()
        .forEach(
            (labels, value) -> {
              List<String> key =
                  fold(
                      tableColumns.stream()
                          .map(column -> labels.getOrDefault(column, Axis.OVER_ALL))
                          .toList());
              if (isTotal(key, 0)) {
                sums.putIfAbsent(key, value);
              }
            });
    return sums;
  }
}
