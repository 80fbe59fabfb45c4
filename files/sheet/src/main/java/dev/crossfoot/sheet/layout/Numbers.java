package dev.crossfoot.sheet.layout;

import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.message.SheetException;
import dev.crossfoot.sheet.number.DecimalMark;
import dev.crossfoot.sheet.number.Kind;
import dev.crossfoot.sheet.number.NumberText;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Reads a table's numbers under one decimal mark, and writes others as those were written. */
public final class Numbers {
  public final char mark;

  /** Whether the mark is only the customary one, as the values allow both. */
  public final boolean isAssumed;

  private final CubeLayout layout;
  private final Fields fields;
  private final boolean named;
  private final DecimalMark evidence = new DecimalMark();
  private char grouper;
  private boolean hasCurrency;

  /** Decides the mark from these columns; the fallback, unless 0, settles what they leave open. */
  public Numbers(CubeLayout layout, int[] columns, @Nullable Character given, char fallback) {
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
    NumberText written =
        fields.grid().number(row, column) == null
            ? NumberText.parse(fields.text(row, column))
            : null;
    if (written != null) {
      evidence.see(
          written,
          () -> new DecimalMark.Seen(fields.grid().place(row, column), layout.quote(row, column)));
    }
  }

  /** The number in a field, or null if it is missing. */
  public @Nullable BigDecimal read(int row, int column) {
    BigDecimal stored = fields.grid().number(row, column);
    if (stored != null) {
      return stored;
    }
    String text = fields.text(row, column);
    NumberText written = NumberText.parse(text);
    if (written == null) {
      if (Kind.of(text).isMissing()) {
        return null;
      }
      throw refuse(
          row,
          column,
          text.length() > 1_000
              ? "is far too long for a number; shorten it"
              : Message.of(
                  "is not a number; correct it, leave it empty if it is missing, or choose the"
                      + " table's rows with ",
                  Option.RANGE));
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
          "is no number with the decimal mark '" + mark + "'; correct it, or change ",
          Option.DECIMAL);
    }
    grouper = grouper == 0 ? written.grouper(mark) : grouper;
    hasCurrency |= !written.prefix().isEmpty() || !written.suffix().isEmpty();
    return value;
  }

  private SheetException refuse(int row, int column, Object... why) {
    String name = layout.nameOf(column);
    return fields.refuseField(
        row,
        column,
        layout.quote(row, column) + (name.isEmpty() ? " " : " under '" + name + "' "),
        Message.of(why));
  }

  public boolean hasCurrency() {
    return hasCurrency;
  }

  /** A value as the number in this field is written. */
  public String write(BigDecimal value, int row, int column) {
    NumberText written = NumberText.parse(fields.text(row, column));
    boolean ungrouped =
        written != null && written.grouper(mark) == 0 && written.digits().matches("\\d{4}.*");
    return (written != null ? written : new NumberText("", "", "", "", true))
        .rewrite(value, mark, ungrouped ? 0 : grouper);
  }
}
