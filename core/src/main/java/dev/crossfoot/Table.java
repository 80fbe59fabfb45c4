package dev.crossfoot;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.exact.Decimals;
import dev.crossfoot.table.Column;
import dev.crossfoot.table.ExportedTables;
import dev.crossfoot.table.InputException;
import dev.crossfoot.table.Limits;
import dev.crossfoot.table.Nesting;
import dev.crossfoot.table.TableData;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An exact, labelled, sparse table with any number of dimensions. Immutable.
 *
 * <p>A cell has a value and one label for each column, and cells are numbered from 0 in the order
 * they were added. A combination of labels without a cell is zero. Cells may share their labels:
 * each is then rounded, and their sum is kept too. Each column is a dimension, unless it is
 * {@linkplain Builder#nest nested} with others into one.
 *
 * <pre>{@code
 * Table plan = Table.builder("origin", "cargo").add(95, "North", "coal").add(41.5, "South", "ore").build();
 * }</pre>
 */
public final class Table {
  static {
    ExportedTables.register(Table::new);
  }

  final TableData data;

  private Table(TableData data) {
    this.data = data;
  }

  /**
   * Starts a table.
   *
   * @param columns the names of the key columns, from 1 to 32 of them
   * @return a builder without cells
   * @throws InvalidInputException if a name is repeated, or there are too few or too many
   */
  public static Builder builder(String... columns) {
    return builder(List.of(columns));
  }

  /**
   * Starts a table.
   *
   * @param columns the names of the key columns, from 1 to 32 of them
   * @return a builder without cells
   * @throws InvalidInputException if a name is repeated, or there are too few or too many
   */
  public static Builder builder(List<String> columns) {
    return new Builder(columns);
  }

  /**
   * Makes a list into a table with the column {@code i}.
   *
   * @param values the cells
   * @return the table, whose labels are 0, 1, 2 and so on
   */
  public static Table of(List<BigDecimal> values) {
    Builder builder = builder("i");
    int index = 0;
    for (BigDecimal value : values) {
      builder.add(value, Integer.toString(index++));
    }
    return builder.build();
  }

  /**
   * Makes an array into a table with the column {@code i}.
   *
   * @param values the cells; a double stands for the decimal that Java prints for it, so 0.1 is one
   *     tenth
   * @return the table, whose labels are the indexes
   * @throws InvalidInputException if a value is not finite
   */
  public static Table of(double[] values) {
    return builder("i").addAll(values, List.of()).build();
  }

  /**
   * Makes an array into a table with the columns {@code i} and {@code j}.
   *
   * @param values the cells; a double stands for the decimal that Java prints for it, so 0.1 is one
   *     tenth
   * @return the table, whose labels are the indexes
   * @throws InvalidInputException if a value is not finite
   */
  public static Table of(double[][] values) {
    return builder("i", "j").addAll(values, List.of()).build();
  }

  /**
   * Makes an array into a table with the columns {@code i}, {@code j} and {@code k}.
   *
   * @param values the cells; a double stands for the decimal that Java prints for it, so 0.1 is one
   *     tenth
   * @return the table, whose labels are the indexes
   * @throws InvalidInputException if a value is not finite
   */
  public static Table of(double[][][] values) {
    return builder("i", "j", "k").addAll(values, List.of()).build();
  }

  /** {@return the names of the key columns} */
  public List<String> columns() {
    return data.columns();
  }

  /** {@return the columns of each dimension, from the outermost level in} */
  public List<List<String>> dimensions() {
    return data.dimensions();
  }

  /** {@return the number of cells} */
  public int size() {
    return data.size();
  }

  /**
   * Gives a cell's value.
   *
   * @param cell the cell's number
   * @return its value, without trailing zeros after the point
   */
  public BigDecimal value(int cell) {
    return data.value(cell);
  }

  /**
   * Gives a cell's labels.
   *
   * @param cell the cell's number
   * @return its label in each column
   */
  public List<String> labels(int cell) {
    return data.labels(cell);
  }

  /**
   * Gives a column's labels.
   *
   * @param column its name
   * @return the distinct labels, in order of first use
   * @throws InvalidInputException if there is no such column
   */
  public List<String> labelsOf(String column) {
    return InputErrors.exported(() -> data.labelsOf(column));
  }

  /**
   * Tables are equal if they have the same columns, nesting and cells, in the same order. Values
   * are compared as numbers, so 1.50 equals 1.5.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || (other instanceof Table table && data.hasSameCells(table.data));
  }

  @Override
  public int hashCode() {
    return data.hashOfCells();
  }

  /** The number of cells, the dimensions and the first few cells. */
  @Override
  public String toString() {
    return "Table[" + data.describe(data::value) + "]";
  }

  /** Collects the cells of one table. Not safe for use by several threads. */
  public static final class Builder {
    private final List<String> names;
    private final List<Column> columns = new ArrayList<>();
    private final Nesting nesting;
    private final Decimals values = new Decimals();
    private boolean built;

    private Builder(List<String> names) {
      this.names = List.copyOf(names);
      if (names.isEmpty() || names.size() > Limits.COLUMNS) {
        throw new InvalidInputException(
            "a table needs from 1 to %d key columns, and this has %d"
                .formatted(Limits.COLUMNS, names.size()));
      }
      for (String name : names) {
        if (names.indexOf(name) != names.lastIndexOf(name)) {
          throw new InvalidInputException("two columns are named '" + name + "'; rename one");
        }
        columns.add(new Column());
      }
      nesting = new Nesting(this.names);
    }

    /**
     * Makes columns the levels of one dimension, as in {@code nest("state", "town")}.
     *
     * @param levels the columns, the outermost first
     * @return this builder
     * @throws InvalidInputException if a column is unknown, or would get two parents or two
     *     children
     * @throws IllegalStateException if cells have been added
     */
    public Builder nest(String... levels) {
      if (values.size() > 0 || built) {
        throw new IllegalStateException("call nest before adding cells");
      }
      InputErrors.exported(() -> nesting.nest(List.of(levels)));
      return this;
    }

    /**
     * Adds a cell. A cell that is refused changes nothing.
     *
     * @param value its value
     * @param labels its label in each column
     * @return this builder
     * @throws InvalidInputException if the number of labels is wrong, a label has another parent
     *     already, or the value has over 200 digits or an exponent beyond 400
     */
    public Builder add(BigDecimal value, String... labels) {
      if (built) {
        throw new IllegalStateException("the table is built already; start a new builder");
      }
      if (labels.length != names.size()) {
        throw new InvalidInputException(
            "the cell %s has %d labels; give one for each of %s"
                .formatted(Arrays.toString(labels), labels.length, names));
      }
      if (values.size() == Limits.CELLS) {
        throw new InvalidInputException(
            "the table has more than the limit of " + Limits.CELLS + " cells; split it");
      }
      for (String label : labels) {
        requireNonNull(label, "a label is null");
      }
      try {
        BigDecimal checked = Limits.number(value, "the value");
        nesting.admit(labels);
        values.add(checked);
      } catch (InputException e) {
        throw InputErrors.exported(e);
      }
      for (int c = 0; c < labels.length; c++) {
        columns.get(c).add(labels[c]);
      }
      return this;
    }

    /**
     * Adds a cell with a whole value.
     *
     * @param value its value
     * @param labels its label in each column
     * @return this builder
     * @throws InvalidInputException as {@link #add(BigDecimal, String...)} does
     */
    public Builder add(long value, String... labels) {
      return add(BigDecimal.valueOf(value), labels);
    }

    /**
     * Adds a cell whose value is the decimal that Java prints for a double, so that 0.1 is one
     * tenth.
     *
     * @param value its value
     * @param labels its label in each column
     * @return this builder
     * @throws InvalidInputException if the value is not finite, or as {@link #add(BigDecimal,
     *     String...)} does
     */
    public Builder add(double value, String... labels) {
      if (!Double.isFinite(value)) {
        throw new InvalidInputException(
            "the value at " + Arrays.toString(labels) + " is " + value + "; give a finite number");
      }
      return add(BigDecimal.valueOf(value), labels);
    }

    private Builder addAll(Object array, List<String> outer) {
      int length = array instanceof double[] line ? line.length : ((Object[]) array).length;
      for (int i = 0; i < length; i++) {
        List<String> labels = new ArrayList<>(outer);
        labels.add(Integer.toString(i));
        if (!(array instanceof double[] line)) {
          addAll(((Object[]) array)[i], labels);
        } else {
          add(line[i], labels.toArray(String[]::new));
        }
      }
      return this;
    }

    /**
     * Finishes the table. The builder takes no more cells after this.
     *
     * @return the table
     */
    public Table build() {
      if (!built) {
        columns.forEach(Column::trim);
        values.trim();
      }
      built = true;
      return new Table(new TableData(names, List.copyOf(columns), nesting.dimensions(), values));
    }
  }
}
