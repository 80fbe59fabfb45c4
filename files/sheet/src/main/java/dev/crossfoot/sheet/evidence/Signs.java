package dev.crossfoot.sheet.evidence;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.grid.Formula;
import dev.crossfoot.sheet.layout.Block;
import dev.crossfoot.sheet.layout.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Marks the rows and columns whose labels, formulas or numbers say that they hold rates. A word
 * alone is seldom enough: "Share capital" and "VAT 20%" head amounts, so the numbers must suit it
 * too.
 */
final class Signs {
  private static final double LARGEST_PERCENTAGE = 200;
  private static final int FIRST_YEAR = 1990;
  private static final int LAST_YEAR = 2060;
  private static final int MOST_RATIO_LINES = 1_000;

  /** The evidence that it takes to doubt a line by its numbers, and to take it out of a cube. */
  private static final double SHEET_BITS = 9;

  private static final double CUBE_BITS = 15;

  private final Figures figures;

  /** A row or column, with the texts that name it, and the heading above it. */
  private record Line(List<Figure> figures, String text, String heading, boolean isRow) {}

  Signs(Figures figures) {
    this.figures = figures;
  }

  void mark() {
    List<Line> lines = new ArrayList<>();
    for (Panel panel : figures.panels) {
      for (Block.Column column : panel.values()) {
        List<String> own = column.names().stream().filter(name -> !isEverywhere(name)).toList();
        lines.add(new Line(figures.down(panel, column), String.join(" ", own), "", false));
      }
    }
    for (Panel panel : figures.panels) {
      panel
          .rows()
          .forEach(
              row -> lines.add(new Line(row.figures(), row.label(), row.source().heading(), true)));
    }
    Map<String, Boolean> worded = new HashMap<>();
    List<Line> suspects =
        lines.stream()
            .filter(
                line ->
                    Stream.of(line.text, line.heading)
                        .anyMatch(text -> worded.computeIfAbsent(text, Signs::hasWord)))
            .toList();
    Set<Figure> suspected =
        suspects.stream().flatMap(line -> line.figures.stream()).collect(Collectors.toSet());
    List<Figure> plain =
        figures.all.stream()
            .filter(figure -> figure.doubt == null && !suspected.contains(figure))
            .toList();
    Typical amounts = Typical.of(plain.isEmpty() ? figures.all : plain);
    suspects.forEach(line -> doubtOf(line, amounts).ifPresent(doubt -> mark(line.figures, doubt)));
    for (Panel panel : figures.panels) {
      markRatios(
          panel.values().stream().map(column -> figures.down(panel, column)).toList(), false);
      markRatios(panel.rows().stream().map(Panel.Row::figures).toList(), true);
      markLoneYears(panel);
      markReferenceNumbers(panel);
    }
    if (figures.fields.grid().hasFormulas()) {
      figures.all.forEach(figure -> markByFormula(figure, amounts));
    }
    if (figures.all.stream().allMatch(figure -> figure.doubt != null)) {
      // A table made only of percentages or rates is rounded.
      figures.all.stream()
          .filter(figure -> requireNonNull(figure.doubt).kind != Doubt.Kind.KEY)
          .forEach(figure -> figure.doubt = null);
    }
  }

  /** A text over every column, such as a title, tells none from another. */
  private boolean isEverywhere(String name) {
    return figures.panels.stream()
        .flatMap(panel -> panel.values().stream())
        .allMatch(column -> column.names().contains(name));
  }

  private static boolean hasWord(String text) {
    return Vocabulary.namesShares(text) || Vocabulary.namesRates(text);
  }

  private static Optional<Doubt> doubtOf(Line line, Typical amounts) {
    Typical own = Typical.of(line.figures);
    boolean differs = own.differsFrom(amounts);
    boolean inCube = !line.isRow || own.differsInDecimals(amounts);
    if (own.size() <= LARGEST_PERCENTAGE
        && (Vocabulary.namesPercentages(line.text)
            || (differs && Vocabulary.namesPercentages(line.heading)))) {
      return Optional.of(new Doubt(Doubt.Kind.SHARE, "named as percentages", line.isRow, inCube));
    }
    if (Vocabulary.namesPerHead(line.text) || (differs && Vocabulary.namesPerHead(line.heading))) {
      return Optional.of(
          new Doubt(
              Doubt.Kind.SHARE,
              "named as figures per head, share or unit",
              line.isRow,
              inCube && differs));
    }
    if (differs
        && (Vocabulary.namesRates(line.text)
            || (own.differsInDecimals(amounts) && Vocabulary.namesRates(line.heading)))) {
      return Optional.of(
          new Doubt(
              Doubt.Kind.RATE,
              "named as rates, averages or indexes",
              line.isRow,
              own.differsInDecimals(amounts)));
    }
    return Optional.empty();
  }

  private static void mark(List<Figure> line, Doubt doubt) {
    for (Figure figure : line) {
      if (figure.doubt == null
          || (figure.doubt.kind == Doubt.Kind.RATE && doubt.kind == Doubt.Kind.SHARE)) {
        figure.doubt = doubt;
      }
    }
  }

  private void markByFormula(Figure figure, Typical amounts) {
    Formula formula = figures.fields.grid().formula(figure.row, figure.column);
    List<Figure> alone = List.of(figure);
    if (formula != null
        && formula.kind() == Formula.Kind.COUNT
        && Typical.of(alone).differsInSize(amounts, 8)) {
      mark(alone, new Doubt(Doubt.Kind.SHARE, "counted by a formula", true, false));
    } else if (formula != null
        && formula.kind() == Formula.Kind.RATIO
        && Typical.of(alone).differsInSize(amounts, 8)) {
      mark(alone, new Doubt(Doubt.Kind.SHARE, "divided or averaged by a formula", true, false));
    }
  }

  /** Marks the lines that the numbers show to be shares or quotients. */
  private void markRatios(List<List<Figure>> lines, boolean areRows) {
    Ratios ratios = new Ratios(lines, areRows);
    for (int line = 1; line < Math.min(lines.size(), MOST_RATIO_LINES); line++) {
      double shares = ratios.ofShares(line);
      double quotient =
          shares > SHEET_BITS || !mayBeRates(lines.get(line)) ? 0 : ratios.ofQuotient(line);
      if (shares > SHEET_BITS) {
        mark(
            lines.get(line),
            new Doubt(Doubt.Kind.SHARE, "shares of another line", areRows, shares > CUBE_BITS));
      } else if (quotient > SHEET_BITS) {
        mark(
            lines.get(line),
            new Doubt(
                quotient > CUBE_BITS ? Doubt.Kind.SHARE : Doubt.Kind.RATE,
                "one line divided by another",
                areRows,
                quotient > 2 * CUBE_BITS));
      }
    }
  }

  private static boolean mayBeRates(List<Figure> line) {
    Typical own = Typical.of(line);
    return own.fractions() >= 0.5 && own.size() < 100 * LARGEST_PERCENTAGE;
  }

  /**
   * Marks a year that opens a section on its own, as the header of a block with one column does.
   */
  private void markLoneYears(Panel panel) {
    for (Panel.Row row : panel.rows()) {
      if (row.source().opensSection()
          && row.figures().stream()
              .allMatch(
                  figure ->
                      figure.number >= FIRST_YEAR
                          && figure.number <= LAST_YEAR
                          && Words.isYear(figures.fields.text(figure.row, figure.column)))) {
        mark(row.figures(), new Doubt(Doubt.Kind.SHARE, "years over a column", true, false));
      }
    }
  }

  /** Marks a whole number that stands alone after a label such as "Invoice no". */
  private static void markReferenceNumbers(Panel panel) {
    for (Panel.Row row : panel.rows()) {
      if (row.figures().size() == 1
          && !row.figures().get(0).hasFraction()
          && Words.namesAReference(row.label())) {
        mark(row.figures(), new Doubt(Doubt.Kind.RATE, "codes", true, false));
      }
    }
  }
}
