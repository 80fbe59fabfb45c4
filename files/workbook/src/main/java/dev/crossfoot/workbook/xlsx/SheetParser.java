package dev.crossfoot.workbook.xlsx;

import dev.crossfoot.workbook.cells.CellFormula;
import dev.crossfoot.workbook.cells.Dates;
import dev.crossfoot.workbook.cells.SheetCells;
import dev.crossfoot.workbook.cells.Value;
import dev.crossfoot.workbook.formula.References;
import dev.crossfoot.workbook.xml.XmlElement;
import dev.crossfoot.workbook.xml.XmlStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a sheet's part into cells. */
final class SheetParser implements XmlStream.Visitor {

  final SheetCells cells = new SheetCells();
  private final List<String> strings;
  private final boolean startsIn1904;
  private final Position at = new Position();
  private final Map<String, CellFormula> shared = new HashMap<>();

  SheetParser(List<String> strings, boolean startsIn1904) {
    this.strings = strings;
    this.startsIn1904 = startsIn1904;
  }

  @Override
  public boolean enters(XmlElement start) {
    return Position.isEntered(start);
  }

  @Override
  public void visit(XmlElement element, Consumer<XmlElement> out) {
    if (element.is("row")) {
      read(element);
    } else if (element.is("mergeCells")) {
      element.children().forEach(block -> cells.merged.add(References.areaOf(block.get("ref"))));
    } else if (isFilterAtWork(element)) {
      cells.setFiltered();
    }
  }

  static boolean isFilterAtWork(XmlElement element) {
    return element.is("autoFilter")
        && element.children().stream()
            .anyMatch(column -> column.is("filterColumn") && !column.children().isEmpty());
  }

  private void read(XmlElement row) {
    at.enterRow(row);
    if (row.isTrue("hidden")) {
      cells.hiddenRows.set(at.row);
    }
    cells.setOutlineLevel(at.row, row.get("outlineLevel", 0));
    for (XmlElement cell : row.children()) {
      if (cell.is("c")) {
        at.enterCell(cell);
        XmlElement formula = cell.child("f");
        cells.add(
            at.row,
            at.column,
            value(cell),
            cell.get("s", 0),
            formula == null ? null : formula(formula));
      }
    }
  }

  private Value value(XmlElement cell) {
    XmlElement inline = cell.child("is");
    if (inline != null) {
      return Value.text(Escapes.textOf(inline));
    }
    XmlElement stored = cell.child("v");
    String text = stored == null ? "" : stored.text();
    String type = cell.get("t");
    if (stored != null && (type.equals("str") || type.equals("inlineStr"))) {
      return Value.text(Escapes.decode(text));
    }
    if (text.isBlank()) {
      return Value.NONE;
    }
    return switch (type) {
      case "s" -> Value.text(strings.get(Integer.parseInt(text.strip())));
      case "b" -> Value.of(text.strip().equals("1") || text.strip().equals("true"));
      case "e" -> Value.error(text.strip());
      case "d" -> Dates.parse(text.strip(), startsIn1904);
      default -> Value.parse(text.strip());
    };
  }

  private @Nullable CellFormula formula(XmlElement element) {
    String type = element.get("t");
    String text = element.text();
    boolean fillsCells =
        (type.equals("array") || type.equals("dataTable")) && !element.get("ref").isEmpty();
    if (text.isEmpty() && !fillsCells) {
      return type.equals("shared") ? shared.get(element.get("si")) : null;
    }
    CellFormula formula =
        new CellFormula(
            text, at.row, at.column, fillsCells ? References.areaOf(element.get("ref")) : null);
    if (type.equals("shared")) {
      shared.put(element.get("si"), formula);
    }
    return formula;
  }
}
