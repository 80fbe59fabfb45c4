package dev.crossfoot.sheet.plan;

import dev.crossfoot.Rules;
import dev.crossfoot.sheet.grid.Grid;
import dev.crossfoot.sheet.guide.Guide;
import dev.crossfoot.sheet.guide.JointGuide;
import dev.crossfoot.sheet.io.Input;
import dev.crossfoot.sheet.jj.JjFile;
import dev.crossfoot.sheet.layout.Settings;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.message.SheetException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Reads a file as the kind of source that it is: a JJ file, one grid, or several sheets together.
 */
public final class Plans {
  static final BigDecimal ONE_PER_CENT = new BigDecimal("0.01");

  private Plans() {}

  /**
   * A file that has been read.
   *
   * @param source its table and rules
   * @param notes what was decided about the file as a whole
   */
  public record Read(Plan source, List<Message> notes) {}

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
    JointGuide guides = settings.guide == null ? null : new JointGuide(settings.guide);
    Settings own = settings.copy();
    if (guides != null
        && Grids.isWorkbook(input)
        && (own.sheets.isEmpty() || (own.namesAllSheets() && !guides.sheets().isEmpty()))) {
      own.sheets = guides.sheets();
    }
    List<Grid> grids = Grids.of(input, own);
    settings.progress.accept(1);
    if (guides != null) {
      guides.requireFit(grids);
    }
    SheetsWithAmounts chosen = SheetsWithAmounts.among(grids, own, rules);
    if (chosen.grids().size() > 1) {
      return read(SumsPlan.read(chosen.grids(), guides, own, rules), rules, chosen);
    }
    Grid grid = chosen.grids().get(0);
    own.sheets = grids.size() > 1 ? grid.sheetName().stream().toList() : own.sheets;
    Guide guide = guides == null ? null : guides.of(grid);
    GridSource source = SheetReader.read(grid, guide, own, rules);
    return read(
        showsPercentages(source, grid, own, rules)
            ? SheetReader.read(grid, guide, own, rules.base(ONE_PER_CENT))
            : source,
        rules,
        chosen);
  }

  private static Read read(Plan source, Rules given, SheetsWithAmounts chosen) {
    List<Message> notes = new ArrayList<>(chosen.notes());
    if (given.base().isEmpty() && source.rules().base().isPresent()) {
      notes.add(
          Message.of(
              "The amounts are percentages, so they go to whole per cent. For tenths, give ",
              Option.BASE.with("0.001"),
              "."));
    }
    return new Read(source, notes);
  }

  /**
   * Whether the user has named no unit, and every amount is a fraction that is shown as a
   * percentage. Whole numbers then mean whole per cent, as they do in a text file.
   */
  static boolean showsPercentages(GridSource source, Grid grid, Settings settings, Rules rules) {
    if (rules.base().isPresent()
        || settings.rateColumn != null
        || settings.divisorColumn != null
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
        && source.shown().amounts().stream()
            .allMatch(
                figure ->
                    figure.number == 0
                        || (grid.style(figure.row, figure.column).timesHundred()
                            && grid.number(figure.row, figure.column) != null));
  }
}
