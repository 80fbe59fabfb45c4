package dev.crossfoot.sheet;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A seeded statement or hierarchy with no telling words, and its own judge of a rounded copy. It
 * varies the depth, the signs, where totals stand, gaps, rounding, rates, and the layout.
 */
final class MadeUpSheet {
  private static final String[] SYLLABLES = {
    "ka", "lo", "mi", "ru", "ve", "zo", "bi", "du", "fe", "gu", "xa", "wo"
  };

  /** A line: a leaf, or the signed sum of other lines. */
  private static final class Line {
    final Map<Line, Integer> parts = new LinkedHashMap<>();
    double[] exact;
    int depth;
    String code = "";
    String label;
    boolean isRate;
    final Map<Integer, Cell> cells = new HashMap<>();
  }

  /** A field, which is an amount if it has a value. */
  private static final class Cell {
    final String text;
    final BigDecimal value;
    int row;
    int column;

    Cell(String text, BigDecimal value) {
      this.text = text;
      this.value = value;
    }
  }

  final BigDecimal base;
  final List<String> traits = new ArrayList<>();

  private final Random random;
  private final int periods;
  private final int decimals;
  private final double size;
  private final boolean alreadyRounded;
  private final List<Map<Cell, Integer>> sums = new ArrayList<>();
  private List<List<Cell>> grid = new ArrayList<>();

  MadeUpSheet(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    periods = 1 + random.nextInt(4);
    decimals = List.of(0, 0, 1, 2).get(random.nextInt(4));
    int digits = 3 + random.nextInt(4);
    size = Math.pow(10, digits - decimals);
    base = BigDecimal.ONE.scaleByPowerOfTen(1 + random.nextInt(digits - 2) - decimals);
    alreadyRounded = trait("already rounded", 0.35);
    traits.add(periods + " periods, " + digits + " digits");
    addBlock();
    if (trait("second block", 0.15)) {
      List<List<Cell>> first = grid;
      grid = new ArrayList<>();
      addBlock();
      grid =
          trait("side by side", 0.5)
              ? beside(first, grid)
              : Stream.of(first, List.of(List.<Cell>of()), grid).flatMap(List::stream).toList();
    }
    if (trait("title", 0.4)) {
      grid =
          Stream.concat(
                  Stream.of(List.of(text(word() + " " + word())), List.<Cell>of()), grid.stream())
              .toList();
    }
    for (int row = 0; row < grid.size(); row++) {
      for (int column = 0; column < grid.get(row).size(); column++) {
        grid.get(row).get(column).row = row;
        grid.get(row).get(column).column = column;
      }
    }
  }

  private boolean trait(String name, double chance) {
    boolean has = random.nextDouble() < chance;
    if (has) {
      traits.add(name);
    }
    return has;
  }

  private String word() {
    return random
        .ints(3 + random.nextInt(2), 0, SYLLABLES.length)
        .mapToObj(index -> SYLLABLES[index])
        .collect(Collectors.joining());
  }

  private static Cell text(String text) {
    return new Cell(text, null);
  }

  private static List<List<Cell>> beside(List<List<Cell>> left, List<List<Cell>> right) {
    int width = left.stream().mapToInt(List::size).max().orElseThrow() + 1;
    List<List<Cell>> rows = new ArrayList<>();
    for (int row = 0; row < Math.max(left.size(), right.size()); row++) {
      List<Cell> cells = new ArrayList<>(row < left.size() ? left.get(row) : List.of());
      while (cells.size() < width) {
        cells.add(text(""));
      }
      cells.addAll(row < right.size() ? right.get(row) : List.of());
      rows.add(cells);
    }
    return rows;
  }

  private Line leaf(double scale, int sign, boolean gaps) {
    Line line = new Line();
    double level = scale * Math.exp(random.nextGaussian());
    line.exact = new double[periods];
    for (int period = 0; period < periods; period++) {
      double value = sign * level * (0.7 + 0.6 * random.nextDouble());
      line.exact[period] =
          gaps && random.nextInt(12) == 0
              ? 0
              : alreadyRounded ? value : printed(value).doubleValue();
    }
    return line;
  }

  private BigDecimal printed(double value) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
  }

  private Line total(Map<Line, Integer> parts) {
    Line line = new Line();
    line.parts.putAll(parts);
    line.exact =
        IntStream.range(0, periods)
            .mapToDouble(
                period ->
                    parts.entrySet().stream()
                        .mapToDouble(part -> part.getValue() * part.getKey().exact[period])
                        .sum())
            .toArray();
    return line;
  }

  /** Adds a tree's lines in the order of the sheet, and returns its root. */
  private Line tree(
      int depth,
      int deepest,
      String code,
      int sign,
      boolean totalsFirst,
      boolean gaps,
      List<Line> lines) {
    Line line;
    if (depth == deepest || (depth > 0 && random.nextInt(4) == 0)) {
      line = leaf(size, sign, gaps);
      lines.add(line);
    } else {
      int at = lines.size();
      Map<Line, Integer> parts = new LinkedHashMap<>();
      for (int child = 1, count = 2 + random.nextInt(deepest > 3 ? 3 : 5);
          child <= count;
          child++) {
        parts.put(tree(depth + 1, deepest, code + child, sign, totalsFirst, gaps, lines), 1);
      }
      line = total(parts);
      lines.add(totalsFirst ? at : lines.size(), line);
    }
    line.depth = depth;
    line.code = code;
    return line;
  }

  /** Results that each carry the one before, with lines and groups that are added or subtracted. */
  private void statement(boolean gaps, List<Line> lines) {
    boolean negativeCosts = trait("negative costs", 0.4);
    boolean groupsFirst = trait("group totals first", 0.2);
    Line result =
        random.nextBoolean()
            ? tree(0, 1, "", 1, groupsFirst, gaps, lines)
            : leaf(5 * size, 1, false);
    if (result.parts.isEmpty()) {
      lines.add(result);
    }
    for (int step = 2 + random.nextInt(4); step > 0; step--) {
      Map<Line, Integer> parts = new LinkedHashMap<>(Map.of(result, 1));
      for (int count = 1 + random.nextInt(4); count > 0; count--) {
        int sign = random.nextInt(3) == 0 ? 1 : -1;
        Line part =
            tree(
                1,
                List.of(1, 1, 2, 3).get(random.nextInt(4)),
                "",
                negativeCosts ? sign : 1,
                groupsFirst,
                gaps,
                lines);
        parts.put(part, negativeCosts ? 1 : sign);
      }
      result = total(parts);
      lines.add(result);
    }
  }

  private void addBlock() {
    boolean gaps = trait("gaps", 0.4);
    List<Line> lines = new ArrayList<>();
    boolean isStatement = trait("statement", 0.5);
    if (isStatement) {
      statement(gaps, lines);
    } else {
      tree(0, 1 + random.nextInt(4), "X", 1, trait("totals first", 0.5), gaps, lines);
    }
    boolean indents = trait("indents", 0.3);
    boolean codes = !isStatement && trait("codes", 0.15);
    for (Line line : lines) {
      line.label =
          (indents ? "  ".repeat(line.depth) : "") + (codes ? line.code + " " : "") + word();
      for (int period = 0; period < periods; period++) {
        BigDecimal value = printed(line.exact[period]);
        line.cells.put(
            period,
            line.exact[period] == 0
                ? text(random.nextBoolean() ? "" : "-")
                : new Cell(value.toPlainString(), value));
      }
    }
    lines.forEach(this::noteSums);
    if (isStatement && trait("rate rows", 0.25)) {
      addRateRows(lines);
    }
    if (periods > 1
        && !indents
        && lines.stream().noneMatch(line -> line.isRate)
        && trait("tidy", 0.2)) {
      tidy(lines);
    } else {
      crossTab(lines, gaps);
    }
  }

  private void noteSums(Line line) {
    for (int period = 0; period < periods && !line.parts.isEmpty(); period++) {
      Map<Cell, Integer> sum = new LinkedHashMap<>(Map.of(line.cells.get(period), -1));
      for (Map.Entry<Line, Integer> part : line.parts.entrySet()) {
        sum.put(part.getKey().cells.get(period), part.getValue());
      }
      if (line.cells.get(period).value != null) {
        sum.keySet().removeIf(cell -> cell.value == null);
        sums.add(sum);
      }
    }
  }

  private static Cell percent(double over, double under, double shift) {
    return text(
        under == 0 || over == 0
            ? ""
            : String.format(Locale.ROOT, "%.1f", 100 * over / under - shift));
  }

  private void addRateRows(List<Line> lines) {
    Line top = lines.stream().filter(line -> line.depth == 0).findFirst().orElseThrow();
    for (int at = lines.size() - 1; at > lines.indexOf(top); at--) {
      Line result = lines.get(at);
      if (result.depth == 0 && random.nextBoolean()) {
        Line rate = new Line();
        rate.isRate = true;
        rate.label = word();
        IntStream.range(0, periods)
            .forEach(
                period ->
                    rate.cells.put(period, percent(result.exact[period], top.exact[period], 0)));
        lines.add(at + 1, rate);
      }
    }
  }

  private void tidy(List<Line> lines) {
    boolean byPeriod = random.nextBoolean();
    grid.add(List.of(text(word()), text(word()), text(word())));
    for (int at = 0; at < lines.size() * periods; at++) {
      Line line = lines.get(byPeriod ? at % lines.size() : at / periods);
      int period = byPeriod ? at / lines.size() : at % periods;
      grid.add(
          List.of(text(line.label), text(String.valueOf(2030 + period)), line.cells.get(period)));
    }
  }

  private void crossTab(List<Line> lines, boolean gaps) {
    boolean shares = trait("share column", 0.2);
    boolean changes = periods > 1 && trait("change column", 0.2);
    boolean years = random.nextBoolean();
    double whole =
        lines.stream()
            .filter(line -> !line.isRate)
            .mapToDouble(line -> Math.abs(line.exact[0]))
            .max()
            .orElseThrow();
    List<Cell> header = new ArrayList<>(List.of(text(word())));
    IntStream.range(0, periods)
        .forEach(period -> header.add(text(years ? String.valueOf(2030 + period) : word())));
    IntStream.range(0, (shares ? 1 : 0) + (changes ? 1 : 0))
        .forEach(any -> header.add(text(word())));
    List<List<Cell>> rows = new ArrayList<>(List.of(header));
    for (Line line : lines) {
      List<Cell> row = new ArrayList<>(List.of(text(line.label)));
      IntStream.range(0, periods).forEach(period -> row.add(line.cells.get(period)));
      if (shares) {
        row.add(line.isRate ? text("") : percent(line.exact[0], whole, 0));
      }
      if (changes) {
        row.add(line.isRate ? text("") : percent(line.exact[1], line.exact[0], 100));
      }
      rows.add(row);
    }
    if (trait("on its side", 0.1)) {
      IntStream.range(0, header.size())
          .forEach(column -> grid.add(rows.stream().map(row -> row.get(column)).toList()));
      return;
    }
    for (List<Cell> row : rows) {
      grid.add(row);
      if (gaps && random.nextInt(8) == 0) {
        grid.add(random.nextBoolean() ? List.of() : List.of(text(word())));
      }
    }
  }

  String csv() {
    int width = grid.stream().mapToInt(List::size).max().orElseThrow();
    return grid.stream()
        .map(
            row ->
                IntStream.range(0, width)
                    .mapToObj(column -> column < row.size() ? row.get(column).text : "")
                    .collect(Collectors.joining(",", "", "\n")))
        .collect(Collectors.joining());
  }

  /** What is wrong with a rounded copy; empty if it is right. */
  Optional<String> faultIn(String copy) {
    List<String[]> rows = copy.lines().map(line -> line.split(",", -1)).toList();
    Function<Cell, BigDecimal> rounded = cell -> new BigDecimal(rows.get(cell.row)[cell.column]);
    // A total that missed its parts in the original may be recomputed, and so be off by that much
    // more.
    Map<Cell, BigDecimal> slack = new HashMap<>();
    for (int pass = 0; pass < 12; pass++) {
      for (Map<Cell, Integer> sum : sums) {
        BigDecimal inner =
            sum.keySet().stream()
                .skip(1)
                .map(part -> slack.getOrDefault(part, BigDecimal.ZERO))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        slack.put(sum.keySet().iterator().next(), gap(sum, cell -> cell.value).abs().add(inner));
      }
    }
    for (Cell cell : grid.stream().flatMap(List::stream).toList()) {
      String text = rows.get(cell.row)[cell.column];
      boolean right =
          cell.value == null
              ? text.equals(cell.text)
                  || (cell.text.matches("-?0\\.0") && new BigDecimal(text).signum() == 0)
              : rounded.apply(cell).remainder(base).signum() == 0
                  && rounded
                          .apply(cell)
                          .subtract(cell.value)
                          .abs()
                          .compareTo(base.add(slack.getOrDefault(cell, BigDecimal.ZERO)))
                      < 0;
      if (!right) {
        return Optional.of(
            "row %d, column %d went from %s to %s"
                .formatted(cell.row + 1, cell.column + 1, cell.text, text));
      }
    }
    return sums.stream()
        .filter(sum -> gap(sum, rounded).signum() != 0)
        .findFirst()
        .map(sum -> sum.keySet().iterator().next())
        .map(
            total ->
                "row %d, column %d is not the sum of its parts"
                    .formatted(total.row + 1, total.column + 1));
  }

  private static BigDecimal gap(Map<Cell, Integer> sum, Function<Cell, BigDecimal> valueOf) {
    return sum.entrySet().stream()
        .map(term -> valueOf.apply(term.getKey()).multiply(BigDecimal.valueOf(term.getValue())))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
