package dev.crossfoot.run;

import dev.crossfoot.spi.Problem;
import dev.crossfoot.spi.Solver;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Keeps a plugin's faults away from the run: leaves the plugin out, and notes why. */
final class PluginGuard {
  private final Set<String> notes = Collections.synchronizedSet(new LinkedHashSet<>());

  private final Set<String> failed = new HashSet<>();

  PluginGuard(Plugins plugins) {
    notes.addAll(plugins.notes());
  }

  /** What the user should be told. */
  List<String> notes() {
    synchronized (notes) {
      return List.copyOf(notes);
    }
  }

  void note(String message) {
    notes.add(message);
  }

  /** Why a solver cannot take a problem, or empty if it can. */
  Optional<String> whyNot(Solver solver, Problem problem) {
    return call(solver, () -> solver.declines(problem)).orElse(Optional.of("it failed"));
  }

  /** The result of a call into a plugin; empty, with a note, if this or an earlier one failed. */
  <T> Optional<T> call(Solver solver, Supplier<T> action) {
    if (failed.contains(solver.id())) {
      return Optional.empty();
    }
    try {
      return Optional.of(action.get());
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      failed.add(solver.id());
      String what = e instanceof FalseReportException ? e.getMessage() : "threw " + e;
      note(
          "The solver '"
              + solver.id()
              + "' "
              + what
              + ". It is left out of this run; tell its author, or remove it.");
      return Optional.empty();
    }
  }

  /** Whether the solver with this id has thrown or been caught in a false report. */
  boolean hasFailed(String id) {
    return failed.contains(id);
  }
}
