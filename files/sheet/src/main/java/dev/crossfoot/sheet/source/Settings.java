package dev.crossfoot.sheet.source;

import dev.crossfoot.sheet.grid.Area;
import dev.crossfoot.sheet.layout.Hints;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to read a file. What is null is detected.
 *
 * @param hints its layout
 * @param totalLabels the user's labels for totals
 * @param totals what to do with the totals found
 * @param charset a text file's encoding
 * @param delimiter what separates its fields
 * @param decimal its decimal mark
 * @param sheet a workbook's sheet
 * @param area the part of the file that holds the table
 * @param nests the levels of each nested dimension
 * @param rateColumn the column that multiplies each row's values
 * @param weightColumn the column that weighs each row's errors
 */
public record Settings(
    Hints hints,
    List<String> totalLabels,
    Totals totals,
    @Nullable Charset charset,
    @Nullable Character delimiter,
    @Nullable Character decimal,
    @Nullable String sheet,
    Area area,
    List<List<String>> nests,
    @Nullable String rateColumn,
    @Nullable String weightColumn) {
  /** What is asked of the totals in a file. */
  public enum Totals {
    /** They must be the sums of their cells. */
    CHECK,
    /** They are replaced whatever they are. */
    RECOMPUTE,
    /** They are data in their own right, as pins are. */
    KEEP
  }

  /** For a file that Crossfoot or the user wrote beside the table, with nothing but hints. */
  Settings plain(Hints others, Totals otherTotals) {
    return new Settings(
        others, totalLabels, otherTotals, null, null, null, null, Area.ALL, List.of(), null, null);
  }

  /** For a rounded copy of the file that these options read. */
  Settings forCopy(Hints others) {
    return new Settings(
        others,
        totalLabels,
        Totals.RECOMPUTE,
        charset,
        delimiter,
        decimal,
        sheet,
        area,
        List.of(),
        null,
        null);
  }
}
