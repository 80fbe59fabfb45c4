package dev.crossfoot.exact;

/** A running sum of doubles that carries its rounding error along (Kahan's method). */
public final class CompensatedSum {
  private double sum;
  private double lost;

  /** Adds a term. */
  public void add(double term) {
    double corrected = term - lost;
    double next = sum + corrected;
    lost = (next - sum) - corrected;
    sum = next;
  }

  /** The sum so far. */
  public double value() {
    return sum;
  }
}
