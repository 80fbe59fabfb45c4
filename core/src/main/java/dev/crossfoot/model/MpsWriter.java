package dev.crossfoot.model;

import dev.crossfoot.spi.Problem;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/**
 * Writes a problem in the free MPS format, with a comment that names each variable and each row.
 */
public final class MpsWriter {
  private static final int MOST_CHARACTERS = 200;

  private final Problem problem;
  private final Set<Integer> outOfReach;
  private final Appendable out;

  private MpsWriter(Problem problem, List<Integer> outOfReach, Appendable out) {
    this.problem = problem;
    this.outOfReach = Set.copyOf(outOfReach);
    this.out = out;
  }

  /**
   * Cell c is the binary variable xc, and sum s the row ss. Sums that are out of reach get a bound
   * that cannot be met.
   */
  public static void write(Problem problem, List<Integer> outOfReach, Appendable out)
      throws IOException {
    new MpsWriter(problem, outOfReach, out).write();
  }

  private void write() throws IOException {
    line("* A variable is 1 if its cell goes up. The objective is the error in steps.");
    line("* Its constant is minus the right-hand side of the row 'error'.");
    for (int cell = 0; cell < problem.cells(); cell++) {
      comment("x" + cell, problem.cellName(cell));
    }
    for (int sum = 0; sum < problem.sums(); sum++) {
      comment(
          "s" + sum,
          problem.sumName(sum)
              + (outOfReach.contains(sum) ? ", which its cells cannot reach" : ""));
    }
    line("NAME crossfoot\nROWS\n N error");
    for (int sum = 0; sum < problem.sums(); sum++) {
      line((isRange(sum) ? " G s" : " E s") + sum);
    }
    writeColumns();
    line("RHS\n rhs error " + number(-problem.baseError()));
    for (int sum = 0; sum < problem.sums(); sum++) {
      line(
          " rhs s"
              + sum
              + " "
              + (outOfReach.contains(sum) ? problem.cellsOf(sum).length + 1 : problem.low(sum)));
    }
    line("RANGES");
    for (int sum = 0; sum < problem.sums(); sum++) {
      if (isRange(sum)) {
        line(" range s" + sum + " " + (problem.high(sum) - problem.low(sum)));
      }
    }
    line("BOUNDS");
    for (int cell = 0; cell < problem.cells(); cell++) {
      // CBC takes so short a line for fixed MPS, in which the name starts in column 15.
      line(" BV bound     x" + cell);
    }
    line("ENDATA");
  }

  private void writeColumns() throws IOException {
    line("COLUMNS\n first 'MARKER' 'INTORG'");
    for (int cell = 0; cell < problem.cells(); cell++) {
      line(" x" + cell + " error " + number(problem.cost(cell)));
      for (int sum : problem.sumsOf(cell)) {
        line(" x" + cell + " s" + sum + " 1");
      }
    }
    line(" last 'MARKER' 'INTEND'");
  }

  private boolean isRange(int sum) {
    return problem.low(sum) < problem.high(sum) && !outOfReach.contains(sum);
  }

  /** Labels stay within their comment, and are cut short for readers that limit a line's length. */
  private void comment(String name, String labels) throws IOException {
    StringBuilder text = new StringBuilder("* " + name + ": ");
    labels
        .codePoints()
        .limit(MOST_CHARACTERS)
        .map(letter -> Character.isISOControl(letter) ? ' ' : letter)
        .forEach(text::appendCodePoint);
    line(text.toString());
  }

  private static String number(double value) {
    return value == 0 ? "0" : Double.toString(value);
  }

  private void line(String text) throws IOException {
    out.append(text).append('\n');
  }
}
