package dev.crossfoot.simplex;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * The column tableau of the lexicographic dual simplex method, in integers over one denominator.
 *
 * <p>Row 0 is the objective and row 1 + j is variable j. A row reads (column 0 + Σ column k · tₖ) /
 * D, where t are the non-basic variables. Every column but 0 is lexicographically positive, so
 * column 0 is the lexicographic minimum under the constraints pivoted on so far, and each pivot
 * raises it. Constraints are not stored, but worked out from the variables' rows when needed. D is
 * the basis's determinant, so the divisions in a pivot are exact (Edmonds, 1967).
 */
final class Tableau {
  /** How a pivot ended. */
  enum Pivot {
    DONE,
    /** No column can raise the row, so it can never hold. */
    IMPOSSIBLE,
    /** It was broken off, and the tableau is of no more use. */
    CANCELLED
  }

  private final BigInteger[][] columns;
  private BigInteger denominator = BigInteger.ONE;

  /** Starts with every variable at 0, which is optimal as no cost is negative. */
  Tableau(long[] costs) {
    columns = new BigInteger[costs.length + 1][costs.length + 1];
    for (int k = 0; k <= costs.length; k++) {
      Arrays.fill(columns[k], BigInteger.ZERO);
      if (k > 0) {
        columns[k][0] = BigInteger.valueOf(costs[k - 1]);
        columns[k][k] = BigInteger.ONE;
      }
    }
  }

  /** A constraint's value, times D; negative if it is broken. */
  BigInteger value(Constraint constraint) {
    return entry(constraint, 0)
        .add(denominator.multiply(BigInteger.valueOf(constraint.constant())));
  }

  BigInteger[] row(Constraint constraint) {
    BigInteger[] row = new BigInteger[columns.length];
    Arrays.setAll(row, k -> k == 0 ? value(constraint) : entry(constraint, k));
    return row;
  }

  private BigInteger entry(Constraint constraint, int k) {
    BigInteger entry = BigInteger.ZERO;
    for (int variable : constraint.plus()) {
      entry = entry.add(columns[k][1 + variable]);
    }
    for (int variable : constraint.minus()) {
      entry = entry.subtract(columns[k][1 + variable]);
    }
    return entry;
  }

  /** The fractional cut from the first row whose value is not whole: Σ {aₖ} tₖ ≥ {−a₀}. */
  Optional<BigInteger[]> cut() {
    return IntStream.range(0, columns.length)
        .filter(row -> columns[0][row].mod(denominator).signum() != 0)
        .boxed()
        .findFirst()
        .map(
            row -> {
              BigInteger[] cut = new BigInteger[columns.length];
              Arrays.setAll(cut, k -> columns[k][row].mod(denominator));
              cut[0] = cut[0].subtract(denominator);
              return cut;
            });
  }

  /** Makes a broken row non-basic. */
  Pivot pivot(BigInteger[] row, BooleanSupplier cancelled) {
    int entering = -1;
    for (int k = 1; k < row.length; k++) {
      if (row[k].signum() > 0 && (entering < 0 || isLess(k, entering, row))) {
        entering = k;
      }
    }
    if (entering < 0) {
      return Pivot.IMPOSSIBLE;
    }
    BigInteger pivot = row[entering];
    BigInteger[] pivotColumn = columns[entering];
    for (int k = 0; k < columns.length; k++) {
      if (cancelled.getAsBoolean()) {
        return Pivot.CANCELLED;
      }
      for (int i = 0; k != entering && i < columns.length; i++) {
        boolean scalesOnly = row[k].signum() == 0 || pivotColumn[i].signum() == 0;
        if (!scalesOnly || (columns[k][i].signum() != 0 && !pivot.equals(denominator))) {
          columns[k][i] =
              columns[k][i]
                  .multiply(pivot)
                  .subtract(row[k].multiply(pivotColumn[i]))
                  .divide(denominator);
        }
      }
    }
    denominator = pivot;
    return Pivot.DONE;
  }

  /**
   * Whether column k over its entry in the row is lexicographically less than the other over its.
   */
  private boolean isLess(int k, int other, BigInteger[] row) {
    for (int i = 0; i < columns.length; i++) {
      int order = columns[k][i].multiply(row[other]).compareTo(columns[other][i].multiply(row[k]));
      if (order != 0) {
        return order < 0;
      }
    }
    return false;
  }

  /** About what a pivot costs, in units of budget. */
  long pivotWork() {
    long words = 1L + denominator.bitLength() / 64;
    return 2_000 + 12L * columns.length * columns.length * words;
  }

  /** A variable's value, times D. */
  BigInteger numerator(int variable) {
    return columns[0][1 + variable];
  }

  BigInteger denominator() {
    return denominator;
  }
}
