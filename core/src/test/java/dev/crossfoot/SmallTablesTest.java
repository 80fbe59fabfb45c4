package dev.crossfoot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.crossfoot.spi.Outcome;
import dev.crossfoot.spi.Problem;
import dev.crossfoot.spi.Search;
import dev.crossfoot.spi.Solver;
import dev.crossfoot.spi.Trait;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What core rounds itself agrees with what it gets from a solver. */
class SmallTablesTest {
  private static final Crossfoot BY_SOLVER = Crossfoot.of(Scripted.HONEST);
  private static Crossfoot byCore;

  /** The same solver as a service that leaves small tables to core. */
  public static final class Skipping implements Solver {
    @Override
    public String id() {
      return "truthful";
    }

    @Override
    public Set<Trait> traits() {
      return Set.of(Trait.SKIPS_SMALL_TABLES);
    }

    @Override
    public Optional<String> declines(Problem problem) {
      return Optional.empty();
    }

    @Override
    public Outcome solve(Problem problem, Search search) {
      return Scripted.HONEST.solve(problem, search);
    }
  }

  @BeforeAll
  static void install(@TempDir Path folder) throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("META-INF/services"))
            .resolve(Solver.class.getName()),
        Skipping.class.getName());
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, Skipping.class.getClassLoader())) {
      byCore = Crossfoot.load(loader);
    }
  }

  private static List<BigDecimal> decimals(String words) {
    return Stream.of(words.split(" ")).map(BigDecimal::new).toList();
  }

  /** Few digits give many ties and whole sums. */
  private static BigDecimal madeUp(Random random, int digits) {
    return BigDecimal.valueOf(
        random.nextInt(digits == 1 ? 40 : 4_000_000) - (digits == 1 ? 15 : 1_500_000), digits);
  }

  private static Rules rules(Random random) {
    return switch (random.nextInt(5)) {
      case 0 -> Rules.standard().base(new BigDecimal("0.2"));
      case 1 -> Rules.standard().divideBy(3);
      case 2 -> Rules.standard().scaleTo(BigDecimal.valueOf(random.nextInt(21) - 10));
      default -> Rules.standard();
    };
  }

  @Test
  void aListGetsTheSameValuesTiesAndFacts() {
    for (int seed = 0; seed < 1_500; seed++) {
      Random random = new Random(seed * 7919L);
      Table.Builder list = Table.builder("k");
      for (int cell = random.nextInt(7); cell >= 0; cell--) {
        list.add(madeUp(random, seed % 3 == 0 ? 6 : 1), random.nextInt(10) + "-" + cell);
      }
      Rules rules = rules(random);
      Result.Optimal own = (Result.Optimal) byCore.round(list.build(), rules);
      Result.Optimal solved = (Result.Optimal) BY_SOLVER.round(list.build(), rules);
      assertThat(own.table()).as("seed %d", seed).isEqualTo(solved.table());
      assertThat(own.table().cellsUp()).hasSameSizeAs(solved.table().cellsUp());
      assertThat(own.error()).isCloseTo(solved.error(), within(1e-12));
      assertThat(own.run().notes()).as("seed %d", seed).isEqualTo(solved.run().notes());
      assertThat(own.run().brokenByPlainRounding())
          .as("seed %d", seed)
          .isEqualTo(solved.run().brokenByPlainRounding());
    }
  }

  @Test
  void aTwoWayTableIsOptimalInAnyOrderAndMirrored() {
    int withoutSolver = 0;
    for (int seed = 0; seed < 1_000; seed++) {
      Random random = new Random(seed * 7919L);
      int columns = 2 + random.nextInt(3);
      int digits = seed % 3 == 0 ? 6 : 1;
      List<BigDecimal> values =
          Stream.generate(() -> madeUp(random, digits)).limit(4 + random.nextInt(9)).toList();
      Table.Builder table = Table.builder("i", "j");
      Table.Builder mirrored = Table.builder("j", "i");
      for (int cell = 0, back = values.size() - 1; back >= 0; cell++, back--) {
        table.add(values.get(cell), "r" + cell / columns, "c" + cell % columns);
        mirrored.add(values.get(back).negate(), "c" + back % columns, "r" + back / columns);
      }
      Rules rules = rules(random);
      Result.Optimal own = (Result.Optimal) byCore.round(table.build(), rules);
      Result.Optimal solved = (Result.Optimal) BY_SOLVER.round(table.build(), rules);
      Verdict verdict = Crossfoot.check(table.build(), rules, own.table().values());
      assertThat(verdict.isBalanced()).as("seed %d", seed).isTrue();
      assertThat(own.error())
          .as("seed %d", seed)
          .isCloseTo(solved.error(), within(1e-9))
          .isCloseTo(verdict.error(), within(1e-9));
      assertThat(own.run().brokenByPlainRounding())
          .as("seed %d", seed)
          .isEqualTo(solved.run().brokenByPlainRounding());
      List<BigDecimal> refund =
          new ArrayList<>(byCore.round(mirrored.build()).orElseThrow().values());
      Collections.reverse(refund);
      assertThat(refund)
          .map(BigDecimal::negate)
          .as("seed %d", seed)
          .isEqualTo(byCore.round(table.build()).orElseThrow().values());
      withoutSolver += own.run().solver().equals(Optional.of("core")) ? 1 : 0;
    }
    assertThat(withoutSolver).isGreaterThan(800);
  }

  @Test
  void aSolverThatIsNamedOrWantsSmallTablesStillRuns() {
    Table list = Table.of(new double[] {0.6, 0.7});
    assertThat(byCore.round(list).run().solver()).contains("core");
    assertThat(byCore.solver("truthful").round(list).run().solver()).contains("truthful");
    assertThat(Crossfoot.of(new Skipping()).round(list).run().solver()).contains("truthful");
    assertThat(BY_SOLVER.round(list).run().solver()).contains("truthful");
    assertThatThrownBy(() -> Crossfoot.of().round(list)).hasMessageContaining("shaded jar");
  }

  @Test
  void amountsAreRoundedAndSharedWithoutASolver() {
    BigDecimal cent = new BigDecimal("0.01");
    assertThat(Amounts.round(decimals("1.004 2.004 3.003"), cent))
        .isEqualTo(decimals("1.01 2.00 3.00"));
    assertThat(Amounts.round(decimals("1400 1400 1400"), new BigDecimal("1E+3")))
        .isEqualTo(decimals("2000 1000 1000"));
    assertThat(Amounts.round(List.of(), cent)).isEmpty();
    assertThat(Amounts.share(BigDecimal.TEN, decimals("1 0 1 1"), cent))
        .isEqualTo(decimals("3.34 0.00 3.33 3.33"));
    assertThat(Amounts.share(BigDecimal.TEN.negate(), decimals("1 1 1"), cent))
        .isEqualTo(decimals("-3.34 -3.33 -3.33"));
    assertThatThrownBy(() -> Amounts.share(BigDecimal.TEN, decimals("0 0"), cent))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("zero");
    assertThatThrownBy(() -> Amounts.share(new BigDecimal("0.005"), decimals("1"), cent))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("no multiple");
    assertThatThrownBy(() -> Amounts.round(decimals("1e999999999"), cent))
        .isInstanceOf(InvalidInputException.class);
  }
}
