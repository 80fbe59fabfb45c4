package dev.crossfoot.sheet.plan;

import dev.crossfoot.sheet.evidence.Equation;
import dev.crossfoot.sheet.grid.Style;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A file that is small enough to show, with its table laid over it.
 *
 * @param tabs its sheets
 * @param amounts its amounts, totals included; an amount's <em>id</em> is its place in this list
 * @param sums the sums among them
 */
public record SheetMap(List<Tab> tabs, List<Amount> amounts, List<Total> sums) {
  /** A file with more fields than this is not laid out. */
  public static final int MOST_FIELDS = 30_000;

  /** A sheet, by the name that messages give it, with the rows that are not empty. */
  public record Tab(String name, List<Row> rows) {}

  /** A row with its index in the grid, its line in messages, and its fields that are not empty. */
  public record Row(int index, int line, boolean hidden, List<Entry> entries) {}

  /**
   * A field.
   *
   * @param column its column
   * @param text its text
   * @param style its formatting, with the indent of its leading spaces too
   * @param amount its id, or -1 if it is no amount
   * @param whyLeft why a number is left alone; else empty
   */
  public record Entry(int column, String text, Style style, int amount, String whyLeft) {}

  /**
   * An amount.
   *
   * @param value as the file has it; null if it is that of its cell, or the sum of its parts
   * @param cell its cell of the table, or -1 for a cube's total, which is the sum of its parts
   * @param labels those of a cube's total, without the columns that it sums over
   * @param written writes another value as this one is written
   */
  public record Amount(
      @Nullable BigDecimal value,
      int cell,
      Map<String, String> labels,
      Function<BigDecimal, String> written) {}

  /**
   * A sum.
   *
   * @param equation by the amounts' ids; its total is -1 if the file does not show it
   * @param name what the rules call it; empty for a cube's total
   */
  public record Total(Equation equation, String name) {}
}
