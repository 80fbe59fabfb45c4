package dev.crossfoot;

import dev.crossfoot.run.RunFacts;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Facts about a run, whatever its result. Immutable. */
public final class Run {
  /** Why a run ended. */
  public enum StoppedBy {
    /** It had its proof. */
    PROOF,
    /** It had the first table, and no more was asked. */
    GOAL,
    /** The solvers had done the work that the goal allows. */
    BUDGET,
    /** The time limit passed. */
    TIME_LIMIT,
    /** The caller stopped it. */
    INTERRUPT,
    /** The one solver that was asked for failed; the notes say how. */
    FAILURE
  }

  final RunFacts facts;

  Run(RunFacts facts) {
    this.facts = facts;
  }

  /**
   * {@return the id of the solver that found the table or proved that there is none, if it took
   * one}
   */
  public Optional<String> solver() {
    return Optional.of(facts.solver()).filter(id -> !id.isEmpty());
  }

  /** {@return why the run ended} */
  public StoppedBy stoppedBy() {
    return StoppedBy.valueOf(facts.stoppedBy().name());
  }

  /** {@return the time from the call to its result} */
  public Duration elapsed() {
    return facts.elapsed();
  }

  /**
   * {@return the part of the elapsed time that solvers spent on the table itself, without building
   * its problem, confirming a proof or finding a conflict}
   */
  public Duration solverTime() {
    return facts.solverTime();
  }

  /**
   * Says how much solvers did on the table itself. Unlike the times, it is the same on any machine.
   *
   * @return by name: "work", in the units of {@link dev.crossfoot.spi.Search#budget}, and whatever
   *     else the solvers count, such as "paths", "cycles", "branches", "pivots" and "cuts"; empty
   *     if no solver ran
   */
  public Map<String, Long> counters() {
    return Collections.unmodifiableMap(new TreeMap<>(facts.counters()));
  }

  /** {@return how many sums would break the rules if each cell went to nearest on its own} */
  public int brokenByPlainRounding() {
    return facts.brokenByPlainRounding();
  }

  /** {@return what the user should be told, such as that a plugin failed} */
  public List<String> notes() {
    return facts.allNotes();
  }

  /**
   * What the plugins threw that were left out of the run, with their stack traces. One that was
   * caught in a false report has the exception that core threw at it.
   *
   * @return each throwable by its solver's id, or by the name of a class if the plugin never gave
   *     an id
   */
  public Map<String, Throwable> failures() {
    return facts.failures();
  }

  /**
   * Runs are equal if they ended alike. The times, the counters and the throwables are left out, so
   * the same call gives equal results each time.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Run run && compared().equals(run.compared());
  }

  @Override
  public int hashCode() {
    return compared().hashCode();
  }

  private List<Object> compared() {
    return List.of(
        facts.solver(),
        facts.stoppedBy().name(),
        facts.brokenByPlainRounding(),
        facts.allNotes(),
        facts.fewestMovedProved());
  }

  @Override
  public String toString() {
    return "Run[solver="
        + solver().orElse("none")
        + ", stoppedBy="
        + stoppedBy()
        + ", elapsed="
        + elapsed().toMillis()
        + " ms"
        + (notes().isEmpty() ? "" : ", notes=" + notes())
        + "]";
  }
}
