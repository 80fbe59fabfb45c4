package dev.crossfoot.sheet.layout;

import dev.crossfoot.sheet.message.Remedy.Option;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides which columns hold labels and which hold values. Others pass through unchanged. */
final class ColumnRoles {
  final List<Profile> labels = new ArrayList<>();
  final List<Profile> values;

  /** Whether an unnamed first column only numbers the rows. */
  boolean skipsCounter;

  /** Whether the labels tell the rows apart only with the headings above them. */
  boolean needsHeadings;

  private final Fields fields;
  private final Hints hints;
  private final int[] rows;

  ColumnRoles(
      Fields fields, List<Profile> columns, List<Profile> candidates, int[] rows, Hints hints) {
    this.fields = fields;
    this.hints = hints;
    this.rows = rows;
    values = new ArrayList<>(candidates);
    if (hints.keys().isEmpty()) {
      Set<Integer> mayBeValues =
          candidates.stream().map(Profile::column).collect(Collectors.toSet());
      columns.stream()
          .filter(
              c ->
                  !c.isEmpty() && !mayBeValues.contains(c.column()) && !c.isNamed(hints.setAside()))
          .forEach(labels::add);
      if (hints.values().isEmpty()) {
        splitCandidates(columns.get(0));
      } else {
        leaveOutOtherAmounts(columns.get(0));
      }
    } else {
      hints.keys().forEach(name -> labels.add(Candidates.named(fields, columns, name)));
      if (labels.stream().anyMatch(values::contains)) {
        throw fields.refuse(
            Option.KEYS, " and ", Option.VALUE, " name the same column; name it in one of them");
      }
      if (values.size() > 1
          && hints.values().isEmpty()
          && hints.style() != Hints.Style.CROSS
          && (hints.style() != null || !tellRowsApart(false))) {
        throw new NotACube(
            NotACube.Cause.COLUMNS,
            fields.refuse(
                "the columns " + names(values) + " all hold numbers; choose with ",
                Option.VALUE,
                ", or give ",
                Option.LAYOUT.with("cross")));
      }
    }
    if (values.size() > 1 && hints.style() == Hints.Style.TIDY) {
      throw fields.refuse(
          "a tidy file has one column of values; name just one with ", Option.VALUE);
    }
    labels.sort(Comparator.comparingInt(Profile::column));
  }

  private void splitCandidates(Profile first) {
    if (values.size() > 1 && values.get(0).equals(first) && first.isUnnamed()) {
      labels.add(0, values.remove(0));
    }
    for (int i = values.size() - 2; i >= 0; i--) {
      if (hints.style() == Hints.Style.TIDY || looksLikeAKey(values.get(i))) {
        labels.add(values.remove(i));
      }
    }
    skipCounter(first);
    if (hints.style() == null) {
      requireNoAmountsAmongLabels();
    }
    boolean known = values.stream().allMatch(column -> column.isNamed(hints.knownValues()));
    if (values.size() > 1 && hints.style() == null && !known) {
      completeKey();
    } else if (values.size() > 1
        && labels.isEmpty()
        && !known
        && !values.get(0).isUnderACategory()) {
      labels.add(values.remove(0));
    }
  }

  private boolean looksLikeAKey(Profile column) {
    boolean namedYears = column.holdsYears() && Words.namesAKey(column.name(), column.numbers());
    if (!column.isWhole()
        || (column.isUnderACategory() && !namedYears)
        || column.isNamed(hints.knownValues())) {
      return false;
    }
    Profile last = values.get(values.size() - 1);
    return Words.namesAKey(column.name(), column.numbers())
        || column.hasLeadingZeros()
        || (column.holdsYears() && column.numbers().size() > 2 && !last.holdsYears());
  }

  private void skipCounter(Profile first) {
    boolean counts =
        first.isUnnamed()
            && first.texts().isEmpty()
            && !first.hasTotalLabel()
            && first.isWhole()
            && !first.holdsYears()
            && Set.copyOf(first.numbers()).size() == first.numbers().size()
            && first.numbers().size() >= Math.min(rows.length, 100);
    boolean others =
        labels.size() > 1
            || (values.size() > 1 && Words.namesAValue(values.get(values.size() - 1).name()));
    skipsCounter = counts && others && labels.remove(first);
  }

  private void requireNoAmountsAmongLabels() {
    if (values.get(values.size() - 1).name().equals("value")) {
      return;
    }
    for (Profile column : labels) {
      boolean amounts =
          column.isNumeric()
              && !column.numbers().isEmpty()
              && !column.isNamed(hints.knownKeys())
              && !Words.namesAKey(column.name(), column.numbers());
      if (amounts
          && (Words.namesAValue(column.name()) || !column.isWhole() || column.isUnderACategory())) {
        throw new NotACube(
            NotACube.Cause.COLUMNS,
            fields.refuse(
                "the column '"
                    + column.name()
                    + "' holds numbers, and so does "
                    + names(values)
                    + "; choose with ",
                Option.VALUE,
                ", or give ",
                Option.LAYOUT.with("tidy"),
                " to take the first as labels"));
      }
    }
  }

  /** Where the labels repeat, takes whole-number columns as labels until they no longer do. */
  private void completeKey() {
    List<Profile> before = List.copyOf(values);
    Profile last = values.get(values.size() - 1);

    if (last.name().equals("value") && !last.isUnderACategory()) {
      if (!values.subList(0, values.size() - 1).stream().allMatch(Profile::isWhole)) {
        throw unclear(before, "the last is named as a tidy file's values are");
      }
      while (values.size() > 1) {
        labels.add(values.remove(0));
      }
      return;
    }
    needsHeadings = !tellRowsApart(false) && !mayBeAKey(values.get(0), last) && tellRowsApart(true);
    while (!needsHeadings && !tellRowsApart(false)) {
      Profile next = values.get(0);
      if (values.size() == 1 || !mayBeAKey(next, last)) {
        throw unclear(before, "the labels to their left do not tell the rows apart");
      }
      labels.add(values.remove(0));
    }
  }

  private static boolean mayBeAKey(Profile column, Profile last) {
    return column.isWhole()
        && !column.isUnderACategory()
        && column.repeatsOrCounts()
        && !isSibling(column, last);
  }

  /** As Q1 is to Q4. */
  private static boolean isSibling(Profile one, Profile other) {
    return one.name().replaceAll("\\d+", "0").equals(other.name().replaceAll("\\d+", "0"));
  }

  private NotACube unclear(List<Profile> columns, String why) {
    return new NotACube(
        NotACube.Cause.COLUMNS,
        fields.refuse(
            "the columns " + names(columns) + " all hold numbers, and " + why + "; give ",
            Option.LAYOUT.with("cross"),
            " if they all hold values, ",
            Option.LAYOUT.with("tidy"),
            " if only the last does, or choose with ",
            Option.KEYS,
            " and ",
            Option.VALUE));
  }

  /** With the values named, numeric columns at the end are labels only if the key needs them. */
  private void leaveOutOtherAmounts(Profile first) {
    skipCounter(first);
    int lastText =
        labels.stream()
            .filter(column -> !column.isNumeric())
            .mapToInt(Profile::column)
            .max()
            .orElse(-1);
    List<Profile> doubtful =
        labels.stream()
            .filter(
                c ->
                    c.isNumeric()
                        && !c.isNamed(hints.knownKeys())
                        && !looksLikeAKey(c)
                        && (c.column() > lastText || !c.isWhole()))
            .toList();
    labels.removeAll(doubtful);
    for (Profile column : doubtful) {
      if (column.column() < values.get(0).column()
          && column.isWhole()
          && !column.isUnderACategory()
          && column.repeatsOrCounts()
          && !tellRowsApart(false)) {
        labels.add(column);
      }
    }
  }

  /**
   * Text to the right of a cross-tab is remarks, unless it repeats as labels do, and the rows
   * cannot be told apart without it.
   */
  void leaveOutRemarks() {
    List<Profile> right =
        labels.stream()
            .filter(label -> label.column() > values.get(values.size() - 1).column())
            .toList();
    labels.removeAll(right);
    if (right.isEmpty() || needsHeadings || tellRowsApart(false)) {
      return;
    }
    for (Profile column : right) {
      if (2
              * IntStream.of(rows)
                  .mapToObj(row -> fields.label(row, column.column()))
                  .filter(label -> !TotalLabels.isUsual(label) && !label.isEmpty())
                  .distinct()
                  .count()
          <= rows.length) {
        labels.add(column);
      }
      if (tellRowsApart(false)) {
        return;
      }
    }
    labels.removeAll(right);
  }

  private boolean tellRowsApart(boolean underHeadings) {
    Set<List<String>> seen = new HashSet<>();
    List<Profile> ordered =
        labels.stream().sorted(Comparator.comparingInt(Profile::column)).toList();
    String[] key = new String[ordered.size() + 1];
    Arrays.fill(key, "");
    for (int row : rows) {
      if (underHeadings && fields.isHeading(row)) {
        key[ordered.size()] = fields.label(row, fields.filled(row)[0]);
        continue;
      }
      for (int level = 0; level < ordered.size(); level++) {
        String label = fields.label(row, ordered.get(level).column());
        key[level] = label.isEmpty() && level < ordered.size() - 1 ? key[level] : label;
      }
      if (Stream.of(key).noneMatch(TotalLabels::isUsual) && !seen.add(List.of(key))) {
        return false;
      }
    }
    return !labels.isEmpty();
  }

  private static String names(List<Profile> columns) {
    String some =
        columns.stream()
            .limit(4)
            .map(column -> "'" + column.name() + "'")
            .collect(Collectors.joining(", "));
    return columns.size() > 4 ? some + " and more" : some;
  }
}
