package dev.crossfoot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.InvalidInputException;
import dev.crossfoot.Result;
import dev.crossfoot.network.BalancingNetwork;
import dev.crossfoot.network.MultipleFlow;
import dev.crossfoot.sheet.Sheet;
import dev.crossfoot.sheet.write.Output;
import dev.crossfoot.spi.Problem;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "network",
    description =
        "Draw a table's balancing network, with the flow of a balanced table, as Graphviz DOT.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nExample:",
      "  crossfoot network plan.csv --divide-by 30 | dot -Tsvg > network.svg"
    })
final class NetworkCommand implements Callable<Integer> {
  private static final int MOST_CELLS = 20_000;

  @Parameters(paramLabel = "INPUT", description = "A small table.")
  String input = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUTPUT",
      description = "Default: standard output.")
  @Nullable String file;

  @Option(
      names = "--solver",
      paramLabel = "ID",
      description = "Find the flow with only this solver.")
  @Nullable String solver;

  @Mixin TableLoader table = new TableLoader();
  @Mixin SearchOptions search = new SearchOptions();

  private final Terminal terminal;

  NetworkCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Crossfoot crossfoot = search.crossfoot(terminal);
    Output output = new Output(file, terminal.out);
    output.requireApartFrom(input, "the input");
    table.sums.requireApart(output);
    Sheet sheet = table.load(input, terminal);
    Problem problem = Crossfoot.problem(sheet.table(), sheet.rules());
    if (problem.cells() > MOST_CELLS) {
      throw new InvalidInputException(
          input
              + " has "
              + problem.cells()
              + " cells to round, and at most "
              + MOST_CELLS
              + " can be drawn; take a part of it");
    }
    BalancingNetwork network = BalancingNetwork.of(problem);
    Result result =
        (solver == null ? crossfoot : crossfoot.solver(solver)).round(sheet.table(), sheet.rules());
    MultipleFlow flow =
        result instanceof Result.Rounded rounded ? network.flowOf(rounded.table().cellsUp()) : null;
    terminal.progress.clear();
    output.write(out -> out.write(Dot.of(network, flow).getBytes(UTF_8)));
    ResultView view = ResultView.of(result);
    Summary.of(view, false).forEach(terminal::say);
    view.notes().forEach(terminal::say);
    return view.exitCode();
  }
}
