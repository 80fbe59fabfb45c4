package dev.crossfoot.sheet.layout;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The meanings of the words in one text, by the lists of all languages. Only whole words match. */
public final class Wording {
  private static final int LONGEST_PHRASE = 4;
  private static final int SHORTEST_STEM = 3;
  private static final int LONGEST_STEM = 13;

  /** The rest of a longer text is a note, and names nothing. */
  private static final int LONGEST_TEXT = 400;

  /** For each word, the meanings of the phrases that it is part of. */
  private final int[] meanings;

  private final List<String> words;
  private int anywhere;
  private int whole;
  private int unnumbered;

  /** Looks the words of a text up. */
  public Wording(String text) {
    words = split(text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) : text);
    meanings = new int[words.size()];
    WordLists lists = WordLists.of(words);
    for (int from = 0; from < words.size(); from++) {
      meanings[from] |= ofStems(words.get(from), lists);
      for (int to = from + 1; to <= Math.min(words.size(), from + LONGEST_PHRASE); to++) {
        int found = lists.whole.getOrDefault(String.join(" ", words.subList(from, to)), 0);
        for (int word = from; word < to; word++) {
          meanings[word] |= found;
        }
        whole |= to - from == words.size() ? found : 0;
      }
      anywhere |= meanings[from];
      unnumbered |=
          from > 0 && Set.of("0", "100").contains(words.get(from - 1)) ? 0 : meanings[from];
    }
  }

  private static int ofStems(String word, WordLists lists) {
    int found = 0;
    if (isUnspaced(word.charAt(0))) {
      for (Map.Entry<String, Integer> entry : lists.unspaced.entrySet()) {
        found |= word.contains(entry.getKey()) ? entry.getValue() : 0;
      }
    }
    for (int length = SHORTEST_STEM; length <= Math.min(word.length(), LONGEST_STEM); length++) {
      found |= lists.beginnings.getOrDefault(word.substring(0, length), 0);
      found |= lists.ends.getOrDefault(word.substring(word.length() - length), 0);
    }
    return found;
  }

  /** Whether a letter is Chinese, Japanese or Korean. */
  static boolean isUnspaced(char c) {
    return c >= '\u3040' && c <= '\ud7af';
  }

  /**
   * A text's words in lower case and without accents. A capital starts a word, as in "UnitPrice". A
   * number is "2000" if it is a year, "100" if it is a power of ten, and else "0", and a few signs
   * are words of their own.
   */
  static List<String> split(String text) {
    List<String> words = new ArrayList<>();
    for (int from = 0, to; from < text.length(); from = to) {
      char c = text.charAt(from);
      to = from + 1;
      if (Character.isLetter(c)) {
        while (to < text.length() && continuesWord(text.charAt(to - 1), text.charAt(to))) {
          to++;
        }
        words.add(folded(text.substring(from, to)));
      } else if (Character.isDigit(c)) {
        to = endOfNumber(text, from);
        String digits = text.substring(from, to);
        words.add(Words.isYear(digits) ? "2000" : isPowerOfTen(digits) ? "100" : "0");
        // The sign in "VAT 20%" belongs to its number, and does not name a line of percentages.
        int sign = text.startsWith(" ", to) ? to + 1 : to;
        to = text.startsWith("%", sign) && !Words.isYear(digits) ? sign + 1 : to;
      } else if (Character.getType(c) == Character.CURRENCY_SYMBOL) {
        words.add("$");
      } else if ("%‰％#№§/=".indexOf(c) >= 0) {
        words.add(String.valueOf(c));
      }
    }
    return words;
  }

  private static boolean continuesWord(char before, char c) {
    return "²³°".indexOf(c) >= 0
        || (Character.isLetter(c)
            && isUnspaced(c) == isUnspaced(before)
            && !(Character.isLowerCase(before) && Character.isUpperCase(c)));
  }

  private static int endOfNumber(String text, int from) {
    int to = from + 1;
    while (to < text.length()
        && (Character.isDigit(text.charAt(to))
            || (to + 1 < text.length()
                && (",.'".indexOf(text.charAt(to)) >= 0
                    ? Character.isDigit(text.charAt(to + 1))
                    : text.startsWith("000", to + 1))))) {
      to++;
    }
    return to;
  }

  private static boolean isPowerOfTen(String digits) {
    return digits.startsWith("1")
        && digits.length() > 2
        && digits.chars().skip(1).noneMatch(c -> c >= '1' && c <= '9');
  }

  private static String folded(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    if (isUnspaced(word.charAt(0)) || lower.chars().allMatch(c -> c <= '~')) {
      return lower;
    }
    StringBuilder plain = new StringBuilder();
    Normalizer.normalize(lower.replace('ı', 'i'), Normalizer.Form.NFD)
        .chars()
        .filter(c -> Character.getType(c) != Character.NON_SPACING_MARK)
        .forEach(plain::appendCodePoint);
    return plain.toString();
  }

  /** A quick test that spares bare codes such as "r17" the look-up. */
  public static boolean mayHaveWords(String text) {
    for (int at = 0, letters = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      letters += c > '~' || c == '%' ? 3 : Character.isLetter(c) ? 1 : 0;
      if (letters > 1) {
        return true;
      }
    }
    return false;
  }

  /** Whether any word is in the lists as more than a unit. */
  public boolean hasAny() {
    return (anywhere & ~Meaning.UNIT.bit() & ~Meaning.DENOMINATOR.bit() & ~Meaning.MAGNITUDE.bit())
        != 0;
  }

  /** Whether some word or phrase has this meaning. */
  public boolean has(Meaning meaning) {
    return (anywhere & meaning.bit()) != 0;
  }

  /** The same for a word that follows no number, as "days" does in the label "30 days". */
  public boolean names(Meaning meaning) {
    return (unnumbered & meaning.bit()) != 0;
  }

  /** Whether the whole text is one word or phrase with this meaning. */
  public boolean is(Meaning meaning) {
    return (whole & meaning.bit()) != 0;
  }

  /** Whether the first word has this meaning. */
  public boolean opensWith(Meaning meaning) {
    return means(0, meaning);
  }

  /** Whether the last word has this meaning. */
  public boolean endsWith(Meaning meaning) {
    return means(meanings.length - 1, meaning);
  }

  /** Whether there are words, and all have this meaning. */
  public boolean isOnly(Meaning meaning) {
    return has(meaning) && IntStream.of(meanings).allMatch(word -> (word & meaning.bit()) != 0);
  }

  /** Whether some word is a unit of money. */
  public boolean hasCurrency() {
    return IntStream.range(0, meanings.length)
        .anyMatch(word -> means(word, Meaning.MONEY) && means(word, Meaning.UNIT));
  }

  /** Whether it has a phrase such as "per share", "per diluted share" or "EUR/m²". */
  public boolean hasPerUnit() {
    for (int word = 0; word + 1 < meanings.length; word++) {
      boolean isSlash = words.get(word).equals("/");
      if (isSlash
          ? means(word + 1, Meaning.DENOMINATOR)
              && (means(word + 1, Meaning.UNIT) || means(word - 1, Meaning.MONEY))
          : means(word, Meaning.PER)
              && (means(word + 1, Meaning.DENOMINATOR) || means(word + 2, Meaning.DENOMINATOR))) {
        return true;
      }
    }
    return false;
  }

  private boolean means(int word, Meaning meaning) {
    return word >= 0 && word < meanings.length && (meanings[word] & meaning.bit()) != 0;
  }
}
