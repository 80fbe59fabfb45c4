package dev.crossfoot.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assumptions.assumeThat;

import com.google.ortools.Loader;
import dev.crossfoot.Crossfoot;
import dev.crossfoot.Result;
import dev.crossfoot.Table;
import dev.crossfoot.lagrange.LagrangeSolver;
import dev.crossfoot.spi.Goal;
import dev.crossfoot.spi.Solver;
import dev.crossfoot.testkit.SolverContract;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;

class OrToolsSolverTest extends SolverContract {
  @Override
  protected Solver solver() {
    return new OrToolsSolver();
  }

  @Override
  protected Promise promise() {
    return Promise.THE_OPTIMUM;
  }

  @Test
  void fixingByPricesLosesNoOptimum() {
    int provedByFixing = 0;
    for (int seed = 0; seed < 12; seed++) {
      Random random = new Random(seed);
      Table.Builder builder = Table.builder("a", "b", "c", "d");
      for (int cell = 0; cell < 81; cell++) {
        builder.add(
            BigDecimal.valueOf(random.nextInt(1000), 3),
            "a" + cell / 27,
            "b" + cell / 9 % 3,
            "c" + cell / 3 % 3,
            "d" + cell % 3);
      }
      Table table = builder.build();
      Result plain = crossfoot().goal(Goal.OPTIMAL).round(table);
      Result fixed = Crossfoot.of(new LagrangeSolver(), solver()).goal(Goal.OPTIMAL).round(table);
      assertThat(((Result.Optimal) fixed).error())
          .as("seed %d", seed)
          .isCloseTo(((Result.Optimal) plain).error(), within(1e-6));
      provedByFixing +=
          Crossfoot.of(new LagrangeSolver()).round(table) instanceof Result.Feasible ? 1 : 0;
    }
    assertThat(provedByFixing).isPositive();
  }

  @Test
  void sharesItsNativeCodeWithOrToolsOwnLoader() throws IOException {
    assumeThat(Path.of("/proc/self/maps")).exists();
    assertThat(NativeLibraries.load(() -> false)).isEmpty();
    Loader.loadNativeLibraries();
    assertThat(
            Files.readAllLines(Path.of("/proc/self/maps")).stream()
                .filter(line -> line.contains("jniortools"))
                .map(line -> line.substring(line.indexOf('/')))
                .distinct())
        .hasSize(1);
  }
}
