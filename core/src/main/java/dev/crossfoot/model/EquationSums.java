package dev.crossfoot.model;

import dev.crossfoot.problem.DerivedProblems;
import dev.crossfoot.problem.FlatProblem;
import dev.crossfoot.problem.SignedSum;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The rules' equations, and what goes with them, as signed sums over 0/1 cells.
 *
 * <p>Those cells are the free cells, followed by <em>move cells</em>. A total cell that may go r
 * steps past its floor or ceiling has r move cells that each add a step to it, and then r that each
 * take one off.
 */
final class EquationSums {
  /** Stands for the number of cells off nearest when any number will do. */
  static final int ANY = -1;

  /** How many steps further a total cell may go in a relaxed table. */
  private static final int RELAXED_STEPS = 2;

  private static final int REACH_PASSES = 8;

  /**
   * The equations in the rules' order, then the bounds of totals, then the count of cells off
   * nearest.
   */
  final List<SignedSum> sums = new ArrayList<>();

  private final FractionalCells cells;
  private final RuleSet rules;
  private final List<RuleSet.Equation> equations;

  /** For each of the table's cells, its free cell, or where it is held. */
  private final int[] freeOf;

  /**
   * For each of the table's cells, how many steps it may move each way, and its first move cell.
   */
  private final int[] reach;

  private final int[] firstMove;
  private final List<Integer> cellOfMove = new ArrayList<>();
  private final List<Integer> boundedTotals = new ArrayList<>();

  /** Takes whether totals may move as in a relaxed table, and how many cells may be off nearest. */
  EquationSums(FractionalCells cells, boolean relaxed, int mostOffNearest) {
    this.cells = cells;
    rules = cells.rules;
    equations = rules.equations.toList();
    freeOf = cells.freeOfCells();
    reach = reach(relaxed);
    firstMove = new int[reach.length];
    for (int cell : rules.totalCells) {
      firstMove[cell] = cells.free() + cellOfMove.size();
      cellOfMove.addAll(Collections.nCopies(2 * reach[cell], cell));
    }
    for (RuleSet.Equation equation : equations) {
      int needed = clamp(lowest(equation.subtracted()).subtract(lowest(equation.added())));
      add(equation.name(), equation.added(), equation.subtracted(), needed, needed, true);
    }
    for (int cell : rules.totalCells) {
      int allowed = rules.toleranceOf(cell) - 1;
      if (reach[cell] > allowed) {
        boundedTotals.add(cell);
        add(
            cells.nameOf(cell),
            new int[] {cell},
            new int[0],
            -allowed,
            allowed + (freeOf[cell] >= 0 ? 1 : 0),
            false);
      }
    }
    if (mostOffNearest != ANY) {
      boundOffNearest(mostOffNearest);
    }
  }

  static boolean areNeeded(RuleSet rules) {
    return !rules.equations.isEmpty() || !rules.keepsMargins || rules.nearestCells().length > 0;
  }

  /**
   * How many steps each total cell may go past its floor or ceiling. That is what the rules allow,
   * but no more than the other cells of any of its equations can move together.
   */
  private int[] reach(boolean relaxed) {
    int[] most = new int[cells.table.size()];
    for (int cell : rules.totalCells) {
      most[cell] =
          Math.min(rules.toleranceOf(cell) - 1, most.length) + (relaxed ? RELAXED_STEPS : 0);
    }
    for (int pass = 0; pass < REACH_PASSES && rules.tolerance > 1; pass++) {
      for (RuleSet.Equation equation : equations) {
        int[] members =
            IntStream.concat(IntStream.of(equation.added()), IntStream.of(equation.subtracted()))
                .toArray();
        long gap =
            Math.abs(clamp(lowest(equation.added()).subtract(lowest(equation.subtracted()))));
        long all = gap + IntStream.of(members).mapToLong(cell -> most[cell] + 1L).sum();
        for (int cell : members) {
          most[cell] = (int) Math.min(most[cell], all - most[cell]);
        }
      }
    }
    return most;
  }

  /** The sum of these cells in steps, with every free one down. */
  private BigDecimal lowest(int[] members) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int cell : members) {
      sum =
          sum.add(cells.steps.floor(cell))
              .add(freeOf[cell] == FractionalCells.HELD_UP ? BigDecimal.ONE : BigDecimal.ZERO);
    }
    return sum;
  }

  private static int clamp(BigDecimal steps) {
    BigDecimal limit = BigDecimal.valueOf(RuleSet.NO_LIMIT);
    return steps.min(limit).max(limit.negate()).intValue();
  }

  private void add(String name, int[] added, int[] subtracted, int low, int high, boolean firm) {
    sums.add(
        new SignedSum(
            name, raising(added, subtracted), raising(subtracted, added), low, high, firm));
  }

  /** The 0/1 cells that raise the first cells or lower the second. */
  private int[] raising(int[] raised, int[] lowered) {
    IntStream.Builder members = IntStream.builder();
    for (int cell : raised) {
      if (freeOf[cell] >= 0) {
        members.add(freeOf[cell]);
      }
      for (int move = 0; move < reach[cell]; move++) {
        members.add(firstMove[cell] + move);
      }
    }
    for (int cell : lowered) {
      for (int move = 0; move < reach[cell]; move++) {
        members.add(firstMove[cell] + reach[cell] + move);
      }
    }
    return members.build().toArray();
  }

  /** The free cells that are wanted at nearest. */
  int[] wantedAtNearest() {
    return IntStream.of(rules.nearestCells())
        .map(cell -> freeOf[cell])
        .filter(free -> free >= 0)
        .toArray();
  }

  private void boundOffNearest(int most) {
    boolean[] nearest = cells.plainRounding();
    int[] down = IntStream.of(wantedAtNearest()).filter(free -> !nearest[free]).toArray();
    int[] up = IntStream.of(wantedAtNearest()).filter(free -> nearest[free]).toArray();
    String name = "the cells that go to nearest";
    if (most > 0) {
      sums.add(new SignedSum(name, down, up, -up.length, most - up.length, true));
      return;
    }
    // A sum for each cell needs no twins, and leaves unrelated cells unrelated.
    for (int free : wantedAtNearest()) {
      int value = nearest[free] ? 1 : 0;
      sums.add(new SignedSum(name, new int[] {free}, new int[0], value, value, true));
    }
  }

  /** The problem of the free cells, with the move cells after them. */
  FlatProblem withMoveCells(FlatProblem free) {
    return DerivedProblems.withCells(
        free,
        new CellCosts(cells).ofMoves(cellOfMove, this::firstMoveDirection),
        move -> "a further step of " + cells.nameOf(cellOfMove.get(move)));
  }

  boolean[] encode(Choices choices) {
    boolean[] up = Arrays.copyOf(choices.up(), cells.free() + cellOfMove.size());
    choices
        .moves()
        .forEach(
            (cell, steps) -> {
              int first = firstMove[cell] + (steps < 0 ? reach[cell] : 0);
              Arrays.fill(up, first, first + Math.min(reach[cell], Math.abs(steps)), true);
            });
    return up;
  }

  /** Nets the move cells, so that a total moves only once its own cell has gone that way. */
  Choices decode(boolean[] all) {
    boolean[] up = Arrays.copyOf(all, cells.free());
    Map<Integer, Integer> moves = new HashMap<>();
    for (int cell : rules.totalCells) {
      int steps = 0;
      for (int move = 0; move < 2 * reach[cell]; move++) {
        steps += !all[firstMove[cell] + move] ? 0 : move < reach[cell] ? 1 : -1;
      }
      int free = freeOf[cell];
      if (steps != 0 && free >= 0 && up[free] != (steps > 0)) {
        up[free] = steps > 0;
        steps -= Integer.signum(steps);
      }
      if (steps != 0) {
        moves.put(cell, steps);
      }
    }
    return new Choices(up, moves);
  }

  /** One of the sums as the user knows it; empty for those that only serve the model. */
  Optional<SumBounds> describe(int sum) {
    if (sum < equations.size()) {
      return Optional.of(Checker.describe(equations.get(sum), cells.table, rules));
    }
    return sum - equations.size() < boundedTotals.size()
        ? Optional.of(
            Checker.describeCell(boundedTotals.get(sum - equations.size()), cells.table, rules))
        : Optional.empty();
  }

  /**
   * 1 for the move cell that adds a total's first step, -1 for the one that takes its first off,
   * and else 0.
   */
  private int firstMoveDirection(int move) {
    int cell = cellOfMove.get(move);
    int place = cells.free() + move - firstMove[cell];
    return place == 0 ? 1 : place == reach[cell] ? -1 : 0;
  }
}
