package dev.crossfoot.cli;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.InvalidInputException;
import dev.crossfoot.Result;
import dev.crossfoot.RoundedSum;
import dev.crossfoot.Spread;
import dev.crossfoot.sheet.PeriodCalendar;
import dev.crossfoot.sheet.Sheet;
import dev.crossfoot.sheet.SheetPage;
import dev.crossfoot.sheet.io.Output;
import dev.crossfoot.sheet.message.Message;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "spread",
    description =
        "Give each period its own balanced plan, so that the periods add up to the whole, cell by"
            + " cell.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nThe output is tidy, with a period column before the value. Examples:",
      "  crossfoot spread plan.csv --periods 31 -o days.csv",
      "  crossfoot spread plan.csv --calendar march.csv -o days.csv"
    })
final class SpreadCommand implements Callable<Integer> {
  @Parameters(paramLabel = "INPUT", description = "The plan for all periods together.")
  String input = "";

  @Mixin PeriodOptions periods = new PeriodOptions();

  @Mixin OutputOptions output = new OutputOptions();
  @Mixin SolverOptions solver = new SolverOptions();
  @Mixin TableLoader table = new TableLoader();
  @Mixin SearchOptions search = new SearchOptions();

  private final Terminal terminal;

  SpreadCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {

    Crossfoot crossfoot = solver.apply(search.crossfoot(terminal));
    ResultWriter writer = output.open(terminal, input, table, !solver.relax);
    Stream.concat(Stream.ofNullable(output.file), output.reports.files.stream())
        .forEach(name -> periods.requireApart(new Output(name, terminal.out)));
    PeriodCalendar calendar =
        periods
            .calendar(terminal)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "the periods are missing; give --periods N or --calendar FILE"));
    Sheet sheet = table.load(input, terminal);
    writer.prepareFor(sheet);
    Supplier<Crossfoot> inTime = SearchOptions.sharingTimeLimit(crossfoot);
    Sheet settled = sheet.settled(inTime.get());
    Spread spread = inTime.get().spread(settled.table(), settled.rules(), calendar.weights());
    if (!(spread instanceof Spread.Planned planned)) {
      return writer.summarize(
          sheet,
          ResultView.of(((Spread.Failed) spread).cause()),
          List.of(),
          () -> SheetPage.of(settled, spread, calendar));
    }
    writer.writePeriods(settled, planned, calendar);
    List<String> notes =
        new ArrayList<>(
            List.of(
                "The plan is spread over "
                    + Summary.count(calendar.names().size(), "period")
                    + ", which add up to it cell by cell.",
                Summary.runningDeviation(planned.runningDeviations())));
    if (planned.plan().error() > 0) {
      notes.add(
          "The plan was not whole, so it was balanced first, with an error of "
              + Summary.steps(planned.plan().error())
              + " steps.");
    }
    settled.with(planned.plan()).messages().stream()
        .filter(Message::isWarning)
        .map(RemedyFlags::text)
        .forEach(notes::add);
    return writer.summarize(
        sheet, view(planned), notes, () -> SheetPage.of(settled, spread, calendar));
  }

  /**
   * Over equal periods all spreads of one plan have the same error, so one is as good as its plan.
   */
  private static ResultView view(Spread.Planned spread) {
    ResultView plan = ResultView.of(spread.plan());
    List<ResultView.Moved> moved = new ArrayList<>(plan.moved());
    for (int period = 0; period < spread.periods().size(); period++) {
      for (RoundedSum sum : spread.movedSums().get(period)) {
        moved.add(new ResultView.Moved(period + 1, sum));
      }
    }
    boolean isAsGood =
        spread.error() == 0
            || spread.weights().stream()
                    .filter(weight -> weight.signum() > 0)
                    .map(BigDecimal::stripTrailingZeros)
                    .distinct()
                    .count()
                == 1;
    Result.Status status =
        !moved.isEmpty()
            ? Result.Status.RELAXED
            : isAsGood ? plan.status() : Result.Status.FEASIBLE;
    return new ResultView(
        status,
        spread.error(),
        status == Result.Status.OPTIMAL ? spread.error() : null,
        moved,
        false,
        plan.conflict(),
        spread.run());
  }
}
