package dev.crossfoot.exact;

/**
 * A running sum of doubles that carries its rounding errors along (Neumaier's method), so that
 * terms of any sizes may cancel.
 */
public final class CompensatedSum {
  private double sum;
  private double lost;

  /** Adds a term. */
  public void add(double term) {
    double next = sum + term;
    lost += Math.abs(sum) >= Math.abs(term) ? (sum - next) + term : (term - next) + sum;
    sum = next;
  }

  /** The sum so far. */
  public double value() {
    return sum + lost;
  }
}
