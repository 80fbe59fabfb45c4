package dev.crossfoot.model;

import dev.crossfoot.exact.CompensatedSum;
import dev.crossfoot.exact.Fractions;
import dev.crossfoot.exact.Quotient;
import dev.crossfoot.problem.Costs;
import dev.crossfoot.problem.ExactCosts;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What it costs to round a table's cells one way or the other, as doubles and exactly. */
final class CellCosts {
  private final FractionalCells cells;
  private final Fractions fractions;
  private final RuleSet rules;
  private final int weightDecimals;

  CellCosts(FractionalCells cells) {
    this.cells = cells;
    fractions = cells.fractions;
    rules = cells.rules;
    weightDecimals = rules.weightDecimals();
  }

  /**
   * The free cells' costs. The base error has each free cell at its floor, and each held cell where
   * it is held.
   */
  Costs ofFreeCells() {
    double[] cost = new double[cells.free()];

    CompensatedSum base = new CompensatedSum();
    for (int fractional = 0; fractional < cells.tableCells.length; fractional++) {
      int free = cells.freeOf(fractional);
      double above = fractions.approximate(fractional);
      double weight = rules.cellWeight(cells.tableCells[fractional]);
      base.add(
          weight
              * (free == FractionalCells.HELD_UP
                  ? fractions.approximateComplement(fractional)
                  : above));
      if (free >= 0) {

        cost[free] = weight * (1 - 2 * above);
      }
    }
    return new Costs(
        cost,
        free -> fractions.approximate(cells.fractionalOfFree(free)),
        base.value(),
        exactCosts());
  }

  private ExactCosts exactCosts() {

    BigInteger step = fractions.denominator();
    return new ExactCosts(
        denominator(),
        free ->
            wholeWeight(cells.cellOfFree(free))
                .multiply(
                    step.subtract(fractions.numerator(cells.fractionalOfFree(free)).shiftLeft(1))),
        () ->
            IntStream.range(0, cells.count())
                .mapToObj(
                    fractional ->
                        wholeWeight(cells.tableCells[fractional])
                            .multiply(distanceAtRest(fractional)))
                .reduce(BigInteger.ZERO, BigInteger::add));
  }

  /**
   * The costs of moving cells of the table by a further step. Each is the cell's weight, except
   * that a held cell's first step towards its own value passes that value, and so costs a little
   * less.
   */
  Costs ofMoves(List<Integer> cellOfMove, IntUnaryOperator firstMoveDirection) {
    Map<Integer, Integer> held = new HashMap<>();
    IntStream.range(0, cells.count())
        .filter(fractional -> cells.freeOf(fractional) < 0)
        .forEach(fractional -> held.put(cells.tableCells[fractional], fractional));
    BigInteger step = fractions.denominator();
    BigInteger[] passed = new BigInteger[cellOfMove.size()];
    Arrays.setAll(
        passed,
        move -> {
          Integer fractional = held.get(cellOfMove.get(move));
          return (fractional != null
                  && firstMoveDirection.applyAsInt(move)
                      == (cells.freeOf(fractional) == FractionalCells.HELD_UP ? -1 : 1))
              ? distanceAtRest(fractional)
              : BigInteger.ZERO;
        });
    double[] fraction =
        Stream.of(passed).mapToDouble(distance -> Quotient.toDouble(distance, step)).toArray();
    double[] cost =
        IntStream.range(0, passed.length)
            .mapToDouble(move -> rules.cellWeight(cellOfMove.get(move)) * (1 - 2 * fraction[move]))
            .toArray();
    return new Costs(
        cost,
        index -> fraction[index],
        0,
        new ExactCosts(
            denominator(),
            move ->
                wholeWeight(cellOfMove.get(move))
                    .multiply(step.subtract(passed[move].shiftLeft(1))),
            () -> BigInteger.ZERO));
  }

  private BigInteger denominator() {
    return fractions.denominator().multiply(BigInteger.TEN.pow(weightDecimals));
  }

  private BigInteger wholeWeight(int cell) {
    return rules.exactWeight(cell).movePointRight(weightDecimals).toBigIntegerExact();
  }

  /** The numerator of a cell's distance from its floor, or from its ceiling if it is held there. */
  private BigInteger distanceAtRest(int fractional) {
    return cells.freeOf(fractional) == FractionalCells.HELD_UP
        ? fractions.denominator().subtract(fractions.numerator(fractional))
        : fractions.numerator(fractional);
  }
}
