package dev.crossfoot.sheet.evidence;

import dev.crossfoot.sheet.layout.Meaning;
import dev.crossfoot.sheet.layout.TotalLabels;
import dev.crossfoot.sheet.layout.Wording;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What the captions suggest about each line: that it is a total, or that it stands aside from the
 * sums.
 */
final class CaptionCues {
  private record Says(double bits, boolean isJustTotal, boolean ofWhich) {}

  /** For each line, the bits that its caption adds to any sum of which it is the total. */
  final double[] bonus;

  final boolean[] saysTotal;

  /** Whether one of its labels is a word for total and nothing else. */
  final boolean[] isJustTotal;

  /** Whether it seems to be a rate, or only a part of the line before it. */
  final boolean[] isAside;

  /**
   * Whether a tree shows it as one of only some parts of a line, so that a total may pass over it.
   */
  final boolean[] isOfWhich;

  CaptionCues(Caption[] captions, Figure[][] figures, TotalLabels totals) {
    int count = captions.length;
    bonus = new double[count];
    saysTotal = new boolean[count];
    isJustTotal = new boolean[count];
    isAside = new boolean[count];
    isOfWhich = new boolean[count];
    boolean fewBold = 2 * Stream.of(captions).filter(Caption::bold).count() <= count;
    Map<String, Says> known = new HashMap<>();
    for (int line = 0; line < count; line++) {
      for (String text : captions[line].texts()) {
        Says says =
            known.computeIfAbsent(
                text,
                any ->
                    Stream.of(captions).allMatch(other -> other.texts().contains(text))
                        ? new Says(0, false, false)
                        : read(text, totals));
        bonus[line] = Math.max(bonus[line], says.bits);
        isJustTotal[line] |= says.isJustTotal;
        isAside[line] |= says.ofWhich;
      }
      saysTotal[line] = bonus[line] == Weight.TOTAL_WORD.bits;
      bonus[line] = Math.max(bonus[line], fewBold && captions[line].bold() ? Weight.BOLD.bits : 0);
      isAside[line] |=
          Stream.of(figures[line]).allMatch(figure -> figure.isSuspect() || figure.number == 0)
              && Stream.of(figures[line]).anyMatch(figure -> figure.number != 0);
    }
  }

  private static Says read(String text, TotalLabels totals) {
    Wording words = new Wording(text);
    boolean mentions = totals.mentions(text, words);
    boolean marks = (mentions || words.is(Meaning.TOTAL_ALONE)) && totals.marks(text);
    double bits =
        mentions
            ? Weight.TOTAL_WORD.bits
            : words.opensWith(Meaning.ALL)
                ? Weight.ALL_WORD.bits
                : marks || words.has(Meaning.RESULT) ? Weight.RESULT_WORD.bits : 0;
    return new Says(bits, mentions && marks, words.opensWith(Meaning.OF_WHICH));
  }
}
