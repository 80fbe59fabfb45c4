package dev.crossfoot.sheet.evidence;

import org.jspecify.annotations.Nullable;

/**
 * What one sum rests on. A sum that repeats across columns or rows is several equations with one
 * origin.
 */
public final class Origin {
  /** Where a sum comes from. */
  public enum Source {
    GUIDE("the guide"),
    HIERARCHY("the hierarchy"),
    FILE("the file's equations"),
    FORMULA("a formula"),
    WORD("a word for total"),
    LEVELS("indents or levels"),
    CODES("codes"),
    NUMBERS("the numbers"),
    REPEAT("a repeated figure"),
    SIDES("two equal sides"),
    NETTING("figures that net to zero"),
    BALANCE("a running balance"),
    MARGIN("a cube's margin");

    /** The source, in words. */
    public final String words;

    Source(String words) {
      this.words = words;
    }
  }

  /** For an equation that is only being tried. */
  public static final Origin UNWEIGHED = found(Source.NUMBERS, 0, "");

  public final Source source;

  /** The evidence, or infinity for a sum that the user or the file states. */
  public final double bits;

  /** The total's label; may be empty. */
  public final String label;

  /** The lines among which it was found, if it holds in most places; else null. */
  final @Nullable Lines lines;

  /** The bits that it takes to name its total among many lines that nothing sets apart. */
  private final double chance;

  /**
   * Whether it may only follow from other sums and from figures that happen to be alike, however
   * many digits agree.
   */
  private final boolean isIncidental;

  Origin(Source source, double bits, String label, @Nullable Lines lines) {
    this(source, bits, label, lines, 0, false);
  }

  Origin(
      Source source,
      double bits,
      String label,
      @Nullable Lines lines,
      double chance,
      boolean isIncidental) {
    this.isIncidental = isIncidental;
    this.chance = chance;
    this.source = source;
    this.bits = bits;
    this.label = label;
    this.lines = lines;
  }

  /** A sum that needs no evidence, and is never given up. */
  public static Origin stated(Source source, String label) {
    return new Origin(source, Double.POSITIVE_INFINITY, label, null);
  }

  /** A sum with this much evidence. */
  public static Origin found(Source source, double bits, String label) {
    return new Origin(source, bits, label, null);
  }

  /** Whether it needs no evidence. */
  public boolean isStated() {
    return Double.isInfinite(bits);
  }

  /** Whether it has too little evidence to bind. */
  public boolean isWeak() {
    return netBits() < Weight.BINDING.bits;
  }

  /** Whether it is kept only if no other sum suffers. */
  public boolean isWish() {
    return isWeak() || isIncidental;
  }

  /** Its evidence, allowing for all the lines that could have met a sum by chance. */
  public double netBits() {
    return bits - chance;
  }

  Origin asWish() {
    return new Origin(source, bits, label, lines, chance, true);
  }
}
