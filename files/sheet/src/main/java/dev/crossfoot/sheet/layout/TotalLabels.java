package dev.crossfoot.sheet.layout;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Knows the labels that mark a total. */
public final class TotalLabels {
  /** The label that totals are written with, and that stands for one once a file is read. */
  public static final String TOTAL = "Total";

  private static final Pattern GAP = Pattern.compile("[ ,:-]+");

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

  /** Whether a label is just one of the usual words for a total. */
  public static boolean isUsual(String label) {
    if (label.chars().anyMatch(Character::isDigit)) {
      return false;
    }
    Wording words = new Wording(label);
    return words.is(Meaning.TOTAL) || words.is(Meaning.TOTAL_ALONE);
  }

  private boolean isNamed(String label) {
    return !named.isEmpty() && named.contains(fold(label));
  }

  /** Whether the label marks a total. */
  public boolean marks(String label) {
    return isNamed(label) || (usual && isUsual(label) && !ordinary.contains(label));
  }

  /** Whether a label has a word that nearly always means a total, as "Somme" and "All" do not. */
  public boolean mentions(String label) {
    return mentions(label, new Wording(label));
  }

  /** The same for a label whose words are looked up already. */
  public boolean mentions(String label, Wording words) {
    return isNamed(label) || (usual && words.has(Meaning.TOTAL));
  }

  /** If the label only suggests a total, as "North total" does, the rest of it. */
  Optional<String> suggests(String label) {
    if (!usual || ordinary.contains(label) || !Wording.mayHaveWords(label)) {
      return Optional.empty();
    }
    Wording words = new Wording(label);
    if (words.opensWith(Meaning.AGGREGATE) && label.matches("[A-Z]{2}\\d\\d(_\\d{4})?")) {
      return Optional.of(label);
    }
    if ((words.has(Meaning.TOTAL) || words.has(Meaning.CLOSES_GROUP)) && !marks(label)) {
      for (Matcher gap = GAP.matcher(label); gap.find() && gap.end() < label.length(); ) {
        String before = label.substring(0, gap.start());
        String after = label.substring(gap.end());
        if (!before.isEmpty() && (closesAGroup(before) || closesAGroup(after))) {
          return Optional.of(closesAGroup(before) ? after : before);
        }
      }
    }
    return Optional.empty();
  }

  private static boolean closesAGroup(String text) {
    Wording words = new Wording(text);
    return words.is(Meaning.TOTAL) || words.is(Meaning.CLOSES_GROUP);
  }
}
