package dev.crossfoot.network.generate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.Result;
import dev.crossfoot.exhaustive.ExhaustiveSolver;
import dev.crossfoot.network.generate.MatchingReduction.Triple;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MatchingReductionTest {
  private static boolean hasMatching(List<Triple> triples, int a, int n) {
    return a == n
        || triples.stream()
            .filter(triple -> triple.a() == a)
            .anyMatch(
                taken ->
                    hasMatching(
                        triples.stream()
                            .filter(other -> other.b() != taken.b() && other.c() != taken.c())
                            .toList(),
                        a + 1,
                        n));
  }

  @Test
  void theTableBalancesExactlyWhenTheInstanceHasAMatching() {
    Set<String> seen = new HashSet<>();
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(new SplittableRandom(seed).nextLong());
      int n = 1 + seed % 5;
      List<Triple> triples =
          Stream.generate(() -> new Triple(random.nextInt(n), random.nextInt(n), random.nextInt(n)))
              .limit(3L * n)
              .toList();
      Optional<MatchingReduction> reduction = MatchingReduction.of(n, triples);
      Optional<Result> result =
          reduction.map(
              found -> Crossfoot.of(new ExhaustiveSolver()).round(found.table(), found.rules()));
      seen.add(result.map(each -> each.status().name()).orElse("no values"));
      assertThat(result.filter(Result.Rounded.class::isInstance).isPresent())
          .as("seed %d", seed)
          .isEqualTo(hasMatching(triples, 0, n));
      if (hasMatching(triples, 0, n)) {
        List<Triple> matching =
            reduction.orElseThrow().matchingIn(result.orElseThrow().orElseThrow());
        assertThat(matching)
            .hasSize(n)
            .isSubsetOf(triples)
            .matches(found -> hasMatching(matching, 0, n));
      }
    }
    assertThat(seen).containsExactlyInAnyOrder("OPTIMAL", "INFEASIBLE", "no values");
  }
}
