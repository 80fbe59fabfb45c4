package dev.crossfoot.sheet.source;

import dev.crossfoot.InvalidInputException;
import dev.crossfoot.sheet.layout.Fields;
import dev.crossfoot.sheet.layout.Layout;
import dev.crossfoot.sheet.number.DecimalMark;
import dev.crossfoot.sheet.number.Kind;
import dev.crossfoot.sheet.number.Written;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Reads a table's numbers under one decimal mark, and writes others as those were written. */
final class Numbers {
  final char mark;

  /** Whether the mark is only the customary one, as the values allow both. */
  final boolean isAssumed;

  private final Layout layout;
  private final Fields fields;
  private final boolean named;
  private final DecimalMark evidence = new DecimalMark();
  private char grouper;
  private boolean hasCurrency;

  /** Decides the mark from these columns; the fallback, unless 0, settles what they leave open. */
  Numbers(Layout layout, int[] columns, @Nullable Character given, char fallback) {
    this.layout = layout;
    fields = layout.fields;
    named = given != null;
    for (int i = 0;
        given == null && i < layout.down.positions.length && !evidence.isSettled();
        i++) {
      for (int column : columns) {
        see(layout.down.positions[i], column);
      }
    }
    char delimiter = fields.grid().delimiter();
    char customary = fallback != 0 ? fallback : delimiter == ',' ? '.' : 0;
    mark = given != null ? given : evidence.decide(customary, delimiter == ';' ? ',' : '.');
    isAssumed = evidence.isAssumed();
  }

  private void see(int row, int column) {
    Written written =
        fields.grid().number(row, column) == null ? Written.parse(fields.text(row, column)) : null;
    if (written != null) {
      evidence.see(
          written,
          () ->
              fields.grid().name()
                  + ", "
                  + fields.grid().place(row, column)
                  + ": "
                  + layout.quote(row, column));
    }
  }

  /** The number in a field, or null if it is missing. */
  @Nullable BigDecimal read(int row, int column) {
    BigDecimal stored = fields.grid().number(row, column);
    if (stored != null) {
      return stored;
    }
    String text = fields.text(row, column);
    Written written = Written.parse(text);
    if (written == null) {
      if (Kind.of(text).isMissing()) {
        return null;
      }
      throw refuse(
          row,
          column,
          text.length() > 1_000
              ? "is far too long for a number; shorten it"
              : "is not a number; correct it, leave it empty if it is missing, or choose the"
                  + " table's rows with --range");
    }
    BigDecimal value = written.value(mark);
    if (value == null) {
      if (written.fits(mark)) {
        throw refuse(row, column, "has an exponent far beyond the limit; use another unit");
      }
      if (!named) {
        see(row, column);
        evidence.decide(mark, mark);
      }
      throw refuse(
          row,
          column,
          "is no number with the decimal mark '" + mark + "'; correct it, or change --decimal");
    }
    grouper = grouper == 0 ? written.grouper(mark) : grouper;
    hasCurrency |= !written.prefix().isEmpty() || !written.suffix().isEmpty();
    return value;
  }

  private InvalidInputException refuse(int row, int column, String why) {
    String name = layout.nameOf(column);
    return fields.refuse(
        row,
        column,
        layout.quote(row, column) + (name.isEmpty() ? " " : " under '" + name + "' ") + why);
  }

  boolean hasCurrency() {
    return hasCurrency;
  }

  /** A value as the number in this field is written. */
  String write(BigDecimal value, int row, int column) {
    Written written = Written.parse(fields.text(row, column));
    boolean ungrouped =
        written != null && written.grouper(mark) == 0 && written.digits().matches("\\d{4}.*");
    return (written != null ? written : new Written("", "", "", "", true))
        .rewrite(value, mark, ungrouped ? 0 : grouper);
  }
}
