package dev.crossfoot.conflict;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.problem.DerivedProblems;
import dev.crossfoot.problem.FlatProblem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether chosen sums can hold together, whatever the other sums do.
 *
 * <p>It is a depth-first search with propagation and conflict-directed backjumping (Prosser, 1993).
 * At a dead end it follows the reasons back to the choices at fault, undoes the latest, and sets
 * that cell the other way, with the remaining choices as its reason. Each reason carries the sums
 * that it rests on, so a dead end with no choice at fault yields a conflict.
 *
 * <p>Numeric limits: none, as it only counts. It is exponential at worst, so it is given a budget
 * of work, counted in visits to cells.
 */
public final class BackjumpingSearch {
  public enum Answer {
    CAN_HOLD,
    CANNOT_HOLD,
    UNDECIDED
  }

  /** Cells whose values force another's, and the sums that make it so. */
  private record Reason(int[] choices, int[] sums) {}

  private static final int CHOSEN = -1;
  private static final int FLIPPED = -2;

  private final int[] chosenSums;
  private final FlatProblem problem;
  private final int[][] cellsOf;
  private final int[] ups;
  private final int[] downs;
  private final boolean[] up;

  /** Each cell's place in the trail, or -1 while it is open. */
  private final int[] place;

  private final int[] trail;

  /** The sum that forced each cell, or {@link #CHOSEN} or {@link #FLIPPED}. */
  private final int[] cause;

  private final Map<Integer, Reason> flipReasons = new HashMap<>();
  private final Deque<Integer> pending = new ArrayDeque<>();
  private int depth;
  private long work;
  private int @Nullable [] conflict;

  public BackjumpingSearch(FlatProblem whole, int[] sums) {
    chosenSums = sums;
    boolean all =
        sums.length == whole.sums() && IntStream.range(0, sums.length).allMatch(s -> sums[s] == s);
    problem = all ? whole : DerivedProblems.restricted(whole, sums);
    cellsOf = IntStream.range(0, sums.length).mapToObj(problem::cellsOf).toArray(int[][]::new);
    ups = new int[sums.length];
    downs = new int[sums.length];
    up = new boolean[problem.cells()];
    place = new int[problem.cells()];
    trail = new int[problem.cells()];
    cause = new int[problem.cells()];
    Arrays.fill(place, -1);
    IntStream.range(0, sums.length).forEach(pending::add);
  }

  public Optional<int[]> conflict() {
    return Optional.ofNullable(conflict);
  }

  public long work() {
    return work;
  }

  public Answer run(long budget, BooleanSupplier cancelled) {
    int next = 0;
    for (int iteration = 0;
        work < budget && (iteration % 256 != 255 || !cancelled.getAsBoolean());
        iteration++) {
      int broken = propagate();
      if (broken >= 0) {
        Reason reason = analyse(broken);
        if (reason.choices.length == 0) {
          conflict = IntStream.of(reason.sums).map(sum -> chosenSums[sum]).toArray();
          return Answer.CANNOT_HOLD;
        }
        next = flipLatest(reason);
        continue;
      }
      while (next < up.length && place[next] >= 0) {
        next++;
      }
      if (next == up.length) {
        return Answer.CAN_HOLD;
      }
      set(next, problem.fraction(next) > 0.5, CHOSEN);
    }
    return Answer.UNDECIDED;
  }

  private void set(int cell, boolean value, int why) {
    up[cell] = value;
    cause[cell] = why;
    place[cell] = depth;
    trail[depth++] = cell;
    for (int sum : problem.sumsOf(cell)) {
      (value ? ups : downs)[sum]++;
      pending.add(sum);
      work += 4;
    }
  }

  /** Sets every forced cell, and returns a sum that can no longer hold, or -1. */
  private int propagate() {
    while (!pending.isEmpty()) {
      int sum = pending.remove();
      int size = cellsOf[sum].length;
      if (ups[sum] > problem.high(sum) || size - downs[sum] < problem.low(sum)) {
        pending.clear();
        return sum;
      }
      boolean full = ups[sum] == problem.high(sum);
      if (ups[sum] + downs[sum] < size && (full || size - downs[sum] == problem.low(sum))) {
        for (int cell : cellsOf[sum]) {
          if (place[cell] < 0) {
            set(cell, !full, sum);
          }
        }
        work += size;
      }
    }
    return -1;
  }

  private Reason analyse(int broken) {
    Set<Integer> sums = new TreeSet<>();
    Set<Integer> seen = new HashSet<>();
    Deque<Integer> open = new ArrayDeque<>();
    List<Integer> choices = new ArrayList<>();
    sums.add(broken);
    blame(broken, ups[broken] > problem.high(broken), depth, seen, open);
    while (!open.isEmpty()) {
      int cell = open.remove();
      work += 20;
      if (cause[cell] == CHOSEN) {
        choices.add(cell);
      } else if (cause[cell] == FLIPPED) {
        Reason reason = requireNonNull(flipReasons.get(cell));
        IntStream.of(reason.sums).forEach(sums::add);
        IntStream.of(reason.choices).filter(seen::add).forEach(open::add);
        work += 20L * (reason.sums.length + reason.choices.length);
      } else {
        sums.add(cause[cell]);
        blame(cause[cell], !up[cell], place[cell], seen, open);
      }
    }
    // Cells are chosen in ascending order, so the latest choice is the last.
    return new Reason(
        choices.stream().mapToInt(i -> i).sorted().toArray(),
        sums.stream().mapToInt(i -> i).toArray());
  }

  /** Queues the cells of a sum that had this value before a place in the trail. */
  private void blame(int sum, boolean value, int before, Set<Integer> seen, Deque<Integer> open) {
    for (int cell : cellsOf[sum]) {
      if (place[cell] >= 0 && place[cell] < before && up[cell] == value && seen.add(cell)) {
        open.add(cell);
      }
    }
    work += 4L * cellsOf[sum].length;
  }

  /** Returns the cell flipped; all cells before it are still set. */
  private int flipLatest(Reason reason) {
    int latest = reason.choices[reason.choices.length - 1];
    while (place[latest] >= 0) {
      int cell = trail[--depth];
      place[cell] = -1;
      for (int sum : problem.sumsOf(cell)) {
        (up[cell] ? ups : downs)[sum]--;
      }
    }
    flipReasons.put(
        latest, new Reason(Arrays.copyOf(reason.choices, reason.choices.length - 1), reason.sums));
    set(latest, !up[latest], FLIPPED);
    return latest;
  }

  /**
   * After {@link Answer#CAN_HOLD} on all of a problem's sums in order, the table that was found.
   */
  boolean[] table() {
    return up.clone();
  }
}
