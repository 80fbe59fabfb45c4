package dev.crossfoot.sheet.page;

import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A small SVG chart, with grid lines at round values. */
final class Chart {
  private static final int WIDTH = 520;
  private static final int HEIGHT = 230;
  private static final int LEFT = 62;
  private static final int RIGHT = WIDTH - 14;
  private static final int TOP = 10;
  private static final int BOTTOM = HEIGHT - 42;

  /** The hatching that bars refer to, which a page holds once. */
  static final String PATTERNS =
      "<svg class=\"patterns\" aria-hidden=\"true\"><pattern id=\"hatched\" width=\"5\""
          + " height=\"5\" patternUnits=\"userSpaceOnUse\" patternTransform=\"rotate(45)\"><rect"
          + " width=\"5\" height=\"5\" fill=\"#ffe27a\"/><rect width=\"2\" height=\"5\""
          + " fill=\"#8a6d00\"/></pattern></svg>";

  private final Html html;
  private final double left;
  private final double right;
  private final double low;
  private final double high;

  /** Opens a chart that covers these ranges. */
  Chart(Html html, String title, double left, double right, double least, double most) {
    this.html = html;
    this.left = left;
    this.right = right;
    double rough = Math.max(1, most - least) / 7;
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    double tick =
        Math.max(
            least < 0 ? 0 : 1,
            DoubleStream.of(1, 2, 5, 10)
                .map(factor -> factor * power)
                .filter(size -> size >= rough)
                .findFirst()
                .orElseThrow());
    low = tick * Math.floor(least / tick);
    high = Math.max(low + tick, tick * Math.ceil(most / tick));
    html.open(
        "svg",
        "class",
        "chart",
        "viewBox",
        "0 0 " + WIDTH + " " + HEIGHT,
        "role",
        "img",
        "aria-label",
        title);
    for (long line = Math.round(low / tick); line <= Math.round(high / tick); line++) {
      double at = line * tick;
      html.element(
          "line",
          "",
          "x1",
          LEFT,
          "x2",
          RIGHT,
          "y1",
          y(at),
          "y2",
          y(at),
          "class",
          line == 0 ? "axis" : "grid");
      html.element(
          "text",
          low < 0 && line != 0 ? Scale.signed(at) : Scale.steps(at),
          "x",
          LEFT - 6,
          "y",
          y(at),
          "class",
          "y");
    }
  }

  private double x(double at) {
    return Math.round(10 * (LEFT + (RIGHT - LEFT) * (at - left) / (right - left))) / 10.0;
  }

  private double y(double at) {
    return Math.round(10 * (BOTTOM - (BOTTOM - TOP) * (at - low) / (high - low))) / 10.0;
  }

  /** A bar that counts anything is at least a line high. */
  void bar(double from, double to, long count, boolean hatched, String title) {
    if (count > 0) {
      double top = Math.min(y((double) count), BOTTOM - 1.5);
      html.open(
              "rect",
              "x",
              x(from) + 1,
              "y",
              top,
              "width",
              Math.round(x(to) - x(from) - 2),
              "height",
              BOTTOM - top,
              "class",
              hatched ? "far" : "near")
          .element("title", title)
          .close();
    }
  }

  private String points(double[] xs, double[] ys, IntStream order) {
    return order.mapToObj(at -> x(xs[at]) + "," + y(ys[at])).collect(Collectors.joining(" "));
  }

  void line(double[] xs, double[] ys, String kind) {
    html.element(
        "polyline", "", "points", points(xs, ys, IntStream.range(0, xs.length)), "class", kind);
  }

  void band(double[] xs, double[] lows, double[] highs) {
    html.element(
        "polygon",
        "",
        "points",
        points(xs, highs, IntStream.range(0, xs.length))
            + " "
            + points(xs, lows, IntStream.range(0, xs.length).map(at -> xs.length - 1 - at)),
        "class",
        "band");
  }

  void label(double at, String text) {
    html.element("text", text, "x", x(at), "y", BOTTOM + 16, "class", "x");
  }

  void finish(String axis) {
    html.element("text", axis, "x", (LEFT + RIGHT) / 2, "y", HEIGHT - 6, "class", "x").close();
  }
}
