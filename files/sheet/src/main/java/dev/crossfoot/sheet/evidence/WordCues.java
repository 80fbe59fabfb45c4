package dev.crossfoot.sheet.evidence;

import dev.crossfoot.sheet.grid.Grid;
import dev.crossfoot.sheet.layout.Meaning;
import dev.crossfoot.sheet.layout.Wording;
import dev.crossfoot.sheet.layout.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Weighs what a line is called, together with how its numbers look. A word alone is seldom enough:
 * "Share capital" and "Water rate" label amounts.
 */
final class WordCues {
  private static final double LARGEST_PERCENTAGE = 200;
  private static final double LARGEST_RATE = 1_000;
  private static final double UNLIKE = 8;
  private static final int MANY_NAMES = 64;

  /** A longer text between rows is a title, a note, or the label of a row without values. */
  private static final int LONGEST_HEADING = 70;

  private final Figures figures;
  private final SheetLines lines;
  private final Map<String, Wording> known = new HashMap<>();
  private final Set<String> everywhere = new HashSet<>();

  /** The usual size of the figures that are money. */
  private double money;

  WordCues(Figures figures, SheetLines lines) {
    this.figures = figures;
    this.lines = lines;
    // A text over every column or row, such as a title, tells none from another.
    List<Line> columns =
        lines.all.stream()
            .filter(line -> line.shape == Line.Shape.COLUMN && !line.isSuspect)
            .toList();
    columns.stream().limit(1).forEach(first -> everywhere.addAll(first.texts));
    columns.forEach(column -> everywhere.retainAll(column.texts));
    List<String> headings =
        lines.all.stream()
            .filter(line -> line.shape == Line.Shape.ROW)
            .map(line -> line.heading)
            .distinct()
            .limit(2)
            .toList();
    everywhere.addAll(headings.size() == 1 ? headings : List.of());
  }

  private Wording wording(String text) {
    return known.size() > 10_000 ? new Wording(text) : known.computeIfAbsent(text, Wording::new);
  }

  /** Notes the words. */
  void weighWords() {
    List<Line> underQuantities = new ArrayList<>();
    Map<Line, Wording> counting = new LinkedHashMap<>();
    for (Line line : lines.all) {
      List<Figure> own = lines.telling(line);
      if (own.isEmpty()) {
        continue;
      }
      boolean small = Typical.of(own).size() <= LARGEST_PERCENTAGE;
      boolean isANumber = false;
      for (int level = line.texts.size() - 1; level >= 0; level--) {
        Wording words = wording(line.texts.get(level));
        line.cues.addIf(
            words.has(Meaning.MONEY)
                && !words.endsWith(Meaning.CODE)
                && !words.opensWith(Meaning.QUANTITY)
                && !words.opensWith(Meaning.COUNT)
                && !counting.containsKey(line),
            Weight.MONEY);
        if (!everywhere.contains(line.texts.get(level)) && !isANumber) {
          weighRates(line.cues, words, small);
          if (words.names(Meaning.QUANTITY)
              || words.has(Meaning.COUNT)
              || line.texts.get(level).equals("#")) {
            counting.putIfAbsent(line, words);
          }
        }
        // "Number" under "Number and percent" says which of the two this column is.
        isANumber |=
            line.shape == Line.Shape.COLUMN
                && (words.is(Meaning.CODE_OR_COUNT) || words.is(Meaning.VALUE))
                && small;
      }
      line.cues.addIf(
          2 * own.stream().limit(20).filter(this::showsCurrency).count() > Math.min(20, own.size()),
          Weight.MONEY);
      Wording heading =
          wording(
              line.heading.length() > LONGEST_HEADING || everywhere.contains(line.heading)
                  ? ""
                  : line.heading);
      if (heading.names(Meaning.QUANTITY) && !heading.has(Meaning.MONEY) && !heading.hasPerUnit()) {
        underQuantities.add(line);
      }
      line.cues.addIf(
          (heading.names(Meaning.PERCENT) && small && !heading.opensWith(Meaning.CODE_OR_COUNT))
              || heading.hasPerUnit()
              || heading.has(Meaning.RATE)
              || heading.has(Meaning.MEAN)
              || heading.has(Meaning.PRICE)
              || (heading.has(Meaning.SHARE) && small),
          Weight.HEADING_WORD);
      if (line.shape == Line.Shape.ROW) {
        weighRowOfCodes(line, own);
      }
    }
    if (lines.all.stream()
        .anyMatch(line -> line.cues.has(Weight.MONEY) && !counting.containsKey(line))) {
      underQuantities.forEach(line -> line.cues.add(Weight.QUANTITY_HEADING));
      counting.forEach(
          (line, words) ->
              line.cues.add(
                  words.has(Meaning.COUNT) && !words.names(Meaning.QUANTITY)
                      ? Weight.COUNT_WORD
                      : Weight.QUANTITY_WORD));
    }
  }

  private static void weighRates(Cues cues, Wording words, boolean small) {
    cues.addIf(words.names(Meaning.PERCENT) && small, Weight.PERCENT_WORD);
    cues.addIf(words.hasPerUnit(), Weight.PER_UNIT_WORD);
    if (!words.hasPerUnit() && !(words.names(Meaning.PERCENT) && small)) {
      cues.addIf(words.has(Meaning.PRICE) && !words.has(Meaning.TOTAL), Weight.PRICE_WORD);
      cues.addIf(
          words.has(Meaning.RATE) || words.has(Meaning.MEAN),
          words.opensWith(Meaning.MEAN) || words.endsWith(Meaning.MEAN)
              ? Weight.MEAN_WORD
              : Weight.RATE_WORD);
      cues.addIf(words.has(Meaning.SHARE) && !words.has(Meaning.RATE) && small, Weight.SHARE_WORD);
    }
  }

  private boolean showsCurrency(Figure figure) {
    Grid grid = figures.fields.grid();
    return grid.style(figure.row, figure.column).currency()
        || grid.text(figure.row, figure.column)
            .chars()
            .anyMatch(c -> Character.getType(c) == Character.CURRENCY_SYMBOL);
  }

  /** A row of years or of column numbers, or one number after a label such as "Invoice no". */
  private void weighRowOfCodes(Line row, List<Figure> own) {
    if (own.stream().anyMatch(figure -> figure.hasFraction() || figure.number < 0)) {
      return;
    }
    Wording label = wording(row.label);
    if (own.stream()
        .allMatch(figure -> Words.isYear(figures.fields.text(figure.row, figure.column)))) {
      boolean named = row.label.isEmpty() || label.has(Meaning.PERIOD);
      row.cues.add(
          named && own.size() == row.figures.size() ? Weight.YEARS : Weight.LONE_YEAR,
          named || own.size() > 1 ? 1 : 0.5);
    }
    // Among many rows of small counts, a short one reads 1, 2, 3, 4 by chance.
    if (own.size()
            > (row.label.isEmpty() || label.has(Meaning.PERIOD) || label.has(Meaning.CODE) ? 3 : 6)
        && (own.get(0).number == 1 || own.get(0).number > 1900)
        && 2 * own.stream().mapToDouble(figure -> figure.number).distinct().count() >= own.size()) {
      ColumnCodes.weighCounting(
          row.figures.stream().mapToDouble(figure -> figure.number).toArray(), row.cues);
    }
    row.cues.addIf(
        own.size() == 1
            && !row.texts.isEmpty()
            && label.endsWith(Meaning.CODE)
            && isAlone(own.get(0)),
        Weight.CODE_WORD);
  }

  /** Whether a figure has no neighbour above it, or none below. */
  private boolean isAlone(Figure figure) {
    return figures.at(figure.row - 1, figure.column) == null
        || figures.at(figure.row + 1, figure.column) == null;
  }

  /** What the figures are like that nothing speaks against. */
  Typical amounts() {
    Set<Line> marked =
        lines.all.stream().filter(line -> line.cues.score() >= 0).collect(Collectors.toSet());
    List<Figure> plain =
        figures.all.stream()
            .filter(figure -> marked.isEmpty() || Collections.disjoint(marked, lines.of(figure.id)))
            .toList();
    return Typical.of(plain.isEmpty() ? figures.all : plain);
  }

  /** Notes how each line's size and decimals compare with the amounts'. */
  void weighLooks(Typical amounts) {
    money =
        Typical.of(
                lines.all.stream()
                    .filter(line -> line.cues.has(Weight.MONEY) && !line.isSuspect)
                    .flatMap(line -> line.figures.stream())
                    .toList())
            .size();
    for (List<Line> neighbours : lines.neighbours) {
      weighLooks(neighbours, amounts);
    }
    weighLooks(
        lines.all.stream()
            .filter(line -> line.shape == Line.Shape.SLICE || line.shape == Line.Shape.CELL)
            .toList(),
        amounts);
  }

  private void weighLooks(List<Line> neighbours, Typical amounts) {
    List<Typical> looks = neighbours.stream().map(line -> Typical.of(lines.telling(line))).toList();
    double largestWhole = 0;
    double largestWithDecimals = 0;
    boolean besideMoney = false;
    for (int at = 0; at < looks.size(); at++) {
      Line line = neighbours.get(at);
      if (line.shape == Line.Shape.COLUMN && !line.isSuspect) {
        largestWhole =
            looks.get(at).fractions() == 0
                ? Math.max(largestWhole, looks.get(at).size())
                : largestWhole;
        largestWithDecimals =
            looks.get(at).fractions() > 0.5
                ? Math.max(largestWithDecimals, looks.get(at).size())
                : largestWithDecimals;
        besideMoney |=
            line.cues.has(Weight.MONEY)
                && (looks.get(at).fractions() > 0.5
                    || line.figures.stream().limit(3).anyMatch(this::showsCurrency));
      }
    }
    for (int at = 0; at < looks.size(); at++) {
      Line line = neighbours.get(at);
      Typical own = looks.get(at);
      boolean isColumn = line.shape == Line.Shape.COLUMN;
      boolean decimals =
          own.fractions() >= 0.5
              && (isColumn
                  ? largestWhole > UNLIKE * own.size()
                      || (own.differsInDecimals(amounts) && own.size() < amounts.size())
                  : own.differsInDecimals(amounts));
      boolean unlike =
          line.cues.has(Weight.COUNT_WORD)
              ? UNLIKE * UNLIKE * own.size() < money
              : decimals
                  || (own.differsInSize(amounts, UNLIKE)
                      && (isColumn
                          || own.liesOutside(amounts)
                          || own.size() <= LARGEST_PERCENTAGE));
      if (line.cues.has(
          Weight.PERCENT_WORD,
          Weight.PER_UNIT_WORD,
          Weight.SHARE_WORD,
          Weight.RATE_WORD,
          Weight.MEAN_WORD,
          Weight.PRICE_WORD,
          Weight.QUANTITY_WORD,
          Weight.COUNT_WORD,
          Weight.HEADING_WORD,
          Weight.QUANTITY_HEADING,
          Weight.DIVIDING_FORMULA)) {
        line.cues.addIf(unlike, Weight.UNLIKE_THE_AMOUNTS);
        line.cues.addIf(
            !unlike && !isColumn && own.size() > 0 && !line.cues.has(Weight.QUANTITY_HEADING),
            Weight.LIKE_THE_AMOUNTS);
        line.cues.addIf(
            line.shape == Line.Shape.SLICE && neighbours.size() > MANY_NAMES,
            Weight.ONE_NAME_AMONG_MANY);
      }
      boolean isItsSlices =
          line.shape == Line.Shape.ROW && line.texts.isEmpty() && !line.label.isEmpty();
      line.cues.addIf(
          decimals
              && own.size() < LARGEST_RATE
              && (isColumn || own.size() >= 1)
              && !isItsSlices
              && !line.cues.has(Weight.MONEY),
          Weight.DECIMALS);
      line.cues.addIf(
          besideMoney && own.size() > 0 && own.fractions() == 0 && !line.cues.has(Weight.MONEY),
          Weight.WHOLE_BESIDE_MONEY);
      line.cues.addIf(
          isColumn
              && !besideMoney
              && own.size() > 0
              && own.fractions() == 0
              && own.high() <= LARGEST_PERCENTAGE
              && UNLIKE * UNLIKE * own.high() < largestWithDecimals,
          Weight.SMALL_WHOLE_NUMBERS);
    }
  }
}
