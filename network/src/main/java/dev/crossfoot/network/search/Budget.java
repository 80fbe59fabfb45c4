package dev.crossfoot.network.search;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;

/** Counts a search's work, and ends the search when there is none left or it is stopped. */
@FunctionalInterface
public interface Budget {
  /** Counts work, in about nanoseconds, and says whether to go on. */
  boolean allows(long work);

  /**
   * Counts work.
   *
   * @throws CancellationException if the search must end
   */
  default void spend(long work) {
    if (!allows(work)) {
      throw new CancellationException("the search was stopped");
    }
  }

  /** This budget, ending after at most so much more work. */
  default Budget limitedTo(long most) {
    AtomicLong left = new AtomicLong(most);
    return work -> allows(work) && left.addAndGet(-work) > 0;
  }
}
