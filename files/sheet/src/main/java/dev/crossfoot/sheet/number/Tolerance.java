package dev.crossfoot.sheet.number;

/** The one test of whether a printed total is the sum of its printed parts. */
public final class Tolerance {
  /** What a spreadsheet's own arithmetic may be off by, as a share of the total. */
  private static final double FLOAT_NOISE = 1.000001e-8;

  /** Figures with six decimals come out of a model, and add up less exactly than that suggests. */
  private static final double COMPUTED_DIGIT = 2e-6;

  private static final double COMPUTED_NOISE = 1e-6;

  /** Figures that were rounded at random may each be nearly a whole unit off. */
  private static final double FEW_UNITS = 3;

  private Tolerance() {}

  /**
   * How far a total may be from its parts: half a last digit for each part, and for itself.
   *
   * @param digit the finest last digit among them all; one above 1 counts as 1
   * @param parts how many parts there are
   * @param total the total
   */
  public static double of(double digit, int parts, double total) {
    return Math.min(1, digit) * (parts + 1) * 0.500001
        + Math.abs(total) * (digit < COMPUTED_DIGIT ? COMPUTED_NOISE : FLOAT_NOISE);
  }

  /** The same for figures that were each rounded to a unit such as 5 already. */
  public static double ofRounded(double unit, int parts) {
    return unit * Math.max(FEW_UNITS, of(1, parts, 0));
  }
}
