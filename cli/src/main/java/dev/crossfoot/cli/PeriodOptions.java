package dev.crossfoot.cli;

import dev.crossfoot.InvalidInputException;
import dev.crossfoot.sheet.PeriodCalendar;
import dev.crossfoot.sheet.io.Output;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which periods a plan is spread over. */
final class PeriodOptions {
  private static final int MOST_PERIODS = 100_000;

  @Option(names = "--periods", paramLabel = "N", description = "How many days, weeks or shifts.")
  @Nullable Integer periods;

  @Option(
      names = "--calendar",
      paramLabel = "FILE",
      description =
          "In place of --periods: rows of period,weight, for named periods, half days and days"
              + " off.")
  @Nullable String file;

  /** The periods, if either option is given. */
  Optional<PeriodCalendar> calendar(Terminal terminal) {
    if (periods != null && file != null) {
      throw new InvalidInputException(
          "--periods and --calendar both name the periods; leave out one");
    }
    if (periods != null && (periods < 1 || periods > MOST_PERIODS)) {
      throw new InvalidInputException(
          "the number of periods is " + periods + "; give 1 to " + MOST_PERIODS);
    }
    return Optional.ofNullable(periods)
        .map(count -> PeriodCalendar.numbered(Collections.nCopies(count, BigDecimal.ONE)))
        .or(() -> Optional.ofNullable(file).map(terminal::read).map(PeriodCalendar::read));
  }

  /** Refuses an output that would replace the calendar. */
  void requireApart(Output output) {
    output.requireApartFrom(file, "the calendar");
  }
}
