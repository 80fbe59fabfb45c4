package dev.crossfoot.sheet.evidence;

import org.jspecify.annotations.Nullable;

/** What one sum rests on. The equations of all its places share the one instance. */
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
    MARGIN("a cube's margin");

    /** The source, in words. */
    public final String words;

    Source(String words) {
      this.words = words;
    }
  }

  public final Source source;

  /** The evidence, or infinity for a sum that the user or the file states. */
  public final double bits;

  /** The total's label; may be empty. */
  public final String label;

  /** The lines among which it was found, if it holds in most places; else null. */
  final @Nullable Lines lines;

  Origin(Source source, double bits, String label, @Nullable Lines lines) {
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
}
