package dev.crossfoot.workbook.cells;

import dev.crossfoot.sheet.message.Message;
import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that changes in a workbook.
 *
 * @param sheets by the number of each sheet in which anything does
 * @param needsRecalculation whether a formula keeps a stored result that may now be wrong
 */
public record BookChanges(Map<Integer, SheetChanges> sheets, boolean needsRecalculation) {
  /** The new number in a place of a sheet; null if it has none. */
  public @Nullable BigDecimal numberAt(Book book, int sheet, int row, int column) {
    SheetChanges own = sheets.get(sheet);
    int index = own == null ? -1 : book.cells(sheet).find(row, column);
    Value value = own == null || index < 0 ? null : own.values[index];
    return value == null || !value.isNumeric() ? null : value.number();
  }

  /** The warning for a file that was signed. */
  public static Message signatureDropped() {
    return Message.of(
            "any change voids the workbook's digital signature, so it is left out. Sign the rounded"
                + " workbook again.")
        .asWarning();
  }

  /** Whether a cell's formula goes. */
  public boolean losesFormula(int sheet, int index) {
    SheetChanges own = sheets.get(sheet);
    return own != null && own.losesFormula.get(index);
  }
}
