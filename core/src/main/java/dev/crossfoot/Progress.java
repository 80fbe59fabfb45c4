package dev.crossfoot;

/** Hears from a run whenever its table or its bound gets better. It should return quickly. */
@FunctionalInterface
public interface Progress {
  /**
   * Called on the solver's thread, which may be the caller's, one call at a time. A call that is
   * still running a second after the run was stopped is interrupted.
   *
   * @param solver the id of the solver at work
   * @param error the best balanced table's, or infinity while there is none
   * @param lowerBound no balanced table has a smaller error
   */
  void update(String solver, double error, double lowerBound);
}
