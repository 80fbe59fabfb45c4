package dev.crossfoot.run;

import dev.crossfoot.spi.Problem;
import dev.crossfoot.spi.Solver;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Says which solvers run on a problem, and in what order. */
final class RunningOrder {
  private record Entry(Plugin plugin, int priority) {}

  private RunningOrder() {}

  /**
   * The solvers that are allowed and take the problem, the highest priority first. Those that run
   * on request are left out if any other applies.
   */
  static List<Plugin> of(Plugins plugins, PluginGuard guard, Problem problem, Request request) {
    List<Entry> entries = new ArrayList<>();
    for (Plugin plugin : plugins.solvers()) {
      if (request.allows(plugin) && guard.whyNot(plugin, problem).isEmpty()) {
        guard
            .ask(plugin, () -> plugin.solver().priority(problem, request.goal()))
            .ifPresent(priority -> entries.add(new Entry(plugin, priority)));
      }
    }
    if (entries.stream().anyMatch(entry -> entry.priority > Solver.ON_REQUEST)) {
      entries.removeIf(entry -> entry.priority <= Solver.ON_REQUEST);
    }
    entries.sort(Comparator.comparingInt(Entry::priority).reversed());
    return entries.stream().map(Entry::plugin).toList();
  }
}
