package dev.crossfoot;

import dev.crossfoot.model.MpsSolution;
import dev.crossfoot.model.MpsWriter;
import dev.crossfoot.spi.Problem;
import java.io.IOException;
import java.util.List;

/** Lets a plugin hand its problem to an outside solver as an MPS file, and take the answer back. */
public final class Mps {
  private Mps() {}

  /**
   * Writes a problem in the free MPS format. Cell c is the binary variable xc, and sum s the row
   * ss. The objective, with its constant, is {@link Problem#error}.
   *
   * @param problem the problem
   * @param out where to write
   * @throws IOException if writing fails
   */
  public static void write(Problem problem, Appendable out) throws IOException {
    MpsWriter.write(problem, List.of(), out);
  }

  /**
   * Reads a solution file of HiGHS, SCIP, CBC or Gurobi.
   *
   * @param problem the problem that was written
   * @param text the file's content
   * @return for each cell, whether it is up
   * @throws InvalidInputException if the text holds no balanced table of the problem
   */
  public static boolean[] readSolution(Problem problem, String text) {
    return InputErrors.exported(() -> MpsSolution.read(problem, "the solution", text));
  }
}
