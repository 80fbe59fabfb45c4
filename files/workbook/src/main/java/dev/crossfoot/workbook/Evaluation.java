package dev.crossfoot.workbook;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaEvaluator;

/**
 * Works formulas out with POI, whose evaluator recurses along references and knows only some
 * functions.
 */
final class Evaluation {
  /**
   * Room for some hundred thousand references in a row. Only the part that is used takes memory.
   */
  private static final long STACK_BYTES = 512L << 20;

  private Evaluation() {}

  /** Does work that evaluates formulas, on a thread with a deep stack. */
  static <T> T withDeepStack(Supplier<T> work) {
    try {
      return CompletableFuture.supplyAsync(
              work, task -> new Thread(null, task, "workbook formulas", STACK_BYTES).start())
          .join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException thrown ? thrown : e;
    }
  }

  /** Stores a formula's result in its cell, and says whether POI could work it out. */
  static boolean evaluate(FormulaEvaluator evaluator, Cell cell) {
    try {
      // An error here may be POI's own, as for a circular reference, so the stored result stays.
      if (evaluator.evaluate(cell).getCellType() == CellType.ERROR) {
        return false;
      }
      evaluator.evaluateFormulaCell(cell);
      return true;
    } catch (RuntimeException | StackOverflowError beyondPoi) {
      return false;
    }
  }
}
