package dev.crossfoot.sheet.grid;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Picks the Latin code page in which a text's accented letters best fit the alphabet of one
 * language. A tie goes to the Western page.
 */
final class LatinPages {
  static final String WESTERN = "windows-1252";

  private static final List<String> CENTRAL =
      List.of("ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "áéíóöőúüű", "ăâîşţ", "čćđšž");

  /**
   * A page, and for each language that is written in it, its letters beyond ASCII and those of
   * ASCII that it does without.
   */
  private record Page(String name, List<String> alphabets) {}

  private static final List<Page> PAGES =
      List.of(
          new Page(
              WESTERN,
              List.of(
                  "äöüßé",
                  "àâæçéèêëîïôœùûüÿkw",
                  "áéíñóúükw",
                  "áàâãçéêíóôõúkwy",
                  "àèéìòùjkwxy",
                  "àçèéíïòóúükw",
                  "æøåé",
                  "åäöéšž",
                  "áðéíóúýþæöcqwz",
                  "äöüõšžcqwxy")),
          new Page("windows-1250", CENTRAL),
          new Page("ISO-8859-2", CENTRAL),
          new Page("windows-1254", List.of("âçğıİîöşûü")),
          new Page("windows-1257", List.of("ąčęėįšųūž", "āčēģīķļņšūž")));

  /** Signs that may touch a word on either side. */
  private static final String PUNCTUATION = "\u00a0\u00ad‘’‚“”„«»–—…·•°´";

  /**
   * Signs that may follow a word, as in m³, but are more likely a letter of another page after a
   * long one.
   */
  private static final String AFTER_A_WORD = "¹²³ºª®™©†‡€";

  private static final int LONGEST_UNIT = 3;
  private static final int LONGEST_WORD = 30;

  /** What a character counts for that is odd where it stands, but not impossible. */
  private static final double UNLIKELY = 0.25;

  /** The name of the page that fits best. */
  final String best;

  private final byte[] sample;
  private final double misfits;

  LatinPages(byte[] sample) {
    this.sample = sample;
    long beyondAscii = IntStream.range(0, sample.length).filter(at -> sample[at] < 0).count();
    Page chosen = PAGES.get(0);
    double fewest = misfits(chosen);
    for (Page page : PAGES) {
      double own = Charset.isSupported(page.name) ? misfits(page) : fewest;
      // Names from many Western languages fit no one alphabet, of this page or of another.
      if (own < fewest && 5 * own <= beyondAscii) {
        chosen = page;
        fewest = own;
      }
    }
    best = chosen.name;
    misfits = fewest;
  }

  /** Whether the text is surely Latin: every letter fits, and each word has one of ASCII. */
  boolean isSure() {
    return misfits < 1
        && Stream.of(new String(sample, Charset.forName(best)).split("[\\s\\d\\p{Punct}]+", -1))
            .allMatch(
                word ->
                    word.length() <= 2
                        ? word.chars().filter(c -> c > '~').count() < 2
                        : word.chars().anyMatch(c -> c <= '~'));
  }

  private double misfits(Page page) {
    String text = " " + new String(sample, Charset.forName(page.name)) + " ";
    return page.alphabets.stream()
        .mapToDouble(
            alphabet ->
                IntStream.range(1, text.length() - 1)
                    .filter(at -> text.charAt(at) > '~')
                    .mapToDouble(at -> misfit(text, at, alphabet))
                    .sum())
        .min()
        .orElseThrow();
  }

  private static double misfit(String text, int at, String alphabet) {
    char own = text.charAt(at);
    boolean afterALetter = Character.isLetter(text.charAt(at - 1));
    boolean beforeALetter = Character.isLetter(text.charAt(at + 1));
    if (AFTER_A_WORD.indexOf(own) >= 0) {
      boolean afterALongWord =
          at > LONGEST_UNIT
              && text.substring(at - LONGEST_UNIT - 1, at).chars().allMatch(Character::isLetter);
      return beforeALetter ? 1 : afterALongWord ? UNLIKELY : 0;
    }
    if (Character.isLetter(own) && own != 'µ') {
      if (alphabet.indexOf(own) < 0 && alphabet.indexOf(Character.toLowerCase(own)) < 0) {
        return 1;
      }
      // These stand only in some places of a word, and their bytes are other letters in other
      // pages.
      boolean misplaced =
          ("ñÑ".indexOf(own) >= 0
                  && !String.valueOf(text.charAt(at + 1)).matches("(?iu)[aeiouáéíóú]"))
              || (afterALetter ? "þÞ" : "ðÐ").indexOf(own) >= 0;
      return misplaced
              || wordAt(text, at)
                  .chars()
                  .anyMatch(c -> c <= '~' && alphabet.indexOf(Character.toLowerCase(c)) >= 0)
          ? UNLIKELY
          : 0;
    }
    boolean noCharacter = own == '\ufffd' || Character.isISOControl(own);
    return noCharacter
            || ((afterALetter || beforeALetter) && own != 'µ' && PUNCTUATION.indexOf(own) < 0)
        ? 1
        : 0;
  }

  private static String wordAt(String text, int at) {
    int from = at;
    int to = at;
    while (at - from < LONGEST_WORD && Character.isLetter(text.charAt(from - 1))) {
      from--;
    }
    while (to - at < LONGEST_WORD && Character.isLetter(text.charAt(to))) {
      to++;
    }
    return text.substring(from, to);
  }
}
