package dev.crossfoot.sheet.layout;

import java.util.Locale;
import java.util.regex.Pattern;

/** What the words in headers and notes suggest. */
final class Words {
  private static final Pattern KEY =
      Pattern.compile(
          "(?iu)(.*["
              + " _.-])?(id|code|key|no\\.?|nr\\.?|year|yr|quarter|month|week|day|period|date|time|age|zip|index|jahr|monat|alter|zeit|année|mois|âge|año|ano|mes|anno|år|rok|год|рік|месяц|код|№|#|[ijk])");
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

  private Words() {}

  static boolean namesAMonth(String header) {
    return MONTH.matcher(header).matches();
  }

  static boolean namesAKey(String header) {
    return KEY.matcher(header).matches() && !header.toLowerCase(Locale.ROOT).contains("per ");
  }

  static boolean namesAValue(String header) {
    return VALUE.matcher(header).matches();
  }

  static boolean opensANote(String text) {
    return NOTE.matcher(text).matches();
  }

  static boolean isYear(String text) {
    return YEAR.matcher(text).matches();
  }

  static boolean isDigits(String text) {
    return !text.isEmpty() && text.chars().allMatch(c -> c >= '0' && c <= '9');
  }

  /** Text from a file, short enough for a message. */
  static String quote(String text) {
    String line = text.replaceAll("\\p{Cntrl}", " ");
    return "'" + (line.length() > 60 ? line.substring(0, 57) + "..." : line) + "'";
  }
}
