package dev.crossfoot.sheet;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.grid.Area;
import dev.crossfoot.sheet.io.Input;
import dev.crossfoot.sheet.layout.Fields;
import dev.crossfoot.sheet.layout.Settings;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.message.SheetException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;

/**
 * What a user says about a file, in place of what would be detected. Immutable: each method returns
 * changed options.
 *
 * <pre>{@code
 * ReadOptions options = ReadOptions.detected().sheet("Balance").missing("withheld");
 * }</pre>
 */
public final class ReadOptions {
  /** Which sums are kept. */
  public enum Sums {
    /**
     * Every margin of a cube, printed or not, with the grand total at nearest. The error is the
     * cells'.
     */
    ALL,
    /** The sums that the sheet shows. Every printed amount counts in the error. */
    SHOWN
  }

  /** How a cube's values are laid out. */
  public enum Layout {
    /** In one column. */
    TIDY,
    /** In several columns, whose names are labels. */
    CROSS
  }

  final Settings settings;

  private ReadOptions(Settings settings) {
    this.settings = settings;
  }

  /** {@return options that leave everything to detection} */
  public static ReadOptions detected() {
    return new ReadOptions(new Settings());
  }

  /**
   * Chooses the sums to keep. By default a file that is one cube keeps all, and any other those
   * that it shows.
   *
   * @param sums which ones
   * @return the changed options
   */
  public ReadOptions sums(Sums sums) {
    return with(draft -> draft.allSums = requireNonNull(sums) == Sums.ALL);
  }

  /**
   * Takes the amounts and sums from a guide, such as {@link Sheet#guide} writes, and searches for
   * none. A guide of version 3 only corrects the search.
   *
   * @param guide its text
   * @return the changed options
   */
  public ReadOptions guide(Input guide) {
    return with(draft -> draft.guide = requireNonNull(guide));
  }

  /**
   * Gives a column's codes a hierarchy, whose sums are kept whether or not the file has the
   * parents.
   *
   * @param column the column's name
   * @param hierarchy an .hrc file, or rows of parent and child
   * @return the changed options
   */
  public ReadOptions hierarchy(String column, Input hierarchy) {
    Map<String, Input> all = new TreeMap<>(settings.hierarchies);
    all.put(Fields.normal(column), requireNonNull(hierarchy));
    return with(draft -> draft.hierarchies = all);
  }

  /**
   * Makes columns the levels of one dimension of a cube. It may be called several times.
   *
   * @param levels the columns' names, the outermost first
   * @return the changed options
   */
  public ReadOptions nest(List<String> levels) {
    return with(draft -> draft.nests = plus(draft.nests, names(levels)));
  }

  /**
   * Keeps a cube's sums grouped by these columns. Once it is called, only those named and the grand
   * total are kept.
   *
   * @param columns the columns' names
   * @return the changed options
   */
  public ReadOptions keepSums(List<String> columns) {
    return with(draft -> draft.keptSums = plus(draft.keptSums, names(columns)));
  }

  /**
   * Holds cells and sums at published values.
   *
   * @param pins a tidy file, with Total in the columns that a sum runs over
   * @return the changed options
   */
  public ReadOptions pins(Input pins) {
    return with(draft -> draft.pins = requireNonNull(pins));
  }

  /**
   * Multiplies each row of a cube by its own rate.
   *
   * @param column the name of the column of rates
   * @return the changed options
   */
  public ReadOptions rateColumn(String column) {
    return with(draft -> draft.multiplierColumn = requireNonNull(column));
  }

  /**
   * Divides each row of a cube by its own number, as {@link dev.crossfoot.Rules#divideCellsBy}
   * does.
   *
   * @param column the name of the column of divisors
   * @return the changed options
   */
  public ReadOptions divisorColumn(String column) {
    return with(draft -> draft.divisorColumn = requireNonNull(column));
  }

  /**
   * Makes every group of a cube's cells a table of its own, as {@link dev.crossfoot.Rules#each}
   * does.
   *
   * @param columns the columns that tell the groups apart; in a cross-tab, "row" or "column" stands
   *     for all labels down its side or across its top
   * @return the changed options
   */
  public ReadOptions each(List<String> columns) {
    return with(draft -> draft.each = names(columns));
  }

  /**
   * Scales a cube, or each of its groups, as {@link dev.crossfoot.Rules#scaleTo} does. Where a
   * cross-tab is scaled by rows or by columns, its row or column of totals is scaled like the
   * others.
   *
   * @param total what it then adds up to
   * @return the changed options
   */
  public ReadOptions scaleTo(BigDecimal total) {
    return with(
        draft -> {
          draft.scaleTo = requireNonNull(total);
          draft.totalColumn = null;
        });
  }

  /**
   * Scales {@linkplain #each each group} of a cube to the total that its rows give, as {@link
   * dev.crossfoot.Rules#scaleGroupsTo} does.
   *
   * @param column the name of the column of totals, which all rows of a group but one may leave
   *     empty
   * @return the changed options
   */
  public ReadOptions totalColumn(String column) {
    return with(
        draft -> {
          draft.totalColumn = requireNonNull(column);
          draft.scaleTo = null;
        });
  }

  /**
   * Gives every cell of a cube a lower bound, as {@link dev.crossfoot.Rules#atLeast} does.
   *
   * @param bound in the unit of the rounded values
   * @return the changed options
   */
  public ReadOptions atLeast(BigDecimal bound) {
    return with(
        draft -> {
          draft.least = requireNonNull(bound);
          draft.leastColumn = null;
        });
  }

  /**
   * Gives each row of a cube a lower bound of its own.
   *
   * @param column the name of the column of bounds; an empty field is no bound
   * @return the changed options
   */
  public ReadOptions atLeastColumn(String column) {
    return with(
        draft -> {
          draft.leastColumn = requireNonNull(column);
          draft.least = null;
        });
  }

  /**
   * Gives every cell of a cube an upper bound, as {@link dev.crossfoot.Rules#atMost} does.
   *
   * @param bound in the unit of the rounded values
   * @return the changed options
   */
  public ReadOptions atMost(BigDecimal bound) {
    return with(
        draft -> {
          draft.most = requireNonNull(bound);
          draft.mostColumn = null;
        });
  }

  /**
   * Gives each row of a cube an upper bound of its own.
   *
   * @param column the name of the column of bounds; an empty field is no bound
   * @return the changed options
   */
  public ReadOptions atMostColumn(String column) {
    return with(
        draft -> {
          draft.mostColumn = requireNonNull(column);
          draft.most = null;
        });
  }

  /**
   * Fits a cube's cells to given totals, as {@link dev.crossfoot.Rules#fit} does.
   *
   * @param totals a file like that of {@link #pins}
   * @return the changed options
   */
  public ReadOptions fit(Input totals) {
    return with(draft -> draft.fit = requireNonNull(totals));
  }

  /**
   * Multiplies the errors in each row of a cube by its own weight.
   *
   * @param column the name of the column of weights
   * @return the changed options
   */
  public ReadOptions weightColumn(String column) {
    return with(draft -> draft.weightColumn = requireNonNull(column));
  }

  /**
   * Says whether a cube has one column of values or several.
   *
   * @param layout which of the two
   * @return the changed options
   */
  public ReadOptions layout(Layout layout) {
    return with(draft -> draft.style = Settings.Style.valueOf(layout.name()));
  }

  /**
   * Names the only columns that hold labels.
   *
   * @param columns the columns' names
   * @return the changed options
   */
  public ReadOptions keys(List<String> columns) {
    return with(draft -> draft.keys = names(columns).stream().distinct().toList());
  }

  /**
   * Names a column that holds amounts. Once it is called, only those named do.
   *
   * @param column the column's name
   * @return the changed options
   */
  public ReadOptions value(String column) {
    return with(draft -> draft.values = plus(draft.values, Fields.normal(column)));
  }

  /**
   * Adds a label that marks totals.
   *
   * @param label the label, or "none" to turn the usual ones off
   * @return the changed options
   */
  public ReadOptions totalLabel(String label) {
    return with(draft -> draft.totalLabels = plus(draft.totalLabels, label));
  }

  /**
   * Adds a text that stands for a missing or withheld value.
   *
   * @param text the text, which may be a number such as -999
   * @return the changed options
   */
  public ReadOptions missing(String text) {
    return with(draft -> draft.missing = plus(draft.missing, text));
  }

  /** {@return options that replace a total which misses its parts by their sum} */
  public ReadOptions recomputeTotals() {
    return with(draft -> draft.recomputeTotals = true);
  }

  /**
   * Names a text file's encoding.
   *
   * @param charset the encoding
   * @return the changed options
   */
  public ReadOptions encoding(Charset charset) {
    return with(draft -> draft.charset = requireNonNull(charset));
  }

  /**
   * Names what separates a text file's fields.
   *
   * @param delimiter the character
   * @return the changed options
   */
  public ReadOptions delimiter(char delimiter) {
    if ("\"\r\n".indexOf(delimiter) >= 0) {
      throw new SheetException(
          Message.of(
              "a quote or a line break cannot separate fields; give another ", Option.DELIMITER));
    }
    return with(draft -> draft.delimiter = delimiter);
  }

  /**
   * Names the decimal mark.
   *
   * @param mark a dot or a comma
   * @return the changed options
   */
  public ReadOptions decimal(char mark) {
    if (mark != '.' && mark != ',') {
      throw new SheetException(
          Message.of(
              "'" + mark + "' is no decimal mark; give ",
              Option.DECIMAL.with("."),
              " or ",
              Option.DECIMAL.with(",")));
    }
    return with(draft -> draft.decimal = mark);
  }

  /**
   * Chooses a workbook's sheet.
   *
   * @param sheet its name, or its number from 1
   * @return the changed options
   */
  public ReadOptions sheet(String sheet) {
    return with(draft -> draft.sheets = List.of(sheet));
  }

  /**
   * Chooses sheets of a workbook to round together. The sums and references between them are kept,
   * and their cells are named as in {@code Costs!B7}.
   *
   * @param sheets their names, or their numbers from 1; "all" stands for every visible sheet that
   *     has amounts
   * @return the changed options
   */
  public ReadOptions sheets(List<String> sheets) {
    return with(draft -> draft.sheets = List.copyOf(sheets));
  }

  /**
   * Follows the reading of the file, and later the writing of its rounded twin.
   *
   * @param listener told now and then what share is done, from 0 to 1, on the calling thread
   * @return the changed options
   */
  public ReadOptions onProgress(DoubleConsumer listener) {
    return with(draft -> draft.progress = requireNonNull(listener));
  }

  /**
   * Reads only a part of the sheet.
   *
   * @param range such as B4:H40, B:H or 4:40
   * @return the changed options
   */
  public ReadOptions range(String range) {
    return with(draft -> draft.area = Area.parse(range));
  }

  /**
   * States that some numbers are amounts, and leaves the rest to the search. It may be called
   * several times, and undoes an earlier {@link #leave} of the same text.
   *
   * @param cells an area such as B2:C9, C:C or Costs!B7:B7, or the label of a row or column, which
   *     wins if a text is both
   * @return the changed options
   */
  public ReadOptions amounts(String cells) {
    return with(
        draft -> {
          draft.amounts = plus(draft.amounts, cells);
          draft.leave = minus(draft.leave, cells);
        });
  }

  /**
   * States that some numbers are no amounts, and leaves the rest to the search. It may be called
   * several times, and undoes an earlier {@link #amounts} of the same text.
   *
   * @param cells an area such as B2:C9, C:C or Costs!B7:B7, or the label of a row or column, which
   *     wins if a text is both
   * @return the changed options
   */
  public ReadOptions leave(String cells) {
    return with(
        draft -> {
          draft.leave = plus(draft.leave, cells);
          draft.amounts = minus(draft.amounts, cells);
        });
  }

  /**
   * Ends the reading once a signal is true, with a {@link CancellationException}. Interrupting the
   * calling thread does so too.
   *
   * @param signal asked often, from any thread
   * @return the changed options
   */
  public ReadOptions stopWhen(BooleanSupplier signal) {
    return with(draft -> draft.stop = requireNonNull(signal));
  }

  /** Adds a line of a guide that corrects the search, in place of its opposite. */
  ReadOptions correction(String line, String opposite) {
    return with(draft -> draft.corrections = plus(minus(draft.corrections, opposite), line));
  }

  private static List<String> minus(List<String> items, String item) {
    return items.stream().filter(other -> !other.equals(item)).toList();
  }

  private static List<String> names(List<String> columns) {
    return columns.stream().map(Fields::normal).toList();
  }

  private static <T> List<T> plus(List<T> items, T item) {
    return Stream.concat(items.stream(), Stream.of(requireNonNull(item))).toList();
  }

  private ReadOptions with(Consumer<Settings> change) {
    Settings draft = settings.copy();
    change.accept(draft);
    return new ReadOptions(draft);
  }
}
