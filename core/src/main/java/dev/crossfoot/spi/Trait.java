package dev.crossfoot.spi;

/** What a solver promises about itself. Core takes its word, and treats it accordingly. */
public enum Trait {
  /**
   * Its claims of {@link Outcome#OPTIMAL} allow for the roundoff of doubles already, as {@link
   * LagrangianBound#roundoff} gives it. Core takes that allowance off the claims of all other
   * solvers.
   */
  EXACT_PROOFS,

  /**
   * It answers questions at once, ends soon after {@link Search#cancelled}, and needs memory only
   * in proportion to the problem. So core starts no thread to ask it, or to run it on a small
   * problem. If it runs out of memory the table is too large, and the error ends the call.
   */
  PROMPT,

  /**
   * It returns by itself when more work is not worth it for the goal. So core does not make it hand
   * over during a long search that improves nothing, as a proof can be.
   */
  OWN_LIMITS,

  /**
   * It need not be asked about a short list or a small two-way table, unless it is named or handed
   * to the facade. If all solvers say so, core rounds those itself, which is far quicker.
   */
  SKIPS_SMALL_TABLES
}
