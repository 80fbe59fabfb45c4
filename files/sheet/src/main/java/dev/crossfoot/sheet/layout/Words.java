package dev.crossfoot.sheet.layout;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the words in headers and notes suggest. */
public final class Words {
  private static final Pattern CODE =
      Pattern.compile("(?iu)(.*[ _.-])?(id|code|key|no\\.?|nr\\.?|zip|index|код|№|#|[ijk])");
  private static final Pattern REFERENCE =
      Pattern.compile("(?iu).*\\p{L}[ -](no|nr|number|id|code|ref|#|№)\\.?:?");
  private static final Pattern PERIOD =
      Pattern.compile(
          "(?iu)(.*["
              + " _.-])?(year|yr|quarter|month|week|day|period|date|time|age|jahr|monat|alter|zeit|année|mois|âge|año|ano|mes|anno|år|rok|год|рік|месяц)");
  private static final Pattern DATE =
      Pattern.compile("(19|20)\\d\\d(0[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])?");
  private static final Pattern VALUE =
      Pattern.compile(
          "(?iu)(obs_)?values?|amount|count|freq|wert|betrag|anzahl|valeur|montant|valor|valore");
  private static final Pattern NOTE =
      Pattern.compile(
          "(?iu)([*#©†]|\\(?\\d\\)"
              + " |(sources?|notes?|quelle|stand|fonte|fuente|nota|källa|bron|источник|примечание|джерело)\\s*:).*",
          Pattern.DOTALL);
  private static final Pattern YEAR = Pattern.compile("(19|20)\\d\\d");

  private static final Pattern MONTH =
      Pattern.compile(
          "(?iu)(jan(uary?)?|feb(ruary?)?|mar(ch)?|märz?|apr(il)?|ma[iy]|jun[ei]?|jul[iy]?|aug(ust)?|sep(t|tember)?|o[ck]t(ober)?|nov(ember)?|de[cz](ember)?)\\.?(["
              + " -]\\d+)?");

  private static final Pattern FLAGGED =
      Pattern.compile(
          "[^\\d\\p{L}]{0,2}\\d{1,3}([.,' \u00a0]\\d{3})*([.,]\\d+|[' \u00a0]\\d{3})\\D{0,4}");

  private static final Pattern DRESSED_YEAR =
      Pattern.compile("([12])[.,' \u00a0\u202f]?(\\d{3})(?:[.,]0+|[eE]\\+?0?3)?");
  private static final String UNIT_WORD =
      "[kmgt]?(?:g|t|m|l|wh?|j)[²³23]?|ha|hl|h|hours?|days?|ton(?:ne)?s?|tonnen|lit(?:re|er)s?|pcs|pieces|units?|stück|persons|people|number|count|anzahl|percent|eur(?:os?)?|usd|gbp|chf|jpy|sek|nok|dkk|pln|czk|huf|rub|uah|brl|cad|aud|inr|cny|[kmt](?:eur|usd|chf)|dollars|thousands?|millions?|billions?|bn|mn|k|mio|mrd|tsd|in|of|per|year|month|тыс|млн|млрд|руб|грн|т|кг|шт|чел|元|万元|千円|百万円|円|원|人|명";
  private static final Pattern UNIT =
      Pattern.compile(
          "(?iu)(?:(?:" + UNIT_WORD + ")(?!\\p{L})|[\\p{Sc}%]|1?[',. ]?000s?|[ ./()\\[\\]])++");
  private static final Pattern CONTROL = Pattern.compile("\\p{Cntrl}");

  private Words() {}

  static boolean namesAMonth(String header) {
    return MONTH.matcher(header).matches();
  }

  /** Whether a row's label says that its number identifies something. */
  public static boolean namesAReference(String label) {
    return label.length() < 40 && REFERENCE.matcher(label).matches();
  }

  public static boolean namesACode(String header) {
    return CODE.matcher(header).matches();
  }

  /**
   * A period's name after other words, as in "Prior year", heads amounts unless the numbers suit
   * it.
   */
  static boolean namesAKey(String header, List<String> numbers) {
    Matcher period = PERIOD.matcher(header);
    boolean suits =
        period.matches()
            && (period.group(1) == null
                || numbers.stream().allMatch(number -> number.length() < 3 || isPeriod(number))
                || 2 * Set.copyOf(numbers).size() <= numbers.size());
    return (suits || namesACode(header)) && !header.toLowerCase(Locale.ROOT).contains("per ");
  }

  /** Whether digits are a year, or a year with its month and perhaps its day. */
  static boolean isPeriod(String text) {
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
  static boolean namesAUnit(String text) {
    return text.length() < 40 && UNIT.matcher(text).matches();
  }

  /** Whether a text is a grouped or decimal number with a short flag or sign beside it. */
  static boolean isFlaggedNumber(String text) {
    return FLAGGED.matcher(text).matches();
  }

  static boolean isDate(String text) {
    return text.length() > 5 && DATE.matcher(text).matches();
  }

  static boolean namesAValue(String header) {
    return VALUE.matcher(header).matches();
  }

  static boolean opensANote(String text) {
    return NOTE.matcher(text).matches();
  }

  public static boolean isYear(String text) {
    return text.length() == 4 && YEAR.matcher(text).matches();
  }

  static boolean isDigits(String text) {
    return !text.isEmpty() && text.chars().allMatch(c -> c >= '0' && c <= '9');
  }

  /** Text from a file, short enough for a message. */
  public static String quote(String text) {
    String line = CONTROL.matcher(text).replaceAll(" ");
    return "'" + (line.length() > 60 ? line.substring(0, 57) + "..." : line) + "'";
  }
}
