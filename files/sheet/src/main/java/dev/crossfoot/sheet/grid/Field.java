package dev.crossfoot.sheet.grid;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A field to write.
 *
 * @param text as a text file shows it
 * @param number its value, if it is a number
 * @param role what it is
 */
public record Field(String text, @Nullable BigDecimal number, Role role) {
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
}
