package dev.crossfoot.cli;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.RoundedSum;
import dev.crossfoot.Spread;
import dev.crossfoot.sheet.grid.Field;
import dev.crossfoot.sheet.write.TidyRows;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "spread",
    description =
        "Give each period its own balanced plan, so that the periods add up to the whole, cell by"
            + " cell.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nThe output is tidy, with a period column before the value. Example:",
      "  crossfoot spread plan.csv --periods 31 -o days.csv"
    })
final class SpreadCommand implements Callable<Integer> {
  @Parameters(paramLabel = "INPUT", description = "The plan for all periods together.")
  String input = "";

  @Option(
      names = "--periods",
      required = true,
      paramLabel = "N",
      description = "How many days, weeks or shifts.")
  int periods;

  @Mixin OutputOptions output = new OutputOptions();
  @Mixin SolverOptions solver = new SolverOptions();
  @Mixin TableOptions table = new TableOptions();
  @Mixin SearchOptions search = new SearchOptions();

  private final Terminal terminal;

  SpreadCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Crossfoot crossfoot = solver.apply(search.crossfoot(terminal));
    Delivery delivery = output.open(terminal, input, table.pins);
    TableOptions.Loaded loaded = table.load(input, terminal);
    delivery.expect(loaded.source());
    Spread spread = crossfoot.spread(loaded.table(), loaded.rules(), periods);
    if (!(spread instanceof Spread.Planned planned)) {
      return delivery.conclude(
          loaded.source(), Account.of(((Spread.Failed) spread).cause()), List.of());
    }
    Stream<List<Field>> rows =
        IntStream.range(0, periods)
            .boxed()
            .flatMap(
                period ->
                    TidyRows.of(
                        loaded.table(),
                        planned.periods().get(period),
                        delivery.addsTotals(),
                        false,
                        List.of(Field.of(BigDecimal.valueOf(period + 1L), Field.Role.PLAIN))));
    delivery.writeTidy(loaded.source(), List.of("period"), rows);
    List<String> notes =
        new ArrayList<>(
            List.of(
                "The plan is spread over "
                    + Summary.count(periods, "period")
                    + ", which add up to it cell by cell."));
    if (planned.plan().error() > 0) {
      notes.add(
          "The plan was not whole, so it was balanced first, with an error of "
              + Summary.steps(planned.plan().error())
              + " steps.");
    }
    return delivery.conclude(loaded.source(), account(planned), notes);
  }

  /** All spreads of one plan have the same error, so one is as good as its plan. */
  private static Account account(Spread.Planned spread) {
    Account plan = Account.of(spread.plan());
    List<Account.Moved> moved = new ArrayList<>(plan.moved());
    for (int period = 0; period < spread.periods().size(); period++) {
      for (RoundedSum sum : spread.movedSums().get(period)) {
        moved.add(new Account.Moved(period + 1, sum));
      }
    }
    Account.Status status = moved.isEmpty() ? plan.status() : Account.Status.RELAXED;
    return new Account(
        status,
        spread.error(),
        status == Account.Status.OPTIMAL ? spread.error() : null,
        moved,
        plan.conflict(),
        spread.run());
  }
}
