package dev.crossfoot.sheet.grid;

import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.message.SheetException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A block of a grid.
 *
 * @param top its first row
 * @param bottom one past its last
 * @param left its first column
 * @param right one past its last
 */
public record Area(int top, int bottom, int left, int right) {
  /** All of any grid. */
  public static final Area ALL = new Area(0, Integer.MAX_VALUE, 0, Integer.MAX_VALUE);

  /** Reads a range as spreadsheets write it: {@code B4:H40}, {@code B:H} or {@code 4:40}. */
  public static Area parse(String range) {
    Matcher parts =
        Pattern.compile("([A-Z]{0,3})(\\d{0,9}):([A-Z]{0,3})(\\d{0,9})")
            .matcher(range.replace("$", "").toUpperCase(Locale.ROOT));
    if (parts.matches()) {
      Area area =
          new Area(
              parts.group(2).isEmpty() ? 0 : Integer.parseInt(parts.group(2)) - 1,
              parts.group(4).isEmpty() ? Integer.MAX_VALUE : Integer.parseInt(parts.group(4)),
              Math.max(0, columnNumber(parts.group(1)) - 1),
              parts.group(3).isEmpty() ? Integer.MAX_VALUE : columnNumber(parts.group(3)));
      if (area.top >= 0 && area.top < area.bottom && area.left < area.right) {
        return area;
      }
    }
    throw new SheetException(
        Message.of(
            Option.RANGE,
            ": " + range + " is no range; give its top left and bottom right, as in B4:H40"));
  }

  private static int columnNumber(String letters) {
    return letters.chars().reduce(0, (number, letter) -> 26 * number + letter - 'A' + 1);
  }

  /** Whether a field lies in it. */
  public boolean holds(int row, int column) {
    return row >= top && row < bottom && column >= left && column < right;
  }
}
