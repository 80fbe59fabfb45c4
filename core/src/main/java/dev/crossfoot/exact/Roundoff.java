package dev.crossfoot.exact;

import java.util.function.IntToDoubleFunction;

/**
 * How far a problem's doubles can be from its exact costs.
 *
 * <p>Let M be the base error plus the sizes of all costs. Each cost and the base error come from
 * exact values in a few operations, and errors are added up with compensation. So a table's
 * computed error is within 32·2⁻⁵³·M of its exact one. That is negligible while M is below 7·10⁷,
 * which only weights can take it past.
 */
public final class Roundoff {
  private Roundoff() {}

  /** The most by which any table's computed error differs from its exact one, in steps. */
  public static double of(double baseError, int cells, IntToDoubleFunction cost) {
    double magnitude = baseError;
    for (int cell = 0; cell < cells; cell++) {
      magnitude += Math.abs(cost.applyAsDouble(cell));
    }
    return 0x1p-48 * magnitude;
  }
}
