package dev.crossfoot.sheet;

import dev.crossfoot.Verdict;
import dev.crossfoot.sheet.plan.RoundedCopy;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;

/** What {@link Sheet#check} found in a rounded copy of a sheet. Immutable. */
public final class SheetVerdict {
  /** The original, with the sums that the copy was judged by. */
  final Sheet sheet;

  final RoundedCopy copy;
  private final Verdict verdict;

  SheetVerdict(Sheet sheet, Verdict verdict, RoundedCopy copy) {
    this.sheet = sheet;
    this.verdict = verdict;
    this.copy = copy;
  }

  /** {@return whether every amount and every sum is as the rules ask} */
  public boolean isBalanced() {
    return verdict.isBalanced() && copy.faults().isEmpty();
  }

  /** {@return the verdict on the copy's values} */
  public Verdict verdict() {
    return verdict;
  }

  /**
   * {@return what else is wrong with the copy, such as a printed total that is not the sum of its
   * cells}
   */
  public List<String> faults() {
    return List.copyOf(copy.faults());
  }

  /** {@return the copy's values, one for each cell of {@link Sheet#table}} */
  public List<BigDecimal> values() {
    return Collections.unmodifiableList(copy.values());
  }
}
