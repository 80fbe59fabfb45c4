package dev.crossfoot.workbook.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What changes in one sheet. Cells are known by their index in {@link SheetCells}. */
public final class SheetChanges {
  /** The colour of the shading, as red, green and blue. */
  public static final String SHADE = "FFFF99";

  /** Each cell's new value, or its formula's new result; null where the cell stays as it is. */
  public final @Nullable Value[] values;

  /** The cells whose formula goes. Each has a new value. */
  public final BitSet losesFormula = new BitSet();

  /** The formulas that change, by their cell, or an array's first. */
  public final Map<Integer, FormulaEdit> formulas = new HashMap<>();

  /** The formulas whose stored result may now be wrong. */
  public final BitSet stale = new BitSet();

  /** The cells that went the far way. Each has a new value. */
  public final BitSet shaded = new BitSet();

  /** By row, the values of new totals to the right of {@link #lastColumn}, where nothing stands. */
  public final Map<Integer, List<Value>> newFields = new TreeMap<>();

  /** Rows of new totals, from the first column on, which go in below {@link #lastRow}. */
  public final List<List<Value>> newRows = new ArrayList<>();

  public final int lastColumn;
  public final int lastRow;

  /** No changes yet, for a sheet whose table ends in this row and column. */
  public SheetChanges(SheetCells cells, int lastRow, int lastColumn) {
    values = new Value[cells.size()];
    this.lastRow = lastRow;
    this.lastColumn = lastColumn;
  }

  /** Whether a cell's value or its formula changes. */
  public boolean touches(int index) {
    return values[index] != null || (!formulas.isEmpty() && formulas.containsKey(index));
  }

  /** Whether the sheet stays as it is. */
  public boolean isEmpty() {
    return newFields.isEmpty()
        && newRows.isEmpty()
        && formulas.isEmpty()
        && stale.isEmpty()
        && Arrays.stream(values).allMatch(Objects::isNull);
  }
}
