package dev.crossfoot.spi;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A plugin that looks for balanced tables. It keeps no state, so one instance serves many threads.
 *
 * <p>Register it with {@code provides} for the module path and in {@code META-INF/services} for the
 * class path, or hand it to the facade as an instance.
 *
 * <pre>{@code
 * public Outcome solve(Problem problem, Search search) {
 *   while (!search.goalMet() && search.spend(problem.cells())) {
 *     nextBalancedTable(problem).ifPresent(search::offer);
 *   }
 *   return Outcome.STOPPED;
 * }
 * }</pre>
 *
 * <p>While other solvers wait, {@link Search#spend} also says to stop once the solver has long
 * improved neither the table nor the bound. If the others then find no table, or no proof where one
 * is wanted, it runs again with its whole budget. {@link Trait#OWN_LIMITS} turns that off.
 */
public interface Solver {
  /** The priority of a solver that takes part only when named, or when no other applies. */
  int ON_REQUEST = 0;

  /** {@return the name that selects this solver, of lower-case letters, digits and hyphens} */
  String id();

  /**
   * Says whether the solver can take a problem. This must be quick.
   *
   * @param problem the problem
   * @return why it cannot, in words such as "it has too many cells"; empty if it can
   */
  Optional<String> declines(Problem problem);

  /**
   * Offers tables to the search until the goal is met, there is a proof, or {@link Search#spend}
   * says to stop. What it offers may depend on the problem, the goal, the budget, the seed and the
   * best table so far, but not on the clock or the number of threads. If it throws, the run goes on
   * without it.
   *
   * @param problem a problem that it did not decline
   * @param search where it reports
   * @return what it has proved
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

  /** {@return one line on what the solver does, for listings} */
  default String description() {
    return "";
  }

  /**
   * Gives the solver's place in the default run, which tries solvers from the highest priority down
   * until its goal is met.
   *
   * @param problem a problem that it did not decline
   * @param goal how far the run goes
   * @return by default 100, before the bundled solvers, which use 1 to 99; or {@link #ON_REQUEST}
   */
  default int priority(Problem problem, Goal goal) {
    return 100;
  }

  /**
   * {@return what the solver promises about itself, which is asked only once; by default nothing}
   */
  default Set<Trait> traits() {
    return Set.of();
  }
}
