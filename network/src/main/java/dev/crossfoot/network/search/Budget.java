package dev.crossfoot.network.search;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongPredicate;
import java.util.function.ObjLongConsumer;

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
    return of(work -> allows(work) && left.addAndGet(-work) > 0, this::count);
  }

  /** Counts steps of an algorithm, for those who study it. */
  default void count(String counter, long times) {}

  /** A budget that also passes on what is counted. */
  static Budget of(LongPredicate allows, ObjLongConsumer<String> counters) {
    return new Budget() {
      @Override
      public boolean allows(long work) {
        return allows.test(work);
      }

      @Override
      public void count(String counter, long times) {
        counters.accept(counter, times);
      }
    };
  }
}
