package dev.crossfoot.cli;

import dev.crossfoot.Result;
import dev.crossfoot.Spread;
import dev.crossfoot.sheet.RoundedSheet;
import dev.crossfoot.sheet.Sheet;
import dev.crossfoot.sheet.WriteOption;
import dev.crossfoot.sheet.io.Format;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.write.Output;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Hands a result to the user: the table, the report, the summary and the exit code. */
final class ResultWriter {
  private final Terminal terminal;
  private final Output output;
  private final @Nullable Output report;
  private final WriteOption[] shape;
  private final boolean suggestRelax;
  private final long started = System.nanoTime();
  private double readSeconds;

  ResultWriter(
      Terminal terminal,
      Output output,
      @Nullable Output report,
      WriteOption[] shape,
      boolean suggestRelax) {
    this.suggestRelax = suggestRelax;
    this.terminal = terminal;
    this.output = output;
    this.report = report;
    this.shape = shape;
  }

  /** Marks the end of reading, and refuses now what could not be written later. */
  void prepareFor(Sheet sheet) {
    readSeconds = seconds();
    sheet.requireWritable(formatFor(sheet), shape);
    terminal.progress.show("solving");
    terminal.interruption.enter(Interruption.Stage.SEARCHING);
  }

  private Format formatFor(Sheet sheet) {
    boolean text =
        List.of(shape).contains(WriteOption.TIDY)
            || (output.isStandard() && sheet.format().isWorkbook());
    return output.format().orElse(text ? Format.CSV : sheet.format());
  }

  /** Returns the exit code. */
  int write(Sheet sheet, RoundedSheet rounded, List<String> moreNotes) {
    List<Message> messages = new ArrayList<>(rounded.messages());
    if (rounded.result() instanceof Result.Rounded) {
      startWriting();
      output.write(out -> messages.addAll(rounded.write(out, formatFor(sheet), shape)));
    }
    return summarize(
        sheet,
        ResultView.of(rounded.result()),
        Stream.concat(moreNotes.stream(), messages.stream().map(RemedyFlags::text)).toList());
  }

  private void startWriting() {
    terminal.interruption.enter(Interruption.Stage.WRITING);
    if (output.isStandard()) {
      terminal.progress.clear();
    } else {
      terminal.progress.show("writing");
    }
  }

  void writePeriods(Sheet sheet, Spread.Planned spread) {
    startWriting();
    Format format = output.format().filter(named -> named != Format.JJ).orElse(Format.CSV);
    output.write(out -> sheet.writePeriods(spread, out, format, shape));
  }

  /** Writes the report and the summary, and returns the exit code. */
  int summarize(Sheet sheet, ResultView view, List<String> moreNotes) {
    List<String> notes = Stream.concat(view.notes().stream(), moreNotes.stream()).toList();
    if (report != null) {
      List<String> all =
          Stream.concat(
                  sheet.messages().stream().filter(Message::isWarning).map(RemedyFlags::text),
                  notes.stream())
              .toList();
      report.write(out -> JsonReport.write(view, sheet.cells(), all, readSeconds, seconds(), out));
    }
    Summary.of(view, suggestRelax).forEach(terminal::say);
    notes.forEach(terminal::say);
    return view.exitCode();
  }

  private double seconds() {
    return (System.nanoTime() - started) / 1e9;
  }
}
