package dev.crossfoot.sheet.page;

import dev.crossfoot.sheet.plan.Sentences;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** How far some cells or sums moved: a histogram, and the largest. */
final class Deviations {
  private static final int BINS = 20;
  private static final int LARGEST = 15;
  private static final int LONGEST_NAME = 200;

  private record Moved(Supplier<String> name, BigDecimal exact, BigDecimal rounded, double steps) {}

  private final String noun;
  private final Scale scale;

  /** From one step down to one step up, with a bin at each end for what lies beyond. */
  private final long[] counts = new long[BINS + 2];

  private final PriorityQueue<Moved> largest =
      new PriorityQueue<>(Comparator.comparingDouble(moved -> Math.abs(moved.steps)));
  private long unmoved;

  Deviations(String noun, Scale scale) {
    this.noun = noun;
    this.scale = scale;
  }

  void add(Supplier<String> name, BigDecimal exact, BigDecimal rounded) {
    double steps = scale.deviation(exact, rounded);
    if (steps == 0) {
      unmoved++;
      return;
    }
    // A bin holds its outer edge, so that exactly half a step is not yet the far way.
    int outwards = (int) Math.min(BINS / 2 + 1, Math.ceil(Math.abs(steps) * BINS / 2 - 1e-9));
    counts[steps > 0 ? BINS / 2 + Math.max(1, outwards) : BINS / 2 + 1 - Math.max(1, outwards)]++;
    if (largest.size() < LARGEST || Math.abs(steps) > Math.abs(largest.element().steps)) {
      largest.add(new Moved(name, exact, rounded, steps));
    }
    if (largest.size() > LARGEST) {
      largest.remove();
    }
  }

  void write(Html html) {
    long moved = LongStream.of(counts).sum();
    if (moved + unmoved == 0) {
      return;
    }
    html.open("div").element("h3", Sentences.count(moved + unmoved, noun));
    if (moved > 0) {
      writeHistogram(html);
      html.element(
          "p",
          "Hatched bars went the far way, more than half a step."
              + (unmoved > 0
                  ? " Not shown: " + Sentences.count(unmoved, noun) + " that did not move."
                  : ""),
          "class",
          "aside");
      html.open("table", "class", "list").open("thead").open("tr");
      Stream.of("moved most", "exact", "rounded", "steps")
          .forEach(name -> html.element("th", name, "scope", "col"));
      html.close().close().open("tbody");
      largest.stream()
          .sorted(Comparator.comparingDouble(each -> -Math.abs(each.steps)))
          .forEach(
              each ->
                  html.open("tr")
                      .element("td", Html.cut(each.name.get(), LONGEST_NAME))
                      .element("td", scale.shortened(each.exact, BigDecimal::toPlainString))
                      .element("td", each.rounded.toPlainString())
                      .element(
                          "td",
                          (each.steps < 0 ? "−" : "+")
                              + BigDecimal.valueOf(Math.abs(each.steps) + 1e-12)
                                  .setScale(4, RoundingMode.DOWN))
                      .close());
      html.close().close();
    } else {
      html.element("p", "None moved.");
    }
    html.close();
  }

  private void writeHistogram(Html html) {
    double width = 2.0 / BINS;
    Chart chart =
        new Chart(
            html,
            "How many " + noun + "s moved how far",
            -1 - width,
            1 + width,
            0,
            LongStream.of(counts).max().orElseThrow());
    for (int bin = 0; bin < counts.length; bin++) {
      double from = (bin - 1) * width - 1;
      String range =
          bin == 0
              ? "below −1"
              : bin == BINS + 1
                  ? "above +1"
                  : Scale.signed(from) + " to " + Scale.signed(from + width);
      chart.bar(
          from,
          from + width,
          counts[bin],
          Math.abs(from + width / 2) > 0.5,
          range + ": " + Sentences.count(counts[bin], noun));
    }
    DoubleStream.of(-1, -0.5, 0, 0.5, 1)
        .forEach(at -> chart.label(at, at == 0 ? "0" : Scale.signed(at)));
    chart.finish("rounded less exact, in steps");
  }
}
