package dev.crossfoot.cli;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.spi.Minimizer;
import dev.crossfoot.spi.Solver;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "solvers", description = "List the solvers that are installed.")
final class SolversCommand implements Callable<Integer> {
  @Mixin PluginOptions plugins = new PluginOptions();

  private final Terminal terminal;

  SolversCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Crossfoot crossfoot = plugins.load();
    terminal.print(
        crossfoot.solvers().stream()
            .map(solver -> "%-14s%s".formatted(solver.id(), describe(solver)).strip())
            .toList());
    crossfoot.notes().forEach(terminal::say);
    return 0;
  }

  private static String describe(Solver solver) {
    try {
      return (solver instanceof Minimizer ? "(minimiser) " : "") + solver.description();
    } catch (Throwable thrown) {
      return "(its description threw " + thrown.getClass().getName() + ")";
    }
  }
}
