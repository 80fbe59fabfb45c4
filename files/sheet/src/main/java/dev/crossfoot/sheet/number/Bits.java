package dev.crossfoot.sheet.number;

/** The unit in which evidence is weighed. */
public final class Bits {
  private Bits() {}

  /** The bits that it takes to pick one of so many. */
  public static double of(double choices) {
    return Math.log(choices) / Math.log(2);
  }
}
