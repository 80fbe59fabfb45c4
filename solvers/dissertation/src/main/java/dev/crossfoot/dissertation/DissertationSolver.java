package dev.crossfoot.dissertation;

import com.google.auto.service.AutoService;
import dev.crossfoot.spi.Goal;
import dev.crossfoot.spi.Outcome;
import dev.crossfoot.spi.Problem;
import dev.crossfoot.spi.Search;
import dev.crossfoot.spi.Solver;
import dev.crossfoot.spi.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The dissertation's advice (Smirnov, 2010): start with Gomory if many sums are whole, else with
 * labeling; when its budget runs out, run the other; when that runs out too, report failure.
 *
 * <p>The source sets a time limit by size. We give each half of the budget, which grows with the
 * size, so that runs repeat. Where there is no budget, they alternate with ever larger ones.
 *
 * <p>Numeric limits: those of the two solvers.
 */
@AutoService(Solver.class)
public final class DissertationSolver implements Solver {
  /** The share of whole sums from which they count as many. */
  private static final double MANY = 0.4;

  private static final long FIRST_BUDGET = 1_000_000_000L;

  /** Called by the service loader. */
  public DissertationSolver() {}

  @Override
  public String id() {
    return "dissertation";
  }

  @Override
  public String description() {
    return "gomory first if many sums are whole, else labeling first; then the other";
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.PROMPT, Trait.OWN_LIMITS, Trait.SKIPS_SMALL_TABLES);
  }

  @Override
  public Optional<String> declines(Problem problem) {
    return Optional.empty();
  }

  @Override
  public List<String> delegates() {
    return List.of("gomory", "labeling");
  }

  @Override
  public int priority(Problem problem, Goal goal) {
    return ON_REQUEST;
  }

  @Override
  public Outcome solve(Problem problem, Search search) {
    List<Solver> solvers = new ArrayList<>();
    for (String id :
        wholeShare(problem) >= MANY
            ? List.of("gomory", "labeling")
            : List.of("labeling", "gomory")) {
      Optional<String> why =
          search
              .solver(id)
              .map(solver -> solver.declines(problem))
              .orElse(Optional.of("it is not installed"));
      why.ifPresentOrElse(
          reason -> search.note("The solver '" + id + "' was passed over: " + reason + "."),
          () -> solvers.add(search.solver(id).orElseThrow()));
    }
    boolean endless = search.budget() == Long.MAX_VALUE;
    long share = endless ? FIRST_BUDGET : search.budget() / Math.max(1, solvers.size());
    do {
      for (Solver solver : solvers) {
        Outcome outcome = solver.solve(problem, search.limitedTo(share));
        if (outcome != Outcome.STOPPED || search.best().isPresent() || search.cancelled()) {
          return outcome;
        }
      }
      share *= 2;
    } while (endless && !solvers.isEmpty());
    return Outcome.STOPPED;
  }

  /** Among the sums other than the total that have more than one cell to round. */
  private static double wholeShare(Problem problem) {
    return IntStream.range(1, problem.sums())
        .filter(sum -> problem.cellsOf(sum).length > 1)
        .map(sum -> problem.low(sum) == problem.high(sum) ? 1 : 0)
        .average()
        .orElse(0);
  }
}
