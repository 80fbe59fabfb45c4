package dev.crossfoot.sheet;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.InvalidInputException;
import dev.crossfoot.Result;
import dev.crossfoot.Rules;
import dev.crossfoot.Run;
import dev.crossfoot.Spread;
import dev.crossfoot.Sum;
import dev.crossfoot.Table;
import dev.crossfoot.Verdict;
import dev.crossfoot.sheet.grid.Field;
import dev.crossfoot.sheet.io.Format;
import dev.crossfoot.sheet.io.Input;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.message.SheetException;
import dev.crossfoot.sheet.plan.PeriodCopies;
import dev.crossfoot.sheet.plan.Plan;
import dev.crossfoot.sheet.plan.RoundedCopy;
import dev.crossfoot.sheet.write.NewFile;
import dev.crossfoot.sheet.write.TidyRows;
import dev.crossfoot.spi.Goal;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A CSV file, a workbook's sheet or a JJ file, read as a table and the rules for rounding it.
 *
 * <pre>{@code
 * Sheet sheet = Sheet.read(Path.of("statement.csv"), Rules.standard().base(1000));
 * RoundedSheet rounded = sheet.round(Crossfoot.load());
 * rounded.write(Path.of("rounded.csv"));
 * rounded.messages().forEach(System.err::println);
 * }</pre>
 *
 * <p>Workbooks need the module {@code dev.crossfoot.workbook} as well. A sheet is for one thread at
 * a time.
 */
public final class Sheet {
  /** After this many conflicts, all that is doubtful is loosened at once. */
  private static final int SINGLE_CONFLICTS = 12;

  private static final int WISHES_ONE_BY_ONE = 4;
  private static final int LARGE_CONFLICT = 30;
  private static final int MOST_CONFLICTS = 100;

  final Plan plan;

  /** The file's name, without its folder. */
  final String name;

  private final Reading reading;

  private Sheet(Plan plan, Reading reading) {
    this.plan = plan;
    this.reading = reading;
    name = reading.input.name().replaceFirst(".*[/\\\\]", "");
  }

  /**
   * The sheet as a corrected reading has it.
   *
   * @param reading what {@link #reading} gave, with any corrections
   * @return the sheet
   */
  public static Sheet of(Reading reading) {
    return new Sheet(reading.read.plan(), reading);
  }

  /** {@return how the file is read, to list or to correct} */
  public Reading reading() {
    return reading;
  }

  /**
   * Reads a file, and detects all there is to know about it.
   *
   * @param file the file
   * @param rules the base and the conversions; the sums come from the file
   * @return the sheet
   * @throws InvalidInputException if it cannot be read; a {@link SheetException} if its content is
   *     at fault
   */
  public static Sheet read(Path file, Rules rules) {
    return read(Input.read(file), rules, ReadOptions.detected());
  }

  /**
   * Reads a file as the options say.
   *
   * @param input the file
   * @param rules the base and the conversions; the sums come from the file and the options
   * @param options what is not left to detection
   * @return the sheet
   * @throws SheetException if it cannot be read as asked
   */
  public static Sheet read(Input input, Rules rules, ReadOptions options) {
    return of(new Reading(input, rules, options));
  }

  /**
   * {@return what is rounded: a cube's cells, or else every amount under its address in the column
   * "cell"}
   */
  public Table table() {
    return plan.table();
  }

  /** {@return the given rules, with the file's sums, weights and pins} */
  public Rules rules() {
    return plan.rules();
  }

  /** {@return how many values were read, without totals and missing values} */
  public int cells() {
    return plan.cells();
  }

  /** {@return the file's own format} */
  public Format format() {
    return plan.format();
  }

  /** {@return how the file was understood, with a warning for each real doubt} */
  public List<Message> messages() {
    return Stream.concat(plan.understanding().stream(), reading.read.notes().stream()).toList();
  }

  /**
   * The amounts and sums, as a text that a user can correct and {@link ReadOptions#guide} takes.
   *
   * @return the guide
   * @throws SheetException for a JJ file, which needs none
   */
  public String guide() {
    return String.join("\n", plan.guide()) + "\n";
  }

  /**
   * Rounds the sheet. If the sums cannot all hold, it recomputes totals that miss their parts, and
   * then gives up the found sum with the least evidence. The result's messages say so.
   *
   * @param crossfoot the solvers and their settings; a time limit holds for all attempts together
   * @return the result, which may be that there is no table
   */
  public RoundedSheet round(Crossfoot crossfoot) {
    long started = System.nanoTime();
    Plan current = plan;
    for (int attempt = 0; ; attempt++) {
      Duration spent = Duration.ofNanos(attempt == 0 ? 0 : System.nanoTime() - started);
      Result result =
          crossfoot
              .timeLimit()
              .map(
                  limit ->
                      crossfoot.timeLimit(
                          limit.compareTo(spent) > 0 ? limit.minus(spent) : Duration.ofNanos(1)))
              .orElse(crossfoot)
              .round(current.table(), current.rules());
      Optional<Plan> looser =
          attempt < MOST_CONFLICTS ? loosened(current, result, attempt) : Optional.empty();
      if (looser.isEmpty()) {
        return new RoundedSheet(new Sheet(current, reading), result);
      }
      current = looser.get();
    }
  }

  private static Optional<Plan> loosened(Plan plan, Result result, int attempt) {
    boolean finished =
        result.run().stoppedBy() == Run.StoppedBy.PROOF
            || result.run().stoppedBy() == Run.StoppedBy.BUDGET;
    if (!finished || result instanceof Result.Optimal || result instanceof Result.Feasible) {
      return Optional.empty();
    }
    List<Sum> conflict =
        result instanceof Result.Infeasible none
            ? none.conflict()
            : result instanceof Result.Relaxed relaxed ? relaxed.conflict() : List.of();
    boolean relaxed = result instanceof Result.Relaxed;
    // A wish must not make a sheet slow. So wishes go all at once after a few conflicts, and after
    // one that was too large to find quickly.
    boolean atOnce =
        attempt == WISHES_ONE_BY_ONE
            || attempt >= SINGLE_CONFLICTS
            || conflict.isEmpty()
            || conflict.size() > LARGE_CONFLICT;
    return (atOnce ? plan.withoutWishes() : Optional.<Plan>empty())
        .or(
            () ->
                attempt == SINGLE_CONFLICTS ? plan.loosened(List.of(), relaxed) : Optional.empty())
        .or(() -> plan.loosened(conflict, relaxed));
  }

  /**
   * This sheet with the totals and sums that {@link #round} ends up with.
   *
   * @param crossfoot the solvers that find out whether they can all hold
   * @return a sheet whose table and rules can be given to any method of {@link Crossfoot}
   */
  public Sheet settled(Crossfoot crossfoot) {
    return plan.canBeLoosened() ? round(crossfoot.goal(Goal.FIRST)).sheet : this;
  }

  /**
   * Takes a result that was found for {@link #table} in another way, as by {@link
   * Crossfoot#minimize}.
   *
   * @param result the result
   * @return the sheet with it, ready to be written
   */
  public RoundedSheet with(Result result) {
    return new RoundedSheet(this, result);
  }

  /**
   * Judges a rounded copy from any source, by the same sums as {@link #round}.
   *
   * @param copy the copy, in this sheet's layout or as a tidy file
   * @param crossfoot the solvers, which run only if the copy may have had to recompute a total or
   *     give up a sum
   * @return the verdict
   * @throws SheetException if it is no copy of this sheet
   */
  public SheetVerdict check(Input copy, Crossfoot crossfoot) {
    RoundedCopy values = plan.readCopy(copy);
    Verdict verdict = Crossfoot.check(table(), rules(), values.values());
    if (verdict.isBalanced() || !plan.canBeLoosened()) {
      return new SheetVerdict(this, verdict, values);
    }
    Sheet settled = settled(crossfoot);
    return new SheetVerdict(
        settled, Crossfoot.check(settled.table(), settled.rules(), values.values()), values);
  }

  /**
   * Judges a spread of this sheet from any source, as {@link Crossfoot#checkSpread} does.
   *
   * @param copy a tidy file with a column {@code period}, as {@link #writePeriods} writes it
   * @param calendar the periods that it was spread over
   * @param crossfoot the solvers, which run only if a total may have had to be recomputed, or a sum
   *     given up
   * @return the verdict, whose values are those of all periods together
   * @throws SheetException if it is no spread of this sheet over those periods
   */
  public SheetVerdict checkPeriods(Input copy, PeriodCalendar calendar, Crossfoot crossfoot) {
    Sheet settled = settled(crossfoot);
    List<RoundedCopy> periods = PeriodCopies.read(copy, calendar.names(), plan);
    Verdict verdict =
        Crossfoot.checkSpread(
            settled.table(),
            settled.rules(),
            calendar.weights(),
            periods.stream().map(RoundedCopy::values).toList());
    return new SheetVerdict(
        settled,
        verdict,
        new RoundedCopy(
            IntStream.range(0, table().size())
                .mapToObj(
                    cell ->
                        periods.stream()
                            .map(period -> period.values().get(cell))
                            .reduce(BigDecimal.ZERO, BigDecimal::add))
                .toList(),
            IntStream.range(0, periods.size())
                .boxed()
                .flatMap(
                    period ->
                        periods.get(period).faults().stream()
                            .map(
                                fault ->
                                    "among the rows of period "
                                        + calendar.names().get(period)
                                        + ", "
                                        + fault))
                .toList()));
  }

  /**
   * Refuses now what could not be written after rounding.
   *
   * @param format the format to write
   * @param options how to write it
   * @throws SheetException if this sheet cannot be written so
   */
  public void requireWritable(Format format, WriteOption... options) {
    if (format == Format.JJ
        && (format() != Format.JJ || List.of(options).contains(WriteOption.TIDY))) {
      throw new SheetException(
          Message.of(
              "only a JJ file can be written back as one, and not with ",
              Option.TIDY,
              "; end the output's name in .csv or .xlsx"));
    }
    if (format == Format.XLSM
        && (!NewFile.isZippedExcel(format()) || List.of(options).contains(WriteOption.TIDY))) {
      throw new SheetException(
          Message.of("a new workbook has no macros; end the output's name in .xlsx"));
    }
    if (!List.of(options).contains(WriteOption.TIDY)) {
      plan.requireLayoutIn(format);
    }
    if (List.of(options).contains(WriteOption.TOTALS)) {
      plan.requireRoomForTotals();
    }
  }

  /**
   * Writes the periods of a spread of this sheet as one tidy file, with a column {@code period}
   * before the values.
   *
   * @param spread what {@link Crossfoot#spread} gave for this sheet's table and rules
   * @param out where to write; it is not closed
   * @param format any but JJ
   * @param options whether to add each period's totals
   * @throws IOException if the stream fails
   */
  public void writePeriods(
      Spread.Planned spread, OutputStream out, Format format, WriteOption... options)
      throws IOException {
    writePeriods(spread, PeriodCalendar.numbered(spread.weights()), out, format, options);
  }

  /**
   * Writes the periods of a spread under their names.
   *
   * @param spread what {@link Crossfoot#spread} gave for this sheet's table and rules
   * @param calendar the periods that it was spread over
   * @param out where to write; it is not closed
   * @param format any but JJ
   * @param options whether to add each period's totals
   * @throws IOException if the stream fails
   */
  public void writePeriods(
      Spread.Planned spread,
      PeriodCalendar calendar,
      OutputStream out,
      Format format,
      WriteOption... options)
      throws IOException {
    requireWritable(
        format,
        Stream.concat(Stream.of(options), Stream.of(WriteOption.TIDY)).toArray(WriteOption[]::new));
    TidyRows tidy = plan.tidy();
    boolean totals = List.of(options).contains(WriteOption.TOTALS);
    Stream<List<Field>> rows =
        IntStream.range(0, spread.periods().size())
            .boxed()
            .flatMap(
                period ->
                    tidy.of(
                        spread.periods().get(period),
                        totals,
                        false,
                        List.of(periodField(calendar.names().get(period)))));
    NewFile.write(
        format,
        Stream.concat(Stream.of(tidy.header(List.of("period"))), rows),
        format().isWorkbook(),
        out);
  }

  /**
   * Writes cells that come from no file as a tidy one, with their values in a column {@code value}.
   *
   * @param columns the names of the columns of labels
   * @param cells each cell's labels and its value
   * @param out where to write; it is not closed
   * @param format any but JJ
   * @throws IOException if the stream fails
   */
  public static void writeTidy(
      List<String> columns,
      Stream<Map.Entry<List<String>, BigDecimal>> cells,
      OutputStream out,
      Format format)
      throws IOException {
    NewFile.write(format, TidyRows.ofCells(columns, cells), false, out);
  }

  private static Field periodField(String name) {
    return name.matches("[1-9]\\d{0,8}")
        ? Field.of(new BigDecimal(name), Field.Role.PLAIN)
        : Field.label(name);
  }
}
