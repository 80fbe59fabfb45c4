package dev.crossfoot.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.InvalidInputException;
import dev.crossfoot.Rules;
import dev.crossfoot.Table;
import dev.crossfoot.network.generate.RandomNetworks;
import dev.crossfoot.spi.Problem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Costs, lower bounds and lists of paths, against enumeration. */
class CheapestFlowsTest {
  private static final FlowSearch SEARCH = FlowSearch.create();

  private static List<MultipleFlow> flowsOf(MultipleNetwork network) {
    return AllFlows.of(network).stream().map(flow -> MultipleFlow.of(network, flow)).toList();
  }

  private static Problem madeUp(int dimensions, Random random) {
    Table.Builder table =
        Table.builder(IntStream.range(0, dimensions).mapToObj(d -> "d" + d).toList());
    for (int place :
        random.ints(0, 1 << dimensions).distinct().limit(dimensions == 3 ? 8 : 10).toArray()) {
      table.add(
          BigDecimal.valueOf(1 + random.nextInt(99), 2),
          IntStream.range(0, dimensions)
              .mapToObj(d -> "l" + (place >> d & 1))
              .toArray(String[]::new));
    }
    return Crossfoot.problem(table.build(), Rules.standard());
  }

  @ParameterizedTest
  @CsvSource({"3, 2", "4, 5"})
  void aBalancedTableHasANegativeCycleExactlyIfItIsNotOptimal(int dimensions, int k) {
    int improvable = 0;
    for (int seed = 0; seed < 25; seed++) {
      Problem problem = madeUp(dimensions, new Random(seed * 7919L));
      BalancingNetwork balancing = BalancingNetwork.of(problem);
      assertThat(balancing.network().multiplicity()).isEqualTo(k);
      List<boolean[]> balanced = balancedTables(problem);
      double least = balanced.stream().mapToDouble(problem::error).min().orElse(Double.NaN);
      for (boolean[] table : balanced) {
        MultipleFlow flow = balancing.flowOf(table);
        Optional<MultipleCycle> cycle = SEARCH.negativeCycle(flow);
        assertThat(cycle.isPresent())
            .as("seed %d", seed)
            .isEqualTo(problem.error(table) > least + 1e-9);
        if (cycle.isPresent()) {
          boolean[] better = balancing.tableOf(flow.plus(cycle.get()));
          assertThat(balanced).anyMatch(each -> Arrays.equals(each, better));
          assertThat(cycle.get().cost() * balancing.costUnit())
              .isNegative()
              .isCloseTo(problem.error(better) - problem.error(table), within(1e-9));
          improvable++;
        }
      }
      MultipleFlow best = SEARCH.cheapestMaximumFlow(balancing.network()).flow();
      assertThat(best.meetsLowerBounds()).isEqualTo(!balanced.isEmpty());
      if (!balanced.isEmpty()) {
        assertThat(problem.error(balancing.tableOf(best))).isCloseTo(least, within(1e-9));
      }
    }
    assertThat(improvable).isGreaterThan(25);
  }

  private static List<boolean[]> balancedTables(Problem problem) {
    List<boolean[]> tables = new ArrayList<>();
    for (int bits = 0; bits < 1 << problem.cells(); bits++) {
      boolean[] up = new boolean[problem.cells()];
      for (int cell = 0; cell < up.length; cell++) {
        up[cell] = (bits >> cell & 1) == 1;
      }
      if (IntStream.range(0, problem.sums())
          .allMatch(
              sum -> {
                long count = IntStream.of(problem.cellsOf(sum)).filter(cell -> up[cell]).count();
                return count >= problem.low(sum) && count <= problem.high(sum);
              })) {
        tables.add(up);
      }
    }
    return tables;
  }

  @Test
  void lowerBoundsAreMetIfAnyFlowMeetsThem() {
    int met = 0;
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed * 7919L);
      MultipleNetwork free =
          seed % 3 == 0
              ? RandomNetworks.mixed(1 + seed % 2, 1, 2, seed)
              : RandomNetworks.splitting(1 + seed % 2, 1, 2, seed);
      String text =
          Pattern.compile("(?m)^(\\w+ \\S+ \\S+ )(?=\\d)")
              .matcher(NetworkText.write(free))
              .replaceAll(arc -> random.nextInt(9) == 0 ? "$11.." : "$1");
      MultipleNetwork network = NetworkText.read("made up", text);
      assertThat(NetworkText.write(network)).isEqualTo(text);
      Optional<MultipleFlow> best =
          flowsOf(network).stream()
              .filter(MultipleFlow::meetsLowerBounds)
              .max(
                  Comparator.comparingLong(MultipleFlow::value)
                      .thenComparingLong(flow -> -flow.cost()));
      FlowResult found = SEARCH.cheapestMaximumFlow(network);
      assertThat(found.flow().meetsLowerBounds()).as("seed %d", seed).isEqualTo(best.isPresent());
      assertThat(found.counters().get("work")).isPositive();
      best.ifPresent(flow -> assertThat(found.flow()).hasToString(flow.toString()));
      met += best.isPresent() ? 1 : 0;
    }
    assertThat(met).isBetween(20, 130);
  }

  @Test
  void everyPathIsListedOnceAndTheCheapestFirst() {
    int listed = 0;
    for (int seed = 0; seed < 60; seed++) {
      MultipleNetwork network = RandomNetworks.splitting(1 + seed % 3, 1, 2, seed);
      List<MultipleFlow> flows = flowsOf(network);
      MultipleFlow flow = flows.get(seed % 2 == 0 ? 0 : new Random(seed).nextInt(flows.size()));
      List<FlowChange> augmenting = new ArrayList<>();
      List<FlowChange> generalised = new ArrayList<>();
      for (MultipleFlow other : flows) {
        Map<Arc, Integer> amounts =
            network.arcs().stream()
                .filter(arc -> other.on(arc) != flow.on(arc))
                .collect(Collectors.toMap(arc -> arc, arc -> other.on(arc) - flow.on(arc)));
        addIfValid(augmenting, () -> AugmentingPath.of(network, amounts));
        if (amounts.values().stream().allMatch(amount -> amount == 1)) {
          addIfValid(generalised, () -> GeneralisedPath.of(network, amounts.keySet()));
        }
      }
      assertThat(SEARCH.augmentingPaths(flow).map(FlowChange.class::cast).toList())
          .as("seed %d", seed)
          .containsExactlyInAnyOrderElementsOf(augmenting)
          .isSortedAccordingTo(Comparator.comparingLong(FlowChange::cost));
      assertThat(SEARCH.cheapestAugmentingPath(flow).map(FlowChange::cost))
          .isEqualTo(augmenting.stream().map(FlowChange::cost).min(Comparator.naturalOrder()));
      assertThat(SEARCH.generalisedPaths(flow).map(FlowChange.class::cast).toList())
          .as("seed %d", seed)
          .containsExactlyInAnyOrderElementsOf(generalised);
      listed += generalised.size();
    }
    assertThat(listed).isGreaterThan(60);
  }

  private static void addIfValid(List<FlowChange> paths, Supplier<FlowChange> path) {
    try {
      paths.add(path.get());
    } catch (InvalidInputException noSuchPath) { // Most differences are no paths.
    }
  }

  @Test
  void pathsAreFoundOnlyAsTheyAreAskedFor() {
    MultipleFlow none = MultipleFlow.zero(RandomNetworks.splitting(2, 12, 3, 1));
    assertThat(SEARCH.generalisedPaths(none).limit(3).toList()).hasSize(3);
    AtomicBoolean stop = new AtomicBoolean();
    Iterator<AugmentingPath> paths =
        SEARCH
            .stopWhen(stop::get)
            .augmentingPaths(MultipleFlow.zero(RandomNetworks.splitting(2, 2, 3, 1)))
            .iterator();
    assertThat(paths.next().value()).isEqualTo(2);
    stop.set(true);
    assertThatThrownBy(paths::next).isInstanceOf(CancellationException.class);
  }

  @Test
  void aBlockedStrandIsSeenBeforeTheOthersAreFollowed() {
    MultipleNetwork.Builder ladder =
        MultipleNetwork.builder(2, "s", "t")
            .multiple("s", "u", 1)
            .split("u", List.of("a0", "b"), 1);
    for (int rung = 0; rung < 40; rung++) {
      ladder.ordinary("a" + rung, "a" + (rung + 1), 1).ordinary("a" + rung, "a" + (rung + 1), 1);
    }
    MultipleNetwork network =
        ladder.ordinary("b", "c", 0).join(List.of("a40", "c"), "t", 1).build();
    AtomicInteger looks = new AtomicInteger();
    assertThat(
            SEARCH
                .stopWhen(() -> looks.incrementAndGet() > 10_000)
                .generalisedPaths(MultipleFlow.zero(network))
                .toList())
        .isEmpty();
  }
}
