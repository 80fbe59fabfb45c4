package dev.crossfoot.sheet.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.Table;
import dev.crossfoot.Verdict;
import dev.crossfoot.sheet.evidence.Equation;
import dev.crossfoot.sheet.evidence.LeftAlone;
import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Remedy;
import dev.crossfoot.sheet.plan.Plan;
import dev.crossfoot.sheet.plan.SheetMap;
import dev.crossfoot.sheet.write.TidyRows;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts the page together. A sheet that would make it too large gives way to histograms. */
public final class Page {
  private static final int MOST_BYTES = 1_900_000;
  private static final int MOST_MESSAGES = 60;

  /** So few are listed in the open; more start folded. */
  private static final int FEW = 8;

  private final Subject subject;
  private final Plan plan;
  private final String title;
  private final List<Message> messages;
  private final Function<Remedy, String> nameOf;
  private final int doubts;
  private final Scale scale;
  private final Finding plainRounding;

  /**
   * Takes what the page is about, its title, the messages to list, how many of them are doubts, and
   * what to call their remedies.
   */
  public Page(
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
    plan = subject.plan();
    scale = new Scale(plan);
    Table table = plan.table();
    Verdict plain =
        Crossfoot.check(
            table,
            plan.rules(),
            IntStream.range(0, table.size()).mapToObj(scale::nearest).toList());
    plainRounding =
        Finding.of(
            subject.values() == null
                ? "Sums that plain rounding would break"
                : "Sums that plain rounding would have broken",
            "",
            plain.movedSums(),
            Finding.Item::of);
  }

  /** The page in UTF-8. */
  public byte[] bytes() {
    Optional<byte[]> laidOut =
        plan.map().map(this::render).filter(page -> page.length <= MOST_BYTES);
    return laidOut.orElseGet(() -> render(null));
  }

  private byte[] render(@Nullable SheetMap map) {
    Anchors anchors = map == null ? null : new Anchors(map, plan.table());
    String script = resource("page.js");
    Html html =
        new Html()
            .own("<!DOCTYPE html>\n")
            .open("html", "lang", "en")
            .open("head")
            .single("meta", "charset", "utf-8")
            .single(
                "meta",
                "http-equiv",
                "Content-Security-Policy",
                "content",
                "default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-"
                    + hash(script)
                    + "'")
            .single("meta", "name", "viewport", "content", "width=device-width, initial-scale=1")
            .element("title", title + " – Crossfoot")
            .open("style")
            .own(resource("page.css"))
            .close()
            .close();
    html.open("body").own(Chart.PATTERNS).open("main").element("h1", title);
    writeStatus(html);
    writeMessages("Warnings", messages.stream().filter(Message::isWarning).toList(), anchors, html);
    subject.findings().stream()
        .filter(finding -> finding.count() > 0)
        .forEach(finding -> write(finding, true, anchors, html));
    if (subject.spread() != null) {
      new Periods(subject.spread(), subject.periodNames(), plan, scale).write(html);
    }
    if (map != null && anchors != null) {
      new SheetTables(map, subject, anchors, scale).write(html);
    } else if (subject.spread() == null) {
      writeDeviations(html);
    }
    if (subject.spread() == null) {
      write(plainRounding, plainRounding.count() <= FEW, anchors, html);
    }
    writeMessages(
        "Left alone",
        plan.readings().stream()
            .flatMap(
                sheet ->
                    sheet.leftAlone().stream()
                        .filter(LeftAlone::isInTheBody)
                        .map(
                            other ->
                                Message.of(Addresses.of(other.area()) + " (" + other.reason() + ")")
                                    .at(
                                        sheet
                                            .fields()
                                            .grid()
                                            .place(other.area().top(), other.area().left()))))
            .toList(),
        anchors,
        html);
    writeMessages(
        "How the file was read",
        messages.stream().filter(message -> !message.isWarning()).toList(),
        anchors,
        html);
    html.close()
        .element("output", "", "id", "says")
        .open("script")
        .own(script)
        .close()
        .close()
        .close();
    return html.toString().getBytes(UTF_8);
  }

  private void writeStatus(Html html) {
    StatusText status = subject.status().withDoubts(doubts);
    html.open("section", "class", "status " + status.tone().name().toLowerCase(Locale.ROOT))
        .element("h2", status.headline());
    html.element(
        "p",
        String.join(" ", status.sentences()) + " One step is " + scale.base.toPlainString() + ".");
    long warnings = messages.stream().filter(Message::isWarning).count();
    if (warnings > 0) {
      html.element(
          "p",
          "Read the "
              + (warnings == 1 ? "warning" : warnings + " warnings")
              + " below before you rely on it.",
          "class",
          "caution");
    }
    html.close();
  }

  private void writeMessages(
      String heading, List<Message> own, @Nullable Anchors anchors, Html html) {
    if (own.isEmpty()) {
      return;
    }
    html.open("section").element("h2", heading).open("ul");
    for (Message message : own.subList(0, Math.min(MOST_MESSAGES, own.size()))) {
      Optional<String> anchor =
          anchors == null ? Optional.empty() : message.place().flatMap(anchors::of);
      html.open("li")
          .element(
              anchor.isPresent() ? "a" : "span",
              message.text(nameOf),
              "href",
              anchor.map(id -> "#" + id).orElse(""))
          .close();
    }
    writeRest(own.size() - MOST_MESSAGES, html);
    html.close().close();
  }

  private static void write(
      Finding finding, boolean unfolded, @Nullable Anchors anchors, Html html) {
    html.open("section")
        .open("details", "open", unfolded ? "open" : "")
        .open("summary")
        .element("h2", finding.title() + String.format(Locale.ROOT, ": %,d", finding.count()))
        .close()
        .open("ul");
    for (Finding.Item item : finding.items()) {
      Optional<Equation> sum = anchors == null ? Optional.empty() : anchors.sumOf(item);
      html.open("li")
          .element(
              sum.isPresent() ? "a" : "span",
              item.text(),
              "href",
              sum.map(
                      own ->
                          "#"
                              + Anchors.ofAmount(
                                  own.members().filter(id -> id >= 0).findFirst().orElseThrow()))
                  .orElse(""),
              "data-total",
              sum.filter(own -> own.total() >= 0)
                  .map(own -> String.valueOf(own.total()))
                  .orElse(""),
              "data-parts",
              Anchors.partsOf(sum.stream().toList()))
          .close();
    }
    writeRest(finding.count() - finding.items().size(), html);
    html.close().close().close();
  }

  private static void writeRest(int rest, Html html) {
    if (rest > 0) {
      html.element("li", String.format(Locale.ROOT, "and %,d more", rest));
    }
  }

  private void writeDeviations(Html html) {
    List<BigDecimal> values = subject.values();
    html.open("section")
        .element("h2", values == null ? "The sheet" : "How far the amounts moved")
        .element("p", "The file is too large to show as it is laid out.");
    if (values != null) {
      Deviations cells = new Deviations("cell", scale);
      Deviations sums = new Deviations("sum", scale);
      Table table = plan.table();
      TidyRows tidy = plan.tidy();
      BitSet totals = new BitSet();
      IntStream.of(plan.totalCells()).forEach(totals::set);
      IntStream.range(0, table.size())
          .forEach(
              cell ->
                  (totals.get(cell) ? sums : cells)
                      .add(
                          () ->
                              String.join(
                                  ", ",
                                  cell < tidy.cells()
                                      ? tidy.labelsOf().apply(cell)
                                      : table.labels(cell)),
                          scale.exact(cell),
                          values.get(cell)));
      Crossfoot.check(
          table,
          plan.rules(),
          values,
          sum -> sums.add(sum.sum()::name, sum.sum().exact(), sum.value()));
      html.open("div", "class", "pair");
      cells.write(html);
      sums.write(html);
      html.close();
    }
    html.close();
  }

  private static String resource(String name) {
    try (InputStream in = requireNonNull(Page.class.getResourceAsStream(name))) {
      // A browser hashes the script with plain line ends, whatever the checkout has.
      return new String(in.readAllBytes(), UTF_8).replace("\r", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String hash(String script) {
    try {
      return Base64.getEncoder()
          .encodeToString(MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException inEveryJdk) {
      throw new IllegalStateException(inEveryJdk);
    }
  }
}
