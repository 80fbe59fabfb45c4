package dev.crossfoot.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crossfoot.InvalidInputException;
import dev.crossfoot.network.generate.RandomNetworks;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FlowSearchTest {
  private static final FlowSearch SEARCH = FlowSearch.create();

  private static long value(MultipleNetwork network, int[] flows) {
    return network.arcs().stream()
        .filter(arc -> arc.heads().contains("t"))
        .mapToLong(arc -> (long) flows[arc.index()] * arc.tails().size())
        .sum();
  }

  private static long cost(MultipleNetwork network, int[] flows) {
    return network.arcs().stream().mapToLong(arc -> network.cost(arc) * flows[arc.index()]).sum();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5})
  void valueAndCostAgreeWithEnumeration(int k) {
    int belowTheCut = 0;
    int cheaperThanTheFirst = 0;
    for (int seed = 0; seed < 500; seed++) {
      MultipleNetwork network = madeUp(k, 10L * seed + k, 2, seed % 4 > 0);
      int[] best =
          AllFlows.of(network).stream()
              .min(
                  Comparator.comparingLong((int[] flows) -> -value(network, flows))
                      .thenComparingLong(flows -> cost(network, flows)))
              .orElseThrow();
      FlowResult result = SEARCH.cheapestMaximumFlow(network);
      assertThat(
              List.of(
                  network.splits(),
                  result.flow().value(),
                  result.flow().cost(),
                  result.isMaximum(),
                  result.isCheapest()))
          .as("seed %d", seed)
          .isEqualTo(List.of(seed % 4 > 0, value(network, best), cost(network, best), true, true));
      assertThat(network.minimumCut().capacity()).isGreaterThanOrEqualTo(result.flow().value());
      belowTheCut += network.minimumCut().capacity() > result.flow().value() ? 1 : 0;
      cheaperThanTheFirst += network.maximumFlow().cost() > result.flow().cost() ? 1 : 0;
    }
    assertThat(belowTheCut > 0).isEqualTo(k > 1);
    assertThat(cheaperThanTheFirst).isGreaterThan(50);
  }

  @Test
  void theMinimumCutIsTheLeastOfAllCuts() {
    for (int seed = 0; seed < 8; seed++) {
      MultipleNetwork network = madeUp(2, seed, 9, seed % 2 == 0);
      List<String> inner = network.vertices().stream().skip(2).toList();
      long least =
          IntStream.range(0, 1 << inner.size())
              .mapToLong(
                  chosen ->
                      network.cutCapacity(
                          Stream.concat(
                                  Stream.of("s"),
                                  IntStream.range(0, inner.size())
                                      .filter(v -> (chosen >> v & 1) > 0)
                                      .mapToObj(inner::get))
                              .collect(Collectors.toSet())))
              .min()
              .orElseThrow();
      assertThat(network.minimumCut().capacity()).isEqualTo(least);
    }
  }

  @Test
  void largeCapacitiesTakeLittleWork() {
    for (int seed = 0; seed < 24; seed++) {
      AtomicLong looks = new AtomicLong();
      FlowResult result =
          SEARCH
              .stopWhen(() -> looks.incrementAndGet() > 3_000_000)
              .cheapestMaximumFlow(
                  withClosedArcs(madeUp(2 + seed % 2, seed, 500_000_000, seed % 4 > 0)));
      assertThat(result.stopped()).as("seed %d", seed).isFalse();
    }
  }

  @Test
  void aStoppedSearchGivesAFlowAndTrueBounds() {
    int betweenTheEnds = 0;
    for (int seed = 0; seed < 30; seed++) {
      MultipleNetwork network = madeUp(3, seed, 4, seed % 4 > 0);
      MultipleFlow best = SEARCH.cheapestMaximumFlow(network).flow();
      for (int looks = 0; looks < 300; looks += 20) {
        AtomicInteger left = new AtomicInteger(looks);
        FlowResult result =
            SEARCH.stopWhen(() -> left.decrementAndGet() < 0).cheapestMaximumFlow(network);
        assertThat(result.valueBound()).isGreaterThanOrEqualTo(best.value());
        assertThat(result.flow().value() < best.value() || result.costBound() <= best.cost())
            .isTrue();
        assertThat(result.stopped()).isEqualTo(left.get() < 0);
        betweenTheEnds += result.stopped() && result.flow().value() > 0 ? 1 : 0;
      }
      assertThatThrownBy(
              () ->
                  SEARCH
                      .stopWhen(() -> true)
                      .negativeCycle(MultipleFlow.zero(RandomNetworks.splitting(3, 1, 4, 1))))
          .isInstanceOf(CancellationException.class);
    }
    assertThat(betweenTheEnds).isPositive();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5})
  void pathsAndCyclesAreFoundExactlyWhenTheyExist(int k) {
    for (int seed = 0; seed < 100; seed++) {
      MultipleNetwork network = RandomNetworks.splitting(k, 1, 2, seed);
      List<MultipleFlow> all =
          AllFlows.of(network).stream().map(flows -> MultipleFlow.of(network, flows)).toList();
      MultipleFlow flow = all.get(new Random(seed).nextInt(all.size()));
      Arc arc = network.arcs().get(seed % network.arcs().size());
      List<MultipleFlow> alike =
          all.stream().filter(other -> other.value() == flow.value()).toList();
      assertThat(
              SEARCH
                  .augmentingPath(flow)
                  .map(path -> flow.plus(AugmentingPath.of(network, path.amounts())))
                  .isPresent())
          .isEqualTo(all.stream().anyMatch(other -> other.value() == flow.value() + k));
      assertThat(SEARCH.negativeCycle(flow).map(cycle -> flow.plus(cycle).cost() < flow.cost()))
          .isEqualTo(
              alike.stream().anyMatch(other -> other.cost() < flow.cost())
                  ? Optional.of(true)
                  : Optional.empty());
      assertThat(
              SEARCH.cycleThrough(flow, arc).map(cycle -> flow.plus(cycle).on(arc) > flow.on(arc)))
          .isEqualTo(
              alike.stream().anyMatch(other -> other.on(arc) > flow.on(arc))
                  ? Optional.of(true)
                  : Optional.empty());
      List<GeneralisedPath> paths = all.stream().flatMap(FlowSearchTest::asPath).toList();
      assertThat(SEARCH.generalisedPath(flow).map(flow::plus).isPresent())
          .as("seed %d", seed)
          .isEqualTo(paths.stream().anyMatch(path -> path.fits(flow)));
      assertThat(paths).noneMatch(path -> path.fits(SEARCH.completeFlow(network).flow()));
    }
  }

  private static Stream<GeneralisedPath> asPath(MultipleFlow flow) {
    try {
      return Stream.of(
          GeneralisedPath.of(
              flow.network(),
              flow.network().arcs().stream().filter(arc -> flow.on(arc) > 0).toList()));
    } catch (InvalidInputException noPath) {
      return Stream.empty();
    }
  }

  @Test
  void aPathThatCrossesThePartsTwiceUsesNoVertexTwice() {
    // The second part forces two crossings. In the first, both have their shortest way through
    // 'shared', and only one has another.
    IntFunction<MultipleFlow> withDetour =
        capacity ->
            MultipleFlow.zero(
                MultipleNetwork.builder(2, "s", "t")
                    .multiple("s", "f", 1)
                    .split("f", List.of("a", "q"), 1)
                    .ordinary("a", "shared", 1)
                    .ordinary("shared", "j", 1)
                    .ordinary("a", "x", capacity)
                    .ordinary("x", "y", 1)
                    .ordinary("y", "j", 1)
                    .join(List.of("j", "q"), "h", 1)
                    .multiple("h", "g", 1)
                    .split("g", List.of("b", "r"), 1)
                    .ordinary("b", "shared", 1)
                    .ordinary("shared", "e", 1)
                    .join(List.of("e", "r"), "t", 1)
                    .build());
    assertThat(SEARCH.generalisedPath(withDetour.apply(1)).orElseThrow().in(0))
        .extracting(arc -> arc.heads().get(0))
        .containsExactly("f", "a", "x", "y", "j", "h", "g", "b", "shared", "e", "t");
    assertThat(SEARCH.generalisedPath(withDetour.apply(0))).isEmpty();
  }

  @Test
  void aLongChainTakesFewSearches() {
    MultipleNetwork.Builder chain = MultipleNetwork.builder(2, "v0", "t");
    IntStream.range(0, 5_000).forEach(arc -> chain.multiple("v" + arc, "v" + (arc + 1), 9, 1));
    MultipleNetwork network =
        chain.split("v5000", List.of("a", "b"), 9).join(List.of("a", "b"), "t", 9).build();
    AtomicInteger looks = new AtomicInteger();
    FlowSearch few = SEARCH.stopWhen(() -> looks.incrementAndGet() > 500);
    FlowResult result = few.cheapestMaximumFlow(network);
    assertThat(List.of(result.flow().cost(), result.stopped())).containsExactly(45_000L, false);
    assertThat(few.augmentingPath(MultipleFlow.zero(network))).isPresent();
  }

  private static MultipleNetwork withClosedArcs(MultipleNetwork network) {
    MultipleNetwork.Builder padded = MultipleNetwork.builder(network.multiplicity(), "s", "t");
    network
        .arcs()
        .forEach(
            arc ->
                padded.add(
                    arc.kind(), arc.tails(), arc.heads(), arc.capacity(), network.cost(arc)));
    IntStream.range(0, 1_000).forEach(arc -> padded.multiple("s", "closed" + arc, 0));
    return padded.build();
  }

  private static MultipleNetwork madeUp(int k, long seed, int capacity, boolean splits) {
    return splits
        ? RandomNetworks.splitting(k, 1, capacity, seed)
        : RandomNetworks.mixed(k, 1, capacity, seed);
  }
}
