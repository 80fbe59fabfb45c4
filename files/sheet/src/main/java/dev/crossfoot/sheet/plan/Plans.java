package dev.crossfoot.sheet.plan;

import dev.crossfoot.Rules;
import dev.crossfoot.sheet.grid.Grid;
import dev.crossfoot.sheet.guide.GuidedSheet;
import dev.crossfoot.sheet.guide.HierarchyFile;
import dev.crossfoot.sheet.guide.JointGuide;
import dev.crossfoot.sheet.io.Input;
import dev.crossfoot.sheet.jj.JjFile;
import dev.crossfoot.sheet.layout.Fields;
import dev.crossfoot.sheet.layout.Hierarchy;
import dev.crossfoot.sheet.layout.Settings;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.message.SheetException;
import dev.crossfoot.sheet.reading.Corrections;
import dev.crossfoot.sheet.reading.GridReading;
import dev.crossfoot.sheet.reading.Reader;
import dev.crossfoot.sheet.reading.UnreadFields;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads a file as the kind of source that it is: a JJ file, one grid, or several sheets together.
 */
public final class Plans {
  private static final BigDecimal ONE_PER_CENT = new BigDecimal("0.01");

  private Plans() {}

  /**
   * A file that has been read.
   *
   * @param plan its table and rules
   * @param notes what was decided about the file as a whole
   */
  public record Read(Plan plan, List<Message> notes) {}

  /** The table in a file, with these rules and what the file adds to them. */
  public static Read read(Input input, Settings settings, Rules rules) {
    if (JjFile.isOne(input)) {
      return new Read(JjPlan.read(input, settings, rules), List.of());
    }
    if (Boolean.FALSE.equals(settings.allSums) && settings.cubeOption().isPresent()) {
      throw new SheetException(
          Message.of(
              settings.cubeOption().get(),
              " speaks of a cube's margins; leave out either it or ",
              Option.SUMS.with("shown")));
    }
    List<JointGuide> guides =
        new ArrayList<>(Stream.ofNullable(settings.guide).map(JointGuide::new).toList());
    Settings own = settings.copy();
    own.durations = rules.isInSeconds();
    if (!guides.isEmpty()
        && Grids.isWorkbook(input)
        && (own.sheets.isEmpty()
            || (own.namesAllSheets()
                && !guides.get(0).isPartial
                && !guides.get(0).sheets().isEmpty()))) {
      own.sheets = guides.get(0).sheets();
    }
    settings.corrections.forEach(lines -> guides.add(JointGuide.ofCorrection(lines)));
    List<Grid> grids = Grids.of(input, own);
    settings.progress.accept(1);
    guides.forEach(guide -> guide.requireFit(grids));
    SheetsWithAmounts chosen = SheetsWithAmounts.among(grids, own, rules);
    if (chosen.grids().size() > 1) {
      SumsPlan.requireNoCubeOptions(own);
    } else if (grids.size() > 1) {
      own.sheets = chosen.grids().get(0).sheetName().stream().toList();
    }
    List<GridReading> readings = readAll(chosen.grids(), guides, own, rules);
    Rules based =
        readings.stream().allMatch(reading -> showsPercentages(reading, own, rules))
            ? rules.base(ONE_PER_CENT)
            : rules;
    boolean oneCube = readings.size() == 1 && readings.get(0).found() == null;
    return read(
        oneCube
            ? CubePlan.of(readings.get(0), own, based)
            : SumsPlan.of(readings, guides, own, based),
        rules,
        chosen);
  }

  private static List<GridReading> readAll(
      List<Grid> grids, List<JointGuide> guides, Settings settings, Rules rules) {
    Map<String, Hierarchy> hierarchies = new TreeMap<>();
    settings.hierarchies.forEach(
        (column, file) -> hierarchies.put(column, HierarchyFile.read(file)));
    boolean needsCube =
        Boolean.TRUE.equals(settings.allSums)
            || settings.cubeOption().isPresent()
            || (settings.allSums == null
                && guides.stream().allMatch(guide -> guide.isPartial)
                && PinFile.needsCube(settings));
    List<GuidedSheet> guided = new ArrayList<>();
    List<Corrections> corrections = new ArrayList<>();
    for (Grid grid : grids) {
      Fields fields = new Fields(grid, settings);
      guided.add(new GuidedSheet(fields, guides, settings, rules));
      corrections.add(new Corrections(fields, guided.get(guided.size() - 1).settings));
    }
    Corrections.requireFit(corrections);
    List<GridReading> readings = new ArrayList<>();
    for (int at = 0; at < grids.size(); at++) {
      GuidedSheet sheet = guided.get(at);
      Reader reader =
          new Reader(
              new Reader.Request(
                  corrections.get(at), sheet, hierarchies, needsCube, sheet.settings, rules));
      readings.add(
          (sheet.whole().isEmpty()
                  ? reader.read()
                  : reader.take(
                      sheet.stated(corrections.get(at)), sheet.whole().get().keepsMargins()))
              .with(
                  UnreadFields.doubts(corrections.get(at)),
                  Stream.concat(
                          sheet.warnings.stream(),
                          OldUnit.note(corrections.get(at).layout, settings, rules).stream())
                      .toList()));
    }
    return readings;
  }

  private static Read read(Plan plan, Rules given, SheetsWithAmounts chosen) {
    List<Message> notes = new ArrayList<>(chosen.notes());
    if (given.base().isEmpty() && plan.rules().base().isPresent()) {
      notes.add(
          Message.of(
              "The amounts are percentages, so they go to whole per cent. For tenths, give ",
              Option.BASE.with("0.001"),
              "."));
    }
    return new Read(plan, notes);
  }

  /**
   * Whether the user has named no unit, and every amount is a fraction that is shown as a
   * percentage. Whole numbers then mean whole per cent, as they do in a text file.
   */
  private static boolean showsPercentages(GridReading reading, Settings settings, Rules rules) {
    Grid grid = reading.fields().grid();
    if (rules.base().isPresent()
        || settings.multiplierColumn != null
        || settings.divisorColumn != null
        || settings.totalColumn != null
        || (settings.scaleTo != null && settings.scaleTo.compareTo(BigDecimal.ONE) != 0)
        || rules.inSteps(BigDecimal.ONE).compareTo(BigDecimal.ONE) != 0
        || grid.delimiter() != 0) {
      return false;
    }
    IntPredicate hasOne =
        row ->
            IntStream.range(0, grid.usedWidth(row))
                .anyMatch(column -> grid.style(row, column).timesHundred());
    return IntStream.range(0, grid.rows()).anyMatch(hasOne)
        && reading.shown().amounts().stream()
            .allMatch(
                figure ->
                    figure.number == 0
                        || (grid.style(figure.row, figure.column).timesHundred()
                            && grid.number(figure.row, figure.column) != null));
  }
}
