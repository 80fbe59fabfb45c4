package dev.crossfoot.model;

import dev.crossfoot.exact.Fractions;
import dev.crossfoot.exact.Position;
import dev.crossfoot.exact.Steps;
import dev.crossfoot.table.CellOrder;
import dev.crossfoot.table.ColumnGrouping;
import dev.crossfoot.table.TableData;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The cells of a table that are not a whole number of steps, in an order that the order of rows
 * does not affect.
 *
 * <p>Such a <em>fractional</em> cell is <em>held</em> down or up if it is within the snap of a
 * whole number. The others are the <em>free</em> cells, which are the problem's first cells.
 */
final class FractionalCells {
  final TableData table;
  final RuleSet rules;
  final Steps steps;

  /** For each fractional cell, its number in the table. */
  final int[] tableCells;

  final Fractions fractions;

  /** These two are empty if no cell is held. */
  private final int[] freeOf;

  private final int[] fractionalOfFree;
  final boolean shareLabels;

  static final int HELD_DOWN = -1;
  static final int HELD_UP = -2;

  FractionalCells(TableData table, RuleSet rules, Runnable checkpoint) {
    this.table = table;
    this.rules = rules;
    steps = new Steps(table.values(), rules.multiplier, rules.step());
    tableCells = steps.fractional();
    checkpoint.run();
    shareLabels = CellOrder.sort(tableCells, table, rules::cellWeight);
    checkpoint.run();
    fractions = steps.fractions(tableCells, rules.snap);
    freeOf = new int[isAnyHeld(fractions, tableCells.length) ? tableCells.length : 0];
    fractionalOfFree = numberFreeCells(fractions, freeOf);
  }

  private static boolean isAnyHeld(Fractions fractions, int count) {
    for (int fractional = 0; fractional < count; fractional++) {
      if (fractions.position(fractional) != Position.BETWEEN) {
        return true;
      }
    }
    return false;
  }

  private static int[] numberFreeCells(Fractions fractions, int[] freeOf) {
    int[] fractionals = new int[freeOf.length];
    int count = 0;
    for (int fractional = 0; fractional < fractionals.length; fractional++) {
      Position position = fractions.position(fractional);
      if (position == Position.BETWEEN) {
        fractionals[count] = fractional;
        freeOf[fractional] = count++;
      } else {
        freeOf[fractional] = position == Position.AT_FLOOR ? HELD_DOWN : HELD_UP;
      }
    }
    return Arrays.copyOf(fractionals, count);
  }

  int count() {
    return tableCells.length;
  }

  int free() {
    return freeOf.length == 0 ? count() : fractionalOfFree.length;
  }

  /**
   * A fractional cell's number among the free ones, or else {@link #HELD_DOWN} or {@link #HELD_UP}.
   */
  int freeOf(int fractional) {
    return freeOf.length == 0 ? fractional : freeOf[fractional];
  }

  int fractionalOfFree(int free) {
    return freeOf.length == 0 ? free : fractionalOfFree[free];
  }

  /** The fractions of the free cells. */
  Fractions freeFractions() {
    return freeOf.length == 0 ? fractions : fractions.select(fractionalOfFree);
  }

  String nameOfFree(int free) {
    return nameOf(cellOfFree(free));
  }

  String nameOf(int cell) {
    return ColumnGrouping.nameOfCell(table, cell);
  }

  /** For each of the table's cells, its free cell; else {@link #HELD_DOWN} or {@link #HELD_UP}. */
  int[] freeOfCells() {
    int[] free = new int[table.size()];
    Arrays.fill(free, HELD_DOWN);
    for (int fractional = 0; fractional < tableCells.length; fractional++) {
      free[tableCells[fractional]] = freeOf(fractional);
    }
    return free;
  }

  int cellOfFree(int free) {
    return tableCells[fractionalOfFree(free)];
  }

  boolean totalIsPositive() {
    return table.total().signum() > 0;
  }

  /** The rounded table of these choices. {@code problemUp} is the same table as solvers see it. */
  Rounding round(Choices choices, boolean[] problemUp) {
    boolean[] up = choices.up();
    boolean[] raised = new boolean[table.size()];
    for (int fractional = 0; fractional < tableCells.length; fractional++) {
      int free = freeOf(fractional);
      raised[tableCells[fractional]] = free >= 0 ? up[free] : free == HELD_UP;
    }
    Steps own = steps;
    RuleSet ownRules = rules;
    Map<Integer, Integer> moves = choices.moves();
    // The rounding outlives these cells, and so refers only to what it needs.
    return Rounding.of(
        table,
        rules,
        cell -> {
          int offset = (raised[cell] ? 1 : 0) + (moves.isEmpty() ? 0 : moves.getOrDefault(cell, 0));
          return ownRules.valueOf(
              offset == 0 ? own.floor(cell) : own.floor(cell).add(BigDecimal.valueOf(offset)));
        },
        problemUp::clone);
  }

  /** The choices behind rounded values that have passed the checker. */
  Choices choicesIn(List<BigDecimal> rounded) {
    boolean[] up = new boolean[free()];
    for (int free = 0; free < up.length; free++) {
      int cell = cellOfFree(free);
      up[free] = rounded.get(cell).compareTo(rules.valueOf(steps.floor(cell))) > 0;
    }
    Map<Integer, Integer> moves = new HashMap<>();
    for (int cell : rules.totalCells) {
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
      int toHalf = fractions.compareToHalf(fractionalOfFree(free));
      up[free] = toHalf != 0 ? toHalf > 0 : table.value(cellOfFree(free)).signum() > 0;
    }
    return up;
  }
}
