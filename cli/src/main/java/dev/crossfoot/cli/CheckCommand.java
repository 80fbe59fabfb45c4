package dev.crossfoot.cli;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.Verdict;
import dev.crossfoot.sheet.PeriodCalendar;
import dev.crossfoot.sheet.Sheet;
import dev.crossfoot.sheet.SheetPage;
import dev.crossfoot.sheet.SheetVerdict;
import dev.crossfoot.sheet.io.Input;
import dev.crossfoot.sheet.io.Output;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description =
        "Say whether a rounded table is balanced, and if not, which cells and sums are off.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nGive the options that the table was rounded with:",
      "  crossfoot check plan.csv day.csv --divide-by 30",
      "  crossfoot check plan.csv days.csv --periods 31"
    })
final class CheckCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "ORIGINAL", description = "The table before rounding.")
  String original = "";

  @Parameters(
      index = "1",
      paramLabel = "ROUNDED",
      description = "The table after, from any source.")
  String rounded = "";

  @Mixin PeriodOptions periods = new PeriodOptions();
  @Mixin ReportOptions reports = new ReportOptions();
  @Mixin TableLoader table = new TableLoader();

  @Mixin SearchOptions search = new SearchOptions();

  /** These say how a table is found or written, which a check does not depend on. */
  @Option(
      names = {"--relax", "--tidy", "--totals", "--trace"},
      hidden = true)
  boolean[] withoutEffect = {};

  @Option(names = "--solver", hidden = true)
  @Nullable String solver;

  private final Terminal terminal;

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Reports places =
        reports.open(
            terminal,
            new Output(null, terminal.out),
            report -> {
              table.requireApart(report, original);
              periods.requireApart(report);
              report.requireApartFrom(rounded, "the rounded table");
            });
    Crossfoot crossfoot = search.crossfoot(terminal);
    Optional<PeriodCalendar> calendar = periods.calendar(terminal);
    Sheet sheet = table.load(original, terminal);
    terminal.progress.show("checking");
    Input file = terminal.read(rounded);
    SheetVerdict copy =
        calendar
            .map(own -> sheet.checkPeriods(file, own, crossfoot))
            .orElseGet(() -> sheet.check(file, crossfoot));
    places.write(out -> JsonReport.write(sheet, copy, out), () -> SheetPage.of(copy));
    Verdict verdict = copy.verdict();
    if (copy.isBalanced()) {
      terminal.print(
          Stream.concat(
                  Stream.of("balanced: the error is " + Summary.steps(verdict.error()) + " steps"),
                  calendar.stream()
                      .map(any -> Summary.runningDeviation(verdict.runningDeviations())))
              .toList());
      Summary.ofDoubts(sheet.reading().doubts().size(), false).forEach(terminal::say);
      return places.stopAt(sheet.reading().doubts()) ? CrossfootCommand.IN_DOUBT : 0;
    }
    List<String> lines = new ArrayList<>();
    lines.add(
        "not balanced: "
            + Summary.count(verdict.badCells().size(), "cell")
            + " and "
            + Summary.count(verdict.movedSums().size() + copy.faults().size(), "sum")
            + " are off");
    verdict.badCells().forEach(cell -> lines.add("  cell " + cell));
    verdict.movedSums().forEach(sum -> lines.add("  sum " + sum));
    copy.faults().forEach(fault -> lines.add("  " + fault));
    terminal.print(lines);
    return CrossfootCommand.NOT_BALANCED;
  }
}
