package dev.crossfoot.sheet;

import dev.crossfoot.Rules;
import dev.crossfoot.sheet.evidence.Equation;
import dev.crossfoot.sheet.evidence.LeftAlone;
import dev.crossfoot.sheet.evidence.Origin;
import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.sheet.grid.Area;
import dev.crossfoot.sheet.io.Input;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.SheetException;
import dev.crossfoot.sheet.plan.Plans;
import dev.crossfoot.sheet.reading.GridReading;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a file is read: each number's role, each sum with its evidence, the dimensions if there are
 * any, and the doubts. Immutable. A correction gives a new reading, in which the search has done
 * the rest with that as evidence.
 *
 * <pre>{@code
 * Reading reading = sheet.reading();
 * reading.doubts().forEach(doubt -> System.err.println(doubt.message()));
 * Sheet corrected = Sheet.of(reading.leave("Hours"));
 * }</pre>
 */
public final class Reading {
  /**
   * Numbers that share a role.
   *
   * @param sheet the workbook's sheet; null in a text file
   * @param cells their areas, such as B2:C9
   * @param kind "amount", "code", "rate", "share" or "quantity"; later releases may add more
   * @param reason why, in a few words
   */
  public record Role(@Nullable String sheet, List<String> cells, String kind, String reason) {
    /**
     * Copies the list.
     *
     * @param sheet the sheet
     * @param cells the areas
     * @param kind the role
     * @param reason why
     */
    public Role {
      cells = List.copyOf(cells);
    }

    /** {@return whether they are rounded} */
    public boolean isAmount() {
      return kind.equals("amount");
    }
  }

  /**
   * One number that equals some others, less some more. Cells are named as in B7, or as in Costs!B7
   * where several sheets are rounded together.
   *
   * @param total the one number
   * @param added the parts that are added
   * @param subtracted the parts that are subtracted
   * @param label the total's label; may be empty
   * @param source what it rests on, in words
   * @param bits its evidence; infinite for a sum that the user or the file states
   * @param isWish whether it may be chance, and is kept only if no other sum suffers
   */
  public record Sum(
      String total,
      List<String> added,
      List<String> subtracted,
      String label,
      String source,
      double bits,
      boolean isWish) {
    /**
     * Copies the lists.
     *
     * @param total the one number
     * @param added the parts that are added
     * @param subtracted the parts that are subtracted
     * @param label the total's label
     * @param source what it rests on
     * @param bits its evidence
     * @param isWish whether it may be chance
     */
    public Sum {
      added = List.copyOf(added);
      subtracted = List.copyOf(subtracted);
    }

    /**
     * A sum that the user states.
     *
     * @param total the one number
     * @param added the parts that are added: cells, or in one sheet also ranges such as B2:B8
     * @param subtracted the parts that are subtracted
     * @return the sum
     */
    public static Sum of(String total, List<String> added, List<String> subtracted) {
      return new Sum(
          total, added, subtracted, "", Origin.Source.GUIDE.words, Double.POSITIVE_INFINITY, false);
    }

    /** The sum as in {@code B9 = B4 + B7 - B8}. */
    @Override
    public String toString() {
      return total
          + " = "
          + String.join(" + ", added)
          + subtracted.stream().map(part -> " - " + part).collect(Collectors.joining());
    }
  }

  /**
   * A decision that was close, or a total whose parts were not found.
   *
   * @param kind what sort of doubt it is, such as "parts_not_found"; later releases may add more
   * @param sheet the workbook's sheet; null in a text file
   * @param cells its areas, which lie in at most three rows or three columns
   * @param message the warning, with the options that settle it
   */
  public record Doubt(String kind, @Nullable String sheet, List<String> cells, Message message) {
    /**
     * Copies the list.
     *
     * @param kind the sort of doubt
     * @param sheet the sheet
     * @param cells the areas
     * @param message the warning
     */
    public Doubt {
      cells = List.copyOf(cells);
    }
  }

  final Plans.Read read;
  final Input input;
  private final Rules rules;
  private final ReadOptions options;

  Reading(Input input, Rules rules, ReadOptions options) {
    this.input = input;
    this.rules = rules;
    this.options = options;
    read = Plans.read(input, options.settings, rules);
  }

  /**
   * {@return the role of every number in the body of a table: each sheet's amounts, and then the
   * others}
   */
  public List<Role> roles() {
    Stream<Role> amounts =
        read.plan().readings().stream()
            .map(
                sheet ->
                    new Role(
                        nameOf(sheet),
                        names(
                            Addresses.cover(
                                sheet.shown().amounts().stream()
                                    .mapToLong(figure -> Addresses.key(figure.row, figure.column))
                                    .toArray())),
                        "amount",
                        "nothing outweighs that"));
    return Stream.concat(amounts, leftAlone().stream()).toList();
  }

  /** {@return the numbers in the body of a table that are no amounts, and stay as they are} */
  public List<Role> leftAlone() {
    List<Role> roles = new ArrayList<>();
    for (GridReading sheet : read.plan().readings()) {
      sheet.leftAlone().stream()
          .filter(LeftAlone::isInTheBody)
          .collect(
              Collectors.groupingBy(
                  other -> List.of(lowerCase(other.role()), other.reason()),
                  LinkedHashMap::new,
                  Collectors.mapping(LeftAlone::area, Collectors.toList())))
          .forEach(
              (why, areas) ->
                  roles.add(new Role(nameOf(sheet), names(areas), why.get(0), why.get(1))));
    }
    return roles;
  }

  /** {@return the sums that the file shows, one for each place where one holds} */
  public List<Sum> sums() {
    return read.plan().sums().stream()
        .map(
            named -> {
              Equation sum = named.equation();
              return new Sum(
                  named.nameOf().apply(sum.total()),
                  IntStream.of(sum.added()).mapToObj(named.nameOf()).toList(),
                  IntStream.of(sum.subtracted()).mapToObj(named.nameOf()).toList(),
                  sum.origin().label,
                  sum.origin().source.words,
                  sum.origin().netBits(),
                  sum.origin().isWish());
            })
        .toList();
  }

  /**
   * {@return for a file that is one cube, whose margins are all kept, the levels of each dimension;
   * else none}
   */
  public List<List<String>> dimensions() {
    List<GridReading> sheets = read.plan().readings();
    return sheets.size() == 1 && sheets.get(0).found() == null
        ? read.plan().table().dimensions()
        : List.of();
  }

  /** {@return what is in doubt} */
  public List<Doubt> doubts() {
    return read.plan().readings().stream()
        .flatMap(sheet -> sheet.doubts().stream())
        .map(Reading::exported)
        .toList();
  }

  static Doubt exported(dev.crossfoot.sheet.reading.Doubt doubt) {
    return new Doubt(
        lowerCase(doubt.kind()),
        doubt.sheet().tabName().orElse(null),
        names(doubt.cells()),
        doubt.message());
  }

  private static @Nullable String nameOf(GridReading sheet) {
    return sheet.fields().grid().tabName().orElse(null);
  }

  private static List<String> names(List<Area> areas) {
    return areas.stream().map(Addresses::of).toList();
  }

  private static String lowerCase(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /**
   * Takes some numbers for amounts, as {@link ReadOptions#amounts} does.
   *
   * @param cells an area, or the label of a row or column
   * @return the corrected reading
   * @throws SheetException if the file has no such numbers
   */
  public Reading amounts(String cells) {
    return new Reading(input, rules, options.amounts(cells));
  }

  /**
   * Leaves some numbers alone, as {@link ReadOptions#leave} does.
   *
   * @param cells an area, or the label of a row or column
   * @return the corrected reading
   * @throws SheetException if the file has no such numbers
   */
  public Reading leave(String cells) {
    return new Reading(input, rules, options.leave(cells));
  }

  /**
   * Keeps one more sum.
   *
   * @param sum the sum
   * @return the corrected reading
   * @throws SheetException if it does not hold in the file
   */
  public Reading with(Sum sum) {
    return new Reading(input, rules, options.correction(lineOf(sum), "no " + lineOf(sum)));
  }

  /**
   * Drops a sum. It may hold all the same, if it follows from others.
   *
   * @param sum one of the {@link #sums}
   * @return the corrected reading
   */
  public Reading without(Sum sum) {
    return new Reading(input, rules, options.correction("no " + lineOf(sum), lineOf(sum)));
  }

  private static String lineOf(Sum sum) {
    return (sum.total.contains("!") ? "link " : "sum ") + sum;
  }
}
