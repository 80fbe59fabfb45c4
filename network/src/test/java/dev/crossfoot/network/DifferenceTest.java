package dev.crossfoot.network;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.network.generate.Family;
import dev.crossfoot.network.generate.RandomNetworks;
import dev.crossfoot.network.generate.Synthetic;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Theorem 5: the difference of two flows splits into augmenting paths and multiple cycles. */
class DifferenceTest {
  private static final FlowSearch SEARCH = FlowSearch.create();

  /**
   * Checks each change by its own definition, and says whether any goes against the difference or
   * past it.
   */
  private static boolean needsADetour(
      MultipleFlow from, MultipleFlow to, List<FlowChange> changes) {
    MultipleNetwork network = from.network();
    MultipleFlow flow = from;
    for (FlowChange change : changes) {
      flow =
          flow.plus(
              change instanceof AugmentingPath
                  ? AugmentingPath.of(network, change.amounts())
                  : MultipleCycle.of(network, change.amounts()));
    }
    assertThat(flow).isEqualTo(to);
    return network.arcs().stream()
        .anyMatch(
            arc ->
                changes.stream().mapToInt(change -> Math.abs(change.on(arc))).sum()
                    > Math.abs(to.on(arc) - from.on(arc)));
  }

  /** A complete flow whose paths are taken in a random order of cells. */
  private static MultipleFlow complete(MultipleNetwork network, Random random) {
    List<Arc> splits =
        network.arcs().stream()
            .filter(arc -> arc.kind() == Arc.Kind.SPLIT)
            .collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(splits, random);
    MultipleFlow flow = MultipleFlow.zero(network);
    for (Arc split : splits) {
      flow =
          SEARCH
              .generalisedPath(flow, arc -> arc.kind() != Arc.Kind.SPLIT || arc.equals(split))
              .map(flow::plus)
              .orElse(flow);
    }
    assertThat(SEARCH.generalisedPath(flow)).isEmpty();
    return flow;
  }

  /**
   * Cells that each feed one of five sums in the common part and in each other, as the cells of a
   * balancing network do.
   */
  private static MultipleNetwork cells(int k, Random random) {
    MultipleNetwork.Builder network = MultipleNetwork.builder(k, "s", "t");
    for (int sum = 0; sum < 5; sum++) {
      network.multiple("s", "common" + sum, 1);
      for (int part = 0; part < k; part++) {
        network.ordinary(part + "sum" + sum, part + "total", 1);
      }
    }

    // The first five cells fill every sum, and the others get in their way.
    for (int cell = 0; cell < 9; cell++) {
      int own = cell;
      IntUnaryOperator sumIn = part -> own < 5 ? own : random.nextInt(5);
      network
          .multiple("common" + sumIn.applyAsInt(0), "c" + cell, 1)
          .split(
              "c" + cell,
              IntStream.range(0, k)
                  .mapToObj(part -> part + "sum" + sumIn.applyAsInt(part))
                  .toList(),
              1);
    }
    return network
        .join(IntStream.range(0, k).mapToObj(part -> part + "total").toList(), "t", 5)
        .build();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5})
  void completeFlowsThroughCellsAlwaysSplit(int k) {
    int paths = 0;
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(new SplittableRandom(seed).nextLong());
      MultipleNetwork network = cells(k, random);
      List<MultipleFlow> two =
          Stream.generate(() -> complete(network, random))
              .limit(2)
              .sorted(Comparator.comparingLong(MultipleFlow::value))
              .toList();
      List<FlowChange> changes = SEARCH.splitDifference(two.get(0), two.get(1)).orElseThrow();
      needsADetour(two.get(0), two.get(1), changes);
      paths += (int) changes.stream().filter(AugmentingPath.class::isInstance).count();
    }
    assertThat(paths).isGreaterThan(50);
  }

  @ParameterizedTest
  @CsvSource({"3,2", "4,5"})
  void completeFlowsOfBalancingNetworksAlwaysSplit(int dimensions, int k) {
    for (int seed = 0; seed < 25; seed++) {
      Synthetic made =
          Synthetic.of(
              Family.TIGHT,
              seed,
              IntStream.generate(() -> 6 - dimensions).limit(dimensions).toArray());
      MultipleNetwork network =
          BalancingNetwork.of(Crossfoot.problem(made.table(), made.rules())).network();
      assertThat(network.multiplicity()).isEqualTo(k);
      MultipleFlow first = complete(network, new Random(seed));
      MultipleFlow most = network.maximumFlow();
      needsADetour(first, most, SEARCH.splitDifference(first, most).orElseThrow());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5})
  void anyTwoFlowsSplitExactlyIfEveryValueBetweenThemHasAFlow(int k) {
    for (int seed = 0; seed < 120; seed++) {
      MultipleNetwork network = RandomNetworks.splitting(k, 1, 2, seed);
      List<MultipleFlow> all =
          AllFlows.of(network).stream().map(flows -> MultipleFlow.of(network, flows)).toList();
      List<MultipleFlow> two =
          new Random(seed)
              .ints(2, 0, all.size())
              .mapToObj(all::get)
              .sorted(Comparator.comparingLong(MultipleFlow::value))
              .toList();
      long between =
          all.stream()
              .mapToLong(MultipleFlow::value)
              .filter(value -> value > two.get(0).value() && value <= two.get(1).value())
              .distinct()
              .count();
      Optional<List<FlowChange>> changes = SEARCH.splitDifference(two.get(0), two.get(1));
      assertThat(changes.isPresent())
          .isEqualTo(k * between == two.get(1).value() - two.get(0).value());
      changes.ifPresent(found -> needsADetour(two.get(0), two.get(1), found));
    }
  }

  /**
   * Each join takes a strand of both splits, so the two carry the same flow, and the values are
   * even multiples of k.
   */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5})
  void aNetworkWithAGapInItsValuesHasCompleteFlowsThatDoNotSplit(int k) {
    BiFunction<String, String, List<String>> ends =
        (first, rest) ->
            IntStream.range(0, k).mapToObj(part -> (part == 0 ? first : rest) + part).toList();
    MultipleNetwork network =
        MultipleNetwork.builder(k, "s", "t")
            .multiple("s", "a", 1)
            .multiple("s", "b", 1)
            .split("a", ends.apply("a", "a"), 1)
            .split("b", ends.apply("b", "b"), 1)
            .join(ends.apply("a", "b"), "h", 1)
            .join(ends.apply("b", "a"), "h", 1)
            .multiple("h", "c", 2)
            .split("c", ends.apply("c", "c"), 2)
            .join(ends.apply("c", "c"), "t", 2)
            .build();
    MultipleFlow complete = SEARCH.completeFlow(network).flow();
    assertThat(List.of(complete.value(), network.maximumFlow().value()))
        .containsExactly(0L, 2L * k);
    assertThat(SEARCH.splitDifference(complete, network.maximumFlow())).isEmpty();
  }

  /**
   * One cell takes a sum from each of three others, so going from it to them adds 2 at once or
   * nothing.
   */
  @Test
  void evenThroughCellsASplitMayNeedADetour() {
    MultipleNetwork.Builder builder = MultipleNetwork.builder(2, "s", "t");
    List<String> cells = List.of("012", "000", "111", "222");
    cells.forEach(
        cell ->
            builder
                .multiple("i" + cell.charAt(0), cell, 1)
                .split(cell, List.of("j" + cell.charAt(1), "p" + cell.charAt(2)), 1));
    IntStream.range(0, 3)
        .forEach(
            sum ->
                builder
                    .multiple("s", "i" + sum, 1)
                    .ordinary("j" + sum, "j", 1)
                    .ordinary("p" + sum, "p", 1));
    MultipleNetwork network = builder.join(List.of("j", "p"), "t", 3).build();
    MultipleFlow zero = MultipleFlow.zero(network);
    MultipleFlow one =
        zero.plus(
            SEARCH
                .generalisedPath(
                    zero, arc -> arc.kind() != Arc.Kind.SPLIT || arc.tails().contains("012"))
                .orElseThrow());
    assertThat(SEARCH.generalisedPath(one)).isEmpty();
    assertThat(
            needsADetour(
                one,
                network.maximumFlow(),
                SEARCH.splitDifference(one, network.maximumFlow()).orElseThrow()))
        .isTrue();
  }
}
