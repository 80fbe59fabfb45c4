package dev.crossfoot.sheet.plan;

import dev.crossfoot.RoundedTable;
import dev.crossfoot.Rules;
import dev.crossfoot.sheet.evidence.Equation;
import dev.crossfoot.sheet.evidence.Origin;
import dev.crossfoot.sheet.grid.Edits;
import dev.crossfoot.sheet.grid.Grid;
import dev.crossfoot.sheet.grid.WorkbookFormat;
import dev.crossfoot.sheet.guide.GuideWriter;
import dev.crossfoot.sheet.guide.JointGuide;
import dev.crossfoot.sheet.guide.ShownSums;
import dev.crossfoot.sheet.io.Format;
import dev.crossfoot.sheet.io.Input;
import dev.crossfoot.sheet.layout.Settings;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Place;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.message.SheetException;
import dev.crossfoot.sheet.reading.Keys;
import dev.crossfoot.sheet.reading.RoundedCopy;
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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Several sheets of a workbook as one table. Each keeps the sums that it would keep alone, and the
 * sums between them hold too.
 */
final class SumsPlan implements EquationPlan {
  /** What was read, which no loosening changes. */
  private record Reading(
      List<GridSource> sources,
      List<SheetAmounts> sheets,
      List<Equation> links,
      UnprintedSums unprinted,
      EquationSystem.Printed amounts,
      Settings settings,
      Rules given) {}

  private final Reading read;
  private final EquationSystem system;
  private final Rules rules;

  private SumsPlan(Reading read, EquationSystem system) {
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
                    : read.unprinted.margins.get(total - amounts).isGrandTotal());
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

  static Plan read(List<Grid> grids, @Nullable JointGuide guides, Settings settings, Rules rules) {
    Settings each = settings.copy();
    each.pins = null;
    requireNoCubeOptions(settings);
    List<GridSource> sources =
        grids.stream()
            .map(
                grid ->
                    SheetReader.read(grid, guides == null ? null : guides.of(grid), each, rules))
            .toList();
    if (IntStream.range(0, sources.size())
        .allMatch(
            sheet ->
                Plans.showsPercentages(sources.get(sheet), grids.get(sheet), settings, rules))) {
      return read(grids, guides, settings, rules.base(Plans.ONE_PER_CENT));
    }
    List<SheetAmounts> sheets = new ArrayList<>();
    UnprintedSums unprinted = new UnprintedSums();
    int cells = 0;
    for (GridSource source : sources) {
      ShownSums shown = source.shown();
      SheetAmounts sheet =
          new SheetAmounts(
              shown, JointGuide.prefixOf(shown.fields().grid().sheetName().orElseThrow()), cells);
      sheets.add(sheet);
      cells += shown.amounts().size();
      if (source instanceof CubePlan cube) {
        unprinted.add(cube.cube(), sheet);
      }
    }
    SumsAcrossSheets across = new SumsAcrossSheets(sheets, rules);
    Reading read =
        new Reading(
            sources,
            sheets,
            guides == null ? across.search() : across.stated(guides.links),
            unprinted,
            SheetAmounts.printed(sheets),
            settings,
            rules);
    return new SumsPlan(read, systemOf(read));
  }

  private static void requireNoCubeOptions(Settings settings) {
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

  private static EquationSystem systemOf(Reading read) {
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
    return read.sources.get(0).format();
  }

  @Override
  public List<Message> remarksOn(RoundedTable rounded) {
    return system.remarksOn(rounded, read.given);
  }

  @Override
  public TidyRows tidy() {
    return SheetAmounts.tidy(read.sheets);
  }

  @Override
  public List<Message> understanding() {
    List<Message> messages = new ArrayList<>();
    read.sources.forEach(source -> messages.addAll(source.understanding()));

    messages.add(
        Message.of(
            "The "
                + read.sheets.size()
                + " sheets are rounded together, with "
                + Sentences.count(read.links.size(), "sum")
                + " between them."));
    return messages;
  }

  @Override
  public List<String> guide() {
    List<String> lines = new ArrayList<>(List.of(JointGuide.opening()));
    read.sources.forEach(
        source -> {
          lines.add("");
          source.guide().stream().skip(1).forEach(lines::add);
        });
    lines.add("");
    read.links.forEach(link -> lines.add(GuideWriter.link(link, read.amounts.nameOf())));
    return lines;
  }

  @Override
  public RoundedCopy readCopy(Input rounded) {
    Settings own = read.settings.forCopy();
    own.sheets = read.sheets.stream().map(sheet -> sheet.grid().sheetName().orElseThrow()).toList();
    List<Grid> copies = Grids.ofCopy(rounded, own);
    if (copies.size() == 1 && !SheetAmounts.isTidy(copies.get(0))) {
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
    throw new SheetException(
        Message.of(
            "totals are added to one sheet at a time; leave out ",
            Option.TOTALS,
            ", or give one ",
            Option.SHEET));
  }

  @Override
  public void requireLayoutIn(Format format) {
    if (!NewFile.isOwnKind(read.sheets.get(0).grid(), format)) {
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
        sheet -> edits.put(sheet.grid(), sheet.edits(rounded, totals, format, marksFar(format))));
    return WorkbookFormat.load().rewrite(edits, NewFile.extensionOf(format), out);
  }

  @Override
  public Optional<SheetMap> map() {
    return SheetMaps.of(read.sheets, system);
  }
}
