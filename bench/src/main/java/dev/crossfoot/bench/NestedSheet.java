package dev.crossfoot.bench;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A seeded sheet whose subtotals show only in its numbers, with a last column that sums the others.
 */
final class NestedSheet {
  private static final int MOST_CHILDREN = 9;

  private final Random random = new Random(1);
  private final StringBuilder text = new StringBuilder();
  private final int columns;
  private int written;

  /** Makes a sheet of about this many rows. */
  NestedSheet(int rows, int columns) {
    this.columns = columns;
    text.append(
        IntStream.range(0, columns)
            .mapToObj(column -> ",c" + column)
            .collect(Collectors.joining("", "item", "\n")));
    line(rows);
  }

  /** Writes this many rows, of which the last sums the others, and returns its values. */
  private long[] line(int rows) {
    long[] values =
        random.longs(columns - 1, 1, rows == 1 ? 1_000_000 : 2).map(value -> value - 1).toArray();
    for (int left = rows - 1, children = Math.min(left, 2 + random.nextInt(MOST_CHILDREN - 1));
        children > 0;
        children--) {
      int own = left / children == 2 ? 1 : left / children;
      long[] child = line(own);
      IntStream.range(0, child.length).forEach(column -> values[column] += child[column]);
      left -= own;
    }
    text.append("r")
        .append(Integer.toString(random.nextInt(1 << 20), Character.MAX_RADIX))
        .append('-')
        .append(written++);
    LongStream.of(values).forEach(value -> text.append(',').append(value));
    text.append(',').append(LongStream.of(values).sum()).append('\n');
    return values;
  }

  String csv() {
    return text.toString();
  }
}
