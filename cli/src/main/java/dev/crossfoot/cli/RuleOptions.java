package dev.crossfoot.cli;

import dev.crossfoot.InvalidInputException;
import dev.crossfoot.Rules;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how values are converted, and how near their sums must stay. */
final class RuleOptions {
  @Option(
      names = "--base",
      paramLabel = "N",
      description =
          "Round to multiples of N, such as 5, 0.01 or 1000, or durations to 0:15. Default: 1.")
  @Nullable String base;

  @Option(
      names = "--divide-by",
      paramLabel = "N|COLUMN",
      description = "Divide every value by N first, or each row by its own number.")
  @Nullable String divisor;

  @Option(
      names = "--multiply-by",
      paramLabel = "N|COLUMN",
      description = "Multiply every value by N first, or each row by its own rate.")
  @Nullable String multiplier;

  @Option(
      names = "--snap",
      paramLabel = "STEPS",
      description = "Count what is this close to whole as whole. Default: 1e-9.")
  @Nullable String snap;

  @Option(
      names = "--grand-total",
      paramLabel = "nearest|either",
      description = "Where the grand total may go. Default: nearest.")
  Rules.@Nullable GrandTotal grandTotal;

  @Option(
      names = "--tolerance",
      paramLabel = "N|none",
      description = "Let sums move by less than N steps. Default: 1.")
  String tolerance = "1";

  @Option(
      names = "--error-of",
      paramLabel = "cells|sums|all",
      description = "Whose error counts. Default: cells.")
  Rules.ErrorOf errorOf = Rules.ErrorOf.CELLS;

  @Option(
      names = "--random",
      description =
          "Round without bias: each cell goes up with the probability of its fraction, and the sums"
              + " still hold.")
  boolean random;

  /** These options on top of other rules. */
  Rules rules(Rules start) {
    if (random && grandTotal == Rules.GrandTotal.NEAREST) {
      throw new InvalidInputException(
          "a total that always goes to nearest is biased; leave out either --random or"
              + " --grand-total nearest");
    }
    Rules rules =
        (random ? start.atRandom() : start)
            .grandTotal(Objects.requireNonNullElse(grandTotal, Rules.GrandTotal.NEAREST))
            .errorOf(errorOf);
    rules =
        base == null
            ? rules
            : base.contains(":")
                ? rules.base(OptionValues.duration("--base", base))
                : OptionValues.apply("--base", base, rules::base);
    rules =
        divisor == null || divisorColumn() != null
            ? rules
            : OptionValues.applyRate("--divide-by", divisor, rules::divideBy);
    rules =
        multiplier == null || multiplierColumn() != null
            ? rules
            : OptionValues.applyRate("--multiply-by", multiplier, rules::multiplyBy);
    rules = snap == null ? rules : OptionValues.apply("--snap", snap, rules::snap);
    if (!tolerance.matches("none|0*[1-9]\\d{0,8}")) {
      throw new InvalidInputException(
          "--tolerance "
              + tolerance
              + " is no number of steps; give a whole number from 1, or none");
    }
    return tolerance.equals("none")
        ? rules.unlimitedTolerance()
        : rules.tolerance(Integer.parseInt(tolerance));
  }

  /** The column that --multiply-by names, if it names no number. */
  @Nullable String multiplierColumn() {
    return OptionValues.column(multiplier);
  }

  /** The same for --divide-by. */
  @Nullable String divisorColumn() {
    return OptionValues.column(divisor);
  }
}
