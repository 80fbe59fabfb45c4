package dev.crossfoot.workbook.xlsx;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.sheet.grid.Area;
import dev.crossfoot.workbook.cells.CellFormula;
import dev.crossfoot.workbook.cells.FormulaEdit;
import dev.crossfoot.workbook.cells.SheetCells;
import dev.crossfoot.workbook.cells.SheetChanges;
import dev.crossfoot.workbook.cells.Value;
import dev.crossfoot.workbook.formula.References;
import dev.crossfoot.workbook.xml.XmlElement;
import dev.crossfoot.workbook.xml.XmlStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Puts a sheet's changes into its part, row by row. */
final class SheetRewriter implements XmlStream.Visitor {
  private final SheetCells cells;
  private final SheetChanges changes;
  private final Map<Integer, Integer> shadedStyles;
  private final RowInsertion insertion;
  private final boolean getsRows;
  private final Position at = new Position();

  /**
   * The shared formulas that each cell now spells out, as their first cell loses or changes them,
   * or their rows move apart.
   */
  private final Set<CellFormula> unshared = new HashSet<>();

  private boolean movedAny;

  SheetRewriter(
      int sheet,
      SheetCells cells,
      SheetChanges changes,
      Map<Integer, Integer> shadedStyles,
      RowInsertion insertion) {
    this.cells = cells;
    this.changes = changes;
    this.shadedStyles = shadedStyles;
    this.insertion = insertion;
    getsRows = insertion.sheet() == sheet;
    for (int index = 0; cells.hasFormulas() && index < cells.size(); index++) {
      CellFormula formula = cells.formula(index);
      if (formula != null && formula.array() == null && isUnshared(formula, index)) {
        unshared.add(formula);
      }
    }
  }

  private boolean isUnshared(CellFormula formula, int index) {
    if ((changes.losesFormula.get(index) || changes.formulas.containsKey(index))
        && cells.find(formula.row(), formula.column()) == index) {
      return true;
    }
    if (insertion.count() == 0) {
      return false;
    }
    String text = References.textAt(formula, cells.row(index), cells.column(index));
    return (getsRows && cells.row(index) > insertion.lastRow())
        || !insertion.moved(text, getsRows).equals(text);
  }

  /** Whether the pass has moved any reference. */
  boolean hasMovedAny() {
    return movedAny;
  }

  @Override
  public boolean enters(XmlElement start) {
    return Position.isEntered(start);
  }

  @Override
  public void visit(XmlElement element, Consumer<XmlElement> out) {
    if (!element.is("row")) {
      movedAny |= insertion.apply(element, getsRows);
      out.accept(element.is("dimension") ? withNewTotals(element) : element);
      return;
    }
    at.enterRow(element);
    int row = getsRows ? insertion.moved(at.row) : at.row;
    Map<Integer, String> styles = new HashMap<>();
    for (XmlElement cell : element.children()) {
      if (cell.is("c")) {
        at.enterCell(cell);
        if (row != at.row || changes.newFields.containsKey(at.row) || at.row == changes.lastRow) {
          cell.set("r", Addresses.of(row, at.column));
          styles.put(at.column, cell.get("s"));
        }
        change(cell);
      }
    }
    addFields(element, styles);
    // Empty rows at the very end of the sheet make room for the new ones.
    if (row < SheetCells.MOST_ROWS) {
      out.accept(row == at.row ? element : element.set("r", row + 1));
    }
    for (int added = 0; at.row == changes.lastRow && added < changes.newRows.size(); added++) {
      XmlElement next = element.create("row").set("r", row + added + 2);
      List<Value> values = changes.newRows.get(added);
      for (int column = 0; column < values.size(); column++) {
        if (values.get(column).type() != Value.Type.NONE) {
          next.append(
              newCell(
                  next,
                  row + added + 1,
                  column,
                  styles.getOrDefault(column, ""),
                  values.get(column)));
        }
      }
      out.accept(next);
    }
  }

  private XmlElement withNewTotals(XmlElement dimension) {
    if (changes.newFields.isEmpty() && changes.newRows.isEmpty()) {
      return dimension;
    }
    Area old = References.areaOf(dimension.get("ref"));
    int added = changes.newFields.values().stream().mapToInt(List::size).max().orElse(0);
    return dimension.set(
        "ref",
        Addresses.of(
            new Area(
                old.top(),
                Math.max(old.bottom(), changes.lastRow + 1 + changes.newRows.size()),
                old.left(),
                Math.max(old.right(), changes.lastColumn + 1 + added))));
  }

  private void change(XmlElement cell) {
    int index = cells.find(at.row, at.column);
    if (index < 0) {
      return;
    }
    CellFormula formula = cells.formula(index);
    XmlElement written = formula == null ? null : cell.child("f");
    if (changes.losesFormula.get(index)) {
      cell.unset("cm").remove(child -> child.is("f"));
    } else if (formula != null && written != null) {
      FormulaEdit edit = changes.formulas.get(index);
      if (written.get("t").equals("shared") && (edit != null || unshared.contains(formula))) {
        written.unset("t", "si", "ref").setText(References.textAt(formula, at.row, at.column));
      }
      if (edit != null && !written.text().isEmpty()) {
        written.setText(edit.apply(written.text(), FormulaEdit.Notation.EXCEL));
      }
      movedAny |= insertion.apply(written, getsRows);
    }
    Value value = changes.values[index];
    if (value != null) {
      put(cell, value, formula != null && !changes.losesFormula.get(index));
    }
    Integer shaded = changes.shaded.get(index) ? shadedStyles.get(cells.style(index)) : null;
    if (shaded != null) {
      cell.set("s", shaded);
    }
  }

  /** The new cells take the place of empty ones, and the style of the table's last column. */
  private void addFields(XmlElement row, Map<Integer, String> styles) {
    int next = changes.lastColumn;
    for (Value value : changes.newFields.getOrDefault(at.row, List.of())) {
      int column = ++next;
      styles.put(column, styles.getOrDefault(changes.lastColumn, ""));
      row.unset("spans").remove(cell -> References.column(cell.get("r")) == column);
      row.insert(
          newCell(row, at.row, column, requireNonNull(styles.get(column)), value),
          cell -> !cell.is("c") || References.column(cell.get("r")) > column);
    }
  }

  private static XmlElement newCell(
      XmlElement like, int row, int column, String style, Value value) {
    XmlElement cell = like.create("c").set("r", Addresses.of(row, column));
    put(style.isEmpty() ? cell : cell.set("s", style), value, false);
    return cell;
  }

  /** Text is always stored as text, so a label is never run as a formula. */
  private static void put(XmlElement cell, Value value, boolean isResult) {
    String type =
        switch (value.type()) {
          case NONE, NUMBER, DATE -> "n";
          case TEXT -> isResult ? "str" : "inlineStr";
          case BOOLEAN -> "b";
          case ERROR -> "e";
        };
    if (!type.equals("n") || !cell.get("t").isEmpty()) {
      cell.set("t", type);
    }
    cell.unset("vm").remove(child -> child.is("v") || child.is("is"));
    if (value.type() == Value.Type.NONE) {
      return;
    }
    String text =
        value.isNumeric() || type.equals("b")
            ? value.number().stripTrailingZeros().toPlainString()
            : Escapes.encode(value.text());
    cell.insert(
        type.equals("inlineStr")
            ? cell.create("is").append(cell.create("t").set("xml:space", "preserve").setText(text))
            : cell.create("v").setText(text),
        child -> !child.is("f"));
  }
}
