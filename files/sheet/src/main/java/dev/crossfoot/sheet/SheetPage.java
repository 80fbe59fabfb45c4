package dev.crossfoot.sheet;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.Spread;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Remedy;
import dev.crossfoot.sheet.page.Page;
import dev.crossfoot.sheet.page.Subject;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One HTML page that shows a sheet as it is laid out, with its amounts, its sums and what rounding
 * did to them. It needs no network, and stays under 2 MB: a table that is too large is shown as
 * histograms. Immutable.
 *
 * <pre>{@code
 * try (OutputStream out = Files.newOutputStream(Path.of("report.html"))) {
 *   SheetPage.of(sheet.round(Crossfoot.load())).write(out);
 * }
 * }</pre>
 */
public final class SheetPage {
  private final Subject subject;
  private final String title;
  private final List<Message> messages;
  private final int doubts;
  private final Function<Remedy, String> nameOf;

  private SheetPage(
      Subject subject,
      String title,
      List<Message> messages,
      int doubts,
      Function<Remedy, String> nameOf) {
    this.doubts = doubts;
    this.subject = subject;
    this.title = title;
    this.messages = messages;
    this.nameOf = nameOf;
  }

  private SheetPage(Sheet sheet, Subject subject) {
    this(sheet, subject, sheet.reading().doubts());
  }

  private SheetPage(Sheet sheet, Subject subject, List<Reading.Doubt> doubts) {
    this(subject, sheet.name, sheet.messages(), doubts.size(), Remedy::toString);
  }

  /**
   * Shows how a file was understood.
   *
   * @param sheet the file
   * @return its page
   */
  public static SheetPage of(Sheet sheet) {
    return new SheetPage(sheet, Subject.ofReading(sheet.plan));
  }

  /**
   * Shows a rounding, or why there is none.
   *
   * @param rounded the sheet with its result
   * @return its page
   */
  public static SheetPage of(RoundedSheet rounded) {
    return new SheetPage(
            rounded.sheet, Subject.of(rounded.sheet.plan, rounded.result()), rounded.doubts())
        .with(rounded.messages());
  }

  /**
   * Shows a rounded copy beside its original, with what is off.
   *
   * @param verdict what {@link Sheet#check} gave
   * @return its page
   */
  public static SheetPage of(SheetVerdict verdict) {
    return new SheetPage(
        verdict.sheet, Subject.of(verdict.sheet.plan, verdict.verdict(), verdict.copy));
  }

  /**
   * Shows a plan's periods side by side, or why there are none.
   *
   * @param sheet the plan
   * @param spread what {@link dev.crossfoot.Crossfoot#spread} gave for its table and rules
   * @param calendar the periods that it was spread over
   * @return its page
   */
  public static SheetPage of(Sheet sheet, Spread spread, PeriodCalendar calendar) {
    return new SheetPage(sheet, Subject.of(sheet.plan, spread, calendar.names()))
        .with(
            spread instanceof Spread.Planned planned
                ? sheet.with(planned.plan()).messages()
                : List.of());
  }

  /**
   * Lists further messages, such as those from writing the table.
   *
   * @param more the messages
   * @return the changed page
   */
  public SheetPage with(List<Message> more) {
    return new SheetPage(
        subject, title, Stream.concat(messages.stream(), more.stream()).toList(), doubts, nameOf);
  }

  /**
   * Words the messages for another interface than Java's.
   *
   * @param nameOf what to call each remedy
   * @return the changed page
   */
  public SheetPage namingRemedies(Function<Remedy, String> nameOf) {
    return new SheetPage(subject, title, messages, doubts, requireNonNull(nameOf));
  }

  /**
   * Writes the page in UTF-8.
   *
   * @param out where to write; it is not closed
   * @throws IOException if the stream fails
   */
  public void write(OutputStream out) throws IOException {
    out.write(new Page(subject, title, messages, doubts, nameOf).bytes());
  }
}
