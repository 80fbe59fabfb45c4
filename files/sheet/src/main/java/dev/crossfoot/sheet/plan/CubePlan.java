package dev.crossfoot.sheet.plan;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.InvalidInputException;
import dev.crossfoot.RoundedTable;
import dev.crossfoot.Rules;
import dev.crossfoot.Sum;
import dev.crossfoot.Table;
import dev.crossfoot.sheet.evidence.Equation;
import dev.crossfoot.sheet.evidence.Figure;
import dev.crossfoot.sheet.evidence.Figures;
import dev.crossfoot.sheet.evidence.LeftAlone;
import dev.crossfoot.sheet.grid.Grid;
import dev.crossfoot.sheet.guide.ShownSums;
import dev.crossfoot.sheet.io.Format;
import dev.crossfoot.sheet.io.Input;
import dev.crossfoot.sheet.layout.Fields;
import dev.crossfoot.sheet.layout.Settings;
import dev.crossfoot.sheet.layout.TotalLabels;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.number.Kind;
import dev.crossfoot.sheet.reading.Cube;
import dev.crossfoot.sheet.reading.Entries;
import dev.crossfoot.sheet.reading.LabelSums;
import dev.crossfoot.sheet.reading.PrintedTotals;
import dev.crossfoot.sheet.reading.RoundedCopy;
import dev.crossfoot.sheet.write.NewFile;
import dev.crossfoot.sheet.write.TidyRows;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A sheet that is one cube, of which every margin is kept, printed or not. */
final class CubePlan implements GridSource {
  private static final int MOST_TOTALS_TRIED = 200;

  private final Cube cube;
  private final Entries entries;
  private final Grid grid;
  private final Settings settings;
  private final Rules given;
  private final List<LeftAlone> leftAlone;
  private final List<Message> doubts;

  /** The totals that differ from their cells, and are rounded from their own value. */
  private final List<PrintedTotals.Total> stated;

  private final Rules rules;

  CubePlan(
      Cube cube, Settings settings, Rules given, List<LeftAlone> leftAlone, List<Message> doubts) {
    // Totals in several currencies, and those above a replaced one, are no better than their cells.
    this(
        cube,
        settings,
        given,
        leftAlone,
        doubts,
        settings.convertsCells() || !cube.totals().failing.isEmpty()
            ? List.of()
            : cube.totals().all.stream().filter(CubePlan::differs).toList());
  }

  private CubePlan(
      Cube cube,
      Settings settings,
      Rules given,
      List<LeftAlone> leftAlone,
      List<Message> doubts,
      List<PrintedTotals.Total> stated) {
    this.cube = cube;
    this.settings = settings;
    this.given = given;
    this.leftAlone = leftAlone;
    this.doubts = doubts;
    this.stated = stated;
    entries = cube.entries();
    grid = entries.layout.fields.grid();
    rules =
        PinFile.addTo(
            PinFile.addTotalsToFit(extended(given), settings, entries.table, entries.keys),
            settings,
            entries.table,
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
            : start.each(entries.layout.dimensionsNamed(settings.each).toArray(String[]::new));
    extended = settings.scaleTo == null ? extended : extended.scaleTo(settings.scaleTo);
    extended = entries.divisors.isEmpty() ? extended : extended.divideCellsBy(entries.divisors);
    for (List<String> columns : settings.keptSums) {
      columns.stream()
          .filter(column -> !table().columns().contains(column))
          .findFirst()
          .ifPresent(
              column -> {
                throw entries.layout.fields.refuse(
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
      return entries.weights.isEmpty() ? extended : extended.weights(entries.weights);
    } catch (InvalidInputException e) {
      throw entries
          .layout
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
    return entries.table;
  }

  @Override
  public Rules rules() {
    return rules;
  }

  @Override
  public List<Message> understanding() {
    Table table = table();
    String shape =
        table.dimensions().stream()
            .map(
                levels ->
                    levels.stream()
                        .map(level -> level + " " + table.labelsOf(level).size())
                        .collect(Collectors.joining(" > ")))
            .collect(Collectors.joining(" x "));
    String style =
        entries.layout.across.levels.isEmpty() ? "values in '" + valueName() + "'" : "a cross-tab";
    List<Message> messages = new ArrayList<>();
    messages.add(
        Message.of(
            "Read "
                + grid.name()
                + " ("
                + grid.format()
                + "; "
                + style
                + "): "
                + Sentences.count(table.size(), "cell")
                + ", "
                + shape
                + "."));
    List<String> more = new ArrayList<>();
    if (!entries.totals.isEmpty()) {
      more.add("totals found: " + entries.totals.size());
    }
    int missing = entries.count(Entries.MISSING);
    if (missing > 0) {
      more.add("missing values: " + missing);
    }
    if (!entries.layout.skipped.isEmpty()) {
      more.add("skipped: " + String.join(", ", entries.layout.skipped));
    }
    if (!more.isEmpty()) {
      String line = String.join("; ", more);
      messages.add(Message.of(Character.toUpperCase(line.charAt(0)) + line.substring(1) + "."));
    }
    messages.addAll(Sentences.leftAlone(leftAlone));
    messages.addAll(Sentences.assumptions(grid, entries.numbers));
    if ((settings.rateColumn != null || settings.divisorColumn != null)
        && entries.numbers.hasCurrency()) {
      messages.add(
          Message.of(
                  "converted values keep their old currency signs. Add ",
                  Option.TIDY,
                  " for bare numbers.")
              .asWarning());
    }
    if (entries.hasTotalsAsCells) {
      messages.add(
          Message.of(
              "The totals across the groups are scaled like the groups, and so are no longer their"
                  + " sums."));
    }
    messages.addAll(doubts);
    return messages;
  }

  @Override
  public boolean keepsMargins() {
    return true;
  }

  /** The cube that it is. */
  Cube cube() {
    return cube;
  }

  @Override
  public ShownSums shown() {
    Fields fields = entries.layout.fields;
    List<Figure> amounts = new ArrayList<>();
    int[] idOf = new int[entries.cellOf.length];
    for (int entry = 0; entry < idOf.length; entry++) {
      if (entries.cellOf[entry] >= Entries.TOTAL && entries.cellOf[entry] != Entries.MISSING) {
        idOf[entry] = amounts.size();
        amounts.add(
            new Figure(
                amounts.size(),
                entries.row(entry),
                entries.column(entry),
                requireNonNull(entries.value(entry))));
      }
    }
    List<LeftAlone> others = new ArrayList<>(leftAlone);
    for (int row : fields.rows()) {
      for (int column = 0; column < grid.width(row); column++) {
        if (entries.at(row, column) < 0 && fields.kind(row, column) == Kind.NUMBER) {
          others.add(
              new LeftAlone(
                  row,
                  column,
                  Arrays.binarySearch(entries.layout.down.positions, row) < 0
                      ? Figures.IN_A_HEADING
                      : "not in a column of values"));
        }
      }
    }
    Function<Boolean, List<Equation>> agreeing =
        agrees ->
            cube.equations(total -> total.agrees() == agrees).stream()
                .map(equation -> equation.renumbered(entry -> idOf[entry]))
                .toList();
    return new ShownSums(
        fields,
        entries.numbers,
        amounts,
        agreeing.apply(true),
        agreeing.apply(false),
        new int[0],
        others);
  }

  @Override
  public Format format() {
    return Format.of(grid.extension()).orElseThrow();
  }

  private String valueName() {
    String name = entries.layout.nameOf(entries.layout.across.positions[0]);
    return entries.layout.across.levels.isEmpty() && !name.isEmpty() ? name : "value";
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
                cube,
                settings,
                given,
                leftAlone,
                doubts,
                kept.size() < stated.size() ? kept : List.of()));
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
    return cube.readCopy(own -> Grids.ofCopy(rounded, own).get(0), settings);
  }

  @Override
  public TidyRows tidy() {
    return new TidyRows(
        entries.keys.fileColumns,
        valueName(),
        table().size(),
        cell -> entries.keys.fold(table().labels(cell)),
        entries.keys::sumsOf);
  }

  @Override
  public void requireRoomForTotals() {
    for (String column : table().columns()) {
      if (table().labelsOf(column).contains(TotalLabels.TOTAL)
          && entries.layout.totalsAsLabels().contains(column)) {
        throw entries.layout.fields.refuse(
            "its totals across the groups are scaled like the groups, and sums of those cannot"
                + " stand beside them; leave out ",
            Option.TOTALS);
      }
      if (table().labelsOf(column).contains(TotalLabels.TOTAL)) {
        throw entries.layout.fields.refuse(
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
            entries, rounded, addTotals, !NewFile.isOwnKind(grid, format), marksFar(format)),
        format,
        out);
  }

  @Override
  public Optional<SheetMap> map() {
    return SheetMaps.isSmall(entries.layout.fields)
        ? Optional.of(SheetMaps.of(shown(), entries, settings.convertsCells()))
        : Optional.empty();
  }
}
