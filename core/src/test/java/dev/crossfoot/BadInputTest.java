package dev.crossfoot;

import static dev.crossfoot.Tables.EXACT;
import static dev.crossfoot.Tables.list;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class BadInputTest {
  private static void refused(ThrowingCallable call, String message) {
    assertThatThrownBy(call)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesAChildUnderTwoParentsAndStaysUsable() {
    Table.Builder table =
        Table.builder("state", "town").nest("state", "town").add(BigDecimal.ONE, "A", "Ashby");
    refused(
        () -> table.add(BigDecimal.ONE, "B", "Ashby"),
        "town 'Ashby' is under state 'B' here, but under 'A'");
    assertThat(table.add(BigDecimal.ONE, "B", "Bray").build().size()).isEqualTo(2);
  }

  @Test
  void joinsNestsIntoOneChainAndRefusesALoop() {
    assertThat(Table.builder("c", "x", "a", "b").nest("b", "c").nest("a", "b").build().dimensions())
        .containsExactly(List.of("x"), List.of("a", "b", "c"));
    refused(() -> Table.builder("a", "b").nest("a", "b").nest("b", "a"), "levels form one chain");
    refused(() -> Table.builder("a", "b").nest("a", "z"), "no key column 'z'; choose from: a, b");
  }

  @Test
  void refusesNumbersPastTheLimits() {
    refused(() -> list("1e401"), "exponent");
    refused(() -> list("1e-999999999"), "exponent");
    refused(() -> list("1".repeat(201)), "201 digits");
    refused(() -> Table.of(new double[][] {{1, Double.NaN}}), "[0, 1] is NaN");
    refused(() -> Rules.standard().base(0), "above zero");
    refused(() -> Rules.standard().divideBy(-3), "above zero");
  }

  @Test
  void refusesTooManyDimensionsUnlessTheSumsAreNamed() {
    String[] columns = IntStream.range(0, 13).mapToObj(i -> "c" + i).toArray(String[]::new);
    Table table = Table.builder(columns).add(new BigDecimal("0.7"), columns).build();
    refused(() -> EXACT.round(table), "8192 groupings");
    assertThat(Tables.error(table, Rules.standard().keepSums("c0"))).isCloseTo(0.3, within(1e-9));
  }

  @Test
  void refusesRulesThatDoNotFitTheTable() {
    refused(
        () -> EXACT.round(list("1", "2"), Rules.standard().weights(List.of(BigDecimal.ONE))),
        "1 weights for 2 cells");
    refused(() -> EXACT.round(list("1"), Rules.standard().keepSubset("s", 4)), "names cell 4");
    refused(() -> EXACT.solver("nope"), "choose from: truthful");
  }
}
