package dev.crossfoot.sheet.cube;

import dev.crossfoot.sheet.layout.Axis;
import dev.crossfoot.sheet.sums.Dimensions;
import java.util.BitSet;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Picks a few thousand rows of a long cube in which any sum along one of its dimensions must show:
 * for each dimension, the rows that differ from one of a few large rows in that dimension alone.
 */
public final class Sample {
  /** A cube of up to this many rows is searched whole. */
  private static final int ALL_ROWS = 3_000;

  private static final int FIRST_ROWS = 120;
  private static final int ROWS_A_DIMENSION = 600;
  private static final int MOST_ANCHORS = 6;
  private static final int PROBES = 2_000;

  private final Entries entries;
  private final Axis down;
  private final int count;

  private Sample(Entries entries) {
    this.entries = entries;
    down = entries.layout.down;
    count = down.positions.length;
  }

  /** The grid's rows to search, ascending; empty if all of them should be. */
  public static Optional<int[]> of(Entries entries) {
    return entries.layout.down.positions.length <= ALL_ROWS
            || entries.layout.fields.grid().hasFormulas()
        ? Optional.empty()
        : new Sample(entries).rows();
  }

  private Optional<int[]> rows() {
    int[] variety =
        IntStream.range(0, down.levels.size())
            .map(level -> entries.table.labelsOf(entries.layout.dimensions.get(level)).size())
            .toArray();
    int[] dimensions =
        Dimensions.of(IntStream.range(0, PROBES).mapToObj(down::key).toList(), variety).stream()
            .mapToInt(level -> level)
            .toArray();
    String[][] labels =
        IntStream.of(dimensions)
            .mapToObj(level -> down.levels.get(level).labels())
            .toArray(String[][]::new);
    BitSet chosen = new BitSet();
    chosen.set(0, FIRST_ROWS);
    int[] anchors = anchors();
    for (int rank = 0; rank < anchors.length; rank++) {
      BitSet[] along = neighbours(anchors[rank], labels);
      for (int dimension = 0; dimension < along.length; dimension++) {
        int[] line = along[dimension].stream().toArray();
        if (line.length > ROWS_A_DIMENSION && hasOwnTotal(line)) {
          return Optional.empty();
        }
        if (rank < 2 || (rank + 1) * variety[dimensions[dimension]] <= ROWS_A_DIMENSION) {
          IntStream.range(0, line.length)
              .filter(k -> k < ROWS_A_DIMENSION / 2 || k >= line.length - ROWS_A_DIMENSION / 2)
              .forEach(k -> chosen.set(line[k]));
        }
      }
    }
    IntStream around =
        IntStream.concat(
            IntStream.range(0, down.positions[0]),
            IntStream.range(down.positions[count - 1] + 1, entries.layout.fields.grid().rows()));
    int[] area = entries.layout.fields.within(around);
    return Optional.of(
        IntStream.concat(
                IntStream.of(area), chosen.stream().map(position -> down.positions[position]))
            .sorted()
            .toArray());
  }

  /**
   * The largest of some rows in each stretch of the file. Totals are large, and their lines are the
   * fullest.
   */
  private int[] anchors() {
    int[] anchors = new int[MOST_ANCHORS];
    double[] largest = new double[MOST_ANCHORS];
    Random random = new Random(1);
    for (int probe = 0; probe < PROBES; probe++) {
      int position = random.nextInt(count);
      int stretch = (int) ((long) position * MOST_ANCHORS / count);
      double size = Math.abs(size(position));
      if (size >= largest[stretch]) {
        largest[stretch] = size;
        anchors[stretch] = position;
      }
    }
    return anchors;
  }

  private double size(int position) {
    int cell = entries.cellOf[position * entries.layout.across.positions.length];
    return cell < 0 ? 0 : entries.table.value(cell).doubleValue();
  }

  /** For each dimension, the rows that have the anchor's labels in all the others. */
  private BitSet[] neighbours(int anchor, String[][] labels) {
    BitSet[] along = Stream.generate(BitSet::new).limit(labels.length).toArray(BitSet[]::new);
    String[] own = Stream.of(labels).map(level -> level[anchor]).toArray(String[]::new);
    int[] hashes = Stream.of(own).mapToInt(String::hashCode).toArray();
    for (int position = 0; position < count; position++) {
      int differing = onlyDifference(labels, position, hashes);
      if (differing >= 0) {
        along[differing].set(position);
      }
    }
    Stream.of(along).forEach(line -> line.set(anchor));
    return along;
  }

  /** The one dimension in which a row's labels differ from those with these hashes, or -1. */
  private static int onlyDifference(String[][] labels, int position, int[] hashes) {
    int differing = -1;
    for (int dimension = 0; dimension < labels.length; dimension++) {
      if (labels[dimension][position].hashCode() != hashes[dimension]) {
        if (differing >= 0) {
          return -1;
        }
        differing = dimension;
      }
    }
    return differing;
  }

  /** Whether one row of a line that is too long to take whole is the sum of the others. */
  private boolean hasOwnTotal(int[] line) {
    double sum = 0;
    double largest = 0;
    for (int position : line) {
      double size = size(position);
      sum += size;
      largest = Math.abs(size) > Math.abs(largest) ? size : largest;
    }
    // A tree of several levels adds up to a multiple of its root.
    double levels = largest == 0 ? 0 : sum / largest;
    return levels > 1.5 && levels < 10 && Math.abs(levels - Math.rint(levels)) < 1e-4;
  }
}
