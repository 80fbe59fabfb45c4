package dev.crossfoot.spi;

/** What a solver has proved when it returns. Its tables go to {@link Search#offer} before that. */
public enum Outcome {
  /** No table has an error more than {@link Problem#PRECISION} below the best one offered. */
  OPTIMAL,
  /** No balanced table exists. */
  INFEASIBLE,
  /** Neither: the goal was met, or the budget ended. */
  STOPPED
}
