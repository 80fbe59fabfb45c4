package dev.crossfoot.sheet.evidence;

import java.util.regex.Pattern;

/** The words for percentages, per-head figures and rates, in the languages that publish most. */
public final class Vocabulary {
  private static final Pattern PERCENT =
      Pattern.compile(
          "(?iu)[%‰％]|per ?cent|(?<!\\p{L})(pct|v\\."
              + " ?h\\.)(?!\\p{L})|prozent|pourcent|porcent|procent|prosent|százalék|yüzde|процент(?!н)|відсот|百分|占比|比重|構成比");
  private static final Pattern PER_HEAD =
      Pattern.compile(
          "(?iu)(?<!\\p{L})((per|pro|je|par|por|pour|pr\\.?|na|на)[\\s_]+(\\p{L}+\\s+){0,2}?(\\d|share|c[aá]pit|head|person|employee|unit|inhab|km|sq|aktie|einwohner|kopf|action|habitant|acci[oó]n|ação|azione|abitante|aandeel|inwoner|invånare|mieszka|душу|акци)|eps(?!\\p{L}))|/\\s?km|\\d\\s?=\\s?100(?!\\d)|每股|人均|当たり|인당|주당");
  private static final Pattern RATE =
      Pattern.compile(
          "(?iu)(?<!\\p{L})(rates?|ratios?|shares?|index|[ií]ndice|average|avg|mean|median|margin|growth|price|score|yield|density|multiple|factor|taux|moyenne?|médiane?|marge|prix|tasa|taxa|tasso|m[eé]di[ao]|promedio|precio|preço|prezzo|andel|aandeel|udział)(?!\\p{L})|anteil|quote|durchschn|preis|dichte|gemiddeld|доля|индекс|средн|темп|率|指数|平均|割合");

  private Vocabulary() {}

  /** Whether a text names percentages, or figures per head, share or unit. */
  public static boolean namesShares(String text) {
    return namesPercentages(text) || namesPerHead(text);
  }

  static boolean namesPercentages(String text) {
    return PERCENT.matcher(text).find();
  }

  static boolean namesPerHead(String text) {
    return PER_HEAD.matcher(text).find();
  }

  static boolean namesRates(String text) {
    return RATE.matcher(text).find();
  }
}
