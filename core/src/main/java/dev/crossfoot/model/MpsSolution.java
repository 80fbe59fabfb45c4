package dev.crossfoot.model;

import dev.crossfoot.spi.Problem;
import dev.crossfoot.table.InputException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads another solver's answer to the problem that {@link MpsWriter} wrote, and checks it. */
public final class MpsSolution {
  private static final String NUMBER = "(?<value>[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)";
  private static final String NAME = "x(?<cell>\\d{1,9})";

  /** The name and then the value, maybe after a line number; or a row of HiGHS's table. */
  private static final List<Pattern> FORMS =
      List.of(
          Pattern.compile(
              "(?:\\*\\*\\s*)?(?:\\d+\\s+)?" + NAME + "[\\s,*]+" + NUMBER + "(?:\\s.*)?"),
          Pattern.compile("\\d+\\s+(?:[A-Z]{2}\\s+)?0\\s+1\\s+" + NUMBER + "\\s.*\\b" + NAME));

  private static final Pattern NO_SOLUTION =
      Pattern.compile("(?i)infeasible|no (integer )?solution|^none$");
  private static final double WHOLE = 1e-4;

  private MpsSolution() {}

  /**
   * A balanced table. A variable that the text leaves out is 0. Messages call the text by its name.
   */
  public static boolean[] read(Problem problem, String name, String text) {
    boolean[] up = new boolean[problem.cells()];
    boolean isAnswer = text.toLowerCase(Locale.ROOT).contains("objective");
    // HiGHS goes on with other numbers under the same names.
    List<String> lines =
        text.lines().map(String::strip).takeWhile(line -> !line.startsWith("# Dual")).toList();
    for (int line = 0; line < lines.size(); line++) {
      String place = name + ", line " + (line + 1) + ": ";
      if (NO_SOLUTION.matcher(lines.get(line)).find()) {
        throw new InputException(
            place
                + "the solver found no table; round without its answer, which names a conflict if"
                + " there is one");
      }
      for (Pattern form : FORMS) {
        Matcher value = form.matcher(lines.get(line));
        if (value.matches()) {
          take(value, place, up);
          isAnswer = true;
        }
      }
    }
    if (!isAnswer) {
      throw new InputException(
          name
              + " has no values of variables such as x0; give the solution file that HiGHS, SCIP,"
              + " CBC or Gurobi wrote");
    }
    requireBalanced(problem, name, up);
    return up;
  }

  private static void take(Matcher line, String place, boolean[] up) {
    int cell = Integer.parseInt(line.group("cell"));
    double value = Double.parseDouble(line.group("value"));
    if (cell >= up.length) {
      throw new InputException(
          place
              + "x"
              + cell
              + " is none of the problem's "
              + up.length
              + " variables; use the same table and options that the problem was written with");
    }
    if (Math.abs(value) > WHOLE && Math.abs(value - 1) > WHOLE) {
      throw new InputException(
          place
              + "x"
              + cell
              + " is "
              + line.group("value")
              + ", and not 0 or 1; solve the integer problem, and not its relaxation");
    }
    up[cell] = value > 0.5;
  }

  private static void requireBalanced(Problem problem, String name, boolean[] up) {
    int[] counts = problem.graph().counts(up);
    for (int sum = 0; sum < counts.length; sum++) {
      if (counts[sum] < problem.low(sum) || counts[sum] > problem.high(sum)) {
        throw new InputException(
            "%s is no balanced table: in row s%d (%s), %d cells are up, where %d to %d must be; use the same table and options that the problem was written with"
                .formatted(
                    name,
                    sum,
                    problem.sumName(sum),
                    counts[sum],
                    problem.low(sum),
                    problem.high(sum)));
      }
    }
  }
}
