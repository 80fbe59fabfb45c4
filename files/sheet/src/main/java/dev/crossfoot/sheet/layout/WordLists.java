package dev.crossfoot.sheet.layout;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The word lists of all languages, read once. Meanings are given as sets of {@link Meaning#bit}.
 */
final class WordLists {
  /** Words and phrases, with one space between their words. */
  static final Map<String, Integer> WHOLE = new HashMap<>();

  /** The beginnings and the ends of words. */
  static final Map<String, Integer> BEGINNINGS = new HashMap<>();

  static final Map<String, Integer> ENDS = new HashMap<>();

  /** Words of the scripts that put no space between words. */
  static final Map<String, Integer> UNSPACED = new HashMap<>();

  static {
    linesOf("index.txt").stream().flatMap(name -> linesOf(name).stream()).forEach(WordLists::add);
  }

  private WordLists() {}

  private static void add(String line) {
    int colon = line.indexOf(':');
    int meaning =
        Meaning.valueOf(line.substring(0, colon).toUpperCase(Locale.ROOT).replace(' ', '_')).bit();
    for (String entry : line.substring(colon + 1).split(",", -1)) {
      String word = entry.strip();
      String key = String.join(" ", Wording.split(word));
      Map<String, Integer> list =
          word.startsWith("*") ? ENDS : word.endsWith("*") ? BEGINNINGS : WHOLE;
      list.merge(key, meaning, (some, more) -> some | more);
      if (Wording.isUnspaced(word.charAt(0))) {
        UNSPACED.merge(key, meaning, (some, more) -> some | more);
      }
    }
  }

  private static List<String> linesOf(String name) {
    try (InputStream in = requireNonNull(WordLists.class.getResourceAsStream("words/" + name))) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
