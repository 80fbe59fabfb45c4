package dev.crossfoot.workbook.formula;

import dev.crossfoot.workbook.cells.Book;
import dev.crossfoot.workbook.cells.SheetCells;
import dev.crossfoot.workbook.cells.Value;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tells the stored results that may not be true. Programs that write formulas without working them
 * out leave nothing or a zero, and often ask for recalculation.
 */
final class Placeholders {
  private final Book book;
  private @Nullable Boolean doubtsZeros;

  Placeholders(Book book) {
    this.book = book;
  }

  /** Whether a cell has a formula whose stored result may be a placeholder. */
  boolean isOne(int sheet, int index) {
    SheetCells cells = book.cells(sheet);
    if (cells.formula(index) == null || !isBlankOrZero(cells.value(index))) {
      return false;
    }
    if (doubtsZeros == null) {
      doubtsZeros =
          book.asksForRecalculation()
              || IntStream.concat(IntStream.of(sheet), IntStream.range(0, book.tabs().size()))
                  .mapToObj(book::cells)
                  .noneMatch(Placeholders::hasAResult);
    }
    return doubtsZeros || cells.value(index).type() == Value.Type.NONE;
  }

  private static boolean hasAResult(SheetCells cells) {
    return cells.hasFormulas()
        && IntStream.range(0, cells.size())
            .anyMatch(
                index ->
                    cells.formula(index) != null
                        && !isBlankOrZero(cells.value(index))
                        && !cells.value(index).equals(Value.text("")));
  }

  private static boolean isBlankOrZero(Value stored) {
    return stored.type() == Value.Type.NONE
        || (stored.isNumeric() && stored.number().signum() == 0);
  }
}
