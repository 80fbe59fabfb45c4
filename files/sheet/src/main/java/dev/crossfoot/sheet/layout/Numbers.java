package dev.crossfoot.sheet.layout;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.sheet.grid.Field;
import dev.crossfoot.sheet.grid.Style;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.message.SheetException;
import dev.crossfoot.sheet.number.DecimalMark;
import dev.crossfoot.sheet.number.DurationText;
import dev.crossfoot.sheet.number.FieldKind;
import dev.crossfoot.sheet.number.NumberText;
import dev.crossfoot.sheet.number.PlainNumber;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table's numbers, and writes others as those were written. The table has one decimal mark,
 * but a column whose own numbers need the other has that.
 */
public final class Numbers {
  private static final Pattern FOUR_DIGITS = Pattern.compile("\\d{4}");
  private static final int MOST_DIGITS = 200;
  private static final int LARGEST_EXPONENT = 401;

  public final char mark;

  /** Whether the mark is only the customary one, as the values allow both. */
  public final boolean isAssumed;

  private final Fields fields;
  private final boolean named;
  private final boolean isUndecided;
  private final DecimalMark evidence = new DecimalMark();

  /** The columns that have the other mark. */
  private final BitSet others = new BitSet();

  /** What marks the thousands, under the table's decimal mark and under the other. */
  private final char[] groupers = new char[2];

  private boolean hasCurrency;
  private boolean hasPercentages;

  /**
   * Decides the marks.
   *
   * @param fields the grid
   * @param rows the rows of values; read only as far as needed
   * @param columns the columns of values
   * @param given the mark, if the user names it
   * @param fallback the mark for values that allow both, or 0
   */
  public Numbers(
      Fields fields, int[] rows, int[] columns, @Nullable Character given, char fallback) {
    this.fields = fields;
    named = given != null;
    for (int column : named ? new int[0] : columns) {
      for (int at = 0; at < rows.length && !evidence.isSettledIn(column); at++) {
        see(rows[at], column);
      }
    }
    char delimiter = fields.grid().delimiter();
    char customary = fallback != 0 ? fallback : delimiter == ',' ? '.' : evidence.likelyMark();
    mark =
        given != null
            ? given
            : evidence.decide(customary != 0 ? customary : delimiter == ';' ? ',' : '.');
    isAssumed = evidence.isAssumed();
    isUndecided = isAssumed && customary == 0;
    others.or(evidence.columnsNeeding(other(mark)));
  }

  /** The same for some fields, by their {@link Addresses#key}, each of which must hold a number. */
  public static Numbers of(Fields fields, long[] places, @Nullable Character given, char fallback) {
    Numbers numbers =
        new Numbers(
            fields,
            LongStream.of(places).mapToInt(Addresses::row).distinct().toArray(),
            LongStream.of(places).mapToInt(Addresses::column).distinct().toArray(),
            given,
            fallback);
    for (long place : places) {
      numbers
          .fault(Addresses.row(place), Addresses.column(place), "", false)
          .ifPresent(
              fault -> {
                throw fault;
              });
    }
    return numbers;
  }

  private static char other(char mark) {
    return mark == '.' ? ',' : '.';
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
      evidence.see(written, column);
    }
  }

  private char markOf(int column) {
    return others.get(column) ? other(mark) : mark;
  }

  /** The column's mark, unless only the other fits this number. */
  private char markOf(NumberText written, int column) {
    return written.fits(markOf(column)) ? markOf(column) : other(markOf(column));
  }

  /** The number in a field, under whichever mark fits it; null if it holds none. */
  public @Nullable BigDecimal read(int row, int column) {
    long plain = readPlain(row, column);
    if (plain != PlainNumber.NONE) {
      return PlainNumber.value(plain);
    }
    String text = fields.text(row, column);
    if (fields.isBarred(row, column, text)) {
      return null;
    }
    if (fields.durations) {
      return DurationText.parse(text);
    }
    BigDecimal stored = fields.grid().number(row, column);
    NumberText written = stored == null ? NumberText.parse(text) : null;
    if (written == null) {
      return stored;
    }
    char own = markOf(written, column);
    BigDecimal value = valueOf(written, row, column);
    int kind = own == mark ? 0 : 1;
    groupers[kind] = groupers[kind] == 0 ? written.grouper(own) : groupers[kind];
    hasCurrency |= !written.prefix().isEmpty() || !written.suffix().isEmpty();
    hasPercentages |= written.suffix().endsWith("%");
    return value;
  }

  private BigDecimal valueOf(NumberText written, int row, int column) {
    BigDecimal value = written.value(markOf(written, column));
    if (value == null
        || (value.signum() != 0
            && (value.precision() > MOST_DIGITS
                || Math.abs((long) value.precision() - value.scale()) > LARGEST_EXPONENT))) {
      throw fields.refuseField(
          row,
          column,
          "this number has more than "
              + MOST_DIGITS
              + " digits, or an exponent beyond "
              + LARGEST_EXPONENT
              + "; shorten it, or use another unit");
    }
    return value;
  }

  /**
   * A field's number as a rate or weight, for which 33% is 0.33; null if it holds none. A text that
   * is no number is refused.
   */
  public @Nullable BigDecimal readFactor(int row, int column, String name) {
    faultOfNumber(row, column, name, true)
        .ifPresent(
            fault -> {
              throw fault;
            });
    BigDecimal stored = fields.grid().number(row, column);
    if (stored != null) {
      Style style = fields.grid().style(row, column);
      return style.percent() && !style.timesHundred() ? stored.movePointLeft(2) : stored;
    }
    NumberText written =
        fields.isMark(row, column) ? null : NumberText.parse(fields.text(row, column));
    BigDecimal value = written == null ? null : valueOf(written, row, column);
    return value != null && requireNonNull(written).suffix().endsWith("%")
        ? value.movePointLeft(2)
        : value;
  }

  /**
   * The number in a field as a {@link PlainNumber}, or none. Several threads may call it at once.
   */
  public long readPlain(int row, int column) {
    long plain = fields.plainNumber(row, column, markOf(column));
    return isUndecided && plain != PlainNumber.NONE && PlainNumber.scale(plain) > 0
        ? PlainNumber.NONE
        : plain;
  }

  /**
   * What is wrong with a field that should hold an amount, if anything.
   *
   * @param name its column's name
   * @param strict whether a word is wrong too, and a number with another mark than its column's
   */
  public Optional<SheetException> fault(int row, int column, String name, boolean strict) {
    if (!fields.durations) {
      return faultOfNumber(row, column, name, strict);
    }
    return strict && fields.kind(row, column) == FieldKind.TEXT && !fields.isMark(row, column)
        ? Optional.of(notANumber(fields, row, column, name))
        : Optional.empty();
  }

  private Optional<SheetException> faultOfNumber(int row, int column, String name, boolean strict) {
    if (!strict && !named && !isUndecided) {
      return Optional.empty();
    }
    String text = fields.text(row, column);
    if (text.isEmpty() || fields.grid().number(row, column) != null || fields.isMark(row, column)) {
      return Optional.empty();
    }
    NumberText written = NumberText.parse(text);
    if (written == null) {
      return Optional.ofNullable(strict ? notANumber(fields, row, column, name) : null);
    }
    Message why = null;
    if (isUndecided && !written.isUnmarked()) {
      why =
          Message.of(
              "may have three decimals or mark thousands, and no other value settles it; give ",
              Option.DECIMAL.with("."),
              " or ",
              Option.DECIMAL.with(","));
    } else if (named && !written.fits(mark)) {
      why =
          Message.of(
              "is no number with the decimal mark '" + mark + "'; correct it, or change ",
              Option.DECIMAL);
    } else if (strict && !written.fits(markOf(column))) {
      why =
          Message.of(
              "has a decimal "
                  + (markOf(column) == '.' ? "comma" : "point")
                  + ", but others in its column have not; write all values one way");
    }
    return Optional.ofNullable(why).map(found -> refuse(fields, row, column, name, found));
  }

  static SheetException notANumber(Fields fields, int row, int column, String name) {
    String text = fields.text(row, column);
    if (fields.durations || DurationText.parse(text) != null) {
      return refuse(
          fields,
          row,
          column,
          name,
          fields.durations
              ? Message.of(
                  "is no duration, though the base is one; write it like 1:30, or give a number as"
                      + " the ",
                  Option.BASE)
              : Message.of(
                  "is a duration; to round durations, give one as the base, as in ",
                  Option.BASE.with("0:15")));
    }
    return refuse(
        fields,
        row,
        column,
        name,
        text.length() > 1_000
            ? "is far too long for a number; shorten it"
            : text.length() > 30
                ? Message.of(
                    "is not a number; correct it, or choose the table's rows with ", Option.RANGE)
                : text.chars().anyMatch(Character::isDigit)
                    ? "is not a number; write the number alone"
                    : Message.of(
                        "is not a number; correct it, or if it stands for a missing value, give ",
                        Option.MISSING.with(text)));
  }

  private static SheetException refuse(
      Fields fields, int row, int column, String name, Object why) {
    return fields.refuseField(
        row,
        column,
        Words.quote(fields.text(row, column)) + (name.isEmpty() ? " " : " under '" + name + "' "),
        why);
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
    if (fields.durations) {
      return Field.ofDuration(value, role, fields.text(row, column));
    }
    return plain || fields.grid().number(row, column) != null
        ? Field.of(value, role)
        : new Field(write(value, row, column), value, role);
  }

  private String write(BigDecimal value, int row, int column) {
    if (groupers[others.get(column) ? 1 : 0] == 0 && readPlain(row, column) != PlainNumber.NONE) {
      return value.scale() == 0 && value.precision() < 19
          ? Long.toString(value.longValue())
          : value.toPlainString().replace('.', markOf(column));
    }
    NumberText written =
        Objects.requireNonNullElse(
            NumberText.parse(fields.text(row, column)), new NumberText("", "0", "", "", true));
    char own = markOf(written, column);
    boolean ungrouped =
        written.grouper(own) == 0 && FOUR_DIGITS.matcher(written.digits()).lookingAt();
    return written.rewrite(value, own, ungrouped ? 0 : groupers[own == mark ? 0 : 1]);
  }
}
