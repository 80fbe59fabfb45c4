package dev.crossfoot.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Which columns of a table are levels of one dimension; holds each label to one parent. */
public final class Nesting {
  private record Link(int parent, int child, Map<String, String> parentOf) {}

  private final List<String> names;
  private final List<Link> links = new ArrayList<>();

  public Nesting(List<String> names) {
    this.names = names;
  }

  public void nest(List<String> levels) {
    if (levels.size() < 2) {
      throw new InputException(
          "nesting needs a parent column and a child column, but got " + levels);
    }
    for (int i = 1; i < levels.size(); i++) {
      link(TableData.indexOf(levels.get(i - 1), names), TableData.indexOf(levels.get(i), names));
    }
  }

  private void link(int parent, int child) {
    if (links.stream().anyMatch(link -> link.parent == parent && link.child == child)) {
      return;
    }
    if (links.stream().anyMatch(link -> link.parent == parent || link.child == child)
        || downFrom(child).contains(names.get(parent))) {
      throw new InputException(
          "'%s' cannot be nested in '%s': levels form one chain, and name each column once"
              .formatted(names.get(child), names.get(parent)));
    }
    links.add(new Link(parent, child, new HashMap<>()));
  }

  /** Notes each label's parent, or refuses the labels if one has another parent already. */
  public void admit(String[] labels) {
    if (links.isEmpty()) {
      return;
    }
    for (Link link : links) {
      String known = link.parentOf.get(labels[link.child]);
      if (known != null && !known.equals(labels[link.parent])) {
        throw new InputException(
            ("%s '%s' is under %s '%s' here, but under '%s' earlier; correct the parent, or give"
                    + " the two different names")
                .formatted(
                    names.get(link.child),
                    labels[link.child],
                    names.get(link.parent),
                    labels[link.parent],
                    known));
      }
    }
    links.forEach(link -> link.parentOf.put(labels[link.child], labels[link.parent]));
  }

  public List<List<String>> dimensions() {
    List<List<String>> dimensions = new ArrayList<>(names.size());
    boolean[] isChild = new boolean[names.size()];
    links.forEach(link -> isChild[link.child] = true);
    for (int column = 0; column < isChild.length; column++) {
      if (!isChild[column]) {
        dimensions.add(List.copyOf(downFrom(column)));
      }
    }
    return List.copyOf(dimensions);
  }

  private List<String> downFrom(int column) {
    List<String> levels = new ArrayList<>(List.of(names.get(column)));
    for (Link link : links) {
      if (link.parent == column) {
        levels.addAll(downFrom(link.child));
      }
    }
    return levels;
  }
}
