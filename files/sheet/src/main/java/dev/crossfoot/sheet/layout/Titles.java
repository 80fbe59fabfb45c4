package dev.crossfoot.sheet.layout;

import dev.crossfoot.sheet.number.Kind;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the row where a table's header starts, below any title lines. */
final class Titles {
  /** The table's first column. */
  final int left;

  /** The first row of the header. */
  final int headerStart;

  /** The last column that most rows of data fill. */
  final int right;

  private final Fields fields;

  Titles(Fields fields) {
    this.fields = fields;
    int[] sample =
        IntStream.of(fields.sample(fields.top())).filter(row -> !fields.isBlank(row)).toArray();
    if (sample.length == 0) {
      throw fields.refuse("there are no rows; it needs a header and at least one row of values");
    }
    List<int[]> data =
        IntStream.of(sample).filter(fields::hasNumber).mapToObj(fields::filled).toList();
    List<int[]> all = IntStream.of(sample).mapToObj(fields::filled).toList();
    List<int[]> typical =
        Stream.of(data, all)
            .map(rows -> rows.stream().filter(row -> row.length > 1).toList())
            .filter(rows -> !rows.isEmpty())
            .findFirst()
            .orElse(all);
    typical = data.size() > 2 * typical.size() ? data : typical;
    left = typical.stream().mapToInt(row -> row[0]).min().orElseThrow();
    Map<Integer, Long> ends =
        typical.stream()
            .collect(
                Collectors.groupingBy(
                    row -> row[row.length - 1], TreeMap::new, Collectors.counting()));
    right =
        ends.entrySet().stream()
            .max(
                Map.Entry.<Integer, Long>comparingByValue()
                    .thenComparing(Map.Entry.comparingByKey()))
            .orElseThrow()
            .getKey();
    int row = sample[0];
    while (isTitle(row)) {
      row = fields.nextFilled(row + 1);
    }
    headerStart = row;
  }

  private boolean isTitle(int row) {
    int next = fields.nextFilled(row + 1);
    if (next == fields.bottom()) {
      return false;
    }
    int[] filled = fields.filled(row);
    String first = fields.text(row, filled[0]);
    if (lacksFieldOverRowNumbers(row, next)) {
      fields.shift(row);
      return false;
    }
    if (filled.length == 1 && left < right) {
      return filled[0] <= left
          || fields.kind(next, filled[0]) != Kind.NUMBER
          || !fields.text(next, left).isEmpty() == (filled[0] < right);
    }
    boolean nextIsData =
        fields.kind(next, right) == Kind.NUMBER && !Words.isYear(fields.text(next, right));
    if (first.endsWith(":") || (Words.opensANote(first) && first.length() > 1)) {
      return !nextIsData || fields.hasNumber(row);
    }
    if (nextIsData || fields.kind(row, right) == Kind.NUMBER) {
      return false;
    }
    boolean endsEarly =
        filled[0] <= left
            && filled[filled.length - 1] < right
            && (fields.width(row) <= right || filled.length <= 2);
    return endsEarly
        || (next > row + 1 && filled[0] <= left && fields.kind(next, right) == Kind.TEXT);
  }

  private boolean lacksFieldOverRowNumbers(int row, int next) {
    int after = fields.nextFilled(next + 1);
    return left == 0
        && fields.width(row) == right
        && fields.filled(row).length == right
        && fields.text(next, 0).equals("1")
        && after < fields.bottom()
        && fields.text(after, 0).equals("2")
        && right > 1;
  }
}
