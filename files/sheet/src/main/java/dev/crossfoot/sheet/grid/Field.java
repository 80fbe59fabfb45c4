package dev.crossfoot.sheet.grid;

import dev.crossfoot.sheet.number.DurationText;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * A field to write.
 *
 * @param text as a text file shows it
 * @param number its value, if it is a number
 * @param role what it is
 * @param isDuration whether it is a length of time, whose number is in days
 */
public record Field(String text, @Nullable BigDecimal number, Role role, boolean isDuration) {
  /** Text or a number. */
  public Field(String text, @Nullable BigDecimal number, Role role) {
    this(text, number, role, false);
  }

  /** An empty field. */
  public static final Field EMPTY = label("");

  /** What a field is, where the format cares. */
  public enum Role {
    PLAIN,
    /** A cell that went the far way to keep the sums. */
    FAR,
    TOTAL
  }

  /** Text. */
  public static Field label(String text) {
    return new Field(text, null, Role.PLAIN);
  }

  /** A number, written plainly. */
  public static Field of(BigDecimal number, Role role) {
    return new Field(number.toPlainString(), number, role);
  }

  /** Some seconds, written as another duration is. */
  public static Field ofDuration(BigDecimal seconds, Role role, String like) {
    return new Field(
        DurationText.write(seconds, like),
        seconds.divide(DurationText.DAY, new MathContext(15)),
        role,
        true);
  }
}
