package dev.crossfoot.sheet.plan;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.RoundedSum;
import dev.crossfoot.RoundedTable;
import dev.crossfoot.Rules;
import dev.crossfoot.sheet.evidence.Equation;
import dev.crossfoot.sheet.evidence.Origin;
import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.sheet.grid.Conversion;
import dev.crossfoot.sheet.grid.Edits;
import dev.crossfoot.sheet.grid.Grid;
import dev.crossfoot.sheet.grid.WorkbookFormat;
import dev.crossfoot.sheet.guide.GuideWriter;
import dev.crossfoot.sheet.guide.JointGuide;
import dev.crossfoot.sheet.io.Format;
import dev.crossfoot.sheet.io.Input;
import dev.crossfoot.sheet.layout.Settings;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Place;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.message.SheetException;
import dev.crossfoot.sheet.reading.Doubt;
import dev.crossfoot.sheet.reading.GridReading;
import dev.crossfoot.sheet.reading.Keys;
import dev.crossfoot.sheet.reading.ShownSums;
import dev.crossfoot.sheet.write.NewFile;
import dev.crossfoot.sheet.write.TidyRows;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One or several sheets that are rounded by the sums that they show. Every amount, total or not, is
 * a cell of the table. A cube among them keeps its margins, and the sums between sheets hold too.
 */
final class SumsPlan implements EquationPlan {
  /** What was read, which no loosening changes. */
  private record Read(
      List<SheetAmounts> sheets,
      List<Message> understanding,
      List<Equation> links,
      UnprintedSums unprinted,
      EquationSystem.Printed amounts,
      Settings settings,
      Rules given) {}

  private final Read read;
  private final EquationSystem system;
  private final Rules rules;

  private SumsPlan(Read read, EquationSystem system) {
    this.read = read;
    this.system = system;
    int amounts = read.amounts.values().size();
    int[] nearest =
        read.sheets.stream()
            .flatMapToInt(
                sheet -> IntStream.of(sheet.shown().nearest()).map(id -> sheet.first() + id))
            .toArray();
    Rules extended =
        system.extend(
            read.given,
            nearest,
            total ->
                total < amounts
                    ? !read.unprinted.subtotals.get(total)
                    : read.unprinted.margins.get(total - amounts).isGrandTotal(),
            cell ->
                (cell < amounts
                        ? SheetAmounts.holding(cell, read.sheets)
                        : read.unprinted.margins.get(cell - amounts).sheet())
                    .first());
    if (system.table.size() > amounts) {
      extended =
          extended.weights(
              IntStream.range(0, system.table.size())
                  .mapToObj(cell -> cell < amounts ? BigDecimal.ONE : BigDecimal.ZERO)
                  .toList());
    }
    rules =
        PinFile.addTo(
            extended, read.settings, system.table, new Keys(system.table.columns(), Map.of()));
  }

  /** Takes the sheets, and the guides that state or forbid sums between them. */
  static Plan of(
      List<GridReading> readings, List<JointGuide> guides, Settings settings, Rules rules) {
    List<SheetAmounts> sheets = new ArrayList<>();
    List<Message> understanding = new ArrayList<>();
    UnprintedSums unprinted = new UnprintedSums();
    int cells = 0;
    for (GridReading reading : readings) {
      Grid grid = reading.fields().grid();
      ShownSums shown = reading.shown();
      sheets.add(
          new SheetAmounts(
              reading,
              shown,
              readings.size() > 1 ? Addresses.prefixOf(grid.sheetName().orElseThrow()) : "",
              cells));
      cells += shown.amounts().size();
      if (reading.cube() != null) {
        unprinted.add(
            new CubeTable(reading.cube(), settings, Map.of()), sheets.get(sheets.size() - 1));
      }
      understanding.add(
          Message.of(
              "Read "
                  + grid.name()
                  + " ("
                  + grid.format()
                  + "): "
                  + Sentences.count(shown.amounts().size(), "amount")
                  + ", with "
                  + Sentences.count((long) shown.equations().size() + shown.wrong().size(), "sum")
                  + " among them"
                  + (reading.cube() == null ? "." : ", and every margin of its cube.")));
      understanding.addAll(Sentences.remarks(reading));
    }
    List<Equation> links =
        sheets.size() > 1 ? new SumsAcrossSheets(sheets, rules).under(guides) : List.of();
    if (sheets.size() > 1) {
      understanding.add(
          Message.of(
              "The "
                  + sheets.size()
                  + " sheets are rounded together, with "
                  + Sentences.count(links.size(), "sum")
                  + " between them."));
    }
    Read read =
        new Read(
            sheets, understanding, links, unprinted, SheetAmounts.printed(sheets), settings, rules);
    return new SumsPlan(read, systemOf(read));
  }

  /** Refuses the options that take one sheet at a time. */
  static void requireNoCubeOptions(Settings settings) {
    Settings withoutNests = settings.copy();
    withoutNests.nests = List.of();
    withoutNests
        .cubeOption()
        .ifPresent(
            option -> {
              throw new SheetException(
                  Message.of(
                      option,
                      " speaks of one cube's columns; leave it out, or give one ",
                      Option.SHEET,
                      " at a time"));
            });
    if (PinFile.needsCube(settings)) {
      throw new SheetException(
          Message.of(
              "for several sheets, ",
              Option.PINS,
              " takes a CSV of cell,value, with cells named as in Costs!B7; rewrite the pins, or"
                  + " give one ",
              Option.SHEET,
              " at a time"));
    }
  }

  private static EquationSystem systemOf(Read read) {
    Function<Function<ShownSums, List<Equation>>, Stream<Equation>> ofSheets =
        kind ->
            read.sheets.stream()
                .flatMap(
                    sheet ->
                        kind.apply(sheet.shown()).stream()
                            .map(sum -> sum.renumbered(id -> sheet.first() + id)));
    List<Equation> holding =
        new ArrayList<>(
            Stream.concat(ofSheets.apply(ShownSums::equations), read.links.stream()).toList());
    List<BigDecimal> values = new ArrayList<>(read.amounts.values());
    int amounts = values.size();
    List<UnprintedSums.Margin> margins = read.unprinted.margins;
    for (UnprintedSums.Margin margin : margins) {
      Equation sum =
          new Equation(
              values.size(), margin.parts(), new int[0], Origin.stated(Origin.Source.MARGIN, ""));
      holding.add(sum);
      values.add(sum.sum(values::get));
    }
    EquationSystem.Printed all =
        new EquationSystem.Printed(
            values,
            cell ->
                cell < amounts
                    ? read.amounts.nameOf().apply(cell)
                    : margins.get(cell - amounts).name(),
            cell ->
                cell < amounts
                    ? read.amounts.placeOf().apply(cell)
                    : Place.of(margins.get(cell - amounts).sheet().grid().name()));
    return EquationSystem.of(all, holding, ofSheets.apply(ShownSums::wrong).toList(), read.given);
  }

  @Override
  public EquationSystem system() {
    return system;
  }

  @Override
  public Rules rules() {
    return rules;
  }

  @Override
  public Plan with(EquationSystem other) {
    return new SumsPlan(read, other);
  }

  @Override
  public Format format() {
    return Format.of(read.sheets.get(0).grid().extension()).orElseThrow();
  }

  @Override
  public List<Message> remarksOn(RoundedTable rounded) {
    return system.remarksOn(rounded, read.given);
  }

  @Override
  public List<String> describe(List<RoundedSum> moved) {
    return MovedTotals.describe(moved, system, tidy());
  }

  @Override
  public TidyRows tidy() {
    return SheetAmounts.tidy(read.sheets);
  }

  @Override
  public List<Message> understanding() {
    return read.understanding;
  }

  @Override
  public List<GridReading> readings() {
    return read.sheets.stream().map(SheetAmounts::reading).toList();
  }

  @Override
  public List<NamedSum> sums() {
    return system.equations().stream()
        .filter(sum -> sum.total() < read.amounts.values().size())
        .map(sum -> new NamedSum(sum, read.amounts.nameOf()))
        .toList();
  }

  @Override
  public List<Doubt> doubtsOn(RoundedTable rounded) {
    List<Doubt> doubts = new ArrayList<>();
    system.brokenIn(rounded).stream()
        .collect(
            Collectors.groupingBy(
                sum ->
                    List.of(sum.origin(), SheetAmounts.holding(sum.total(), read.sheets).first()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .forEach(
            sums -> {
              SheetAmounts sheet = SheetAmounts.holding(sums.get(0).total(), read.sheets);
              doubts.add(
                  Doubt.about(
                      Doubt.Kind.SUM_NOT_KEPT,
                      sheet.grid(),
                      sums.stream().map(sum -> sheet.figure(sum.total())).toList(),
                      "the sums cannot all hold, so "
                          + system.name(sums.get(0))
                          + ", which has the least evidence, was given up and does not add up"
                          + (sums.size() > 1 ? "; so it is in " + sums.size() + " places" : "")
                          + ". To keep it and move a total instead, give ",
                      Option.RELAX,
                      "."));
            });
    return doubts;
  }

  @Override
  public List<String> guide() {
    if (read.sheets.size() == 1) {
      return GuideWriter.write(read.sheets.get(0).reading());
    }
    List<String> lines = new ArrayList<>(List.of(JointGuide.opening()));
    for (SheetAmounts sheet : read.sheets) {
      lines.add("");
      GuideWriter.write(sheet.reading()).stream().skip(1).forEach(lines::add);
    }
    lines.add("");
    read.links.forEach(link -> lines.add(GuideWriter.link(link, read.amounts.nameOf())));
    return lines;
  }

  @Override
  public RoundedCopy readCopy(Input rounded) {
    Settings own = read.settings.forCopy();
    own.sheets = read.sheets.stream().flatMap(sheet -> sheet.grid().sheetName().stream()).toList();
    List<Grid> copies = Grids.ofCopy(rounded, own);
    if (copies.size() < read.sheets.size() && !SheetAmounts.isTidy(copies.get(0))) {
      throw new SheetException(
          Place.of(rounded.name()),
          "it lacks some of the original's sheets; give a rounded copy of the whole workbook");
    }
    List<BigDecimal> values = new ArrayList<>();
    for (SheetAmounts sheet : read.sheets) {
      Grid copy =
          copies.stream()
              .filter(grid -> grid.sheetName().equals(sheet.grid().sheetName()))
              .findFirst()
              .orElse(copies.get(0));
      values.addAll(sheet.valuesIn(copy, read.settings));
    }
    for (UnprintedSums.Margin margin : read.unprinted.margins) {
      values.add(
          IntStream.of(margin.parts())
              .mapToObj(values::get)
              .reduce(BigDecimal.ZERO, BigDecimal::add));
    }
    return new RoundedCopy(values, List.of());
  }

  @Override
  public void requireRoomForTotals() {
    if (read.sheets.size() == 1) {
      throw read.sheets
          .get(0)
          .shown()
          .fields()
          .refuse(
              "it is rounded by the sums that it shows, and has no others to add; leave out ",
              Option.TOTALS);
    }
    throw new SheetException(
        Message.of(
            "totals are added to one sheet at a time; leave out ",
            Option.TOTALS,
            ", or give one ",
            Option.SHEET));
  }

  @Override
  public void requireLayoutIn(Format format) {
    if (read.sheets.size() > 1 && !NewFile.isOwnKind(read.sheets.get(0).grid(), format)) {
      throw new SheetException(
          Message.of(
              "several sheets go back only into their own workbook; name an output that ends in "
                  + NewFile.extensionOf(format())
                  + ", or add ",
              Option.TIDY));
    }
  }

  @Override
  public List<Message> write(
      RoundedTable rounded, boolean addTotals, Format format, OutputStream out) throws IOException {
    Map<Grid, Edits> edits = new LinkedHashMap<>();
    // A figure that only comes from another sheet is no total on its own.
    int[] totals =
        read.sheets.stream()
            .flatMapToInt(
                sheet ->
                    Stream.concat(
                            sheet.shown().equations().stream(), sheet.shown().wrong().stream())
                        .filter(sum -> !sum.isEquality())
                        .mapToInt(sum -> sheet.first() + sum.total()))
            .toArray();
    read.sheets.forEach(
        sheet ->
            edits.put(
                sheet.grid(),
                sheet.edits(rounded, Conversion.of(read.given), totals, format, marksFar(format))));
    Grid first = read.sheets.get(0).grid();
    return edits.size() == 1
        ? NewFile.write(first, requireNonNull(edits.get(first)), format, out)
        : WorkbookFormat.load().rewrite(edits, NewFile.extensionOf(format), out);
  }

  @Override
  public Optional<SheetMap> map() {
    return SheetMaps.of(read.sheets, system);
  }
}
