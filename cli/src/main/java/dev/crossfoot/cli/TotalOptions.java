package dev.crossfoot.cli;

import dev.crossfoot.InvalidInputException;
import dev.crossfoot.Rules;
import dev.crossfoot.sheet.ReadOptions;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that split a table into groups, and give it totals to meet and bounds to keep. */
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
      paramLabel = "N|COLUMN",
      description =
          "Scale the table, or each group, so that it adds up to N, or to the total in its rows.")
  @Nullable String scaleTo;

  @Option(
      names = "--fit",
      paramLabel = "FILE",
      description = "Scale the cells to meet the totals in this tidy file, and keep those exactly.")
  @Nullable String fit;

  @Option(
      names = "--at-least",
      paramLabel = "N|COLUMN",
      description = "Round no cell to less. Under --scale-to or --fit, the others share the rest.")
  @Nullable String least;

  @Option(names = "--at-most", paramLabel = "N|COLUMN", description = "Round no cell to more.")
  @Nullable String most;

  /** These options on top of others. Reads the file that they name. */
  ReadOptions readOptions(ReadOptions start, Rules rules, Terminal terminal) {
    if (scaleTo != null && fit != null) {
      throw new InvalidInputException(
          "--scale-to and --fit both set totals; leave out --scale-to, and add that total to "
              + fit);
    }
    ReadOptions grouped = each == null ? start : start.each(OptionValues.names(each, ","));
    ReadOptions options =
        with(grouped, rules, "--scale-to", scaleTo, ReadOptions::scaleTo, ReadOptions::totalColumn);
    options =
        with(options, rules, "--at-least", least, ReadOptions::atLeast, ReadOptions::atLeastColumn);
    options =
        with(options, rules, "--at-most", most, ReadOptions::atMost, ReadOptions::atMostColumn);
    return fit == null ? options : options.fit(terminal.read(fit));
  }

  private static ReadOptions with(
      ReadOptions options,
      Rules rules,
      String option,
      @Nullable String value,
      BiFunction<ReadOptions, BigDecimal, ReadOptions> ofNumber,
      BiFunction<ReadOptions, String, ReadOptions> ofColumn) {
    if (value == null) {
      return options;
    }
    return OptionValues.column(value) != null
        ? ofColumn.apply(options, value)
        : ofNumber.apply(
            options,
            rules.isInSeconds()
                ? BigDecimal.valueOf(OptionValues.duration(option, value).toSeconds())
                : OptionValues.apply(option, value, number -> number));
  }

  boolean isGiven() {
    return Stream.of(each, scaleTo, fit, least, most).anyMatch(Objects::nonNull);
  }
}
