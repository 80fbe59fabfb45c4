package dev.crossfoot.cli;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.InvalidInputException;
import dev.crossfoot.Result;
import dev.crossfoot.network.BalancingNetwork;
import dev.crossfoot.network.FlowEvent;
import dev.crossfoot.network.MultipleFlow;
import dev.crossfoot.network.NetworkText;
import dev.crossfoot.sheet.Sheet;
import dev.crossfoot.sheet.io.Output;
import dev.crossfoot.spi.Problem;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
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
  enum Form {
    DOT,
    FLOW
  }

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

  @Option(
      names = "--format",
      paramLabel = "dot|flow",
      description = "A drawing, or the network alone as 'crossfoot flow' reads it. Default: dot.")
  Form format = Form.DOT;

  @Option(
      names = "--costs",
      description =
          "With --format flow, also write the costs and lower bounds, so that the flow is the best"
              + " table.")
  boolean costs;

  @Option(
      names = "--stages",
      paramLabel = "PREFIX",
      description =
          "Also draw the flow after each stage of labeling and the minimiser that changes it, as"
              + " PREFIX-1.dot and so on.")
  @Nullable String stages;

  @Mixin TableLoader table = new TableLoader();
  @Mixin SearchOptions search = new SearchOptions();

  private final Terminal terminal;

  NetworkCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Crossfoot crossfoot = search.crossfoot(terminal);
    Output output = open(file);
    if (stages != null) {
      open(stages + "-1.dot");
    }
    if (format == Form.FLOW && stages != null) {
      throw new InvalidInputException(
          "--format flow runs no solver, so there are no stages to draw; leave out one of the two");
    }
    if (costs && format != Form.FLOW) {
      throw new InvalidInputException(
          "a drawing shows no costs; add --format flow, or leave out --costs");
    }
    Sheet sheet = table.load(input, terminal);
    BalancingNetwork network = BalancingNetwork.of(smallProblem(sheet, input, "drawn"));
    if (format == Form.FLOW) {
      terminal.write(output, asText(network));
      return 0;
    }
    String id = solver != null ? solver : stages != null ? "labeling" : null;
    StageDrawings drawings = new StageDrawings();
    Crossfoot chosen = id == null ? crossfoot : crossfoot.solver(id);
    Result result =
        (stages == null ? chosen : chosen.onEvent(FlowEvent.class, drawings))
            .round(sheet.table(), sheet.rules());
    MultipleFlow flow =
        result instanceof Result.Rounded rounded ? network.flowOf(rounded.table().cellsUp()) : null;
    terminal.write(
        output, Dot.of(network.network().capacitiesOnly(), network::describe, flow, arc -> false));
    List<StageDrawings.Drawing> drawn = drawings.all();
    for (int index = 0; index < drawn.size(); index++) {
      String name = stages + "-" + (index + 1) + ".dot";
      terminal.write(open(name), drawn.get(index).dot());
      terminal.say(name + " shows the end of " + TraceText.title(drawn.get(index).stage()) + ".");
    }
    if (stages != null && drawn.isEmpty()) {
      terminal.say(
          "--stages drew nothing, as no stage of labeling or the minimiser changed a flow.");
    }
    ResultView view = ResultView.of(result);
    Summary.of(view, sheet.rules(), false, !sheet.reading().doubts().isEmpty())
        .forEach(terminal::say);
    view.notes().forEach(terminal::say);
    return view.exitCode();
  }

  private Output open(@Nullable String name) {
    Output output = new Output(name, terminal.out);
    table.requireApart(output, input);
    return output;
  }

  /** A sheet's problem, if it is small enough for its network to be spelled out. */
  static Problem smallProblem(Sheet sheet, String input, String purpose) {
    Problem problem = Crossfoot.problem(sheet.table(), sheet.rules());
    if (problem.cells() > MOST_CELLS) {
      throw new InvalidInputException(
          input
              + " has "
              + problem.cells()
              + " cells to round, and at most "
              + MOST_CELLS
              + " can be "
              + purpose
              + "; take a part of it");
    }
    return problem;
  }

  /** The network's statements, and then a comment for each vertex with its labels. */
  private String asText(BalancingNetwork balancing) {
    return NetworkText.write(costs ? balancing.network() : balancing.network().capacitiesOnly())
        + balancing.network().vertices().stream()
            .map(
                vertex ->
                    "# "
                        + vertex
                        + ": "
                        + balancing.describe(vertex).replaceAll("[\\p{Cc}\\v]", " ")
                        + "\n")
            .collect(Collectors.joining());
  }
}
