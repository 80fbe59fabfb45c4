package dev.crossfoot.sheet.page;

import dev.crossfoot.RoundedTable;
import dev.crossfoot.Spread;
import dev.crossfoot.sheet.plan.Plan;
import dev.crossfoot.sheet.plan.Sentences;
import dev.crossfoot.sheet.write.TidyRows;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a spread: its running deviation as a chart, and its periods side by side. */
final class Periods {
  private static final int MOST_COLUMNS = 400;
  private static final int MOST_BYTES = 350_000;
  private static final int BYTES_A_FIELD = 22;
  private static final int MOST_ROWS = 500;
  private static final int MOST_POINTS = 500;
  private static final int AXIS_LABELS = 6;
  private static final int LONGEST_LABEL = 120;
  private static final int LONGEST_NAME = 16;

  private final Spread.Planned spread;
  private final List<String> names;
  private final TidyRows cells;
  private final Scale scale;
  private final BitSet totals = new BitSet();
  private final int periods;

  /** Each period's share of the plan. */
  private final List<BigDecimal> shares;

  /** Each cell's largest running deviation, in steps. */
  private final double[] worst;

  Periods(Spread.Planned spread, List<String> names, Plan plan, Scale scale) {
    this.names = names;
    this.spread = spread;
    cells = plan.tidy();
    this.scale = scale;
    IntStream.of(plan.totalCells()).forEach(totals::set);
    periods = spread.periods().size();
    BigDecimal total = spread.weights().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    shares =
        spread.weights().stream()
            .map(weight -> weight.divide(total, MathContext.DECIMAL128))
            .toList();
    worst = new double[cells.cells()];
  }

  void write(Html html) {
    html.open("section").element("h2", "Running deviation");
    writeChart(html);
    html.close().open("section").element("h2", "The periods");
    writeTable(html);
    html.close();
  }

  /** How many steps a cell is ahead of its share after each period. */
  private double[] running(int cell) {
    BigDecimal plan = spread.plan().table().value(cell);
    double[] ahead = new double[periods + 1];
    for (int period = 0; period < periods; period++) {
      ahead[period + 1] =
          ahead[period]
              + scale.deviation(
                  plan.multiply(shares.get(period)), spread.periods().get(period).value(cell));
    }
    return ahead;
  }

  private void writeChart(Html html) {
    double[] lows = new double[periods + 1];
    double[] highs = new double[periods + 1];
    double[] total = new double[periods + 1];
    for (int cell = 0; cell < worst.length; cell++) {
      double[] ahead = running(cell);
      for (int period = 0; period <= periods; period++) {
        lows[period] = Math.min(lows[period], ahead[period]);
        highs[period] = Math.max(highs[period], ahead[period]);
        total[period] += ahead[period];
        worst[cell] = Math.max(worst[cell], Math.abs(ahead[period]));
      }
    }
    int furthest =
        IntStream.range(0, worst.length)
            .reduce((one, other) -> worst[other] > worst[one] ? other : one)
            .orElseThrow();
    int stride = 1 + periods / MOST_POINTS;
    double[] xs =
        IntStream.iterate(0, period -> period < periods + stride, period -> period + stride)
            .mapToDouble(period -> Math.min(periods, period))
            .toArray();
    BiFunction<double[], Integer, double[]> thinned =
        (values, sign) ->
            DoubleStream.of(xs)
                .map(
                    end ->
                        IntStream.rangeClosed(Math.max(0, (int) end - stride + 1), (int) end)
                            .mapToDouble(period -> values[period])
                            .reduce(
                                (one, other) ->
                                    (sign == 0
                                            ? Math.abs(other) > Math.abs(one)
                                            : sign * other > sign * one)
                                        ? other
                                        : one)
                            .orElseThrow())
                .toArray();
    double[] largest =
        DoubleStream.concat(
                DoubleStream.of(0), spread.runningDeviations().stream().mapToDouble(each -> each))
            .toArray();
    double reach =
        Stream.of(largest, totals.isEmpty() ? total : largest)
            .flatMapToDouble(DoubleStream::of)
            .map(Math::abs)
            .reduce(1, Math::max);
    html.element(
        "p",
        "How far the running totals are ahead of their share of the plan, or behind it, in steps.");
    Chart chart =
        new Chart(html, "The running deviation after each period", 0, periods, -reach, reach);
    chart.band(xs, thinned.apply(lows, -1), thinned.apply(highs, 1));
    chart.line(xs, thinned.apply(largest, 1), "limit");
    chart.line(
        xs, DoubleStream.of(thinned.apply(largest, 1)).map(each -> -each).toArray(), "limit");
    chart.line(xs, thinned.apply(running(furthest), 0), "worst");
    if (totals.isEmpty()) {
      chart.line(xs, thinned.apply(total, 0), "whole");
    }
    IntStream.iterate(
            1, period -> period <= periods, period -> period + 1 + (periods - 1) / AXIS_LABELS)
        .forEach(period -> chart.label(period, nameOf(period - 1)));
    chart.finish("period");
    html.open("ul", "class", "legend")
        .open("li")
        .element("span", "", "class", "key band")
        .text("the range of all cells")
        .close();
    html.open("li")
        .element("span", "", "class", "key limit")
        .text(
            "no cell or sum strays further: at most "
                + Scale.steps(DoubleStream.of(largest).max().orElse(0)))
        .close();
    html.open("li")
        .element("span", "", "class", "key worst")
        .text(
            "the cell that strays furthest, by "
                + Scale.steps(worst[furthest])
                + ": "
                + labelOf(furthest))
        .close();
    if (totals.isEmpty()) {
      html.open("li").element("span", "", "class", "key whole").text("the grand total").close();
    }
    html.close();
  }

  private String nameOf(int period) {
    return Html.cut(names.get(period), LONGEST_NAME);
  }

  private String labelOf(int cell) {
    return Html.cut(String.join(", ", cells.labelsOf().apply(cell)), LONGEST_LABEL);
  }

  private void writeTable(Html html) {
    int columns = Math.min(periods, MOST_COLUMNS);

    int digits =
        IntStream.range(0, worst.length)
            .map(cell -> spread.plan().table().value(cell).toPlainString().length())
            .max()
            .orElse(0);
    int[] rows =
        IntStream.range(0, worst.length)
            .boxed()
            .sorted(Comparator.comparingDouble(cell -> -worst[cell]))
            .limit(
                Math.max(
                    1,
                    Math.min(MOST_ROWS, MOST_BYTES / ((columns + 1) * (digits + BYTES_A_FIELD)))))
            .mapToInt(cell -> cell)
            .sorted()
            .toArray();
    html.element(
        "p",
        "A value in bold on a tint is above its share."
            + (rows.length < worst.length
                ? " Of "
                    + Sentences.count(worst.length, "cell")
                    + ", these are the "
                    + rows.length
                    + " that stray furthest."
                : "")
            + (columns < periods ? " Only the first " + columns + " periods are shown." : ""),
        "class",
        "aside");
    html.open("div", "class", "scroll")
        .open("table", "class", "sheet periods", "data-labels", 2)
        .open("thead")
        .open("tr")
        .element("th", Html.cut(String.join(", ", cells.columns()), LONGEST_LABEL), "scope", "col")
        .element("th", "plan", "scope", "col");
    IntStream.range(0, columns)
        .forEach(period -> html.element("th", nameOf(period), "scope", "col"));
    html.close().close().open("tbody");
    for (int cell : rows) {
      double[] ahead = running(cell);
      html.open("tr")
          .element("th", labelOf(cell), "scope", "row")
          .element("td", spread.plan().table().value(cell).toPlainString(), "class", "plan");
      IntStream.range(0, columns)
          .forEach(
              period ->
                  html.element(
                      "td",
                      spread.periods().get(period).value(cell).toPlainString(),
                      "class",
                      ahead[period + 1] > ahead[period] + 1e-9 ? "more" : ""));
      html.close();
    }
    if (totals.isEmpty()) {
      html.open("tr", "class", "sum")
          .element(
              "th", rows.length < worst.length ? "Total of all cells" : "Total", "scope", "row")
          .element("td", totalOf(spread.plan().table()), "class", "plan");
      IntStream.range(0, columns)
          .forEach(period -> html.element("td", totalOf(spread.periods().get(period))));
      html.close();
    }
    html.close().close().close();
  }

  private static String totalOf(RoundedTable table) {
    return table.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add).toPlainString();
  }
}
