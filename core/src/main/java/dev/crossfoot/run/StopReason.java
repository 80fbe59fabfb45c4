package dev.crossfoot.run;

/**
 * Why a run ended. The exported {@code Run.StoppedBy} has the same constants, and explains them.
 */
public enum StopReason {
  PROOF,
  GOAL,
  BUDGET,
  TIME_LIMIT,
  INTERRUPT,
  FAILURE
}
