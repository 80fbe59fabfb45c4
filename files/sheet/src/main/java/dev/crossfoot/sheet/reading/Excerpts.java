package dev.crossfoot.sheet.reading;

import dev.crossfoot.sheet.evidence.Dimensions;
import dev.crossfoot.sheet.evidence.Weight;
import dev.crossfoot.sheet.grid.Chunks;
import dev.crossfoot.sheet.grid.Formula;
import dev.crossfoot.sheet.grid.Grid;
import dev.crossfoot.sheet.grid.Labels;
import dev.crossfoot.sheet.layout.Axis;
import dev.crossfoot.sheet.layout.Layout;
import dev.crossfoot.sheet.layout.Wording;
import dev.crossfoot.sheet.number.Bits;
import dev.crossfoot.sheet.number.Tolerance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Parts of a long cube that must show any sum or rate that the whole has. If the search finds none
 * in them, it need not go through the rest; if it finds anything, it searches the whole.
 *
 * <p>One part is the two ends of the file, which show what repeats from row to row. The other has,
 * for each dimension, the rows that differ from one of a few rows in that dimension alone: the
 * whole search also judges a sum along a dimension by a sample of such lines. A line that is too
 * long for that is only scanned for a figure that sums its neighbours with digits enough to beat
 * chance.
 */
final class Excerpts {
  private static final int ROWS_AT_EACH_END = 120;
  private static final int ROWS_A_DIMENSION = 700;
  private static final int LONGEST_LINE = 25_000;
  private static final int LEAST_ANCHORS = 3;
  private static final int PROBES = 1_000;
  private static final int LONGEST_RUN = 1_000;

  private final Entries entries;
  private final Axis down;
  private final int count;

  /** For each dimension, its labels by position. */
  private final List<Labels> dimensions;

  private Excerpts(Entries entries) {
    this.entries = entries;
    down = entries.axes.down;
    count = down.positions.length;
    dimensions =
        Dimensions.of(
                IntStream.range(0, PROBES).mapToObj(down::key).toList(),
                down.levels.stream().mapToInt(level -> level.labels().distinct().size()).toArray())
            .stream()
            .map(level -> down.levels.get(level).labels())
            .toList();
  }

  static boolean areWorthTaking(Layout layout) {
    return layout.blocks.size() == 1 && layout.blocks.get(0).rows.length > Layout.MANY_ROWS;
  }

  /** The grid's rows in each part; none if the whole must be searched. */
  static List<BitSet> of(Entries entries) {
    return isRegular(entries) ? new Excerpts(entries).parts() : List.of();
  }

  /**
   * Whether no field is set off from the others by a per cent sign, a style or a formula that tells
   * something.
   */
  private static boolean isRegular(Entries entries) {
    Grid grid = entries.axes.fields.grid();
    int[] rows = entries.axes.down.positions;
    return !entries.numbers.hasPercentages()
        && (grid.delimiter() != 0
            || IntStream.range(0, entries.cellOf.length)
                .filter(entry -> entries.cellOf[entry] >= 0)
                .allMatch(
                    entry -> {
                      int row = entries.row(entry);
                      Formula formula = grid.formula(row, entries.column(entry));
                      return (formula == null || formula.kind() == Formula.Kind.OTHER)
                          && grid.outlineLevel(row) == 0
                          && IntStream.of(0, entries.column(entry))
                              .allMatch(
                                  column ->
                                      grid.style(row, column).equals(grid.style(rows[0], column)));
                    }));
  }

  private List<BitSet> parts() {
    BitSet ends = new BitSet();
    ends.set(0, ROWS_AT_EACH_END);
    ends.set(count - ROWS_AT_EACH_END, count);
    BitSet lines = new BitSet();
    List<List<int[]>> along =
        dimensions.isEmpty()
            ? List.of(List.of(IntStream.range(0, count).toArray()))
            : along(anchors());
    for (List<int[]> dimension : along) {
      int longest = dimension.stream().mapToInt(line -> line.length).max().orElse(0);
      if (longest > (dimensions.size() > 1 ? LONGEST_LINE : Layout.MANY_ROWS)) {
        if (dimension.stream().limit(LEAST_ANCHORS).anyMatch(this::mayHoldASum)) {
          return List.of();
        }
        IntStream.of(dimension.get(0))
            .filter(this::hasATellingLabel)
            .limit(PROBES)
            .forEach(ends::set);
      } else {
        dimension.stream()
            .limit(Math.max(LEAST_ANCHORS, ROWS_A_DIMENSION / longest))
            .flatMapToInt(IntStream::of)
            .forEach(lines::set);
      }
    }
    return Stream.of(ends, lines).filter(part -> !part.isEmpty()).map(this::inTheGrid).toList();
  }

  private BitSet inTheGrid(BitSet positions) {
    BitSet rows = new BitSet();
    positions.stream().forEach(position -> rows.set(down.positions[position]));
    return rows;
  }

  private double number(int position) {
    return entries.approximately(position * entries.axes.across.positions.length);
  }

  /**
   * The largest of some rows in each stretch of the file. Totals are large, and their lines the
   * fullest.
   */
  private int[] anchors() {
    int[] anchors = new int[dimensions.size() > 1 ? Integer.SIZE : 1];
    double[] largest = new double[anchors.length];
    Random random = new Random(1);
    for (int probe = 0; probe < PROBES; probe++) {
      int position = random.nextInt(count);
      double size = Math.abs(number(position));
      if (size >= largest[probe % anchors.length]) {
        largest[probe % anchors.length] = size;
        anchors[probe % anchors.length] = position;
      }
    }
    return anchors;
  }

  /**
   * For each dimension and each anchor, the positions whose labels are the anchor's in all other
   * dimensions.
   */
  private List<List<int[]>> along(int[] anchors) {
    // For each dimension and each label, a bit for each anchor that has another.
    int[][] differing = new int[dimensions.size()][];
    for (int dimension = 0; dimension < differing.length; dimension++) {
      differing[dimension] = new int[dimensions.get(dimension).distinct().size()];
      Arrays.fill(differing[dimension], -1);
      for (int rank = 0; rank < anchors.length; rank++) {
        differing[dimension][dimensions.get(dimension).code(anchors[rank])] &= ~(1 << rank);
      }
    }
    int[][] near = new int[(count + Chunks.ROWS - 1) / Chunks.ROWS][];
    Chunks.ofRows(
        count, (from, to) -> near[from / Chunks.ROWS] = nearAnAnchor(differing, from, to));
    List<List<int[]>> along = new ArrayList<>();
    for (int free = 0; free < differing.length; free++) {
      List<IntStream.Builder> lines =
          Stream.generate(IntStream::builder).limit(anchors.length).toList();
      for (int[] chunk : near) {
        for (int position : chunk) {
          int others = 0;
          for (int dimension = 0; dimension < differing.length; dimension++) {
            others |=
                dimension == free
                    ? 0
                    : differing[dimension][dimensions.get(dimension).code(position)];
          }
          for (int same = ~others;
              same != 0 && Integer.numberOfTrailingZeros(same) < anchors.length;
              same &= same - 1) {
            lines.get(Integer.numberOfTrailingZeros(same)).add(position);
          }
        }
      }
      along.add(lines.stream().map(line -> line.build().toArray()).toList());
    }
    return along;
  }

  /** The positions that differ from some anchor in at most one dimension. */
  private int[] nearAnAnchor(int[][] differing, int from, int to) {
    int[] once = new int[to - from];
    int[] twice = new int[to - from];
    for (int dimension = 0; dimension < differing.length; dimension++) {
      Labels labels = dimensions.get(dimension);
      for (int at = 0; at < once.length; at++) {
        int anchors = differing[dimension][labels.code(from + at)];
        twice[at] |= once[at] & anchors;
        once[at] |= anchors;
      }
    }
    int found = 0;
    for (int at = 0; at < twice.length; at++) {
      if (twice[at] != -1) {
        once[found++] = from + at;
      }
    }
    return Arrays.copyOf(once, found);
  }

  private boolean hasATellingLabel(int position) {
    return dimensions.stream()
        .anyMatch(
            labels ->
                Wording.mayHaveWords(labels.get(position))
                    && new Wording(labels.get(position)).hasAny());
  }

  /**
   * Whether a row is the sum of a run next to it, or of all others, with more digits than there are
   * rows.
   */
  private boolean mayHoldASum(int[] line) {
    int width = entries.axes.across.positions.length;
    double digit =
        Math.pow(
            10,
            -IntStream.of(line)
                .map(position -> entries.cellOf[position * width])
                .filter(cell -> cell >= 0)
                .map(cell -> entries.scales[cell])
                .max()
                .orElse(0));
    double[] numbers = IntStream.of(line).mapToDouble(this::number).toArray();
    double all = DoubleStream.of(numbers).sum();
    for (int at = 0; at < numbers.length; at++) {
      double total = numbers[at];
      if (total != 0 && Math.abs(all - 2 * total) <= Tolerance.of(digit, 2, total)) {
        return true;
      }
      for (int step = -1; step <= 1; step += 2) {
        double sum = 0;
        for (int length = 1, part = at + step;
            part >= 0
                && part < numbers.length
                && length < LONGEST_RUN
                && Math.abs(sum) < Math.abs(total);
            length++, part += step) {
          sum += numbers[part];
          if (length > 1
              && Math.abs(sum - total) <= Tolerance.of(digit, length, total)
              && bitsOf(line, at, part, digit) > Bits.of(line.length) + Weight.BINDING.bits) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /**
   * The digits in which a row agrees with the run from its neighbour to another row, in all
   * columns.
   */
  private double bitsOf(int[] line, int total, int last, double digit) {
    int width = entries.axes.across.positions.length;
    double bits = 0;
    for (int column = 0; column < width; column++) {
      double own = entries.approximately(line[total] * width + column);
      double gap = -2 * own;
      double largest = 0;
      for (int at = Math.min(total, last); at <= Math.max(total, last); at++) {
        double number = entries.approximately(line[at] * width + column);
        gap += number;
        largest = at == total ? largest : Math.max(largest, Math.abs(number));
      }
      bits +=
          Math.abs(gap) <= Tolerance.of(digit, Math.abs(total - last), own)
              ? Bits.of(
                  1
                      + Math.min(Math.abs(own), 4 * Math.abs(Math.abs(own) - largest))
                          / (digit + 2 * Math.abs(gap)))
              : 0;
    }
    return bits;
  }
}
