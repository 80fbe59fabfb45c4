package dev.crossfoot.cli;

import dev.crossfoot.Result;
import dev.crossfoot.Spread;
import dev.crossfoot.sheet.PeriodCalendar;
import dev.crossfoot.sheet.Reading;
import dev.crossfoot.sheet.RoundedSheet;
import dev.crossfoot.sheet.Sheet;
import dev.crossfoot.sheet.SheetPage;
import dev.crossfoot.sheet.WriteOption;
import dev.crossfoot.sheet.io.Format;
import dev.crossfoot.sheet.io.Output;
import dev.crossfoot.sheet.message.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Hands a result to the user: the table, the report, the summary and the exit code. */
final class ResultWriter {
  private final Terminal terminal;
  private final Output output;
  private final Reports reports;
  private final WriteOption[] shape;
  private final boolean suggestRelax;
  private final long started = System.nanoTime();
  private double readSeconds;
  private List<Reading.Doubt> doubts = List.of();
  private List<Double> runningDeviations = List.of();
  private final List<Message> ofWriting = new ArrayList<>();

  ResultWriter(
      Terminal terminal,
      Output output,
      Reports reports,
      WriteOption[] shape,
      boolean suggestRelax) {
    this.suggestRelax = suggestRelax;
    this.terminal = terminal;
    this.output = output;
    this.reports = reports;
    this.shape = shape;
  }

  /** Marks the end of reading, and refuses now what could not be written later. */
  void prepareFor(Sheet sheet) {
    readSeconds = seconds();
    doubts = sheet.reading().doubts();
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
    doubts = rounded.doubts();
    if (rounded.result() instanceof Result.Rounded && !reports.stopAt(doubts)) {
      startWriting();
      output.write(out -> ofWriting.addAll(rounded.write(out, formatFor(sheet), shape)));
    }
    return summarize(
        sheet,
        ResultView.of(rounded),
        Stream.concat(
                moreNotes.stream(),
                Stream.concat(rounded.messages().stream(), ofWriting.stream())
                    .map(RemedyFlags::text))
            .toList(),
        () -> SheetPage.of(rounded).with(ofWriting));
  }

  private void startWriting() {
    terminal.interruption.enter(Interruption.Stage.WRITING);
    if (output.isStandard()) {
      terminal.progress.clear();
    } else {
      terminal.progress.show("writing");
    }
  }

  void writePeriods(Sheet sheet, Spread.Planned spread, PeriodCalendar calendar) {
    runningDeviations = spread.runningDeviations();
    doubts = sheet.with(spread.plan()).doubts();
    if (reports.stopAt(doubts)) {
      return;
    }
    startWriting();
    Format format = output.format().filter(named -> named != Format.JJ).orElse(Format.CSV);
    output.write(out -> sheet.writePeriods(spread, calendar, out, format, shape));
  }

  /** Writes the reports and the summary, and returns the exit code. */
  int summarize(Sheet sheet, ResultView view, List<String> moreNotes, Supplier<SheetPage> page) {
    List<String> notes = Stream.concat(view.notes().stream(), moreNotes.stream()).toList();
    List<String> all = Stream.concat(RemedyFlags.warnings(sheet).stream(), notes.stream()).toList();
    reports.write(
        out ->
            JsonReport.write(
                view,
                sheet,
                doubts,
                runningDeviations,
                ofWriting.stream().flatMap(note -> note.cells().stream()).toList(),
                all,
                readSeconds,
                seconds(),
                out),
        () -> page.get().with(view.notes().stream().map(Message::of).toList()));
    Summary.of(view, sheet.rules(), suggestRelax, !doubts.isEmpty()).forEach(terminal::say);
    notes.forEach(terminal::say);
    boolean withheld = view.exitCode() == 0 && reports.stopAt(doubts);
    Summary.ofDoubts(doubts.size(), withheld).forEach(terminal::say);
    return withheld ? CrossfootCommand.IN_DOUBT : view.exitCode();
  }

  private double seconds() {
    return (System.nanoTime() - started) / 1e9;
  }
}
