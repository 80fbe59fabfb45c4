package dev.crossfoot;

import dev.crossfoot.exact.Fractions;
import dev.crossfoot.exact.Position;
import dev.crossfoot.exact.Steps;
import dev.crossfoot.problem.Costs;
import dev.crossfoot.problem.Tally;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A table's cells in steps. Those with a fraction are the <em>parts</em>, in an order that the
 * rows' order does not affect; those parts that do not count as whole are the problem's free cells.
 */
final class Cells {
  final Table table;
  final Rules rules;
  final Steps steps;

  /** The table's cell for each part. */
  final int[] cellOfPart;

  final Fractions fractions;

  /** The free cell for each part; else {@link #HELD_DOWN} or {@link #HELD_UP}. */
  final int[] freeOfPart;

  final int[] partOfFree;
  final boolean partsShareLabels;

  static final int HELD_DOWN = -1;
  static final int HELD_UP = -2;

  Cells(Table table, Rules rules) {
    this.table = table;
    this.rules = rules;
    steps = new Steps(table.values(), rules.terms.multiplier, rules.terms.step());
    Fractions all = steps.fractions(rules.terms.snap);
    cellOfPart = nonZero(all, table.size());
    partsShareLabels = CellOrder.sort(cellOfPart, table, rules);
    fractions = all.select(cellOfPart);
    freeOfPart = new int[cellOfPart.length];
    partOfFree = numberFreeCells(fractions, freeOfPart);
  }

  private static int[] nonZero(Fractions all, int size) {
    int[] cells = new int[size];
    int count = 0;
    for (int cell = 0; cell < size; cell++) {
      if (!all.isZero(cell)) {
        cells[count++] = cell;
      }
    }
    return Arrays.copyOf(cells, count);
  }

  private static int[] numberFreeCells(Fractions fractions, int[] freeOfPart) {
    int[] parts = new int[freeOfPart.length];
    int count = 0;
    for (int part = 0; part < parts.length; part++) {
      Position position = fractions.position(part);
      if (position == Position.BETWEEN) {
        parts[count] = part;
        freeOfPart[part] = count++;
      } else {
        freeOfPart[part] = position == Position.AT_FLOOR ? HELD_DOWN : HELD_UP;
      }
    }
    return Arrays.copyOf(parts, count);
  }

  int parts() {
    return cellOfPart.length;
  }

  int free() {
    return partOfFree.length;
  }

  String nameOfFree(int free) {
    return nameOf(cellOfFree(free));
  }

  String nameOf(int cell) {
    return Sum.nameOf(Margin.by(table, table.columns()).labels(table, cell));
  }

  /** For each of the table's cells, its free cell; else {@link #HELD_DOWN} or {@link #HELD_UP}. */
  int[] freeOfCells() {
    int[] free = new int[table.size()];
    Arrays.fill(free, HELD_DOWN);
    for (int part = 0; part < cellOfPart.length; part++) {
      free[cellOfPart[part]] = freeOfPart[part];
    }
    return free;
  }

  /**
   * The free cells' costs, on top of the error of all parts at their floors or where they are held.
   */
  Costs costs() {
    double[] cost = new double[free()];
    double[] fraction = new double[free()];
    Tally base = new Tally();
    for (int part = 0; part < cellOfPart.length; part++) {
      int free = freeOfPart[part];
      double above = fractions.approximate(part);
      double weight = rules.cellWeight(cellOfPart[part]);
      base.add(weight * (free == HELD_UP ? 1 - above : above));
      if (free >= 0) {
        fraction[free] = above;
        cost[free] = weight * (1 - 2 * above);
      }
    }
    return new Costs(
        cost,
        fraction,
        base.value(),
        new BigDecimal(steps.denominator())
            .scaleByPowerOfTen(rules.weightDecimals())
            .doubleValue());
  }

  private int cellOfFree(int free) {
    return cellOfPart[partOfFree[free]];
  }

  boolean totalIsPositive() {
    return IntStream.range(0, table.size())
            .mapToObj(table::value)
            .reduce(BigDecimal.ZERO, BigDecimal::add)
            .signum()
        > 0;
  }

  /** The rounded table of these choices, which solvers see as {@code problemUp}. */
  RoundedTable round(Choices choices, boolean[] problemUp) {
    boolean[] up = choices.up();
    boolean[] raised = new boolean[table.size()];
    for (int part = 0; part < cellOfPart.length; part++) {
      int free = freeOfPart[part];
      raised[cellOfPart[part]] = free >= 0 ? up[free] : free == HELD_UP;
    }
    return new RoundedTable(table, rules, steps, raised, choices.moves(), problemUp);
  }

  /** The choices behind rounded values that have passed the checker. */
  Choices choicesIn(List<BigDecimal> rounded) {
    boolean[] up = new boolean[free()];
    for (int free = 0; free < up.length; free++) {
      int cell = cellOfFree(free);
      up[free] = rounded.get(cell).compareTo(Amount.valueOf(steps.floor(cell), rules)) > 0;
    }
    Map<Integer, Integer> moves = new HashMap<>();
    for (int cell : rules.terms.totalCells) {
      Amount amount = new Amount(table.value(cell), rules);
      int offset = amount.offsetOf(rounded.get(cell));
      Window own = amount.window(1);
      moves.put(cell, Math.max(0, offset - own.high()) + Math.min(0, offset - own.low()));
    }
    return new Choices(up, moves);
  }

  /** Each free cell at nearest, with a tie away from zero. */
  boolean[] plainRounding() {
    boolean[] up = new boolean[free()];
    for (int free = 0; free < up.length; free++) {
      int toHalf = fractions.compareToHalf(partOfFree[free]);
      up[free] = toHalf > 0 || (toHalf == 0 && table.value(cellOfFree(free)).signum() > 0);
    }
    return up;
  }
}
