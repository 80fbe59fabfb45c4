package dev.crossfoot.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crossfoot.InvalidInputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.MaskSubgraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Paths and cycles check their definitions, and networks come back from their text and their graph.
 */
class NetworkValuesTest {
  private static final String TEXT =
      """
      multiplicity 2
      source s
      sink t
      multiple s u 4 5
      split u a,b 4
      ordinary a c 2
      ordinary a c 2 1
      ordinary c a 1
      ordinary c d 9
      join d,b t 9
      """;
  private static final MultipleNetwork NETWORK = NetworkText.read("net", TEXT);

  private static Map<Arc, Integer> amounts(int... perArc) {
    return NETWORK.arcs().stream()
        .collect(Collectors.toMap(arc -> arc, arc -> perArc[arc.index()]));
  }

  private static List<Arc> arcs(int... indexes) {
    return IntStream.of(indexes).mapToObj(NETWORK.arcs()::get).toList();
  }

  @Test
  void aGeneralisedPathIsOneSimplePathInEachProjection() {
    GeneralisedPath path = GeneralisedPath.of(NETWORK, arcs(6, 0, 1, 3, 5));
    assertThat(List.of(path.in(0), path.in(1))).containsExactly(arcs(0, 1, 3, 5, 6), arcs(0, 1, 6));
    assertThat(List.of(path.value(), path.cost())).containsExactly(2L, 6L);
    assertThat(MultipleFlow.zero(NETWORK).plus(path, 2).cost()).isEqualTo(12);
    assertThatThrownBy(() -> MultipleFlow.zero(NETWORK).plus(path, 3))
        .hasMessageContaining("'ordinary a c' to 3");
    assertThatThrownBy(() -> GeneralisedPath.of(NETWORK, arcs(0, 1, 3, 6)))
        .hasMessageContaining("not conserved at vertex 'c'");
    assertThatThrownBy(() -> GeneralisedPath.of(NETWORK, NETWORK.arcs()))
        .hasMessageContaining("leaves vertex 'a' twice");
    assertThatThrownBy(() -> GeneralisedPath.of(NETWORK, arcs(2, 4)))
        .hasMessageContaining("not just one path");
  }

  @Test
  void anAugmentingPathHoldsNoCycleAndACycleKeepsTheValue() {
    assertThat(
            AugmentingPath.of(NETWORK, amounts(1, 1, 0, 0, -1, 1, 1))
                .fits(MultipleFlow.zero(NETWORK)))
        .isFalse();
    assertThatThrownBy(() -> AugmentingPath.of(NETWORK, amounts(1, 1, 2, -1, 0, 1, 1)))
        .hasMessageContaining("MultipleCycle[+1 ordinary a c; -1 ordinary a c]");
    assertThatThrownBy(() -> AugmentingPath.of(NETWORK, amounts(2, 2, 2, 0, 0, 2, 2)))
        .hasMessageContaining("adds 4 to the value");
    assertThat(MultipleCycle.of(NETWORK, amounts(0, 0, 1, -1, 0, 0, 0)).cost()).isEqualTo(-1);
    assertThatThrownBy(() -> MultipleCycle.of(NETWORK, amounts(1, 1, 1, 0, 0, 1, 1)))
        .hasMessageContaining("keep the value");
    assertThatThrownBy(() -> MultipleCycle.of(NETWORK, Map.of()))
        .hasMessageContaining("must change some arc");
  }

  @Test
  void aNetworkComesBackFromItsTextAndItsGraph() {
    assertThat(NetworkText.write(NETWORK)).isEqualTo(TEXT);
    assertThat(
            NetworkText.read(
                "net",
                "\ufeff# A comment\r\n\r\n"
                    + TEXT.replace(",", " , ").replace("\n", "\t# more\r\n")))
        .isEqualTo(NETWORK);
    Graph<String, Strand> graph = NETWORK.graph();
    assertThat(MultipleNetwork.of(graph, 2, "s", "t")).isEqualTo(NETWORK);
    assertThat(graph.getAllEdges("s", "u"))
        .hasSize(2)
        .allMatch(strand -> graph.getEdgeWeight(strand) == 4);
    assertThatThrownBy(() -> graph.removeVertex("u"))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThat(
            MultipleNetwork.of(
                    new AsWeightedGraph<>(graph, strand -> 1.0, false, false), 2, "s", "t")
                .maximumFlow()
                .value())
        .isEqualTo(2);
    assertThatThrownBy(
            () ->
                MultipleNetwork.of(
                    new MaskSubgraph<>(graph, "b"::equals, strand -> false), 2, "s", "t"))
        .hasMessageContaining("1 edges for the arc 'split u a,b'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          ordinary s a 1 => line 11: vertex 's' breaks a rule
          ordinary u c 1 => line 11: vertex 'u' breaks a rule
          ordinary a t 1 => line 11: vertex 't' breaks a rule
          join x,y t 1 => line 11: vertex 't' breaks a rule
          multiple t u 1 => line 11: vertex 't' breaks a rule
          ordinary a s 1 => line 11: vertex 's' breaks a rule
          split v a,b 1 => line 11: vertex 'v' breaks a rule
          join x,y c 1 => line 8: vertex 'c' breaks a rule
          split v a,b,c 1 => line 11: the multi-arc at vertex 'v'
          ordinary a,b c 1 => line 11: the arc 'ordinary a,b c' has the wrong ends
          ordinary a a 1 => line 11: the arc from vertex 'a'
          ordinary a c 1.5 => line 11: the capacity is '1.5'
          ordinary a c 3000000000 => line 11: the capacity is
          ordinary a c 1 2.5 => line 11: the cost is '2.5'
          ordinary a c 999 999999999999999999 => line 11: with the arc from vertex 'a'
          ordinary a c => line 11: an arc has its tails
          edge a c 1 => line 11: 'edge' is no statement
          sink u => line 11: the sink is given on line 3 already
          """)
  void aFaultyLineIsNamed(String line, String message) {
    assertThatThrownBy(() -> NetworkText.read("net", TEXT + line))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("net, " + message);
  }

  @Test
  void partsAreFoundWhereTheGreedyColouringMayFail() {
    // Triangles of pieces under a hidden colouring, with their strands in any order.
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      MultipleNetwork.Builder builder =
          MultipleNetwork.builder(3, "s", "t").join(List.of("x", "y", "z"), "t", 1);
      for (int split = 0; split < 20; split++) {
        List<String> heads =
            IntStream.range(0, 3)
                .mapToObj(part -> part + "v" + random.nextInt(12))
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(heads, random);
        builder.multiple("s", "f" + split, 1).split("f" + split, heads, 1);
      }
      MultipleNetwork network = builder.build();
      List<Set<String>> parts =
          IntStream.range(0, 3).mapToObj(part -> network.projection(part).vertexSet()).toList();
      assertThat(network.vertices())
          .filteredOn(vertex -> vertex.contains("v"))
          .allMatch(vertex -> parts.stream().filter(part -> part.contains(vertex)).count() == 1);
    }
  }
}
