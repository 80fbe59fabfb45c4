package dev.crossfoot.sheet.layout;

import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Place;
import dev.crossfoot.sheet.message.Remedy.Option;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Codes, each under at most one parent, to any uneven depth. */
public final class Hierarchy {
  /** Each code's parent; empty for a code at the top. */
  private final Map<String, String> parents = new LinkedHashMap<>();

  /** The line of the file that first names each code. */
  private final Map<String, Integer> lines = new HashMap<>();

  /** Where the hierarchy comes from, for messages. */
  public final String name;

  /** Starts a hierarchy without codes. */
  public Hierarchy(String name) {
    this.name = name;
  }

  /** The code's parent, if it is known and has one. */
  public Optional<String> parentOf(String code) {
    return Optional.ofNullable(parents.get(code)).filter(parent -> !parent.isEmpty());
  }

  /** Puts a code under a parent, which is empty for the top. The caller keeps cycles out. */
  public void put(String parent, String code) {
    if (!parent.isEmpty()) {
      parents.putIfAbsent(parent, "");
    }
    parents.put(code, parent);
  }

  /** Notes that a line of the file names a code. */
  public void noteLine(String code, int line) {
    lines.putIfAbsent(code, line);
  }

  /** Where the file first names a code. */
  public Place placeOf(String code) {
    return lines.containsKey(code) ? Place.of(name, lines.get(code)) : Place.of(name);
  }

  /** What to say of a label that is none of the codes. */
  public Message lacks(String label) {
    return Message.of(
        Words.quote(label)
            + " is not in "
            + name
            + "; correct it, add it there, or if it is the total of all codes, give ",
        Option.TOTAL_LABEL.with(label));
  }

  /** Every code. */
  public Set<String> codes() {
    return Collections.unmodifiableSet(parents.keySet());
  }

  /** The code and those above it, from the top down. */
  public List<String> path(String code) {
    Deque<String> path = new ArrayDeque<>();
    for (Optional<String> at = Optional.of(code); at.isPresent(); at = parentOf(at.get())) {
      path.addFirst(at.get());
    }
    return List.copyOf(path);
  }

  /** Only these codes and those above them. */
  public Hierarchy above(Collection<String> codes) {
    Hierarchy part = new Hierarchy(name);
    part.lines.putAll(lines);
    for (String code : codes) {
      String parent = "";
      for (String step : path(code)) {
        part.put(parent, step);
        parent = step;
      }
    }
    return part;
  }

  /** The codes that have a child. */
  public Set<String> parentCodes() {
    return parents.values().stream()
        .filter(parent -> !parent.isEmpty())
        .collect(Collectors.toSet());
  }
}
