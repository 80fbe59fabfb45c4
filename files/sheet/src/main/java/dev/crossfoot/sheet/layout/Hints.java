package dev.crossfoot.sheet.layout;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the user, or a file read before, says about a file's layout.
 *
 * @param style the layout, or null to work it out
 * @param keys the only label columns, if any are named
 * @param values the only value columns, if any are named
 * @param knownKeys columns that hold labels if they are there
 * @param knownValues columns that hold values if they are there
 * @param setAside columns of rates or weights, if they are there
 */
public record Hints(
    @Nullable Style style,
    List<String> keys,
    List<String> values,
    Set<String> knownKeys,
    Set<String> knownValues,
    Set<String> setAside) {
  /** One value column, or several. */
  public enum Style {
    TIDY,
    CROSS
  }
}
