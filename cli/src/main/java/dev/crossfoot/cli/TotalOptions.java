package dev.crossfoot.cli;

import dev.crossfoot.InvalidInputException;
import dev.crossfoot.sheet.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that split a table into groups, and give it totals to meet. */
final class TotalOptions {
  @Option(
      names = "--each",
      paramLabel = "A,B",
      description =
          "Round each group with the same labels in these columns as a table of its own. In a"
              + " cross-tab: row, or column.")
  @Nullable String each;

  @Option(
      names = "--scale-to",
      paramLabel = "N",
      description = "Scale the table, or each group, so that it adds up to N.")
  @Nullable String scaleTo;

  @Option(
      names = "--fit",
      paramLabel = "FILE",
      description = "Scale the cells to meet the totals in this tidy file, and keep those exactly.")
  @Nullable String fit;

  /** These options on top of others. Reads the file that they name. */
  ReadOptions readOptions(ReadOptions start, Terminal terminal) {
    if (scaleTo != null && fit != null) {
      throw new InvalidInputException(
          "--scale-to and --fit both set totals; leave out --scale-to, and add that total to "
              + fit);
    }
    ReadOptions grouped = each == null ? start : start.each(OptionValues.names(each, ","));
    ReadOptions options =
        scaleTo == null ? grouped : OptionValues.apply("--scale-to", scaleTo, grouped::scaleTo);
    return fit == null ? options : options.fit(terminal.read(fit));
  }

  boolean isGiven() {
    return each != null || scaleTo != null || fit != null;
  }
}
