package dev.crossfoot.network.search;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;

/**
 * Finds a generalised augmenting path, or a multiple cycle, that raises the flow on a given arc.
 *
 * <p>It labels a path in each projection. A link that one changes is then forced on the others, and
 * mended there by more labeling, which may change more links; this goes on until all agree. Each
 * disputed link is a branch point: keep the change, or lock the link as it was. A branch ends as
 * soon as one projection alone cannot be mended under the locks, and the search goes back to the
 * last branch point.
 *
 * <p>The two branches cover every flow on the link, so the search is complete for any k; and it is
 * exponential at worst. It restarts with a growing number of branch points, so that one early
 * choice cannot trap it. The stack is explicit. The dissertation gives the idea, and the details
 * are ours.
 */
public final class PathSearch {
  /** How a search ended. Unless it found a path, the flow is as it was. */
  public enum Answer {
    FOUND,
    NONE,
    STOPPED
  }

  private record Push(Circulation projection, int[] cycle, int amount) {}

  /**
   * A link, its bounds before the lock, the flow that divides its branches, and the pushes before.
   */
  private record Branch(
      int link, int low, int high, int divide, boolean upper, boolean isLast, int pushes) {}

  private static final int FIRST_LIMIT = 40;

  private final Projections projections;
  private final List<Labeler> labelers;
  private final Random random;
  private final LongPredicate spend;
  private final Deque<Push> pushes = new ArrayDeque<>();
  private final Deque<Branch> branches = new ArrayDeque<>();
  private boolean stopped;

  /** {@code spend} is told of the work done, and says whether to go on. */
  public PathSearch(Projections projections, long seed, LongPredicate spend) {
    this.projections = projections;
    this.spend = spend;
    labelers =
        projections.each.stream().map(projection -> new Labeler(projections, projection)).toList();
    random = new Random(seed);
  }

  /** Changes a multiple flow into one with at least this much on an arc, within all bounds. */
  public Answer raise(int arc, int least) {
    int low = projections.low[arc];
    int[] before = projections.each.get(0).flow.clone();
    projections.low[arc] = least;
    Answer answer = Answer.STOPPED;
    for (long limit = FIRST_LIMIT; answer == Answer.STOPPED && !stopped; limit += limit / 2) {
      answer = least > projections.high[arc] ? Answer.NONE : search(arc, before, limit);
      while (!branches.isEmpty()) {
        unlock(branches.pop());
      }
      undoTo(answer == Answer.FOUND ? pushes.size() : 0);
      pushes.clear();
    }
    projections.low[arc] = low;
    return answer;
  }

  private Answer search(int arc, int[] before, long limit) {
    boolean alive = mend(arc);
    for (long visited = 0; visited < limit && !stopped; visited++) {
      if (alive) {
        int link = projections.disputedLink(random.nextInt(Integer.MAX_VALUE));
        if (link < 0) {
          return Answer.FOUND;
        }
        int divide = (int) (((long) projections.least(link) + projections.most(link)) / 2);
        alive =
            lock(
                new Branch(
                    link,
                    projections.low[link],
                    projections.high[link],
                    divide,
                    before[link] <= divide,
                    false,
                    pushes.size()));
        continue;
      }
      while (!branches.isEmpty() && branches.getFirst().isLast) {
        unlock(branches.pop());
      }
      if (branches.isEmpty()) {
        return Answer.NONE;
      }
      Branch last = branches.pop();
      unlock(last);
      undoTo(last.pushes);
      alive =
          lock(
              new Branch(
                  last.link, last.low, last.high, last.divide, !last.upper, true, last.pushes));
    }
    return Answer.STOPPED;
  }

  private boolean lock(Branch branch) {
    branches.push(branch);
    projections.setBounds(
        branch.link,
        branch.upper ? branch.divide + 1 : branch.low,
        branch.upper ? branch.high : branch.divide);
    return mend(branch.link);
  }

  private void unlock(Branch branch) {
    projections.setBounds(branch.link, branch.low, branch.high);
  }

  /** Brings an arc within its bounds in each projection that has it. */
  private boolean mend(int arc) {
    for (int part = 0; part < labelers.size(); part++) {
      Circulation projection = projections.each.get(part);
      Labeler labeler = labelers.get(part);
      while (projection.has(arc) && projection.residualToBounds(arc) >= 0) {
        int residual = projection.residualToBounds(arc);
        int[] cycle = labeler.cycleThrough(residual, random.nextInt(Integer.MAX_VALUE));
        stopped |= !spend.test(labeler.work + 4L * projections.links.length + 200);
        labeler.work = 0;
        if (cycle.length == 0) {
          return false;
        }
        int amount =
            IntStream.of(cycle)
                .map(projection::room)
                .reduce(-projection.room(residual ^ 1), Math::min);
        IntStream.of(cycle).forEach(each -> projection.push(each, amount));
        pushes.push(new Push(projection, cycle, amount));
      }
    }
    return true;
  }

  private void undoTo(int count) {
    while (pushes.size() > count) {
      Push push = pushes.pop();
      IntStream.of(push.cycle).forEach(residual -> push.projection.push(residual, -push.amount));
    }
  }
}
