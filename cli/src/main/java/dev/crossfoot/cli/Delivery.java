package dev.crossfoot.cli;

import dev.crossfoot.InvalidInputException;
import dev.crossfoot.Result;
import dev.crossfoot.sheet.grid.Field;
import dev.crossfoot.sheet.io.Format;
import dev.crossfoot.sheet.source.Source;
import dev.crossfoot.sheet.write.NewFile;
import dev.crossfoot.sheet.write.Output;
import dev.crossfoot.sheet.write.TidyRows;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Hands a result to the user: the table, the report, the summary and the exit code. */
final class Delivery {
  private final Terminal terminal;
  private final Output output;
  private final @Nullable Output report;
  private final boolean tidy;
  private final boolean totals;
  private final double started;
  private double readSeconds;

  Delivery(
      Terminal terminal, Output output, @Nullable Output report, boolean tidy, boolean totals) {
    this.terminal = terminal;
    this.output = output;
    this.report = report;
    this.tidy = tidy;
    this.totals = totals;
    started = terminal.seconds();
  }

  /** Marks the end of reading, and refuses now what could not be written later. */
  void expect(Source source) {
    readSeconds = terminal.seconds() - started;
    if (output.format().equals(Optional.of(Format.JJ)) && (source.format() != Format.JJ || tidy)) {
      throw new InvalidInputException(
          "only a JJ file can be written back as one, and not with --tidy; end the output's name in"
              + " .csv or .xlsx");
    }
    if (totals) {
      TidyRows.requireRoomForTotals(source.table());
    }
    terminal.show("solving");
    terminal.startSearching();
  }

  /** Returns the exit code. */
  int deliver(Source source, Result result, List<String> moreNotes) {
    List<String> notes = new ArrayList<>(moreNotes);
    if (result instanceof Result.Rounded rounded) {
      Format format =
          output
              .format()
              .orElse(
                  tidy || (output.isStandard() && source.format().isWorkbook())
                      ? Format.CSV
                      : source.format());
      if (tidy) {
        writeTidy(
            source,
            List.of(),
            TidyRows.of(source.table(), rounded.table(), totals, format.isWorkbook(), List.of()));
      } else {
        startWriting();
        output.write(out -> notes.addAll(source.write(rounded.table(), totals, format, out)));
      }
    }
    return conclude(source, Account.of(result), notes);
  }

  private void startWriting() {
    if (output.isStandard()) {
      terminal.clear();
    } else {
      terminal.show("writing");
    }
  }

  /** Writes rows under a header of the keys, the extra columns and the value. */
  void writeTidy(Source source, List<String> extra, Stream<List<Field>> rows) {
    startWriting();
    List<Field> header =
        TidyRows.header(
            source.table(),
            Stream.concat(extra.stream(), Stream.of(source.valueName())).toArray(String[]::new));
    Format format = output.format().filter(named -> named != Format.JJ).orElse(Format.CSV);
    output.write(
        out ->
            NewFile.write(
                format, Stream.concat(Stream.of(header), rows), source.format().isWorkbook(), out));
  }

  boolean addsTotals() {
    return totals;
  }

  /** Writes the report and the summary, and returns the exit code. */
  int conclude(Source source, Account account, List<String> moreNotes) {
    List<String> notes = Stream.concat(account.notes().stream(), moreNotes.stream()).toList();
    if (report != null) {
      report.write(
          out ->
              Report.write(
                  account,
                  source.table().size(),
                  notes,
                  readSeconds,
                  terminal.seconds() - started,
                  out));
    }
    Summary.of(account).forEach(terminal::say);
    notes.forEach(terminal::say);
    return account.status().exitCode;
  }
}
