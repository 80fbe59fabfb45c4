package dev.crossfoot.sheet.layout;

import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.sheet.grid.Field;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.message.SheetException;
import dev.crossfoot.sheet.number.DecimalMark;
import dev.crossfoot.sheet.number.NumberText;
import dev.crossfoot.sheet.number.PlainNumber;
import java.math.BigDecimal;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Reads a table's numbers under one decimal mark, and writes others as those were written. */
public final class Numbers {
  private static final Pattern FOUR_DIGITS = Pattern.compile("\\d{4}");

  public final char mark;

  /** Whether the mark is only the customary one, as the values allow both. */
  public final boolean isAssumed;

  private final IntFunction<String> nameOf;
  private final Fields fields;
  private final boolean named;
  private final DecimalMark evidence = new DecimalMark();
  private char grouper;
  private boolean hasCurrency;
  private boolean hasPercentages;

  /**
   * Decides the mark.
   *
   * @param fields the grid
   * @param places the fields that hold values, by their {@link Addresses#key}; read only as far as
   *     needed
   * @param nameOf a column's name, for messages
   * @param given the mark, if the user names it
   * @param fallback the mark for values that allow both, or 0
   */
  public Numbers(
      Fields fields,
      LongStream places,
      IntFunction<String> nameOf,
      @Nullable Character given,
      char fallback) {
    this.fields = fields;
    this.nameOf = nameOf;
    named = given != null;
    places
        .takeWhile(place -> !named && !evidence.isSettled())
        .forEachOrdered(place -> see(Addresses.row(place), Addresses.column(place)));
    char delimiter = fields.grid().delimiter();
    char customary = fallback != 0 ? fallback : delimiter == ',' ? '.' : evidence.likelyMark();
    mark = given != null ? given : evidence.decide(customary, delimiter == ';' ? ',' : '.');
    isAssumed = evidence.isAssumed();
  }

  private void see(int row, int column) {
    long plain = fields.plainNumber(row, column, '.');
    if (plain != PlainNumber.NONE
        && PlainNumber.scale(plain) == 0
        && evidence.knowsHundredsIn(column)) {
      return;
    }
    NumberText written =
        fields.grid().number(row, column) == null
            ? NumberText.parse(fields.text(row, column))
            : null;
    if (written != null) {
      evidence.see(
          written,
          column,
          () ->
              new DecimalMark.Seen(
                  fields.grid().place(row, column), Words.quote(fields.text(row, column))));
    }
  }

  private void requireOneMark() {
    try {
      evidence.decide(mark, mark);
    } catch (SheetException marksDisagree) {
      // The odd ones may be no amounts, such as references to notes.
      throw new NotACube(NotACube.Cause.FIELDS, marksDisagree);
    }
  }

  /** The number in a field, or null if it is missing. */
  public @Nullable BigDecimal read(int row, int column) {
    long plain = readPlain(row, column);
    return plain != PlainNumber.NONE ? PlainNumber.value(plain) : readAny(row, column);
  }

  /**
   * The number in a field as a {@link PlainNumber}, or none. Several threads may call it at once.
   */
  public long readPlain(int row, int column) {
    return fields.plainNumber(row, column, mark);
  }

  private @Nullable BigDecimal readAny(int row, int column) {
    String text = fields.text(row, column);
    if (fields.isNamedMissing(text)) {
      return null;
    }
    BigDecimal stored = fields.grid().number(row, column);
    if (stored != null) {
      return stored;
    }
    NumberText written = NumberText.parse(text);
    if (written == null) {
      if (text.isEmpty() || fields.isMark(row, column)) {
        return null;
      }
      throw new NotACube(
          NotACube.Cause.FIELDS,
          refuse(
              row,
              column,
              text.length() > 1_000
                  ? "is far too long for a number; shorten it"
                  : text.length() > 30
                      ? Message.of(
                          "is not a number; correct it, or choose the table's rows with ",
                          Option.RANGE)
                      : text.chars().anyMatch(Character::isDigit)
                          ? "is not a number; write the number alone"
                          : Message.of(
                              "is not a number; correct it, or if it stands for a missing value,"
                                  + " give ",
                              Option.MISSING.with(text))));
    }
    BigDecimal value = written.value(mark);
    if (value == null) {
      if (written.fits(mark)) {
        throw refuse(row, column, "has an exponent far beyond the limit; use another unit");
      }
      if (!named) {
        see(row, column);
        requireOneMark();
      }
      throw refuse(
          row,
          column,
          "is no number with the decimal mark '" + mark + "'; correct it, or change ",
          Option.DECIMAL);
    }
    grouper = grouper == 0 ? written.grouper(mark) : grouper;
    hasCurrency |= !written.prefix().isEmpty() || !written.suffix().isEmpty();
    hasPercentages |= written.suffix().endsWith("%");
    return value;
  }

  private SheetException refuse(int row, int column, Object... why) {
    String name = nameOf.apply(column);
    return fields.refuseField(
        row,
        column,
        Words.quote(fields.text(row, column)) + (name.isEmpty() ? " " : " under '" + name + "' "),
        Message.of(why));
  }

  /** Whether a number that was read has a per cent sign. */
  public boolean hasPercentages() {
    return hasPercentages;
  }

  /** Whether a number that was read has any sign before or after it. */
  public boolean hasCurrency() {
    return hasCurrency;
  }

  /** A rounded value as a field: plain, or written as the number that stands in this place. */
  public Field field(BigDecimal value, Field.Role role, int row, int column, boolean plain) {
    return plain || fields.grid().number(row, column) != null
        ? Field.of(value, role)
        : new Field(write(value, row, column), value, role);
  }

  private String write(BigDecimal value, int row, int column) {
    if (grouper == 0 && readPlain(row, column) != PlainNumber.NONE) {
      return value.scale() == 0 && value.precision() < 19
          ? Long.toString(value.longValue())
          : value.toPlainString().replace('.', mark);
    }
    NumberText written = NumberText.parse(fields.text(row, column));
    boolean ungrouped =
        grouper != 0
            && written != null
            && written.grouper(mark) == 0
            && FOUR_DIGITS.matcher(written.digits()).lookingAt();
    return (written != null ? written : new NumberText("", "", "", "", true))
        .rewrite(value, mark, ungrouped ? 0 : grouper);
  }
}
