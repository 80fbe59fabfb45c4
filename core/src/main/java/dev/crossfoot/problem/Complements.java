package dev.crossfoot.problem;

import dev.crossfoot.exact.CompensatedSum;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * Adds sums with subtraction to a problem, in which sums only count cells.
 *
 * <p>Since −x = (1 − x) − 1, a subtracted cell can be counted as its complement, which is up when
 * the cell is down. A whole sum may also be negated. A breadth-first search chooses, for each cell,
 * whether the problem holds it or its complement, and for each sum whether it is negated. Where the
 * choices clash, the cell gets a <em>twin</em>: a further cell for the opposite of what the problem
 * holds, tied to it by a firm sum of exactly 1. Hierarchies and two-way tables need none. Time and
 * space are linear in the sums' sizes.
 *
 * <p>Cells keep their numbers, and twins follow them. The sums are the problem's own, then the
 * signed ones in order, then the ties.
 */
public final class Complements {
  private final List<SignedSum> signed;

  /** For each cell, 1 if the problem holds it and -1 if it holds its complement. */
  private final int[] cellSign;

  private final int[] sumSign;
  private final List<Integer> twinned = new ArrayList<>();
  private final FlatProblem problem;

  /** Takes a problem without slack cells. Cells that its sums count are never complemented. */
  public Complements(FlatProblem plain, List<SignedSum> signed) {
    this.signed = signed;
    cellSign = new int[plain.cells()];
    sumSign = new int[signed.size()];
    chooseSigns(plain);
    Sums sums = new Sums(plain.memberships());
    for (int sum = 0; sum < plain.sums(); sum++) {
      sums.bound(sums.add(plain.cellsOf(sum)), plain.low(sum), plain.high(sum), plain.isFirm(sum));
    }
    int[] twinOf = new int[plain.cells()];
    for (int sum = 0; sum < signed.size(); sum++) {
      add(sum, twinOf, sums);
    }
    for (int cell : twinned) {
      sums.bound(sums.add(new int[] {cell, twinOf[cell]}), 1, 1, true);
    }
    Costs costs = costs(plain.costs);
    problem = new FlatProblem(sums, costs, costs.cost().length, List.of(), names(plain));
  }

  private void chooseSigns(FlatProblem plain) {
    // A term is a sum's number plus one, negative where the cell is subtracted.
    List<List<Integer>> termsOf = new ArrayList<>();
    for (int cell = 0; cell < cellSign.length; cell++) {
      termsOf.add(new ArrayList<>(2));
    }
    for (int sum = 0; sum < signed.size(); sum++) {
      for (int cell : signed.get(sum).added()) {
        termsOf.get(cell).add(sum + 1);
      }
      for (int cell : signed.get(sum).subtracted()) {
        termsOf.get(cell).add(-sum - 1);
      }
    }
    Deque<Integer> reached = new ArrayDeque<>();
    for (int sum = 0; sum < plain.sums(); sum++) {
      choose(plain.cellsOf(sum), 1, reached);
    }
    for (int start = 0; start < cellSign.length || !reached.isEmpty(); ) {
      if (reached.isEmpty()) {
        choose(new int[] {start++}, 1, reached);
        continue;
      }
      int cell = reached.remove();
      for (int term : termsOf.get(cell)) {
        int sum = Math.abs(term) - 1;
        if (sumSign[sum] == 0) {
          sumSign[sum] = Integer.signum(term) * cellSign[cell];
          choose(signed.get(sum).added(), sumSign[sum], reached);
          choose(signed.get(sum).subtracted(), -sumSign[sum], reached);
        }
      }
    }
  }

  private void choose(int[] cells, int sign, Deque<Integer> reached) {
    for (int cell : cells) {
      if (cellSign[cell] == 0) {
        cellSign[cell] = sign;
        reached.add(cell);
      }
    }
  }

  private void add(int index, int[] twinOf, Sums sums) {
    SignedSum sum = signed.get(index);
    boolean negated = sumSign[index] < 0;
    int[] added = negated ? sum.subtracted() : sum.added();
    int[] subtracted = negated ? sum.added() : sum.subtracted();
    int[] members = new int[added.length + subtracted.length];
    for (int k = 0; k < members.length; k++) {
      int cell = k < added.length ? added[k] : subtracted[k - added.length];
      boolean asHeld = (k < added.length) == (cellSign[cell] > 0);
      if (!asHeld && twinOf[cell] == 0) {
        twinOf[cell] = cellSign.length + twinned.size();
        twinned.add(cell);
      }
      members[k] = asHeld ? cell : twinOf[cell];
    }
    Arrays.sort(members);
    sums.bound(
        sums.add(members),
        subtracted.length + (negated ? -sum.high() : sum.low()),
        subtracted.length + (negated ? -sum.low() : sum.high()),
        sum.firm());
  }

  private Costs costs(Costs plain) {
    double[] cost = Arrays.copyOf(plain.cost(), cellSign.length + twinned.size());
    double[] fraction = plain.fractions(cost.length);
    CompensatedSum base = new CompensatedSum();
    base.add(plain.base());
    for (int cell = 0; cell < cellSign.length; cell++) {
      if (isComplemented(cell)) {
        base.add(cost[cell]);
        cost[cell] = -cost[cell];
        fraction[cell] = 1 - fraction[cell];
      }
    }
    for (int twin = 0; twin < twinned.size(); twin++) {
      fraction[cellSign.length + twin] = 1 - fraction[twinned.get(twin)];
    }
    ExactCosts exact = plain.exact();
    ExactCosts flipped =
        new ExactCosts(
            exact.denominator(),
            cell ->
                cell >= cellSign.length
                    ? BigInteger.ZERO
                    : exact.cost().apply(cell).multiply(BigInteger.valueOf(cellSign[cell])),
            () -> exact.base().get().add(exact.sum(cellSign.length, this::isComplemented)));
    return new Costs(cost, index -> fraction[index], base.value(), flipped);
  }

  private Names names(FlatProblem plain) {
    int firstTie = plain.sums() + signed.size();
    return new Names(
        cell -> {
          int own = cell < cellSign.length ? cell : twinned.get(cell - cellSign.length);
          return (isComplemented(own) == (cell == own) ? "the complement of " : "")
              + plain.cellName(own);
        },
        sum ->
            sum < plain.sums()
                ? plain.sumName(sum)
                : sum < firstTie
                    ? signed.get(sum - plain.sums()).name()
                    : plain.cellName(twinned.get(sum - firstTie)) + " with its complement");
  }

  /** The problem with the signed sums. */
  public FlatProblem problem() {
    return problem;
  }

  /** Whether the problem's cell of this number is up when the original cell is down. */
  public boolean isComplemented(int cell) {
    return cellSign[cell] < 0;
  }

  /** A table of the original cells as a table of the problem's. */
  public boolean[] encode(boolean[] original) {
    boolean[] up = new boolean[problem.cells()];
    for (int cell = 0; cell < cellSign.length; cell++) {
      up[cell] = original[cell] != isComplemented(cell);
    }
    for (int twin = 0; twin < twinned.size(); twin++) {
      up[cellSign.length + twin] = !up[twinned.get(twin)];
    }
    return up;
  }

  /** A table of the problem's cells as a table of the original ones. */
  public boolean[] decode(boolean[] up) {
    boolean[] original = new boolean[cellSign.length];
    for (int cell = 0; cell < original.length; cell++) {
      original[cell] = up[cell] != isComplemented(cell);
    }
    return original;
  }
}
