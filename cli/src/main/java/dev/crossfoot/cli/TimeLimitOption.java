package dev.crossfoot.cli;

import dev.crossfoot.InvalidInputException;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that ends a search by the clock. */
final class TimeLimitOption {
  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "End the search then, with the best result so far.")
  @Nullable Double seconds;

  Optional<Duration> limit() {
    if (seconds != null && !(seconds > 0)) {
      throw new InvalidInputException(
          "--time-limit " + seconds + " is no time; give a number of seconds above zero");
    }
    return Optional.ofNullable(seconds)
        .map(given -> Duration.ofNanos(Math.max(1, (long) (given * 1e9))));
  }
}
