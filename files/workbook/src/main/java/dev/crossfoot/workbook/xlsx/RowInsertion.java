package dev.crossfoot.workbook.xlsx;

import dev.crossfoot.workbook.formula.References;
import dev.crossfoot.workbook.xml.XmlElement;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes all that refers to a sheet's rows follow them, when new ones are put in: formulas, names,
 * merged cells, conditional formats, tables, charts, drawings, comments and pivot tables.
 *
 * @param sheet the sheet's number
 * @param name its name
 * @param lastRow the last row that stays
 * @param count how many rows are put in below it
 */
record RowInsertion(int sheet, String name, int lastRow, int count) {
  static final RowInsertion NONE = new RowInsertion(-1, "", Integer.MAX_VALUE, 0);

  private static final Set<String> FORMULA_ELEMENTS =
      Set.of(
          "f",
          "formula",
          "formula1",
          "formula2",
          "definedName",
          "calculatedColumnFormula",
          "totalsRowFormula",
          "sqref",
          "FmlaLink",
          "FmlaRange");
  private static final List<String> FORMULA_ATTRIBUTES =
      List.of("ref", "sqref", "activeCell", "r1", "r2", "location", "fmlaLink", "fmlaRange");

  /** Where a row goes. */
  int moved(int row) {
    return row > lastRow ? row + count : row;
  }

  /**
   * A formula with its references moved. One without a sheet's name counts if the formula is on
   * that sheet.
   */
  String moved(String formula, boolean onThatSheet) {
    return count == 0
        ? formula
        : References.withRowsInserted(
            formula,
            own -> own.isEmpty() ? onThatSheet : own.equalsIgnoreCase(name),
            lastRow,
            count);
  }

  /** Changes an element and all below it, and says whether anything did change. */
  boolean apply(XmlElement element, boolean onThatSheet) {
    if (count == 0) {
      return false;
    }
    boolean changed = false;
    // The source of a pivot table names its sheet apart from its range.
    boolean own =
        element.get("sheet").isEmpty() ? onThatSheet : element.get("sheet").equalsIgnoreCase(name);
    for (String attribute : FORMULA_ATTRIBUTES) {
      String after = moved(element.get(attribute), own);
      if (!after.equals(element.get(attribute))) {
        element.set(attribute, after);
        changed = true;
      }
    }
    if (own && element.is("rowBreaks")) {
      element.children().forEach(below -> below.set("id", moved(below.get("id", 0) - 1) + 1));
    }
    List<XmlElement> children = element.children();
    String text = children.isEmpty() ? movedText(element, own) : element.text();
    if (!text.equals(element.text())) {
      element.setText(text);
      changed = true;
    }
    for (XmlElement child : children) {
      changed |= apply(child, onThatSheet);
    }
    return changed;
  }

  private String movedText(XmlElement element, boolean own) {
    String text = element.text();
    if (FORMULA_ELEMENTS.contains(element.localName())) {
      return moved(text, own);
    }
    if (own && (element.is("row") || element.is("Row")) && text.strip().matches("\\d{1,7}")) {
      return String.valueOf(moved(Integer.parseInt(text.strip())));
    }
    if (own && element.is("Anchor") && text.matches("\\s*\\d{1,7}(\\s*,\\s*-?\\d{1,7}){7}\\s*")) {
      // A comment's box: for each of two corners a column, an offset, a row and an offset.
      int[] numbers =
          Stream.of(text.split(",", -1)).map(String::strip).mapToInt(Integer::parseInt).toArray();
      return numbers[6] <= lastRow
          ? text
          : IntStream.range(0, numbers.length)
              .mapToObj(at -> String.valueOf(at % 4 == 2 ? moved(numbers[at]) : numbers[at]))
              .collect(Collectors.joining(", "));
    }
    return text;
  }
}
