package dev.crossfoot.sheet.number;

import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Place;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.message.SheetException;
import java.util.BitSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gathers the evidence for a table's decimal mark, one value at a time, and then decides. */
public final class DecimalMark {
  /**
   * A value that tells something about the mark.
   *
   * @param place where it is
   * @param quoted its text, ready for a message
   */
  public record Seen(Place place, String quoted) {}

  private static final int MANY = 8;

  /** The columns with a bare number of three digits, and those with one that allows both marks. */
  private final BitSet withHundreds = new BitSet();

  private final BitSet withAmbiguous = new BitSet();
  private int ambiguousCount;
  private int dots;
  private @Nullable Seen needsDot;
  private @Nullable Seen needsComma;
  private @Nullable Seen ambiguous;

  /** Notes what a value allows. The place, with the value, is asked for only if it is needed. */
  public void see(NumberText number, int column, Supplier<Seen> place) {
    if (number.isUnmarked()) {
      if (number.digits().length() == 3) {
        withHundreds.set(column);
      }
      return;
    }
    if (needsDot == null && !number.fits(',')) {
      needsDot = place.get();
    } else if (needsComma == null && !number.fits('.')) {
      needsComma = place.get();
    } else if (!isSettled()) {
      ambiguous = ambiguous == null ? place.get() : ambiguous;
      withAmbiguous.set(column);
      ambiguousCount++;
      dots += number.digits().indexOf('.') >= 0 ? 1 : 0;
    }
  }

  /** Whether numbers without a mark have nothing more to tell about a column. */
  public boolean knowsHundredsIn(int column) {
    return withHundreds.get(column);
  }

  /**
   * The mark that is likely where many values allow both, or 0. A column with three decimals would
   * write 204 as 204.000, so 204 beside 1.250 shows that the dot marks thousands.
   */
  public char likelyMark() {
    if (ambiguousCount < MANY || !withHundreds.intersects(withAmbiguous)) {
      return 0;
    }
    return dots == ambiguousCount ? ',' : dots == 0 ? '.' : 0;
  }

  /**
   * The mark, a dot or a comma.
   *
   * @param customary the mark to take if the values allow both, or 0 to refuse them then
   * @param harmless the mark to take if no value has a dot or a comma
   */
  public char decide(char customary, char harmless) {
    if (needsDot != null && needsComma != null) {
      throw refuse(
          needsComma,
          " has a decimal comma, but ",
          needsDot.place() + ": " + needsDot.quoted(),
          " has a decimal point; write all values one way");
    }
    if (isSettled()) {
      return needsDot != null ? '.' : ',';
    }
    if (ambiguous != null && customary == 0) {
      throw refuse(
          ambiguous,
          " may have three decimals or mark thousands, and no other value settles it; give ",
          Option.DECIMAL.with("."),
          " or ",
          Option.DECIMAL.with(","));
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

  private static SheetException refuse(Seen value, Object... why) {
    return new SheetException(value.place(), value.quoted(), Message.of(why));
  }
}
