package dev.crossfoot.sheet.plan;

import dev.crossfoot.sheet.grid.Grid;
import dev.crossfoot.sheet.io.Input;
import dev.crossfoot.sheet.layout.Fields;
import dev.crossfoot.sheet.layout.Numbers;
import dev.crossfoot.sheet.layout.Settings;
import dev.crossfoot.sheet.layout.Words;
import dev.crossfoot.sheet.number.FieldKind;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Reads a calendar: rows with a period's name first, and its weight last or under the header
 * "weight".
 */
public final class CalendarFile {
  private CalendarFile() {}

  /** The weights by the periods' names, in order. */
  public static Map<String, BigDecimal> read(Input file) {
    Fields fields = new Fields(Grids.of(file, new Settings()).get(0), false);
    Grid grid = fields.grid();
    IntUnaryOperator lastFilled =
        row ->
            IntStream.range(0, grid.usedWidth(row))
                .filter(column -> !fields.text(row, column).isEmpty())
                .max()
                .orElse(-1);
    int[] filled =
        IntStream.of(fields.rows()).filter(row -> lastFilled.applyAsInt(row) >= 0).toArray();
    if (filled.length == 0 || IntStream.of(filled).map(lastFilled).max().orElse(0) == 0) {
      throw fields.refuse(
          "a calendar needs rows of a period and its weight, such as 'Mon,1'; add them");
    }
    int column =
        IntStream.rangeClosed(1, lastFilled.applyAsInt(filled[0]))
            .filter(at -> fields.text(filled[0], at).equalsIgnoreCase("weight"))
            .findFirst()
            .orElse(Math.max(1, lastFilled.applyAsInt(filled[0])));
    int[] rows =
        IntStream.of(filled)
            .skip(fields.kind(filled[0], column) == FieldKind.TEXT ? 1 : 0)
            .toArray();
    Numbers numbers = new Numbers(fields, rows, new int[] {column}, null, (char) 0);
    Map<String, BigDecimal> periods = new LinkedHashMap<>();
    for (int row : rows) {
      BigDecimal weight =
          fields.kind(row, column) == FieldKind.NUMBER ? numbers.readFactor(row, column, "") : null;
      if (weight == null || weight.signum() < 0) {
        throw fields.refuseField(
            row,
            column,
            "found "
                + Words.quote(fields.text(row, column))
                + "; give a weight of zero or more, such as 1, 0.5 or 0");
      }
      if (fields.label(row, 0).isEmpty() || periods.put(fields.label(row, 0), weight) != null) {
        throw fields.refuseField(
            row,
            0,
            "found "
                + Words.quote(fields.text(row, 0))
                + "; give each period a name of its own, such as its date");
      }
    }
    if (periods.values().stream().allMatch(weight -> weight.signum() == 0)) {
      throw fields.refuse("no period has a weight above zero; give at least one");
    }
    return periods;
  }
}
