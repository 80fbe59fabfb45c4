package dev.crossfoot.sheet.reading;

import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.sheet.grid.Grid;
import dev.crossfoot.sheet.grid.Unread;
import dev.crossfoot.sheet.layout.Fields;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** Words the doubts about the fields of a workbook that may be amounts, and cannot be rounded. */
public final class UnreadFields {
  private UnreadFields() {}

  /** One for each column of formulas without a result, and one for each number that is a label. */
  public static List<Doubt> doubts(Corrections corrections) {
    Fields fields = corrections.layout.fields;
    return fields.unread().stream()
        .filter(
            field ->
                field.reason() != Unread.Reason.TABLE_HEADER
                    && !corrections.leaves(field.row(), field.column()))
        .collect(
            Collectors.groupingBy(
                field -> List.of(field.column(), field.reason()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .map(column -> doubt(fields.grid(), column))
        .toList();
  }

  private static Doubt doubt(Grid grid, List<Unread> column) {
    long[] places =
        column.stream().mapToLong(field -> Addresses.key(field.row(), field.column())).toArray();
    return column.get(0).reason() == Unread.Reason.TABLE_LABEL
        ? Doubt.at(
            Doubt.Kind.NOT_A_NUMBER,
            grid,
            places,
            "this total is a label of its table, which cannot change without the table's"
                + " definition, so it is not rounded. Put a formula such as SUBTOTAL in its place.")
        : Doubt.at(
            Doubt.Kind.UNKNOWN_RESULT,
            grid,
            places,
            "the file has no true result for this formula"
                + (places.length > 1 ? " and " + (places.length - 1) + " more below it" : "")
                + ", and it cannot be worked out here, so it stays as it is and is not rounded."
                + " Open the workbook in a spreadsheet, recalculate it, save it, and round that"
                + " file.");
  }
}
