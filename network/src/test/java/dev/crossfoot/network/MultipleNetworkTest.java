package dev.crossfoot.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.flow.PushRelabelMFImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MultipleNetworkTest {
  /** Parts of three vertices, fed by four multi-arcs with their strands in any order. */
  private static MultipleNetwork random(int k, Random random, int capacity) {
    MultipleNetwork.Builder network = MultipleNetwork.builder(k, "s", "t");
    IntFunction<List<String>> ends =
        limit ->
            IntStream.range(0, k)
                .mapToObj(part -> "p" + part + "v" + random.nextInt(limit))
                .collect(Collectors.toCollection(ArrayList::new));
    network.multiple("s", "hub", 1 + random.nextInt(2 * capacity));
    for (int feed = 0; feed < 4; feed++) {
      List<String> heads = ends.apply(2);
      Collections.shuffle(heads, random);
      network
          .multiple(feed < 2 ? "s" : "hub", "f" + feed, 1 + random.nextInt(capacity))
          .split("f" + feed, heads, 1 + random.nextInt(capacity));
    }
    for (int part = 0; part < k; part++) {
      String p = "p" + part + "v";
      network
          .ordinary(p + 0, p + 1, random.nextInt(2))
          .ordinary(p + 0, p + 2, random.nextInt(2 * capacity))
          .ordinary(p + 1, p + 2, 1 + random.nextInt(2 * capacity));
    }
    return network
        .join(IntStream.range(0, k).mapToObj(part -> "p" + part + "v2").toList(), "t", 4 * capacity)
        .build();
  }

  /**
   * Tries every flow on the four splits, and asks of each part whether it can carry what they
   * bring.
   */
  private static int enumerate(MultipleNetwork network) {
    List<Arc> arcs = network.arcs();
    int best = 0;
    for (int choice = 0; choice < 81; choice++) {
      int[] flows = {choice % 3, choice / 3 % 3, choice / 9 % 3, choice / 27};
      Map<String, Integer> brought = new HashMap<>();
      boolean fits = flows[2] + flows[3] <= arcs.get(0).capacity();
      for (int feed = 0; feed < 4; feed++) {
        int flow = flows[feed];
        fits &=
            flow <= Math.min(arcs.get(1 + 2 * feed).capacity(), arcs.get(2 + 2 * feed).capacity());
        arcs.get(2 + 2 * feed).heads().forEach(head -> brought.merge(head, flow, Integer::sum));
      }
      for (int part = 0; part < network.multiplicity(); part++) {
        int detour =
            Math.max(
                0, brought.getOrDefault("p" + part + "v0", 0) - arcs.get(10 + 3 * part).capacity());
        fits &=
            detour <= arcs.get(9 + 3 * part).capacity()
                && detour + brought.getOrDefault("p" + part + "v1", 0)
                    <= arcs.get(11 + 3 * part).capacity();
      }
      best = fits ? Math.max(best, IntStream.of(flows).sum()) : best;
    }
    return best;
  }

  @Test
  void atMultiplicityOneItIsAnOrdinaryNetwork() {
    for (int seed = 0; seed < 200; seed++) {
      MultipleNetwork network = random(1, new Random(seed), 1_000_000);
      assertThat((double) network.maximumFlow().value())
          .as("seed %d", seed)
          .isEqualTo(new PushRelabelMFImpl<>(network.projection(0)).calculateMaximumFlow("s", "t"));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5})
  void theMaximumFlowAgreesWithEnumeration(int k) {
    int belowEveryProjection = 0;
    for (int seed = 0; seed < 600; seed++) {
      MultipleNetwork network = random(k, new Random(seed * 31L + k), 2);
      int most = enumerate(network);
      assertThat(network.maximumFlow().value()).as("seed %d", seed).isEqualTo((long) k * most);
      belowEveryProjection +=
          IntStream.range(0, k)
                  .allMatch(
                      part ->
                          new PushRelabelMFImpl<>(network.projection(part))
                                  .calculateMaximumFlow("s", "t")
                              > most)
              ? 1
              : 0;
    }
    assertThat(belowEveryProjection).isPositive();
  }

  private static MultipleNetwork.Builder smallest() {
    return MultipleNetwork.builder(2, "s", "t")
        .multiple("s", "a", 3)
        .split("a", List.of("l", "r"), 2)
        .join(List.of("l", "r"), "t", 5);
  }

  @Test
  void namesTheVertexThatBreaksARule() {
    assertThatThrownBy(() -> smallest().ordinary("s", "l", 1).build())
        .hasMessageContaining("vertex 's'");
    assertThatThrownBy(() -> smallest().ordinary("l", "r", 1).build())
        .hasMessageContaining("vertex 'l'");
    assertThatThrownBy(() -> smallest().ordinary("q", "t", 1).build())
        .hasMessageContaining("vertex 't'");
    assertThatThrownBy(() -> smallest().split("q", List.of("l", "r"), 1).build())
        .hasMessageContaining("vertex 'q'");
    assertThatThrownBy(
            () -> smallest().join(List.of("u", "v"), "h", 1).ordinary("h", "l", 1).build())
        .hasMessageContaining("vertex 'h'");
    assertThatThrownBy(
            () -> smallest().ordinary("q", "l", 1).ordinary("q", "r", 1).build().projection(0))
        .hasMessageContaining("does not split");
  }

  @Test
  void countsStrandsInCutsAndValidatesFlows() {
    MultipleNetwork network = smallest().build();
    assertThat(network.cutCapacity(Set.of("s"))).isEqualTo(6);
    assertThat(network.cutCapacity(Set.of("s", "a", "l"))).isEqualTo(2 + 5);
    assertThat(MultipleFlow.of(network, new int[] {2, 2, 2}).value()).isEqualTo(4);
    assertThatThrownBy(() -> MultipleFlow.of(network, new int[] {3, 2, 2}))
        .hasMessageContaining("vertex 'a'");
    assertThatThrownBy(() -> MultipleFlow.of(network, new int[] {3, 3, 3}))
        .hasMessageContaining("give 0 to 2");
  }
}
