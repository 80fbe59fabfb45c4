package dev.crossfoot.sheet.plan;

import dev.crossfoot.sheet.layout.Axes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Knows which column to blame when a nested label turns up under a second parent. */
final class ParentCheck {
  private record Link(int parent, int child, int column, Map<String, String> parentOf) {}

  private final List<Link> links = new ArrayList<>();

  ParentCheck(Axes layout, List<List<String>> nests) {
    for (List<String> levels : nests) {
      for (int level = 1; level < levels.size(); level++) {
        int child = layout.dimensions.indexOf(levels.get(level));
        int parent = layout.dimensions.indexOf(levels.get(level - 1));
        if (parent >= 0 && child >= 0 && child < layout.down.levels.size()) {
          links.add(
              new Link(parent, child, layout.down.levels.get(child).source(), new HashMap<>()));
        }
      }
    }
  }

  /**
   * Notes a cell's labels, and returns the grid's column of one that had another parent before, or
   * -1.
   */
  int see(List<String> labels) {
    for (int index = 0; index < links.size(); index++) {
      Link link = links.get(index);
      String known = link.parentOf.putIfAbsent(labels.get(link.child), labels.get(link.parent));
      if (known != null && !known.equals(labels.get(link.parent))) {
        return link.column;
      }
    }
    return -1;
  }
}
