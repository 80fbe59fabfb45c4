package dev.crossfoot.sheet.layout;

import dev.crossfoot.sheet.message.Remedy.Option;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Picks the columns that may hold values, from what the columns hold and what the options name. */
final class Candidates {
  private Candidates() {}

  /** The last unbroken run of numeric columns, unless the user names others. */
  static List<Profile> of(Fields fields, List<Profile> all, Hints hints) {
    for (String name : Stream.concat(hints.keys().stream(), hints.values().stream()).toList()) {
      named(fields, all, name);
    }
    if (!hints.values().isEmpty()) {
      return all.stream().filter(column -> column.isNamed(hints.values())).toList();
    }
    List<Profile> columns =
        all.stream()
            .filter(
                column ->
                    !column.isNamed(hints.keys())
                        && !column.isNamed(hints.setAside())
                        && !(column.isNamed(hints.knownKeys()) && column.names().size() == 1))
            .toList();
    List<Profile> filled = columns.stream().filter(column -> !column.isEmpty()).toList();
    if (columns.isEmpty()) {
      throw fields.refuse(
          "the options name every column, and leave none for the values; give ", Option.VALUE);
    }
    if (filled.isEmpty()) {
      return List.of(columns.get(columns.size() - 1));
    }
    Profile last = filled.get(filled.size() - 1);
    List<Profile> amounts =
        filled.stream()
            .filter(
                column ->
                    column.isNumeric() && !column.numbers().isEmpty() && !isSurelyAKey(column))
            .toList();
    boolean lastIsMeant =
        Words.namesAValue(last.name())
            || (!last.numbers().isEmpty() && !last.hasTotalLabel() && !isSurelyAKey(last));
    if (!hints.keys().isEmpty() && !amounts.isEmpty()) {
      List<Profile> uncoded = amounts.stream().filter(column -> !column.hasLeadingZeros()).toList();
      return uncoded.isEmpty() ? amounts : uncoded;
    }
    Profile end = lastIsMeant || amounts.isEmpty() ? last : amounts.get(amounts.size() - 1);
    int from = filled.indexOf(end);
    int to = from + 1;
    while (from > 0 && filled.get(from - 1).isNumeric()) {
      from--;
    }
    while (to < filled.size() && filled.get(to).isNumeric() && filled.get(to).numbers().isEmpty()) {
      to++;
    }
    return filled.subList(from, to);
  }

  /** Years under a name that says so, or row numbers under none. */
  private static boolean isSurelyAKey(Profile column) {
    return column.isWhole()
        && !column.isUnderACategory()
        && (Words.namesAKey(column.name(), column.numbers())
            || (column.isUnnamed() && column.column() == 0));
  }

  static Profile named(Fields fields, List<Profile> columns, String name) {
    return columns.stream()
        .filter(column -> column.isNamed(List.of(name)))
        .findFirst()
        .orElseThrow(() -> unknown(fields, columns, name));
  }

  private static NotACube unknown(Fields fields, List<Profile> columns, String name) {
    String names =
        columns.stream()
            .map(Profile::name)
            .filter(known -> !known.isEmpty())
            .limit(40)
            .collect(Collectors.joining(", "));
    return new NotACube(
        NotACube.Cause.FIELDS,
        fields.refuse("the header has no column '" + name + "'; choose from: " + names));
  }
}
