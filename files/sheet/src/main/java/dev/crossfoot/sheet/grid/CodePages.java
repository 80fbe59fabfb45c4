package dev.crossfoot.sheet.grid;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Guesses the code page of text that is not Unicode. A library knows the other scripts, but takes
 * all Latin text for Western; {@link LatinPages} tells those pages apart.
 */
final class CodePages {
  private static final int SAMPLE = 1 << 16;
  private static final String CYRILLIC = "windows-1251";

  /** The library is unsure of a few labels, and sure of the same ones many times over. */
  private static final int LEAST_BYTES = 4_096;

  /**
   * For what the library names, the pages that spreadsheets really save in, which have more
   * characters.
   */
  private static final Map<String, List<String>> SAVED_AS =
      Map.of(
          "SHIFT_JIS",
          List.of("windows-31j"),
          "EUC-KR",
          List.of("x-windows-949"),
          "GB18030",
          List.of("GB18030", "x-mswin-936"),
          "BIG5",
          List.of("x-windows-950"),
          "ISO-8859-7",
          List.of("windows-1253"),
          "TIS620",
          List.of("x-windows-874"),
          "MACCYRILLIC",
          List.of(CYRILLIC));

  private CodePages() {}

  /** The likeliest of the pages that pass a test. */
  static Charset guess(byte[] bytes, Predicate<Charset> decodes) {
    byte[] sample = sample(bytes);
    LatinPages latin = new LatinPages(sample);
    Stream<String> names =
        Stream.concat(
            latin.isSure() ? Stream.empty() : detect(sample),
            Stream.of(latin.best, LatinPages.WESTERN));
    return names
        .filter(Charset::isSupported)
        .map(Charset::forName)
        .filter(decodes)
        .findFirst()
        .orElse(StandardCharsets.ISO_8859_1);
  }

  /** The first of the different fields that have a byte beyond ASCII, each on a line. */
  private static byte[] sample(byte[] bytes) {
    Set<String> seen = new HashSet<>();
    ByteArrayOutputStream sample = new ByteArrayOutputStream();
    boolean beyondAscii = false;
    for (int from = 0, at = 0; at <= bytes.length && sample.size() < SAMPLE; at++) {
      if (at < bytes.length && "\n\r\t,;\"".indexOf(bytes[at]) < 0) {
        beyondAscii |= bytes[at] < 0;
        continue;
      }
      int length = Math.min(at - from, SAMPLE);
      if (beyondAscii && seen.add(new String(bytes, from, length, StandardCharsets.ISO_8859_1))) {
        sample.write(bytes, from, length);
        sample.write('\n');
      }
      from = at + 1;
      beyondAscii = false;
    }
    return sample.toByteArray();
  }

  private static Stream<String> detect(byte[] sample) {
    UniversalDetector detector = new UniversalDetector();
    for (int fed = 0; fed < LEAST_BYTES; fed += Math.max(1, sample.length)) {
      detector.handleData(sample);
    }
    detector.dataEnd();
    String name = detector.getDetectedCharset();
    if (name == null || name.equalsIgnoreCase(LatinPages.WESTERN)) {
      return Stream.empty();
    }
    boolean hasOneByteLetters = name.matches("(WINDOWS|ISO-8859|KOI8|IBM).*");
    return Stream.concat(
        (hasOneByteLetters && readsAsCyrillic(sample)
                ? List.of(CYRILLIC)
                : SAVED_AS.getOrDefault(name, List.of()))
            .stream(),
        Stream.of(name));
  }

  /**
   * On a few names, or on capitals, the library takes this page for rarer ones. Here words have
   * their capitals in the right places, and mostly the common letters.
   */
  private static boolean readsAsCyrillic(byte[] sample) {
    String text = new String(sample, Charset.forName(CYRILLIC));
    String letters = text.replaceAll("[\\x00-\\x7f]", "").toLowerCase(Locale.ROOT);
    return !Pattern.compile("\\p{Ll}\\p{Lu}").matcher(text).find()
        && letters.matches("\\p{IsCyrillic}*")
        && (letters.length() < 5
            || letters.replaceAll("[^оеаиінтсрвлкмудпь]", "").length() >= 0.7 * letters.length());
  }
}
