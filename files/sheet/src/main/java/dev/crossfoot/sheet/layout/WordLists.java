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
import java.util.concurrent.ConcurrentHashMap;

/** The words of some languages. Meanings are given as sets of {@link Meaning#bit}. */
final class WordLists {
  private static final List<String> FILES = linesOf("index.txt");
  private static final WordLists ALL = new WordLists(FILES);
  private static final Map<String, WordLists> BY_FILE = new ConcurrentHashMap<>();

  /** Words and phrases, with one space between their words. */
  final Map<String, Integer> whole = new HashMap<>();

  /** The beginnings and the ends of words. */
  final Map<String, Integer> beginnings = new HashMap<>();

  final Map<String, Integer> ends = new HashMap<>();

  /** Words of the scripts that put no space between words. */
  final Map<String, Integer> unspaced = new HashMap<>();

  /** The file of each word that tells a text's language. */
  private final Map<String, String> languages = new HashMap<>();

  private WordLists(List<String> files) {
    for (String file : files) {
      for (String line : linesOf(file)) {
        add(line, file);
      }
    }
  }

  /**
   * The lists for a text: the signs and its own language if a word tells that, and else all.
   * "Media" is a mean in Spanish, and none in "Media and design".
   */
  static WordLists of(List<String> words) {
    for (String word : words) {
      String file = ALL.languages.get(word);
      if (file != null) {
        return BY_FILE.computeIfAbsent(file, any -> new WordLists(List.of(FILES.get(0), file)));
      }
    }
    return ALL;
  }

  private void add(String line, String file) {
    int colon = line.indexOf(':');
    Meaning meaning =
        Meaning.valueOf(line.substring(0, colon).toUpperCase(Locale.ROOT).replace(' ', '_'));
    for (String entry : line.substring(colon + 1).split(",", -1)) {
      String word = entry.strip();
      String key = String.join(" ", Wording.split(word));
      if (meaning == Meaning.LANGUAGE) {
        languages.put(key, file);
      } else {
        put(word.startsWith("*") ? ends : word.endsWith("*") ? beginnings : whole, key, meaning);
      }
      if (Wording.isUnspaced(word.charAt(0))) {
        put(unspaced, key, meaning);
      }
    }
  }

  private static void put(Map<String, Integer> list, String key, Meaning meaning) {
    list.put(key, list.getOrDefault(key, 0) | meaning.bit());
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
