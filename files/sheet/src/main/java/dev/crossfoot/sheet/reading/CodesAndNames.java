package dev.crossfoot.sheet.reading;

import dev.crossfoot.sheet.layout.Axis;
import dev.crossfoot.sheet.layout.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds neighbouring columns that are one dimension, as a code and its name are. */
final class CodesAndNames {
  private CodesAndNames() {}

  /**
   * The pairs of columns whose labels match one to one.
   *
   * @param down the labels down the side
   * @param names the levels' names
   * @param taken the columns that are nested already
   * @param anyNames whether a pair needs no header that names a code
   */
  static List<List<String>> find(
      Axis down, List<String> names, Set<String> taken, boolean anyNames) {
    List<List<String>> pairs = new ArrayList<>();
    for (int level = 1; level < down.levels.size(); level++) {
      List<String> pair = names.subList(level - 1, level + 1);
      boolean named = pair.stream().anyMatch(name -> name.length() > 1 && Words.namesACode(name));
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
