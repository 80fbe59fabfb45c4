package dev.crossfoot.sheet.number;

import dev.crossfoot.InvalidInputException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gathers the evidence for a table's decimal mark, one value at a time, and then decides. */
public final class DecimalMark {
  private @Nullable String needsDot;
  private @Nullable String needsComma;
  private @Nullable String ambiguous;

  /** Notes what a value allows. The place, with the value, is asked for only if it is needed. */
  public void see(NumberText number, Supplier<String> place) {
    if (number.isUnmarked()) {
      return;
    }
    if (needsDot == null && !number.fits(',')) {
      needsDot = place.get();
    } else if (needsComma == null && !number.fits('.')) {
      needsComma = place.get();
    } else if (ambiguous == null && !isSettled()) {
      ambiguous = place.get();
    }
  }

  /**
   * The mark, a dot or a comma.
   *
   * @param customary the mark to take if the values allow both, or 0 to refuse them then
   * @param harmless the mark to take if no value has a dot or a comma
   */
  public char decide(char customary, char harmless) {
    if (needsDot != null && needsComma != null) {
      throw new InvalidInputException(
          needsComma
              + " has a decimal comma, but "
              + needsDot
              + " has a decimal point; write all values one way");
    }
    if (isSettled()) {
      return needsDot != null ? '.' : ',';
    }
    if (ambiguous != null && customary == 0) {
      throw new InvalidInputException(
          ambiguous
              + " may have three decimals or mark thousands, and no other value settles it; give"
              + " --decimal . or --decimal ,");
    }
    return customary != 0 ? customary : harmless;
  }

  /** Whether some value has settled the mark. */
  public boolean isSettled() {
    return needsDot != null || needsComma != null;
  }

  /** Whether some value could be read both ways, and none settled it. */
  public boolean isAssumed() {
    return ambiguous != null && !isSettled();
  }
}
