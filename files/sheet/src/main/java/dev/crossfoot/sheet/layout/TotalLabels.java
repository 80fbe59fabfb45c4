package dev.crossfoot.sheet.layout;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Knows the labels that mark a total. */
public final class TotalLabels {
  /** The label that totals are written with, and that stands for one once a file is read. */
  public static final String TOTAL = "Total";

  /** Words that mean a total even beside others, as in "North total". */
  private static final String STRONG =
      "total|totals|subtotal|sub-total|insgesamt|gesamt|summe|zwischensumme|ergebnis|zusammen|sous-total|totaux|totale|subtotale|totaal|subtotaal|totalt|i"
          + " alt|razem|ogółem|celkem|összesen|yhteensä|итого|итог|всего|усього|всього|разом|σύνολο|toplam|ukupno";

  private static final Set<String> USUAL =
      Set.of(
          (STRONG
                  + "|all|sum|overall|grand total|total general|total général|total geral|totale"
                  + " complessivo|totale"
                  + " generale|eindtotaal|gesamtsumme|gesamtergebnis|ensemble|somme|suma|soma|somma|summa|totalsumma|ialt|spolu|skupaj|kokku|kopā|iš"
                  + " viso|общо|общий итог|(all)")
              .split("\\|"));

  private static final Pattern COMPOUND =
      Pattern.compile(
          "(?iu)(?:%1$s)[ :]+(.+)|(.+?)[ ,:-]+(?:%1$s)|(E[UA]\\d\\d(?:_\\d{4})?)"
              .formatted(STRONG));

  private static final Pattern ANYWHERE =
      Pattern.compile(
          "(?iu)(?<!\\p{L})(?:"
              + STRONG.replace("|ergebnis", "")
              + "|totales|totali|totais|jumlah|المجموع|إجمالي)(?!\\p{L})|gesamt|合计|总计|小计|总额|合計|総計|小計|総数|總計|합계|총계|소계");

  private final Set<String> named = new HashSet<>();
  private final boolean usual;
  private final Set<String> ordinary;

  /**
   * Takes the user's own labels; {@code none} among them turns the usual ones off. The ordinary
   * labels are known to mark no total.
   */
  public TotalLabels(List<String> given, Set<String> ordinary) {
    this.ordinary = ordinary;
    given.forEach(label -> named.add(fold(label)));
    usual = !named.remove("none");
  }

  private static String fold(String label) {
    return Fields.normal(label.endsWith(":") ? label.substring(0, label.length() - 1) : label)
        .toLowerCase(Locale.ROOT);
  }

  static boolean isUsual(String label) {
    return USUAL.contains(fold(label));
  }

  /** Whether the label marks a total. */
  public boolean marks(String label) {
    return named.contains(fold(label)) || (usual && isUsual(label) && !ordinary.contains(label));
  }

  /** Whether a label has a word that nearly always means a total, as "Somme" and "All" do not. */
  public boolean mentions(String label) {
    return named.contains(fold(label)) || (usual && ANYWHERE.matcher(label).find());
  }

  /** If the label only suggests a total, as "North total" does, the rest of it. */
  Optional<String> suggests(String label) {
    Matcher parts = COMPOUND.matcher(label);
    if (!usual || marks(label) || ordinary.contains(label) || !parts.matches()) {
      return Optional.empty();
    }
    return Stream.of(parts.group(1), parts.group(2), parts.group(3))
        .filter(Objects::nonNull)
        .findFirst();
  }
}
