package dev.crossfoot.sheet.plan;

import dev.crossfoot.Table;
import dev.crossfoot.sheet.evidence.LeftAlone;
import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.sheet.grid.Grid;
import dev.crossfoot.sheet.layout.Numbers;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.reading.Doubt;
import dev.crossfoot.sheet.reading.Entries;
import dev.crossfoot.sheet.reading.GridReading;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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

  /** What a cube is made of, and what was skipped around it. */
  static List<Message> ofCube(Entries entries, Table table, String valueName) {
    Grid grid = entries.axes.fields.grid();
    String shape =
        table.dimensions().stream()
            .map(
                levels ->
                    levels.stream()
                        .map(level -> level + " " + table.labelsOf(level).size())
                        .collect(Collectors.joining(" > ")))
            .collect(Collectors.joining(" x "));
    String style =
        entries.axes.across.levels.isEmpty() ? "values in '" + valueName + "'" : "a cross-tab";
    Message read =
        Message.of(
            "Read "
                + grid.name()
                + " ("
                + grid.format()
                + "; "
                + style
                + "): "
                + count(table.size(), "cell")
                + ", "
                + shape
                + ".");
    int missing = entries.count(Entries.MISSING);
    String more =
        Stream.of(
                entries.totals.isEmpty() ? "" : "totals found: " + entries.totals.size(),
                missing == 0 ? "" : "missing values: " + missing,
                entries.axes.skipped.isEmpty()
                    ? ""
                    : "skipped: " + String.join(", ", entries.axes.skipped))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("; "));
    return more.isEmpty()
        ? List.of(read)
        : List.of(
            read, Message.of(Character.toUpperCase(more.charAt(0)) + more.substring(1) + "."));
  }

  /** What is left alone, what was assumed, and what is in doubt. */
  static List<Message> remarks(GridReading reading) {
    return Stream.of(
            leftAlone(reading.leftAlone()),
            assumptions(reading.fields().grid(), reading.numbers()),
            reading.notes(),
            reading.doubts().stream().map(Doubt::message).toList())
        .flatMap(List::stream)
        .toList();
  }

  /** Which numbers stay as they are, and why. Those in headers need no mention. */
  private static List<Message> leftAlone(List<LeftAlone> others) {
    List<String> kinds = new ArrayList<>();
    others.stream()
        .filter(LeftAlone::isInTheBody)
        .collect(
            Collectors.groupingBy(
                LeftAlone::reason,
                TreeMap::new,
                Collectors.mapping(LeftAlone::area, Collectors.toList())))
        .forEach(
            (reason, areas) ->
                kinds.add(
                    areas.stream()
                            .limit(MOST_AREAS)
                            .map(Addresses::of)
                            .collect(Collectors.joining(", "))
                        + (areas.size() > MOST_AREAS ? " and others that the report lists" : "")
                        + " ("
                        + reason
                        + ")"));
    return kinds.isEmpty()
        ? List.of()
        : List.of(Message.of("Left alone: " + String.join("; ", kinds) + "."));
  }

  /** What was only assumed about the file's text, and what it does not show. */
  private static List<Message> assumptions(Grid grid, Numbers numbers) {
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
