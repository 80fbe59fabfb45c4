package dev.crossfoot.sheet;

import dev.crossfoot.InvalidInputException;
import dev.crossfoot.Result;
import dev.crossfoot.RoundedTable;
import dev.crossfoot.sheet.io.Format;
import dev.crossfoot.sheet.io.Output;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.SheetException;
import dev.crossfoot.sheet.reading.Doubt;
import dev.crossfoot.sheet.write.NewFile;
import dev.crossfoot.sheet.write.TidyRows;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.Stream;

/** A sheet with the result of rounding it. It is for one thread at a time. */
public final class RoundedSheet {
  /** The sheet with the totals and sums that were kept. */
  final Sheet sheet;

  private final Result result;

  RoundedSheet(Sheet sheet, Result result) {
    this.sheet = sheet;
    this.result = result;
  }

  /** {@return how the rounding ended} */
  public Result result() {
    return result;
  }

  /**
   * {@return what the user should know about the table, such as totals that were recomputed and
   * sums that were given up}
   */
  public List<Message> messages() {
    return result instanceof Result.Rounded rounded
        ? Stream.concat(
                sheet.plan.doubtsOn(rounded.table()).stream().map(Doubt::message),
                sheet.plan.remarksOn(rounded.table()).stream())
            .toList()
        : List.of();
  }

  /**
   * {@return for each of a relaxed result's moved sums, in their order, its label and why it moved;
   * else none}
   */
  public List<String> movedSums() {
    return result instanceof Result.Relaxed relaxed
        ? sheet.plan.describe(relaxed.movedSums())
        : List.of();
  }

  /** {@return the doubts of the sheet's reading, and those about sums that had to be given up} */
  public List<Reading.Doubt> doubts() {
    return Stream.concat(
            sheet.reading().doubts().stream(),
            result instanceof Result.Rounded rounded
                ? sheet.plan.doubtsOn(rounded.table()).stream().map(Reading::exported)
                : Stream.empty())
        .toList();
  }

  /**
   * Writes the sheet with its rounded amounts to a file, whole or not at all.
   *
   * @param file the file; its extension picks the format, and any other keeps the sheet's own
   * @param options how to write it
   * @return notes on what was written, such as formulas that became numbers
   * @throws NoSuchElementException if the result has no table
   * @throws InvalidInputException if the file cannot be written
   */
  public List<Message> write(Path file, WriteOption... options) {
    Format format =
        Format.of(file.toString())
            .orElse(List.of(options).contains(WriteOption.TIDY) ? Format.CSV : sheet.format());
    List<Message> notes = new ArrayList<>();
    new Output(file.toAbsolutePath().toString(), OutputStream.nullOutputStream())
        .write(out -> notes.addAll(write(out, format, options)));
    return notes;
  }

  /**
   * Writes the sheet with its rounded amounts to a stream.
   *
   * @param out where to write; it is not closed
   * @param format the format
   * @param options how to write it
   * @return notes on what was written, such as formulas that became numbers
   * @throws NoSuchElementException if the result has no table
   * @throws SheetException if the sheet cannot be written in that way
   * @throws IOException if the stream fails
   */
  public List<Message> write(OutputStream out, Format format, WriteOption... options)
      throws IOException {
    RoundedTable table = result.orElseThrow();
    sheet.requireWritable(format, options);
    boolean totals = List.of(options).contains(WriteOption.TOTALS);
    if (!List.of(options).contains(WriteOption.TIDY)) {
      return sheet.plan.write(table, totals, format, out);
    }
    TidyRows tidy = sheet.plan.tidy();
    NewFile.write(
        format,
        Stream.concat(
            Stream.of(tidy.header(List.of())),
            tidy.of(table, totals, sheet.plan.marksFar(format), List.of())),
        sheet.format().isWorkbook(),
        out);
    return List.of();
  }
}
