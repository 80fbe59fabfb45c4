package dev.crossfoot.sheet.plan;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.InvalidInputException;
import dev.crossfoot.RoundedTable;
import dev.crossfoot.Rules;
import dev.crossfoot.Sum;
import dev.crossfoot.Table;
import dev.crossfoot.sheet.grid.Conversion;
import dev.crossfoot.sheet.grid.Grid;
import dev.crossfoot.sheet.guide.GuideWriter;
import dev.crossfoot.sheet.io.Format;
import dev.crossfoot.sheet.io.Input;
import dev.crossfoot.sheet.layout.Settings;
import dev.crossfoot.sheet.layout.TotalLabels;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.reading.Cube;
import dev.crossfoot.sheet.reading.Entries;
import dev.crossfoot.sheet.reading.GridReading;
import dev.crossfoot.sheet.reading.LabelSums;
import dev.crossfoot.sheet.reading.PrintedTotals;
import dev.crossfoot.sheet.write.NewFile;
import dev.crossfoot.sheet.write.TidyRows;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A sheet that is one cube, of which every margin is kept, printed or not. */
final class CubePlan implements Plan {
  private static final int MOST_TOTALS_TRIED = 200;

  private final Cube cube;
  private final Entries entries;
  private final Grid grid;
  private final Settings settings;
  private final Rules given;
  private final GridReading reading;
  private final CubeTable cells;

  /** The totals that differ from their cells, and are rounded from their own value. */
  private final List<PrintedTotals.Total> stated;

  private final Rules rules;

  static CubePlan of(GridReading reading, Settings settings, Rules given) {
    CubeTable cells = TotalsAsGroups.of(requireNonNull(reading.cube()), settings);
    PrintedTotals totals = cells.cube.totals();
    // Totals in several currencies, and those above a replaced one, are no better than their cells.
    return new CubePlan(
        reading,
        cells,
        settings,
        given,
        settings.convertsCells() || !totals.failing.isEmpty()
            ? List.of()
            : totals.all.stream().filter(CubePlan::differs).toList());
  }

  private CubePlan(
      GridReading reading,
      CubeTable cells,
      Settings settings,
      Rules given,
      List<PrintedTotals.Total> stated) {
    this.reading = reading;
    this.cells = cells;
    cube = cells.cube;
    this.settings = settings;
    this.given = given;
    this.stated = stated;
    entries = cube.entries();
    grid = entries.axes.fields.grid();
    rules =
        PinFile.addTo(
            PinFile.addTotalsToFit(extended(given), settings, cells.table, entries.keys),
            settings,
            cells.table,
            entries.keys);
  }

  /**
   * Whether a total differs from its cells by more than the noise of a spreadsheet's arithmetic.
   */
  private static boolean differs(PrintedTotals.Total total) {
    return total.parts().count() > 0
        && total
                .value()
                .subtract(total.parts().sum())
                .abs()
                .compareTo(total.parts().size().movePointLeft(13))
            > 0;
  }

  private Rules extended(Rules start) {
    Rules extended =
        settings.each.isEmpty()
            ? start
            : start.each(entries.axes.dimensionsNamed(settings.each).toArray(String[]::new));
    extended = new RowRules(entries, settings).addTo(extended);
    extended = cells.divisors.isEmpty() ? extended : extended.divideCellsBy(cells.divisors);
    for (List<String> columns : settings.keptSums) {
      columns.stream()
          .filter(column -> !table().columns().contains(column))
          .findFirst()
          .ifPresent(
              column -> {
                throw entries.axes.fields.refuse(
                    "there is no key column '" + column + "' for ",
                    Option.KEEP_SUMS,
                    "; choose from: " + String.join(", ", table().columns()));
              });
      extended = extended.keepSums(columns.toArray(String[]::new));
    }
    for (PrintedTotals.Total total : stated) {
      extended = extended.statedSum(labelsOf(total), total.value());
    }
    try {
      return cells.weights.isEmpty() ? extended : extended.weights(cells.weights);
    } catch (InvalidInputException e) {
      throw entries
          .axes
          .fields
          .refuse(
              Option.WEIGHT_COLUMN.with(String.valueOf(settings.weightColumn)),
              ": " + e.getMessage())
          .causedBy(e);
    }
  }

  private Map<String, String> labelsOf(PrintedTotals.Total total) {
    return entries.keys.labelsOfSum(entries.labels(total.entry()));
  }

  @Override
  public Table table() {
    return cells.table;
  }

  @Override
  public Rules rules() {
    return rules;
  }

  @Override
  public List<Message> understanding() {
    List<Message> messages = new ArrayList<>(Sentences.ofCube(entries, table(), valueName()));
    messages.addAll(Sentences.remarks(reading));
    if ((settings.multiplierColumn != null || settings.divisorColumn != null)
        && entries.numbers.hasCurrency()) {
      messages.add(
          Message.of(
                  "converted values keep their old currency signs. Add ",
                  Option.TIDY,
                  " for bare numbers.")
              .asWarning());
    }
    if (cells.hasTotalsAsCells) {
      messages.add(
          Message.of(
              "The totals across the groups are scaled like the groups, and so are no longer their"
                  + " sums."));
    } else if (!settings.each.isEmpty()) {
      messages.add(
          Message.of(
              "Each group is rounded on its own, so sums across groups are not kept"
                  + (entries.totals.isEmpty()
                      ? "."
                      : ": a printed one becomes the sum of its rounded cells.")));
    }

    return messages;
  }

  @Override
  public List<GridReading> readings() {
    return List.of(reading);
  }

  @Override
  public List<String> guide() {
    return GuideWriter.write(reading);
  }

  @Override
  public List<NamedSum> sums() {
    SheetAmounts amounts = new SheetAmounts(reading, reading.shown(), "", 0);
    return Stream.concat(amounts.shown().equations().stream(), amounts.shown().wrong().stream())
        .map(sum -> new NamedSum(sum, id -> amounts.figure(id).address()))
        .toList();
  }

  @Override
  public Format format() {
    return Format.of(grid.extension()).orElseThrow();
  }

  private String valueName() {
    String name = entries.axes.nameOf(entries.axes.across.positions[0]);
    return entries.axes.across.levels.isEmpty() && !name.isEmpty() ? name : "value";
  }

  @Override
  public boolean canBeLoosened() {
    return !stated.isEmpty();
  }

  @Override
  public Optional<Plan> loosened(List<Sum> conflict, boolean keepsSureSums) {
    Set<Map<String, String>> clashing =
        conflict.stream().map(Sum::labels).collect(Collectors.toSet());
    List<PrintedTotals.Total> kept =
        stated.stream().filter(total -> !clashing.contains(labelsOf(total))).toList();
    return stated.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new CubePlan(
                reading, cells, settings, given, kept.size() < stated.size() ? kept : List.of()));
  }

  @Override
  public List<Message> remarksOn(RoundedTable rounded) {
    if (settings.convertsCells()) {
      return List.of();
    }
    LabelSums<BigDecimal> sums = LabelSums.of(entries, rounded);
    Function<PrintedTotals.Total, BigDecimal> roundedValue =
        total -> sums.under(entries.labels(total.entry())).orElse(BigDecimal.ZERO);
    List<PrintedTotals.Total> differing =
        cube.totals().all.stream().filter(CubePlan::differs).toList();
    List<Message> messages =
        new ArrayList<>(
            Recomputed.describe(
                differing.stream()
                    .map(
                        total ->
                            new Recomputed(
                                cube.totals().place(total),
                                total.value(),
                                total.parts().sum(),
                                !total.agrees()))
                    .toList(),
                differing.stream().map(roundedValue).toList(),
                given));
    if (settings.cubeOption().isEmpty() && !given.isRandom()) {
      cube.totals().outermost().stream()
          .filter(total -> total.agrees() && !labelsOf(total).isEmpty())
          .limit(MOST_TOTALS_TRIED)
          .filter(total -> isOffNearest(total.value(), roundedValue.apply(total)))
          .findFirst()
          .ifPresent(
              total ->
                  messages.add(
                      Message.of(
                          "The total in "
                              + cube.totals().place(total).words()
                              + " is not at nearest, as sums that the file does not show are kept"
                              + " too. To keep only those that it shows, give ",
                          Option.SUMS.with("shown"),
                          ".")));
    }
    return messages;
  }

  private boolean isOffNearest(BigDecimal value, BigDecimal rounded) {
    return Crossfoot.check(
                Table.of(List.of(value)),
                given.withoutMargins().errorOf(Rules.ErrorOf.CELLS),
                List.of(rounded))
            .error()
        > 0.5;
  }

  @Override
  public RoundedCopy readCopy(Input rounded) {
    return Twins.copy(rounded, cells, settings);
  }

  @Override
  public TidyRows tidy() {
    return new TidyRows(
        entries.keys.fileColumns,
        valueName(),
        table().size(),
        cell -> entries.keys.fold(table().labels(cell)),
        entries.keys::sumsOf,
        settings.durations);
  }

  @Override
  public void requireRoomForTotals() {
    for (String column : table().columns()) {
      if (table().labelsOf(column).contains(TotalLabels.TOTAL)
          && entries.axes.totalsAsLabels().contains(column)) {
        throw entries.axes.fields.refuse(
            "its totals across the groups are scaled like the groups, and sums of those cannot"
                + " stand beside them; leave out ",
            Option.TOTALS);
      }
      if (table().labelsOf(column).contains(TotalLabels.TOTAL)) {
        throw entries.axes.fields.refuse(
            "'" + column + "' has a category called Total, which ",
            Option.TOTALS,
            " needs for its sums; rename it");
      }
    }
  }

  @Override
  public List<Message> write(
      RoundedTable rounded, boolean addTotals, Format format, OutputStream out) throws IOException {
    return NewFile.write(
        grid,
        new CubeEdits(
            entries,
            rounded,
            settings.convertsCells() ? null : Conversion.of(given),
            addTotals,
            !NewFile.isOwnKind(grid, format),
            marksFar(format)),
        format,
        out);
  }

  @Override
  public Optional<SheetMap> map() {
    return SheetMaps.isSmall(entries.axes.fields)
        ? Optional.of(SheetMaps.of(reading, cube, settings.convertsCells()))
        : Optional.empty();
  }
}
