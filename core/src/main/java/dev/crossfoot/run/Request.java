package dev.crossfoot.run;

import dev.crossfoot.spi.Goal;
import org.jspecify.annotations.Nullable;

/**
 * What the user asks of a run.
 *
 * @param goal how far to go
 * @param seed the source of all randomness
 * @param threads the most threads to use
 * @param solver the id of the only solver to run, or null for the default run
 * @param relax whether a relaxed table will do
 */
public record Request(Goal goal, long seed, int threads, @Nullable String solver, boolean relax) {
  /** The same for a strict table, with another goal. */
  public Request strict(Goal other) {
    return new Request(other, seed, threads, solver, false);
  }

  /** The same with another seed. */
  public Request withSeed(long other) {
    return new Request(goal, other, threads, solver, relax);
  }

  boolean allows(Plugin plugin) {
    return solver == null || solver.equals(plugin.id());
  }

  Request withGoal(Goal other) {
    return new Request(other, seed, threads, solver, relax);
  }
}
