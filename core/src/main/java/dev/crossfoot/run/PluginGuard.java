package dev.crossfoot.run;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.spi.Problem;
import dev.crossfoot.spi.Trait;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a plugin's faults away from the run: leaves the plugin out from then on, notes why, and
 * keeps what it threw.
 */
final class PluginGuard {
  /** A call into a plugin. */
  interface Call<T> {
    @Nullable T get() throws Throwable;
  }

  private final Plugins plugins;
  private final StopSignal stop;
  private final Set<String> notes = Collections.synchronizedSet(new LinkedHashSet<>());
  private final Map<String, Throwable> failures;

  PluginGuard(Plugins plugins, StopSignal stop) {
    this.stop = stop;
    this.plugins = plugins;
    notes.addAll(plugins.notes());
    failures = new LinkedHashMap<>(plugins.failures());
  }

  /** What the user should be told. */
  List<String> notes() {
    synchronized (notes) {
      return List.copyOf(notes);
    }
  }

  /** Any thread may call this. */
  void note(String message) {
    notes.add(requireNonNull(message));
  }

  /** What the plugins threw that were left out. */
  Map<String, Throwable> failures() {
    return Collections.unmodifiableMap(new LinkedHashMap<>(failures));
  }

  /** Whether the solver with this id has thrown or been caught in a false report. */
  boolean hasFailed(String id) {
    return failures.containsKey(id);
  }

  /**
   * Why a solver cannot take a problem, or empty if it can. One that hands its work on needs some
   * solver to take it.
   */
  Optional<String> whyNot(Plugin plugin, Problem problem) {
    return declines(plugin, problem)
        .or(
            () -> {
              List<String> reasons = new ArrayList<>();
              for (String id :
                  ask(plugin, () -> List.copyOf(plugin.solver().delegates())).orElse(List.of())) {
                Optional<String> why =
                    plugins
                        .find(id)
                        .map(other -> declines(other, problem))
                        .orElse(Optional.of("it is not installed"));
                if (why.isEmpty()) {
                  return why;
                }
                reasons.add("'" + id + "' (" + why.get() + ")");
              }
              return reasons.isEmpty()
                  ? Optional.empty()
                  : Optional.of("it can use none of its solvers: " + String.join(", ", reasons));
            });
  }

  private Optional<String> declines(Plugin plugin, Problem problem) {
    return ask(plugin, () -> plugin.solver().declines(problem)).orElse(Optional.of("it failed"));
  }

  /**
   * The result of a call into a plugin; empty if this call or an earlier one failed. If a
   * {@linkplain Trait#PROMPT prompt} solver runs out of memory, the table is too large, and the
   * error ends the run.
   */
  <T> Optional<T> call(Plugin plugin, Call<T> call) {
    if (hasFailed(plugin.id())) {
      return Optional.empty();
    }
    try {
      return Optional.of(FalseReportException.unlessNull(call.get()));
    } catch (Throwable thrown) {
      if (thrown instanceof OutOfMemoryError error && plugin.has(Trait.PROMPT)) {
        throw error;
      }
      if (!stop.hasLimitOrSignal() && StopSignal.comesOfInterrupt(thrown)) {
        // The plugin ran on the caller's thread, and has taken the caller's interrupt.
        Thread.currentThread().interrupt();
        stop.interrupt();
        return Optional.empty();
      }
      failures.put(plugin.id(), thrown);
      String what =
          thrown instanceof FalseReportException
              ? thrown.getMessage()
              : "threw " + describe(thrown);
      note(
          "The solver '"
              + plugin.id()
              + "' "
              + what
              + ". It is left out of this run; tell its author, or remove it.");
      return Optional.empty();
    }
  }

  /**
   * As {@link #call}, for a question that should be answered at once. A plugin that never answers
   * cannot hold up a stopped run.
   */
  <T> Optional<T> ask(Plugin plugin, Callable<T> question) {
    if (plugin.has(Trait.PROMPT) || !stop.hasLimitOrSignal()) {
      return call(plugin, question::call);
    }
    return call(
        plugin,
        () ->
            new PluginThread<>(
                    plugin.id(), () -> FalseReportException.unlessNull(question.call()), stop)
                .call()
                .orElseThrow(
                    () -> new FalseReportException("did not answer whether it takes the table")));
  }

  /** A plugin's throwable in one line, even if asking it for that throws again. */
  static String describe(Throwable thrown) {
    try {
      return requireNonNull(thrown.toString());
    } catch (Throwable again) {
      return thrown.getClass().getName();
    }
  }

  /** Takes over another guard's notes and failures. */
  void absorb(PluginGuard other) {
    notes.addAll(other.notes());
    other.failures.forEach(failures::putIfAbsent);
  }
}
