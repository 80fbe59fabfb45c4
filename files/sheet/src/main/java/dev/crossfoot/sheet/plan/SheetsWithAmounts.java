package dev.crossfoot.sheet.plan;

import dev.crossfoot.Rules;
import dev.crossfoot.sheet.evidence.ColumnCodes;
import dev.crossfoot.sheet.evidence.Figure;
import dev.crossfoot.sheet.evidence.Figures;
import dev.crossfoot.sheet.grid.Formula;
import dev.crossfoot.sheet.grid.Grid;
import dev.crossfoot.sheet.layout.Fields;
import dev.crossfoot.sheet.layout.Layout;
import dev.crossfoot.sheet.layout.Settings;
import dev.crossfoot.sheet.layout.Words;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.number.FieldKind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The sheets to round, where the user has asked for all. Covers, notes and sheets of rates are left
 * as they are.
 *
 * @param grids at least one
 * @param notes which others were left, and why
 */
record SheetsWithAmounts(List<Grid> grids, List<Message> notes) {
  /** A sheet with more numbers than this is a table, whatever they are. */
  private static final int MOST_STRAY_NUMBERS = 1_000;

  private static final String NO_AMOUNTS = "no amounts";

  static SheetsWithAmounts among(List<Grid> all, Settings settings, Rules rules) {
    if (all.size() == 1 || !settings.namesAllSheets()) {
      return new SheetsWithAmounts(all, List.of());
    }
    Map<Grid, String> reasons = new LinkedHashMap<>();
    all.stream()
        .filter(grid -> !settings.names(grid.sheetName().orElseThrow()))
        .forEach(
            grid -> whyLeft(grid, settings, rules).ifPresent(reason -> reasons.put(grid, reason)));
    if (reasons.size() == all.size()) {
      // Small figures or percentages are then all that there is to round.
      reasons.values().removeIf(reason -> !reason.equals(NO_AMOUNTS));
    }
    if (reasons.size() == all.size()) {
      return new SheetsWithAmounts(all.subList(0, 1), List.of());
    }
    List<Message> notes = new ArrayList<>();
    reasons.entrySet().stream()
        .collect(
            Collectors.groupingBy(
                Map.Entry::getValue,
                TreeMap::new,
                Collectors.mapping(
                    left -> "'" + left.getKey().sheetName().orElseThrow() + "'",
                    Collectors.toList())))
        .forEach(
            (reason, names) ->
                notes.add(
                    Message.of(
                        "Not rounded: ",
                        names.size() == 1 ? "sheet " : "sheets ",
                        Sentences.some(names),
                        " (" + reason + ").",
                        reason.equals(NO_AMOUNTS)
                            ? ""
                            : Message.of(
                                " To round one, name it with another ", Option.SHEET, "."))));
    return new SheetsWithAmounts(
        all.stream().filter(grid -> !reasons.containsKey(grid)).toList(), notes);
  }

  private static Optional<String> whyLeft(Grid grid, Settings settings, Rules rules) {
    Fields fields = new Fields(grid, settings);
    long numbers =
        IntStream.of(fields.rows())
            .flatMap(
                row ->
                    IntStream.range(0, grid.usedWidth(row))
                        .filter(column -> fields.kind(row, column) == FieldKind.NUMBER))
            .limit(MOST_STRAY_NUMBERS)
            .count();
    if (numbers < 2 || numbers == MOST_STRAY_NUMBERS) {
      return numbers < 2 ? Optional.of(NO_AMOUNTS) : Optional.empty();
    }
    Layout layout = new Layout(fields, settings, row -> false);
    ColumnCodes codes = new ColumnCodes(layout, settings, (block, column) -> false);
    List<Figure> figures =
        new Figures(layout, codes, row -> true, settings.decimal)
            .all.stream()
                .filter(
                    figure ->
                        figure.number != 0 && !Words.isYear(fields.text(figure.row, figure.column)))
                .toList();
    if (figures.size() < 2) {
      return Optional.of(NO_AMOUNTS);
    }
    if (figures.stream()
        .allMatch(
            figure ->
                grid.style(figure.row, figure.column).percent()
                    || grid.text(figure.row, figure.column).contains("%"))) {
      return Optional.of("only percentages");
    }
    if (3
            * figures.stream()
                .map(figure -> grid.formula(figure.row, figure.column))
                .filter(formula -> formula != null && formula.kind() == Formula.Kind.RESCALED)
                .count()
        > figures.size()) {
      return Optional.of("its formulas follow other sheets, in another unit");
    }
    long small =
        figures.stream()
            .filter(figure -> Math.abs(rules.inSteps(figure.value).doubleValue()) < 0.5)
            .count();
    return 2 * small > figures.size()
        ? Optional.of("most numbers would round to nothing")
        : Optional.empty();
  }
}
