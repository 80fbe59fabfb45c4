package dev.crossfoot.workbook.xlsx;

import dev.crossfoot.workbook.xml.XmlElement;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Excel's way to put any character into XML: {@code _x0001_} stands for the character 1. */
final class Escapes {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final Pattern UNSAFE =
      Pattern.compile(
          "_(?=x\\p{XDigit}{4})|[\\x00-\\x08\\x0B-\\x1F\\x{D800}-\\x{DFFF}\\x{FFFE}\\x{FFFF}]");

  private Escapes() {}

  static String decode(String text) {
    return !text.contains("_x")
        ? text
        : ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  static String encode(String text) {
    return UNSAFE
        .matcher(text)
        .replaceAll(
            unsafe -> String.format(Locale.ROOT, "_x%04X_", (int) unsafe.group().charAt(0)));
  }

  /** The text of a shared or inline string, without its phonetic runs. */
  static String textOf(XmlElement string) {
    StringBuilder text = new StringBuilder();
    for (XmlElement part : string.children()) {
      XmlElement own = part.is("r") ? part.child("t") : part;
      if (own != null && own.is("t")) {
        text.append(own.text());
      }
    }
    return decode(text.toString());
  }
}
