package dev.crossfoot.sheet.plan;

import dev.crossfoot.sheet.evidence.Figures;
import dev.crossfoot.sheet.evidence.LeftAlone;
import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.sheet.grid.Area;
import dev.crossfoot.sheet.grid.Grid;
import dev.crossfoot.sheet.layout.Numbers;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Remedy.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Wording that the kinds of source share. */
public final class Sentences {
  private static final int MOST_AREAS = 4;
  private static final int MOST_NAMES = 12;

  private Sentences() {}

  /** A count with its noun, as in "1,200 cells". */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** The first few of some names. */
  static String some(List<String> names) {
    return String.join(", ", names.subList(0, Math.min(MOST_NAMES, names.size())))
        + (names.size() > MOST_NAMES ? " and " + (names.size() - MOST_NAMES) + " more" : "");
  }

  /** The hidden rows that have numbers, without which the totals that are seen may not add up. */
  private static List<Message> hiddenRows(Grid grid) {
    List<String> runs =
        Addresses.cover(
                grid.hiddenRows()
                    .filter(
                        row ->
                            IntStream.range(0, grid.usedWidth(row))
                                .anyMatch(column -> grid.number(row, column) != null))
                    .mapToLong(row -> Addresses.key(row, 0))
                    .toArray())
            .stream()
            .map(
                run ->
                    (run.top() + 1) + (run.bottom() - run.top() > 1 ? " to " + run.bottom() : ""))
            .toList();
    return runs.isEmpty()
        ? List.of()
        : List.of(
            Message.of(
                "Hidden rows: "
                    + some(runs)
                    + ". They are read like the others, and count in the totals that count them"
                    + " now."));
  }

  /** Which numbers stay as they are, and why. Those in headers need no mention. */
  static List<Message> leftAlone(List<LeftAlone> others) {
    List<String> kinds = new ArrayList<>();
    others.stream()
        .filter(other -> !other.reason().equals(Figures.IN_A_HEADING))
        .collect(Collectors.groupingBy(LeftAlone::reason, TreeMap::new, Collectors.toList()))
        .forEach(
            (reason, own) -> {
              List<Area> areas =
                  Addresses.cover(
                      own.stream()
                          .mapToLong(other -> Addresses.key(other.row(), other.column()))
                          .toArray());
              kinds.add(
                  areas.stream()
                          .limit(MOST_AREAS)
                          .map(Addresses::of)
                          .collect(Collectors.joining(", "))
                      + (areas.size() > MOST_AREAS ? " and others that a guide lists" : "")
                      + " ("
                      + reason
                      + ")");
            });
    return kinds.isEmpty()
        ? List.of()
        : List.of(Message.of("Left alone: " + String.join("; ", kinds) + "."));
  }

  /** What was only assumed about the file's text, and what it does not show. */
  static List<Message> assumptions(Grid grid, Numbers numbers) {
    List<Message> messages = new ArrayList<>(hiddenRows(grid));
    if (numbers.isAssumed) {
      messages.add(Message.of("The decimal mark is taken to be '" + numbers.mark + "'."));
    }
    if (grid.hasGuessedEncoding()) {
      messages.add(
          Message.of("The encoding is a guess. If labels look wrong, give ", Option.ENCODING, "."));
    }
    return messages;
  }
}
