package dev.crossfoot.sheet.layout;

import dev.crossfoot.sheet.number.Kind;
import java.util.Arrays;

/** A row that is not blank, with its filled fields and the part that it plays in its sheet. */
public final class SheetRow {
  /** The parts that a row can play. */
  public enum Role {
    /** It names columns. */
    HEADER,
    /** It is a title, a heading or a note. */
    HEADING,
    /** It holds values, or marks in their place. */
    DATA
  }

  /** Its row in the grid. */
  public final int index;

  /** The columns that it fills, ascending, with each one's text and kind. */
  public final int[] columns;

  public final String[] texts;
  public final Kind[] kinds;

  /** Whether a blank row is right above it. */
  final boolean followsGap;

  Role role = Role.DATA;
  String heading = "";
  boolean opensSection;

  SheetRow(Fields fields, int index) {
    this.index = index;
    columns = fields.filled(index);
    texts = new String[columns.length];
    kinds = new Kind[columns.length];
    for (int k = 0; k < columns.length; k++) {
      texts[k] = fields.text(index, columns[k]);
      kinds[k] = fields.kind(index, columns[k]);
    }
    followsGap = index > 0 && fields.isBlank(index - 1);
  }

  /** The places in {@link #columns} of the fields of one kind. */
  public int[] where(Kind kind) {
    int[] places = new int[kinds.length];
    int count = 0;
    for (int k = 0; k < kinds.length; k++) {
      if (kinds[k] == kind) {
        places[count++] = k;
      }
    }
    return Arrays.copyOf(places, count);
  }

  /** The last heading above it in its block; may be empty. */
  public String heading() {
    return heading;
  }

  /** Whether a header, a heading or a blank row parts it from the row of values before it. */
  public boolean opensSection() {
    return opensSection;
  }
}
