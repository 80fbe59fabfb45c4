package dev.crossfoot.network;

import dev.crossfoot.network.search.Budget;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;

/**
 * The budget of one call of a search, with its counters. Once it has ended the call, it stays so.
 */
final class CountingBudget implements Budget {
  private final Map<String, Long> counters = new TreeMap<>();
  private final BooleanSupplier mustStop;
  private long spent;
  private boolean stopped;

  CountingBudget(BooleanSupplier mustStop) {
    this.mustStop = mustStop;
  }

  @Override
  public boolean allows(long work) {
    spent += work;
    stopped = stopped || mustStop.getAsBoolean();
    return !stopped;
  }

  @Override
  public void count(String counter, long times) {
    counters.merge(counter, times, Long::sum);
  }

  Map<String, Long> counters() {
    Map<String, Long> all = new TreeMap<>(counters);
    all.put("work", spent);
    return Collections.unmodifiableMap(all);
  }
}
