package dev.crossfoot.sheet.layout;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The shapes of a field's text, such as years, dates and notes. */
public final class Words {

  private static final Pattern DATE =
      Pattern.compile("(19|20)\\d\\d(0[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])?");

  private static final Pattern NOTE_SIGN = Pattern.compile("[*#©†]|\\(?\\d\\) ");
  private static final Pattern YEAR = Pattern.compile("(19|20)\\d\\d");

  private static final Pattern FLAGGED =
      Pattern.compile(
          "[^\\d\\p{L}]{0,2}\\d{1,3}([.,' \u00a0]\\d{3})*([.,]\\d+|[' \u00a0]\\d{3})\\D{0,4}");

  private static final Pattern DRESSED_YEAR =
      Pattern.compile("([12])[.,' \u00a0\u202f]?(\\d{3})(?:[.,]0+|[eE]\\+?0?3)?");

  private static final Pattern NUMBER_WITH_MORE =
      Pattern.compile(
          "[^\\d<>≤≥±+(\\[]{0,2}\\d+([.,' \\h]\\d+)*(\\D{1,12}|\\h?[\\\\(\\[]\\d[)\\]]?)");
  private static final Pattern CONTROL = Pattern.compile("\\p{Cntrl}");

  private Words() {}

  /** Whether digits are a year, or a year with its month and perhaps its day. */
  public static boolean isPeriod(String text) {
    return isYear(text) || isDate(text);
  }

  /** A year without the currency that a header gives after it, and any other number as it is. */
  static String withoutUnit(String number) {
    return number.length() > 5
            && number.charAt(4) == ' '
            && isYear(number.substring(0, 4))
            && !Character.isDigit(number.charAt(5))
            && number.charAt(5) != '%'
        ? number.substring(0, 4)
        : number;
  }

  /**
   * A year that was saved as any other number, as 2025.0 or 2,025, in its four digits; any other
   * text as it is.
   */
  static String asPlainYear(String number) {
    Matcher year = DRESSED_YEAR.matcher(number);
    return year.matches() ? year.group(1) + year.group(2) : number;
  }

  /** Whether a text is only a unit, such as "tonnes" or "(EUR million)". */
  public static boolean namesAUnit(String text) {
    return text.length() < 40
        && new Wording(text).isOnly(Meaning.UNIT)
        && (text.contains("000") || text.chars().noneMatch(Character::isDigit));
  }

  /** Whether a text is a grouped or decimal number with a short flag or sign beside it. */
  static boolean isFlaggedNumber(String text) {
    return FLAGGED.matcher(text).matches();
  }

  /** Whether a text is one number with a unit or a flag, and no date, range or bound. */
  public static boolean holdsANumber(String text) {
    return text.length() < 32 && NUMBER_WITH_MORE.matcher(text).matches();
  }

  /** Whether digits are a year with its month, and perhaps its day. */
  public static boolean isDate(String text) {
    return text.length() > 5 && DATE.matcher(text).matches();
  }

  /** Whether a text starts with a footnote's sign, or with a word such as "Source:". */
  static boolean opensANote(String text) {
    int colon = text.indexOf(':');
    return NOTE_SIGN.matcher(text).lookingAt()
        || (colon > 0 && new Wording(text.substring(0, colon)).is(Meaning.NOTE));
  }

  /** Whether a text is a year from 1900 to 2099. */
  public static boolean isYear(String text) {
    return text.length() == 4 && YEAR.matcher(text).matches();
  }

  /** Whether a text is only digits. */
  public static boolean isDigits(String text) {
    return !text.isEmpty() && text.chars().allMatch(c -> c >= '0' && c <= '9');
  }

  /** Text from a file, short enough for a message. */
  public static String quote(String text) {
    String line = CONTROL.matcher(text).replaceAll(" ");
    return "'" + (line.length() > 60 ? line.substring(0, 57) + "..." : line) + "'";
  }
}
