package dev.crossfoot.sheet.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Changes to a grid: fields replaced, and columns and rows put in. */
public interface Edits {
  /** The field that replaces this one, or null to keep it. */
  @Nullable Field replacement(int row, int column);

  /** How the replaced numbers were converted and rounded; null if not all in one way. */
  default @Nullable Conversion conversion() {
    return null;
  }

  /** Whether a row is part of a cube, whose merged labels are written in each of their fields. */
  default boolean isInTable(int row) {
    return false;
  }

  /** Whether several threads may ask for the changes at once. */
  default boolean isConcurrent() {
    return false;
  }

  /** The column after which new ones go. */
  default int lastColumn() {
    return -1;
  }

  /** A row's fields in the new columns; empty for rows that they do not reach. */
  default List<Field> newFields(int row) {
    return List.of();
  }

  /** The row after which new ones go. */
  default int lastRow() {
    return -1;
  }

  /** The new rows, from the first column on, with their fields in the new columns. */
  default List<List<Field>> newRows() {
    return List.of();
  }

  /** All rows of the changed grid, with a workbook's numbers as numbers. */
  default Stream<List<Field>> applyTo(Grid grid) {
    IntFunction<List<Field>> changed =
        row -> {
          List<Field> fields = new ArrayList<>();
          for (int column = 0; column < grid.width(row); column++) {
            Field field = replacement(row, column);
            fields.add(
                field != null
                    ? field
                    : new Field(
                        isInTable(row) ? grid.label(row, column) : grid.text(row, column),
                        grid.number(row, column),
                        Field.Role.PLAIN));
          }
          fields.addAll(Math.min(fields.size(), lastColumn() + 1), newFields(row));
          return fields;
        };
    return Stream.concat(
        Stream.concat(IntStream.rangeClosed(0, lastRow()).mapToObj(changed), newRows().stream()),
        IntStream.range(lastRow() + 1, grid.rows()).mapToObj(changed));
  }
}
