package dev.crossfoot.cli;

import dev.crossfoot.Run;
import dev.crossfoot.network.Cut;
import dev.crossfoot.network.FlowResult;
import dev.crossfoot.network.FlowSearch;
import dev.crossfoot.network.MultipleNetwork;
import dev.crossfoot.network.NetworkText;
import dev.crossfoot.sheet.io.Input;
import dev.crossfoot.sheet.io.Output;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "flow",
    description = "Find the cheapest maximum flow of a multiple network, and its minimum cut.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nThe file has one statement a line, and # comments. An arc has its tails,",
      "its heads, a capacity per strand or a range such as 2..4, and maybe a cost:",
      "  multiplicity 3",
      "  source s",
      "  sink t",
      "  multiple s u 4 5",
      "  split u a,b,c 4",
      "  ordinary a d 2",
      "  join d,b,c t 9"
    })
final class FlowCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "The network, or - for standard input.")
  String input = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUTPUT",
      description =
          "NAME.dot gets a drawing for Graphviz. Any other name gets the flows, in place of"
              + " standard output.")
  @Nullable String file;

  @Option(names = "--report", paramLabel = "FILE.json", description = "Write a JSON report here.")
  @Nullable String reportFile;

  @Mixin TimeLimitOption time = new TimeLimitOption();

  private final Terminal terminal;

  FlowCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    long started = System.nanoTime();
    FlowSearch unlimited = FlowSearch.create().stopWhen(terminal.interruption::isGiven);
    FlowSearch search = time.limit().map(unlimited::timeLimit).orElse(unlimited);
    boolean draws = file != null && file.toLowerCase(Locale.ROOT).matches(".*\\.(dot|gv)");
    Output flows = open(draws ? null : file);
    Output drawing = draws ? open(file) : null;
    Output report = reportFile == null ? null : open(reportFile);
    if (report != null) {
      report.requireApartFrom(drawing != null ? drawing : flows, "the output");
    }
    terminal.progress.show("reading " + input);
    Input text = terminal.read(input);
    FlowView view = solve(NetworkText.read(text.name(), text.text()), search);
    terminal.interruption.enter(Interruption.Stage.WRITING);
    // A report on standard output has the flows too, and must stand alone there.
    if (report == null || !report.isStandard() || !flows.isStandard()) {
      terminal.write(flows, view.arcs());
    }
    if (drawing != null) {
      terminal.write(
          drawing,
          Dot.of(
              view.result().flow().network(),
              vertex -> vertex,
              view.result().flow(),
              arc -> false));
    }
    if (report != null) {
      report.write(out -> view.writeJson(out, (System.nanoTime() - started) / 1e9));
    }
    view.summary().forEach(terminal::say);
    return switch (view.status()) {
      case INFEASIBLE -> CrossfootCommand.INFEASIBLE;
      case UNKNOWN -> CrossfootCommand.UNKNOWN;
      default -> 0;
    };
  }

  private Output open(@Nullable String name) {
    Output output = new Output(name, terminal.out);
    output.requireApartFrom(input, "the input");
    return output;
  }

  private FlowView solve(MultipleNetwork network, FlowSearch search) {
    terminal.progress.show("finding the minimum cut");
    Cut cut = network.minimumCut();
    terminal.progress.show("finding the flow");
    terminal.interruption.enter(Interruption.Stage.SEARCHING);
    FlowResult result = search.cheapestMaximumFlow(network);
    return new FlowView(
        result,
        cut,
        !result.stopped()
            ? Run.StoppedBy.PROOF
            : terminal.interruption.isGiven() ? Run.StoppedBy.INTERRUPT : Run.StoppedBy.TIME_LIMIT);
  }
}
