package dev.crossfoot.sheet.page;

import java.util.ArrayDeque;
import java.util.Deque;
import org.owasp.encoder.Encode;

/**
 * Builds markup. Every text and attribute value is escaped, and cut to a length that keeps the page
 * small.
 */
final class Html {
  private static final int LONGEST_TEXT = 500;

  private final StringBuilder markup = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();

  /**
   * Opens an element. Its attributes are names and values in turn, and one with an empty value is
   * left out.
   */
  Html open(String name, Object... attributes) {
    single(name, attributes);
    open.push(name);
    return this;
  }

  /** Writes an element that has no end tag. */
  Html single(String name, Object... attributes) {
    markup.append('<').append(name);
    for (int at = 0; at < attributes.length; at += 2) {
      String value = attributes[at + 1].toString();
      if (!value.isEmpty()) {
        markup
            .append(' ')
            .append(attributes[at])
            .append("=\"")
            .append(Encode.forHtmlAttribute(value))
            .append('"');
      }
    }
    markup.append('>');
    return this;
  }

  Html close() {
    String name = open.pop();
    markup.append("</").append(name).append(name.matches("tr|li|p|section") ? ">\n" : ">");
    return this;
  }

  Html text(String text) {
    markup.append(Encode.forHtmlContent(cut(text, LONGEST_TEXT)));
    return this;
  }

  /** Writes an element that holds only a text. */
  Html element(String name, String text, Object... attributes) {
    return open(name, attributes).text(text).close();
  }

  /** Adds markup of our own, as it is. */
  Html own(String own) {
    markup.append(own);
    return this;
  }

  static String cut(String text, int longest) {
    return text.length() <= longest
        ? text
        : text.substring(
                0, Character.isHighSurrogate(text.charAt(longest - 1)) ? longest - 1 : longest)
            + "…";
  }

  @Override
  public String toString() {
    return markup.toString();
  }
}
