package dev.crossfoot.workbook.ods;

import dev.crossfoot.workbook.cells.FormulaEdit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites OpenDocument's formulas in Excel's notation, in which they are read and worked out. */
final class OpenFormula {
  private static final String SHEET = "\\$?('(?:[^']++|'')*+'|[^.':]*+)\\.";
  private static final Pattern TOKEN =
      Pattern.compile(
          "\"(?:[^\"]++|\"\")*+\"|\\[((?:'[^']*+'|[^\\]'])*+)\\]|[;|]|COM\\.MICROSOFT\\.");
  private static final Pattern ADDRESS =
      Pattern.compile(SHEET + "([$\\w]++)(?::" + SHEET + "([$\\w]++))?");

  private OpenFormula() {}

  static String inExcel(String formula) {
    String text = formula.replaceFirst("^(\\w+:)?=", "");
    return formula.startsWith("msoxl:")
        ? text
        : TOKEN
            .matcher(text)
            .replaceAll(
                token ->
                    Matcher.quoteReplacement(
                        token.group(1) != null
                            ? address(token.group(1))
                            : switch (token.group()) {
                              case ";" -> ",";
                              case "|" -> ";";
                              case "COM.MICROSOFT." -> "";
                              default -> token.group();
                            }));
  }

  /** A formula as a cell has it, with its prefix, once it is edited. */
  static String edited(String formula, FormulaEdit edit) {
    String text = formula.replaceFirst("^(\\w+:)?=", "");
    return formula.substring(0, formula.length() - text.length())
        + edit.apply(
            text,
            formula.startsWith("msoxl:")
                ? FormulaEdit.Notation.EXCEL
                : FormulaEdit.Notation.OPEN_DOCUMENT);
  }

  /** An address such as {@code $Costs.A1:.B2}. One in another file becomes an error. */
  static String address(String address) {
    Matcher parts = ADDRESS.matcher(address);
    if (!parts.matches()) {
      return "#REF!";
    }
    String first = unquoted(parts.group(1));
    String last = parts.group(3) == null ? "" : unquoted(parts.group(3));
    String sheets = last.isEmpty() || last.equals(first) ? first : first + ":" + last;
    return (sheets.isEmpty() ? "" : "'" + sheets + "'!")
        + parts.group(2)
        + (parts.group(4) == null ? "" : ":" + parts.group(4));
  }

  private static String unquoted(String sheet) {
    return sheet.startsWith("'") ? sheet.substring(1, sheet.length() - 1) : sheet;
  }
}
