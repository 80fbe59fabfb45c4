package dev.crossfoot.sheet.reading;

import dev.crossfoot.sheet.evidence.Dimensions;
import dev.crossfoot.sheet.grid.Chunks;
import dev.crossfoot.sheet.grid.Formula;
import dev.crossfoot.sheet.grid.Grid;
import dev.crossfoot.sheet.grid.Labels;
import dev.crossfoot.sheet.layout.Axis;
import dev.crossfoot.sheet.layout.TotalLabels;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A few thousand rows of a long cube in which any sum along one of its dimensions must show: for
 * each dimension, the rows that differ from one of a few large rows in that dimension alone.
 */
public final class Sample {
  /** A cube of up to this many rows is searched whole. */
  private static final int ALL_ROWS = 1_000;

  private static final int FIRST_ROWS = 120;
  private static final int ROWS_A_DIMENSION = 600;
  private static final int ANCHORS = 6;
  private static final int ALL_ANCHORS = (1 << ANCHORS) - 1;
  private static final int PROBES = 1_000;

  private final Entries entries;
  private final Axis down;
  private final int count;

  /** For each dimension, its labels by position. */
  private final Labels[] labels;

  /** For each dimension and each anchor, the positions of the rows along it. */
  private final int[][][] lines;

  private Sample(Entries entries) {
    this.entries = entries;
    down = entries.layout.down;
    count = down.positions.length;
    int[] variety = new int[down.levels.size()];
    for (int level = 0; level < variety.length; level++) {
      variety[level] = entries.table.labelsOf(entries.layout.dimensions.get(level)).size();
    }
    List<List<String>> keys = new ArrayList<>();
    for (int position = 0; position < PROBES; position++) {
      keys.add(down.key(position));
    }
    List<Integer> dimensions = Dimensions.of(keys, variety);
    labels = new Labels[dimensions.size()];
    for (int dimension = 0; dimension < labels.length; dimension++) {
      labels[dimension] = down.levels.get(dimensions.get(dimension)).labels();
    }
    lines = along(anchors());
  }

  /** Empty if the cube should be searched whole. */
  public static Optional<Sample> of(Entries entries) {
    if (entries.layout.down.positions.length <= ALL_ROWS || hasFormulasAmongCells(entries)) {
      return Optional.empty();
    }
    Sample sample = new Sample(entries);
    return sample.labels.length == 0 || sample.hasLongTotal()
        ? Optional.empty()
        : Optional.of(sample);
  }

  /** Whether a formula may state a sum other than a total's, which a sample could miss. */
  private static boolean hasFormulasAmongCells(Entries entries) {
    Grid grid = entries.layout.fields.grid();
    return grid.hasFormulas()
        && (grid.hiddenRows().findAny().isPresent()
            || IntStream.range(0, entries.cellOf.length)
                .filter(entry -> entries.cellOf[entry] >= 0)
                .mapToObj(entry -> grid.formula(entries.row(entry), entries.column(entry)))
                .filter(Objects::nonNull)
                .anyMatch(
                    formula ->
                        formula.kind() == Formula.Kind.SUM
                            ? formula.terms().get().stream()
                                .anyMatch(term -> entries.at(term.row(), term.column()) >= 0)
                            : formula.kind() != Formula.Kind.OTHER));
  }

  /**
   * Whether a workbook sets no row off from the others, by its outline or by the style of a field.
   */
  private boolean isFormattedAlike() {
    Grid grid = entries.layout.fields.grid();
    int first = down.positions[0];
    return grid.delimiter() != 0
        || IntStream.of(down.positions)
            .allMatch(
                row ->
                    grid.outlineLevel(row) == 0
                        && IntStream.range(0, grid.usedWidth(row))
                            .allMatch(
                                column ->
                                    grid.style(row, column).equals(grid.style(first, column))
                                        && !grid.style(row, column).percent()));
  }

  /**
   * The largest of some rows in each stretch of the file. Totals are large, and their lines are the
   * fullest.
   */
  private int[] anchors() {
    int[] anchors = new int[ANCHORS];
    double[] largest = new double[ANCHORS];
    Random random = new Random(1);
    for (int probe = 0; probe < PROBES; probe++) {
      int position = random.nextInt(count);
      int stretch = (int) ((long) position * ANCHORS / count);
      double size = Math.abs(size(position));
      if (size >= largest[stretch]) {
        largest[stretch] = size;
        anchors[stretch] = position;
      }
    }
    return anchors;
  }

  private BigDecimal value(int position) {
    int cell = entries.cellOf[position * entries.layout.across.positions.length];
    return cell < 0 ? BigDecimal.ZERO : entries.table.value(cell);
  }

  private double size(int position) {
    return value(position).doubleValue();
  }

  /** A row lies along a dimension if its labels are an anchor's in all the others. */
  private int[][][] along(int[] anchors) {
    // For each dimension and each label, a bit for each anchor that has another.
    int[][] differing = new int[labels.length][];
    for (int dimension = 0; dimension < labels.length; dimension++) {
      differing[dimension] = new int[labels[dimension].distinct().size()];
      Arrays.fill(differing[dimension], ALL_ANCHORS);
      for (int rank = 0; rank < ANCHORS; rank++) {
        differing[dimension][labels[dimension].code(anchors[rank])] &= ~(1 << rank);
      }
    }
    BitSet[] near = new BitSet[(count + Chunks.ROWS - 1) / Chunks.ROWS];
    Chunks.ofRows(
        count, (from, to) -> near[from / Chunks.ROWS] = nearAnAnchor(differing, from, to));
    int[] positions =
        IntStream.range(0, near.length)
            .flatMap(chunk -> near[chunk].stream().map(at -> chunk * Chunks.ROWS + at))
            .toArray();
    int[][][] along = new int[labels.length][ANCHORS][];
    for (int dimension = 0; dimension < labels.length; dimension++) {
      for (int rank = 0; rank < ANCHORS; rank++) {
        int free = dimension;
        int anchor = anchors[rank];
        along[dimension][rank] =
            IntStream.of(positions)
                .filter(position -> agreeButIn(free, position, anchor))
                .toArray();
      }
    }
    return along;
  }

  /**
   * The positions, counted from the first, that differ from some anchor in at most one dimension.
   */
  private BitSet nearAnAnchor(int[][] differing, int from, int to) {
    byte[] once = new byte[to - from];
    byte[] twice = new byte[to - from];
    for (int dimension = 0; dimension < labels.length; dimension++) {
      count(labels[dimension], differing[dimension], from, once, twice);
    }
    BitSet near = new BitSet();
    for (int at = 0; at < twice.length; at++) {
      if (twice[at] != ALL_ANCHORS) {
        near.set(at);
      }
    }
    return near;
  }

  private static void count(Labels own, int[] differing, int from, byte[] once, byte[] twice) {
    for (int at = 0; at < once.length; at++) {
      byte anchors = (byte) differing[own.code(from + at)];
      twice[at] |= (byte) (once[at] & anchors);
      once[at] |= anchors;
    }
  }

  private boolean agreeButIn(int free, int one, int other) {
    for (int dimension = 0; dimension < labels.length; dimension++) {
      if (dimension != free && labels[dimension].code(one) != labels[dimension].code(other)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether a line that is too long to take whole has a row that sums the others, once or on
   * several levels.
   */
  private boolean hasLongTotal() {
    for (int[][] dimension : lines) {
      if (dimension[0].length > ROWS_A_DIMENSION) {
        double sum = 0;
        double largest = 0;
        for (int position : dimension[0]) {
          double size = size(position);
          sum += size;
          largest = Math.abs(size) > Math.abs(largest) ? size : largest;
        }
        double levels = largest == 0 ? 0 : sum / largest;
        if (levels > 1.5 && levels < 10 && Math.abs(levels - Math.rint(levels)) < 1e-4) {
          return true;
        }
      }
    }
    return false;
  }

  /** The two ends of a line. */
  private static int[] ends(int[] line) {
    if (line.length <= ROWS_A_DIMENSION) {
      return line;
    }
    int[] ends = Arrays.copyOf(line, ROWS_A_DIMENSION);
    System.arraycopy(
        line, line.length - ROWS_A_DIMENSION / 2, ends, ROWS_A_DIMENSION / 2, ROWS_A_DIMENSION / 2);
    return ends;
  }

  /**
   * Whether a first look at a tidy file shows no sign of a sum or a rate, so that it needs no
   * search.
   */
  public boolean looksPlain(TotalLabels words) {
    if (entries.layout.across.positions.length > 1
        || entries.numbers.hasPercentages()
        || !isFormattedAlike()) {
      return false;
    }
    for (int dimension = 0; dimension < labels.length; dimension++) {
      FirstLook look = new FirstLook(ANCHORS);
      for (int rank = 0; rank < ANCHORS; rank++) {
        boolean repeated = rank > 0 && lines[dimension][rank][0] == lines[dimension][rank - 1][0];
        for (int position : repeated ? new int[0] : ends(lines[dimension][rank])) {
          look.add(rank, labels[dimension].get(position), value(position));
        }
      }
      if (look.showsASum() || look.hasTellingLabel(words)) {
        return false;
      }
    }
    return true;
  }

  /** The grid's rows to search, ascending, with those above and below the cube. */
  public int[] rows() {
    BitSet chosen = new BitSet();
    chosen.set(0, FIRST_ROWS);
    for (int[][] dimension : lines) {
      for (int rank = 0;
          rank < ANCHORS && (rank < 2 || (rank + 1) * dimension[0].length <= ROWS_A_DIMENSION);
          rank++) {
        IntStream.of(ends(dimension[rank])).forEach(chosen::set);
      }
    }
    IntStream around =
        IntStream.concat(
            IntStream.range(0, down.positions[0]),
            IntStream.range(down.positions[count - 1] + 1, entries.layout.fields.grid().rows()));
    return IntStream.concat(
            IntStream.of(entries.layout.fields.within(around)),
            chosen.stream().map(position -> down.positions[position]))
        .sorted()
        .toArray();
  }
}
