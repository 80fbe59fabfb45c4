package dev.crossfoot.problem;

/**
 * A bound on the cells up on one side, less the cells up on the other.
 *
 * @param name what messages call it
 * @param added the cells that count 1 when up
 * @param subtracted the cells that count -1 when up
 * @param low the least that the difference may be
 * @param high the most
 * @param firm whether even a relaxed table must keep it
 */
public record SignedSum(
    String name, int[] added, int[] subtracted, int low, int high, boolean firm) {
  /** Whether some choice of its own cells meets it. */
  public boolean isWithinReach() {
    return low <= added.length && high >= -subtracted.length;
  }
}
