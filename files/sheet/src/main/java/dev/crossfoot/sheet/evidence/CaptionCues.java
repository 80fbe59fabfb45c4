package dev.crossfoot.sheet.evidence;

import dev.crossfoot.sheet.layout.TotalLabels;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the captions suggest about each line: that it is a total, or that it stands aside from the
 * sums.
 */
final class CaptionCues {
  private static final double WORD_BITS = 4;
  private static final double ALL_BITS = 3.5;
  private static final double BOLD_BITS = 3;
  private static final double RESULT_BITS = 2;

  private static final Pattern ALL =
      Pattern.compile(
          "(?iu)^\\W*(all|alle|alla|tous|toutes|todos|todas|tutti|tutte|both|beide|ambos|все|оба)(?!\\p{L})");
  private static final Pattern RESULT =
      Pattern.compile(
          "(?iu)^=|(?<!\\p{L})(net|netto?|neto|gross|brut|brutto|bruto|profit|loss|surplus|deficit|balance|ebit|ebitda|all|both|sum|saldo|solde|utile|lucro|zysk|wynik|winst)(?!\\p{L})|r[eé]sul|risultato|ergebnis|gewinn|überschuss|прибыл|利润|利益");
  private static final Pattern OF_WHICH =
      Pattern.compile(
          "(?iu)^\\W*(of which|o/w|thereof|including|incl\\.|memo|davon|darunter|dont|di cui|de los"
              + " cuales|del cual|dos quais|waarvan|varav|heraf|w tym|z toho|в том числе|в т\\."
              + " ?ч|из них|其中|うち)");

  /** For each line, the bits that its caption adds to any sum of which it is the total. */
  final double[] bonus;

  final boolean[] saysTotal;

  /** Whether it is bold, where most lines are not. */
  final boolean[] standsOut;

  /** Whether it seems to be a rate, or only a part of the line before it. */
  final boolean[] isAside;

  CaptionCues(Caption[] captions, Figure[][] figures, TotalLabels totals) {
    int count = captions.length;
    bonus = new double[count];
    saysTotal = new boolean[count];
    standsOut = new boolean[count];
    isAside = new boolean[count];
    boolean fewBold = 2 * Stream.of(captions).filter(Caption::bold).count() <= count;
    Map<String, Double> bitsByText = new HashMap<>();
    Map<String, Boolean> ofWhich = new HashMap<>();
    for (int line = 0; line < count; line++) {
      for (String text : captions[line].texts()) {
        double bits =
            bitsByText.computeIfAbsent(
                text,
                any ->
                    Stream.of(captions).allMatch(other -> other.texts().contains(text))
                        ? 0
                        : bitsOf(text, totals));
        bonus[line] = Math.max(bonus[line], bits);
        isAside[line] |= ofWhich.computeIfAbsent(text, any -> OF_WHICH.matcher(text).find());
      }
      saysTotal[line] = bonus[line] == WORD_BITS;
      standsOut[line] = fewBold && captions[line].bold();
      bonus[line] = Math.max(bonus[line], standsOut[line] ? BOLD_BITS : 0);
      isAside[line] |=
          Stream.of(figures[line]).allMatch(figure -> figure.doubt() != null || figure.number == 0)
              && Stream.of(figures[line]).anyMatch(figure -> figure.number != 0);
    }
  }

  private static double bitsOf(String text, TotalLabels totals) {
    if (totals.mentions(text)) {
      return WORD_BITS;
    }
    if (ALL.matcher(text).find()) {
      return ALL_BITS;
    }
    return totals.marks(text) || RESULT.matcher(text).find() ? RESULT_BITS : 0;
  }
}
