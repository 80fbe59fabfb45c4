package dev.crossfoot.workbook.cells;

import dev.crossfoot.sheet.grid.Field;
import java.math.BigDecimal;
import org.apache.poi.ss.util.NumberToTextConverter;

/**
 * What a cell holds, or what its formula gives.
 *
 * @param type which kind of value
 * @param number a number itself, a date's serial number, and 1 or 0 for a boolean; else zero
 * @param text as it is read; empty for a number
 */
public record Value(Type type, BigDecimal number, String text) {
  /** An empty cell, or a formula that was saved without its result. */
  public static final Value NONE = new Value(Type.NONE, BigDecimal.ZERO, "");

  /** The digits that a spreadsheet keeps of a number. */
  public static final int DIGITS = 15;

  /** The kinds of value. Most files store a date as a number with a date's format instead. */
  public enum Type {
    NONE,
    NUMBER,
    TEXT,
    BOOLEAN,
    ERROR,
    DATE
  }

  /** A number. */
  public static Value of(BigDecimal number) {
    return new Value(Type.NUMBER, number, "");
  }

  /** The fifteen digits that a spreadsheet shows, without the binary noise below them. */
  public static Value of(double number) {
    return Double.isFinite(number)
        ? of(new BigDecimal(NumberToTextConverter.toText(number)))
        : error("#NUM!");
  }

  /** TRUE or FALSE. */
  public static Value of(boolean truth) {
    return new Value(
        Type.BOOLEAN, truth ? BigDecimal.ONE : BigDecimal.ZERO, truth ? "TRUE" : "FALSE");
  }

  /**
   * What a field is stored as in a cell that has no format for times. Text keeps all the digits of
   * a number that has too many for a spreadsheet.
   */
  public static Value of(Field field) {
    BigDecimal number = field.number();
    if (number == null || field.isDuration()) {
      return field.text().isEmpty() ? NONE : text(field.text());
    }
    boolean fits =
        Double.isFinite(number.doubleValue())
            && (number.precision() <= DIGITS || number.stripTrailingZeros().precision() <= DIGITS);
    return fits ? of(number) : text(number.toPlainString());
  }

  /** A number as XML writes it. */
  public static Value parse(String number) {
    boolean isShort =
        number.length() <= DIGITS && number.indexOf('E') < 0 && number.indexOf('e') < 0;
    if (!isShort) {
      return of(Double.parseDouble(number));
    }
    BigDecimal plain = new BigDecimal(number).stripTrailingZeros();
    return of(plain.scale() < 0 ? plain.setScale(0) : plain);
  }

  /** Text. */
  public static Value text(String text) {
    return new Value(Type.TEXT, BigDecimal.ZERO, text);
  }

  /** An error, such as {@code #N/A}. */
  public static Value error(String code) {
    return new Value(Type.ERROR, BigDecimal.ZERO, code);
  }

  /** Whether formulas take it for a number. */
  public boolean isNumeric() {
    return type == Type.NUMBER || type == Type.DATE;
  }

  /** Whether formulas see no difference between the two. */
  public boolean isSameAs(Value other) {
    if (isNumeric() && other.isNumeric()) {
      return number.compareTo(other.number) == 0;
    }
    return type == other.type && text.equals(other.text);
  }

  /**
   * Whether the two are the same but for the noise of floating point among numbers of this size.
   */
  public boolean isNear(Value other, double sizeOfInputs) {
    return (isNumeric() && other.isNumeric())
        ? number.subtract(other.number).abs().doubleValue()
            <= 1e-11 * (number.abs().doubleValue() + sizeOfInputs)
        : isSameAs(other);
  }
}
