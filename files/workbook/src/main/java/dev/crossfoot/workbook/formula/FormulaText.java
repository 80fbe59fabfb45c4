package dev.crossfoot.workbook.formula;

/** Looks at the structure of a formula's text, in either notation, without parsing it. */
final class FormulaText {
  private FormulaText() {}

  /**
   * The text with an x for each character inside quotes or brackets of any kind. The outermost
   * brackets stay.
   */
  static String outline(String formula) {
    StringBuilder outline = new StringBuilder();
    int depth = 0;
    int square = 0;
    char quote = 0;
    for (int at = 0; at < formula.length(); at++) {
      char c = formula.charAt(at);
      if (quote != 0) {
        quote = c == quote ? 0 : quote;
        outline.append('x');
      } else if (c == '"'
          || (c == '\'' && (square == 0 || opensASheet(formula, outline.length())))) {
        quote = c;
        outline.append('x');
      } else {
        square += c == '[' ? 1 : c == ']' ? -1 : 0;
        depth -= ")]}".indexOf(c) >= 0 ? 1 : 0;
        outline.append(depth == 0 ? c : 'x');
        depth += "([{".indexOf(c) >= 0 ? 1 : 0;
      }
    }
    return outline.toString();
  }

  /**
   * The formula as something that can be multiplied or divided: in brackets if it adds or compares.
   */
  static String asFactor(String formula) {
    return outline(formula).matches("(?s)[-+]?[^-+&<>=]*") ? formula : "(" + formula + ")";
  }

  /** The formula without brackets that enclose all of it. */
  static String bare(String formula) {
    return outline(formula).matches("\\(x*\\)")
        ? formula.substring(1, formula.length() - 1)
        : formula;
  }

  /**
   * In square brackets, an apostrophe quotes a sheet in OpenDocument, and escapes one character of
   * a column's name in Excel.
   */
  private static boolean opensASheet(String formula, int at) {
    return "[$:'".indexOf(formula.charAt(at - 1)) >= 0 && formula.indexOf("'.", at + 1) >= 0;
  }
}
