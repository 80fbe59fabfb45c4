package dev.crossfoot.cli;

import dev.crossfoot.InvalidInputException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns options' texts into values, with messages that name the option and the fix. */
final class OptionValues {
  private OptionValues() {}

  /** A plain decimal, or empty if the text is none. */
  static Optional<BigDecimal> decimal(String text) {
    return text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,8})?")
        ? Optional.of(new BigDecimal(text))
        : Optional.empty();
  }

  /** Applies a number to rules or options, which say if it is out of range. */
  static <T> T apply(String option, String text, Function<BigDecimal, T> rule) {
    BigDecimal number =
        decimal(text)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        option
                            + " "
                            + text
                            + ": that is not a number; write it like 5, 0.01 or 1e3"));
    try {
      return rule.apply(number);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(option + ": " + e.getMessage(), e);
    }
  }

  /** The column that an option names, if it is not meant as a number, be it a wrong one. */
  static @Nullable String column(@Nullable String value) {
    return value == null || value.matches("[-+]?[\\d.,:]+([eE][-+]?\\d+)?%?") ? null : value;
  }

  /** As {@link #apply}, for a rate: 33% is 0.33. */
  static <T> T applyRate(String option, String text, Function<BigDecimal, T> rule) {
    return text.endsWith("%")
        ? apply(
            option, text.substring(0, text.length() - 1), rate -> rule.apply(rate.movePointLeft(2)))
        : apply(option, text, rule);
  }

  /** A length of time, written as hours and minutes, and perhaps seconds. */
  static Duration duration(String option, String text) {
    Matcher parts =
        Pattern.compile("(-?)(\\d{1,9}):([0-5]\\d)(?::([0-5]\\d))?")
            .matcher(text.equals("0") ? "0:00" : text);
    if (!parts.matches()) {
      throw new InvalidInputException(
          option + " " + text + ": that is not a duration; write it like 0:15, 40:00 or 0:00:30");
    }
    return Duration.parse(
        parts.group(1)
            + "PT"
            + parts.group(2)
            + "H"
            + parts.group(3)
            + "M"
            + Objects.requireNonNullElse(parts.group(4), "0")
            + "S");
  }

  static List<String> names(String list, String separator) {
    return Stream.of(list.split(separator, -1)).map(String::strip).toList();
  }

  static Charset charset(String name) {
    try {
      return Charset.forName(name.equalsIgnoreCase("utf-8-sig") ? "UTF-8" : name);
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException(
          "--encoding " + name + " is not known; try UTF-8, UTF-16, windows-1252 or windows-1251",
          e);
    }
  }

  static char delimiter(String text) {
    String named =
        Map.of("tab", "\t", "\\t", "\t", "comma", ",", "semicolon", ";", "space", " ")
            .getOrDefault(text, text);
    if (named.length() != 1 || "\"\r\n".contains(named)) {
      throw new InvalidInputException(
          "--delimiter " + text + " cannot separate fields; give one character, or tab");
    }
    return named.charAt(0);
  }

  static char decimalMark(String text) {
    return switch (text) {
      case ".", "dot", "point" -> '.';
      case ",", "comma" -> ',';
      default ->
          throw new InvalidInputException("--decimal " + text + " is no decimal mark; give . or ,");
    };
  }
}
