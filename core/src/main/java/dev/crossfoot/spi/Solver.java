package dev.crossfoot.spi;

import java.util.List;
import java.util.Optional;

/**
 * A plugin that looks for balanced tables. It keeps no state, so one instance serves many threads.
 *
 * <p>Register it with {@code provides} for the module path and in {@code META-INF/services} for the
 * class path, or hand it to the facade as an instance.
 */
public interface Solver {
  /** The priority of a solver that takes part only when named, or when no other applies. */
  int ON_REQUEST = 0;

  /** The name that selects this solver: lower-case letters, digits and hyphens. */
  String id();

  /** Why this solver cannot take the problem, or empty if it can. This must be quick. */
  Optional<String> declines(Problem problem);

  /**
   * Offers tables to the search until the goal is met, there is a proof, or {@link Search#spend}
   * says to stop. What it offers may depend on the problem, the goal, the budget, the seed and the
   * best table so far, but not on the clock or the number of threads.
   */
  Outcome solve(Problem problem, Search search);

  /**
   * The solvers that this one hands all its work to, through {@link Search#solver}. Core declines a
   * problem for it, with their reasons, when none of them can take it.
   *
   * @return their ids; by default none
   */
  default List<String> delegates() {
    return List.of();
  }

  /** One line on what the solver does, for listings. */
  default String description() {
    return "";
  }

  /**
   * The solver's place in the default run, which tries solvers from the highest priority down until
   * its goal is met. The bundled solvers use 1 to 99, so by default a plugin goes before them.
   */
  default int priority(Problem problem, Goal goal) {
    return 100;
  }
}
