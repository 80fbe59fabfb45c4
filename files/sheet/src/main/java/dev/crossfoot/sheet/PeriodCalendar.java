package dev.crossfoot.sheet;

import dev.crossfoot.InvalidInputException;
import dev.crossfoot.sheet.io.Input;
import dev.crossfoot.sheet.plan.CalendarFile;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The periods of a spread, with their names and their weights. Immutable.
 *
 * @param names what the output calls each; all different
 * @param weights what share of the plan each takes, for {@link dev.crossfoot.Crossfoot#spread}
 */
public record PeriodCalendar(List<String> names, List<BigDecimal> weights) {
  /**
   * Copies the lists.
   *
   * @param names the periods' names
   * @param weights their weights
   * @throws InvalidInputException if the names repeat, or are not as many as the weights
   */
  public PeriodCalendar {
    names = List.copyOf(names);
    weights = List.copyOf(weights);
    if (Set.copyOf(names).size() != weights.size() || names.size() != weights.size()) {
      throw new InvalidInputException(
          "a calendar needs a name of its own for each of its " + weights.size() + " weights");
    }
  }

  /**
   * Periods that are called 1, 2, 3 and so on.
   *
   * @param weights their weights
   * @return the calendar
   */
  public static PeriodCalendar numbered(List<BigDecimal> weights) {
    return new PeriodCalendar(
        IntStream.rangeClosed(1, weights.size()).mapToObj(String::valueOf).toList(), weights);
  }

  /**
   * Reads rows of a period's name and its weight, in order. A header is optional.
   *
   * @param file a text file or a workbook
   * @return the calendar
   * @throws dev.crossfoot.sheet.message.SheetException if a row lacks either, a weight is negative,
   *     or a name comes twice
   */
  public static PeriodCalendar read(Input file) {
    Map<String, BigDecimal> periods = CalendarFile.read(file);
    return new PeriodCalendar(List.copyOf(periods.keySet()), List.copyOf(periods.values()));
  }
}
