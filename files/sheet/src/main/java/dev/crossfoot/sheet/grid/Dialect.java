package dev.crossfoot.sheet.grid;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How a CSV file is written.
 *
 * @param encoding its bytes
 * @param delimiter what separates fields
 * @param newline what ends a line
 * @param opening Excel's {@code sep=} line with its ending, or empty
 * @param endsWithNewline whether the last line is ended too
 */
public record Dialect(
    Encoding encoding, char delimiter, String newline, String opening, boolean endsWithNewline) {
  /** Plain UTF-8. */
  public static Dialect standard(char delimiter) {
    return new Dialect(new Encoding(UTF_8, false, false), delimiter, "\n", "", true);
  }

  /** Works the dialect out from the text, taking the delimiter as named if it is. */
  static Dialect detect(String text, Encoding encoding, @Nullable Character named) {
    Matcher ending = Pattern.compile("\r*\n|\r").matcher(text);
    String newline = ending.find() ? ending.group() : "\n";
    Matcher declared = Pattern.compile("(?i)\"?sep=(.)\"?\\1*(\r\n|\n|\r)").matcher(text);
    String opening = declared.lookingAt() ? declared.group() : "";
    char delimiter =
        named != null
            ? named
            : opening.isEmpty() ? Delimiters.detect(text) : declared.group(1).charAt(0);
    return new Dialect(
        encoding,
        delimiter,
        newline.length() > 2 ? "\r\n" : newline,
        opening,
        text.endsWith("\n") || text.endsWith("\r"));
  }

  /** The same for a file that ends otherwise. */
  Dialect ending(boolean withNewline) {
    return new Dialect(encoding, delimiter, newline, opening, withNewline);
  }

  String describe() {
    String separator =
        switch (delimiter) {
          case ',' -> "commas";
          case ';' -> "semicolons";
          case '\t' -> "tabs";
          default -> "'" + delimiter + "'";
        };
    return encoding.charset() + " with " + separator;
  }
}
