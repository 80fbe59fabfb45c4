package dev.crossfoot.sheet.evidence;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A line's figures that are not zero, by their places: the rows of a column, or the columns of a
 * row.
 *
 * @param places ascending
 * @param figures the figure in each
 */
record Places(int[] places, List<Figure> figures) {
  static Places of(List<Figure> figures, boolean isRow) {
    return new Places(
        figures.stream().mapToInt(figure -> isRow ? figure.column : figure.row).toArray(), figures);
  }

  @Nullable Figure at(int place) {
    int index = Arrays.binarySearch(places, place);
    return index < 0 ? null : figures.get(index);
  }

  /** At most so many of the places, evenly spread. */
  int[] sample(int most) {
    int count = Math.min(places.length, most);
    return IntStream.range(0, count)
        .map(k -> places[(int) ((long) k * places.length / count)])
        .toArray();
  }

  Typical typical() {
    return Typical.of(figures);
  }

  boolean isConstant() {
    return figures.size() > 1
        && figures.stream().allMatch(figure -> figure.number == figures.get(0).number);
  }
}
