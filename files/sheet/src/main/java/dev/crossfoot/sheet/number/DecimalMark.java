package dev.crossfoot.sheet.number;

import java.util.BitSet;

/** Gathers the evidence for a table's decimal mark, one value at a time, and then decides. */
public final class DecimalMark {
  private static final int MANY = 8;

  /** The columns with a bare number of three digits, and those with one that allows both marks. */
  private final BitSet withHundreds = new BitSet();

  private final BitSet withAmbiguous = new BitSet();

  /** The columns whose first telling value needs a dot, and those where it needs a comma. */
  private final BitSet needDot = new BitSet();

  private final BitSet needComma = new BitSet();
  private int ambiguousCount;
  private int dots;

  /** Notes what a value allows. */
  public void see(NumberText number, int column) {
    if (number.isUnmarked()) {
      if (number.digits().length() == 3) {
        withHundreds.set(column);
      }
    } else if (!number.fits(',')) {
      needDot.set(column);
    } else if (!number.fits('.')) {
      needComma.set(column);
    } else {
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

  /** The mark that most columns need, or else the one that is given. */
  public char decide(char otherwise) {
    int lead = needDot.cardinality() - needComma.cardinality();
    return lead > 0 ? '.' : lead < 0 ? ',' : otherwise;
  }

  /** The columns that need this mark. */
  public BitSet columnsNeeding(char mark) {
    return mark == '.' ? needDot : needComma;
  }

  /** Whether some value has settled a column's mark. */
  public boolean isSettledIn(int column) {
    return needDot.get(column) || needComma.get(column);
  }

  /** Whether some value could be read both ways, and none settled it. */
  public boolean isAssumed() {
    return ambiguousCount > 0 && needDot.isEmpty() && needComma.isEmpty();
  }
}
