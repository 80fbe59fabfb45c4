package dev.crossfoot.sheet.layout;

import dev.crossfoot.sheet.number.FieldKind;
import java.util.Arrays;

/** The filled fields of one row. */
final class SheetRow {
  /** Its row in the grid. */
  final int index;

  /** The columns that it fills, ascending, with each one's text and kind. */
  final int[] columns;

  final String[] texts;
  final FieldKind[] kinds;

  SheetRow(Fields fields, int index) {
    this.index = index;
    columns = fields.filled(index);
    texts = new String[columns.length];
    kinds = new FieldKind[columns.length];
    for (int k = 0; k < columns.length; k++) {
      texts[k] = fields.text(index, columns[k]);
      kinds[k] = fields.kind(index, columns[k]);
    }
  }

  /** The places in {@link #columns} of the fields of one kind. */
  int[] where(FieldKind kind) {
    int[] places = new int[kinds.length];
    int count = 0;
    for (int k = 0; k < kinds.length; k++) {
      if (kinds[k] == kind) {
        places[count++] = k;
      }
    }
    return Arrays.copyOf(places, count);
  }

  int lastColumn() {
    return columns[columns.length - 1];
  }
}
