package example.remainder;

import com.google.auto.service.AutoService;
import dev.crossfoot.spi.Outcome;
import dev.crossfoot.spi.Problem;
import dev.crossfoot.spi.Search;
import dev.crossfoot.spi.Solver;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** Rounds a list optimally: the cheapest cells go up, as many as the total needs. */
@AutoService(Solver.class)
public final class LargestRemainder implements Solver {
  @Override
  public String id() {
    return "largest-remainder";
  }

  @Override
  public Optional<String> declines(Problem problem) {
    boolean isList = problem.sums() == 1 && problem.cellsOf(0).length == problem.cells();
    return isList ? Optional.empty() : Optional.of("it has other sums than its total");
  }

  @Override
  public Outcome solve(Problem problem, Search search) {
    if (!search.spend(problem.cells())) {
      return Outcome.STOPPED;
    }
    long gains = IntStream.range(0, problem.cells()).filter(cell -> problem.cost(cell) < 0).count();
    boolean[] up = new boolean[problem.cells()];
    IntStream.range(0, problem.cells())
        .boxed()
        .sorted(Comparator.comparingDouble(problem::cost))
        .limit(Math.max(problem.low(0), Math.min(problem.high(0), gains)))
        .forEach(cell -> up[cell] = true);
    search.offer(up);
    return Outcome.OPTIMAL;
  }
}
