package dev.crossfoot.network;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.InvalidInputException;
import dev.crossfoot.Rules;
import dev.crossfoot.Table;
import dev.crossfoot.spi.Problem;
import dev.crossfoot.testkit.Sample;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jgrapht.alg.flow.PushRelabelMFImpl;
import org.junit.jupiter.api.Test;

class BalancingNetworkTest {
  @Test
  void hasTheDissertationsCapacities() {
    // Slices i: 2.6 and 1.2. Lines (0, j): 1.7 and 0.9. The total 3.8 goes to 4.
    Table table = Table.of(new double[][][] {{{0.9, 0.8}, {0.5, 0.4}}, {{0.3, 0.3}, {0.3, 0.3}}});
    BalancingNetwork balancing = BalancingNetwork.of(Crossfoot.problem(table, Rules.standard()));
    List<String> arcs =
        balancing.network().arcs().stream()
            .map(
                arc ->
                    "%s %s > %s: %d"
                        .formatted(
                            arc.kind(),
                            balancing.describe(arc.tails().get(0)),
                            arc.heads().stream().map(balancing::describe).toList(),
                            arc.capacity()))
            .toList();
    assertThat(arcs)
        .contains(
            "MULTIPLE source > [i=0]: 2",
            "MULTIPLE source > [spare]: 1",
            "MULTIPLE spare > [i=0]: 1",
            "MULTIPLE i=0 > [i=0, j=0]: 1",
            "MULTIPLE i=0 > [spare]: 2",
            "MULTIPLE spare > [i=0, j=1]: 1",
            "SPLIT i=0, j=1, k=0 > [j=1, k=0, i=0, k=0]: 1",
            "ORDINARY j=0, k=0 > [j=0]: 1",
            "ORDINARY spare > [j=1]: 2",
            "ORDINARY i=0, k=1 > [k=1]: 1",
            "ORDINARY k=0 > [the grand total]: 2",
            "JOIN the grand total > [sink]: 4");
  }

  @Test
  void multiplicityIsOneTwoAndFiveInTwoThreeAndFourDimensions() {
    for (int[] pair : new int[][] {{1, 1}, {2, 1}, {3, 2}, {4, 5}}) {
      String[] columns = IntStream.range(0, pair[0]).mapToObj(d -> "d" + d).toArray(String[]::new);
      Problem problem =
          Crossfoot.problem(
              Table.builder(columns).add(new BigDecimal("0.5"), columns).build(), Rules.standard());
      assertThat(BalancingNetwork.of(problem).network().multiplicity()).isEqualTo(pair[1]);
    }
  }

  @Test
  void balancedTablesAreTheFlowsThatMeetTheConditions() {
    int onlyConditionsFail = 0;
    for (int seed = 0; seed < 60; seed++) {
      Sample sample = Sample.plain(seed);
      Problem problem = Crossfoot.problem(sample.table(), sample.rules());
      BalancingNetwork balancing = BalancingNetwork.of(problem);
      MultipleNetwork network = balancing.network();
      for (int part = 0; part < network.multiplicity(); part++) {
        assertThat(
                new PushRelabelMFImpl<>(network.projection(part))
                    .calculateMaximumFlow(network.source(), network.sink()))
            .isEqualTo(problem.low(0));
      }
      for (int choice = 0; problem.cells() <= 12 && choice < 1 << problem.cells(); choice++) {
        if (Integer.bitCount(choice) != problem.low(0)) {
          continue;
        }
        boolean[] up = new boolean[problem.cells()];
        BitSet.valueOf(new long[] {choice}).stream().forEach(cell -> up[cell] = true);
        Optional<MultipleFlow> flow = flowOf(balancing, up);
        assertThat(flow.filter(balancing::isBalanced).isPresent())
            .as(sample.name())
            .isEqualTo(isBalanced(problem, up));
        flow.ifPresent(found -> assertThat(balancing.tableOf(found)).isEqualTo(up));
        onlyConditionsFail += flow.isPresent() && !isBalanced(problem, up) ? 1 : 0;
      }
    }
    assertThat(onlyConditionsFail).isPositive();
  }

  private static Optional<MultipleFlow> flowOf(BalancingNetwork balancing, boolean[] up) {
    try {
      return Optional.of(balancing.flowOf(up));
    } catch (InvalidInputException overfull) {
      return Optional.empty();
    }
  }

  private static boolean isBalanced(Problem problem, boolean[] up) {
    return IntStream.range(0, problem.sums())
        .allMatch(
            sum -> {
              long count = IntStream.of(problem.cellsOf(sum)).filter(cell -> up[cell]).count();
              return count >= problem.low(sum) && count <= problem.high(sum);
            });
  }
}
