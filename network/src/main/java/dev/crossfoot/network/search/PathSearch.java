package dev.crossfoot.network.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;

/**
 * Finds a change of a multiple flow that brings one arc within given bounds. On the return arc that
 * is an augmentation, and on another arc a multiple cycle.
 *
 * <p>It labels a path in each projection. A link that one of them changes is then forced on the
 * others, and mended there by more labeling, which may change more links. This goes on until all
 * agree. Each disputed link is a branch point: keep the change, or lock the link as it was. A
 * branch ends as soon as one projection alone cannot be mended under the locks, and the search goes
 * back to the last branch point.
 *
 * <p>The two branches cover every flow on the link, so the search is complete for any k. It is
 * exponential at worst. It restarts with a growing number of branch points, so that one early
 * choice cannot trap it. The dissertation gives the idea (Smirnov, 2010), and the details are ours.
 *
 * <p>Numeric limits: flows are ints, and there is no floating point. The stack is explicit.
 */
public final class PathSearch {
  private enum Answer {
    FOUND,
    NONE,
    RESTART
  }

  private record Push(int[] cycle, int amount) {}

  /** A branch, and how many pushes came before it. */
  private record Level(Branch branch, int pushes) {}

  private static final int FIRST_LIMIT = 40;

  private final LinkedCirculation network;
  private final Labeler labeler;
  private final Random random;
  private final Budget budget;
  private final Deque<Push> pushes = new ArrayDeque<>();
  private final Deque<Level> levels = new ArrayDeque<>();

  /** The seed decides between equally good paths. */
  public PathSearch(LinkedCirculation network, long seed, Budget budget) {
    this.network = network;
    this.budget = budget;
    labeler = new Labeler(network);
    random = new Random(seed);
  }

  /**
   * A change after which the arc's flow is from {@code least} to {@code most} and all bounds hold;
   * empty if there is none. The network is left as it was.
   *
   * @throws CancellationException if the budget ends first
   */
  public Optional<Change> find(int arc, int least, int most) {
    for (long limit = FIRST_LIMIT; ; limit += limit / 2) {
      List<Change> found = new ArrayList<>(1);
      if (attempt(arc, least, most, limit, found) != Answer.RESTART) {
        return found.stream().findFirst();
      }
    }
  }

  private Answer attempt(int arc, int least, int most, long limit, List<Change> found) {
    int low = network.low(arc);
    int high = network.high(arc);
    if (least > high || most < low) {
      return Answer.NONE;
    }
    network.setBounds(arc, Math.max(low, least), Math.min(high, most));
    try {
      Answer answer = search(arc, limit);
      if (answer == Answer.FOUND) {
        found.add(change());
      }
      return answer;
    } finally {
      while (!levels.isEmpty()) {
        levels.pop().branch.unlock(network);
      }
      undoTo(0);
      network.setBounds(arc, low, high);
    }
  }

  private Answer search(int arc, long limit) {
    boolean possible = mend(arc);
    for (long visited = 0; visited < limit; visited++) {
      if (possible) {
        int link = network.disputedLink(random.nextInt(Integer.MAX_VALUE));
        if (link < 0) {
          return Answer.FOUND;
        }
        possible = enter(Branch.first(network, link, false, network.flow(link)));
        continue;
      }
      while (!levels.isEmpty() && levels.getFirst().branch.isLast()) {
        levels.pop().branch.unlock(network);
      }
      if (levels.isEmpty()) {
        return Answer.NONE;
      }
      Level last = levels.pop();
      undoTo(last.pushes);
      possible = enter(last.branch.otherSide());
    }
    return Answer.RESTART;
  }

  private boolean enter(Branch branch) {
    levels.push(new Level(branch, pushes.size()));
    budget.count("branches", 1);
    branch.lock(network);
    return mend(branch.link());
  }

  /** Brings each copy of an arc within its bounds. */
  private boolean mend(int arc) {
    Circulation copies = network.copies;
    for (int copy = network.firstCopy(arc); copy < network.endCopy(arc); copy++) {
      while (copies.residualToBounds(copy) >= 0) {
        int[] cycle =
            labeler.cycleThrough(copies.residualToBounds(copy), random.nextInt(Integer.MAX_VALUE));
        long work = labeler.work + 4L * network.links.length + 200;
        labeler.work = 0;
        budget.spend(work);
        if (cycle.length == 0) {
          return false;
        }
        budget.count("paths", 1);
        int amount = copies.bottleneck(cycle);
        IntStream.of(cycle).forEach(residual -> copies.push(residual, amount));
        pushes.push(new Push(cycle, amount));
      }
    }
    return true;
  }

  private Change change() {
    IntStream touched =
        pushes.stream()
            .flatMapToInt(push -> IntStream.of(push.cycle))
            .map(residual -> network.arcOfCopy[residual >> 1]);
    return Change.of(
        touched.sorted().distinct(), arc -> network.agreedFlow(arc) - network.flow(arc));
  }

  private void undoTo(int count) {
    while (pushes.size() > count) {
      Push push = pushes.pop();
      IntStream.of(push.cycle).forEach(residual -> network.copies.push(residual, -push.amount));
    }
  }
}
