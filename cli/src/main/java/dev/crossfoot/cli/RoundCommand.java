package dev.crossfoot.cli;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.InvalidInputException;
import dev.crossfoot.Result;
import dev.crossfoot.Run;
import dev.crossfoot.sheet.RoundedSheet;
import dev.crossfoot.sheet.Sheet;
import dev.crossfoot.sheet.io.Input;
import dev.crossfoot.spi.Goal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "round",
    description =
        "Round a table so that every cell and sum goes to its floor or ceiling, and the total to"
            + " nearest.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nExamples:",
      "  crossfoot round statement.xlsx --base 1000 -o out.xlsx",
      "  crossfoot round plan.csv --divide-by 30 -o day.csv",
      "  crossfoot round votes.csv --each year --scale-to 100",
      "  crossfoot round accounts.csv --multiply-by 1.0842 --base 0.01 --totals",
      "  crossfoot round census.xlsx --base 5 --nest region/town --relax -o out.xlsx"
    })
final class RoundCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "INPUT",
      description = "A CSV, TSV, .xlsx, .xlsm, .xls, .ods or .jj file, or - for standard input.")
  String input = "";

  @Option(
      names = "--solution",
      paramLabel = "FILE",
      description = "Take the table from another solver's answer to 'crossfoot problem'.")
  @Nullable String solution;

  @Mixin OutputOptions output = new OutputOptions();
  @Mixin SolverOptions solver = new SolverOptions();
  @Mixin TraceOptions trace = new TraceOptions();
  @Mixin TableLoader table = new TableLoader();
  @Mixin SearchOptions search = new SearchOptions();

  private final Terminal terminal;

  RoundCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Crossfoot crossfoot = trace.apply(solver.apply(search.crossfoot(terminal)), terminal);
    ResultWriter writer = output.open(terminal, input, table, !solver.relax);
    if (table.rules.random && search.goal == Goal.OPTIMAL) {
      throw new InvalidInputException(
          "the least error is biased; leave out either --random or --goal optimal");
    }
    if (solution != null && (solver.solver != null || solver.relax || table.rules.random)) {
      throw new InvalidInputException(
          "--solution gives the table, so --solver, --relax and --random have nothing to do; leave"
              + " out one or the other");
    }
    Sheet sheet = table.load(input, terminal);
    trace.requireSmall(sheet, input);
    writer.prepareFor(sheet);
    RoundedSheet rounded =
        solution == null ? sheet.round(crossfoot) : withSolution(sheet, terminal.read(solution));
    boolean unproved =
        rounded.result().run().stoppedBy() == Run.StoppedBy.BUDGET && solver.solver == null;
    boolean lacksProver =
        unproved && crossfoot.solvers().stream().noneMatch(each -> each.id().equals("ortools"));
    List<String> notes = new ArrayList<>(trace.notes());
    if (unproved
        && search.goal == Goal.GOOD
        && !table.rules.random
        && rounded.result() instanceof Result.Feasible) {
      notes.add("--goal optimal goes on towards a proof, which can take very long.");
    }
    if (lacksProver) {
      notes.add("OR-Tools is not installed, so fewer results are proved.");
    }
    return writer.write(sheet, rounded, notes);
  }

  /**
   * The problem is settled as 'crossfoot problem' settles it, whatever the options of the search.
   */
  private static RoundedSheet withSolution(Sheet sheet, Input answer) {
    Crossfoot crossfoot = Crossfoot.load();
    Sheet settled = sheet.settled(crossfoot);
    return settled.with(
        crossfoot.readSolution(settled.table(), settled.rules(), answer.name(), answer.text()));
  }
}
