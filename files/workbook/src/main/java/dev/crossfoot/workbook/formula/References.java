package dev.crossfoot.workbook.formula;

import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.sheet.grid.Area;
import dev.crossfoot.workbook.cells.CellFormula;
import dev.crossfoot.workbook.cells.SheetCells;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds and changes the references in a formula's text. It needs to know no function, so it also
 * takes the formulas that POI cannot parse.
 */
public final class References {
  private static final String WORD = "[\\p{L}\\p{M}\\p{N}_.\\\\?]";
  private static final String COLUMN = "\\$?[A-Za-z]{1,3}+";
  private static final String ROW = "\\$?\\d{1,7}+";
  private static final String CELL = COLUMN + ROW;
  private static final Pattern TOKEN =
      Pattern.compile(
          "\"(?:[^\"]++|\"\")*+\"|"
              + "(?:(?<sheet>'(?:[^']++|'')++'|(?:\\[\\d++\\])?(?!"
              + CELL
              + ":)"
              + WORD
              + "++(?::"
              + WORD
              + "++)?|\\[\\d++\\])!)?"
              + "(?:(?<area>"
              + CELL
              + "(?::"
              + CELL
              + ")?|"
              + COLUMN
              + ":"
              + COLUMN
              + "|"
              + ROW
              + ":"
              + ROW
              + ")(?!"
              + WORD
              + "|[(\\[!])"
              + "|(?<word>"
              + WORD
              + "++))"
              + "|\\[(?:[^\\[\\]']++|'.|\\[(?:[^\\]']++|'.)*+\\])*+\\]");
  private static final Pattern CORNER = Pattern.compile("(\\$?)([A-Za-z]*+)(\\$?)(\\d*+)");

  /**
   * One reference, or one word: the name of a function, a range or a table.
   *
   * @param sheet the sheet before it without its quotes, which may be {@code First:Last} or start
   *     with another workbook in brackets; empty if there is none
   * @param text the rest
   * @param isArea whether the rest is an address
   */
  record Mention(String sheet, String text, boolean isArea) {}

  private References() {}

  static List<Mention> in(String formula) {
    List<Mention> mentions = new ArrayList<>();
    for (Matcher token = TOKEN.matcher(formula); token.find(); ) {
      String area = area(token);
      String text =
          area != null
              ? area
              : token.group("area") != null ? token.group("area") : token.group("word");
      if (text != null) {
        mentions.add(new Mention(sheet(token), text, area != null));
      }
    }
    return mentions;
  }

  /**
   * An address such as {@code B7}, {@code $B$7:$C$9}, {@code B:C} or {@code 7:9}, with its corners
   * in any order.
   */
  public static Area areaOf(String address) {
    int colon = address.indexOf(':');
    String first = colon < 0 ? address : address.substring(0, colon);
    String last = address.substring(colon + 1);
    boolean allRows = row(first) < 0;
    boolean allColumns = column(first) < 0;
    return new Area(
        allRows ? 0 : Math.min(row(first), row(last)),
            allRows ? SheetCells.MOST_ROWS : Math.max(row(first), row(last)) + 1,
        allColumns ? 0 : Math.min(column(first), column(last)),
            allColumns ? SheetCells.MOST_COLUMNS : Math.max(column(first), column(last)) + 1);
  }

  /** The column of a cell's address, or -1 if it names none. */
  public static int column(String cell) {
    int number = 0;
    for (int at = 0; at < cell.length() && cell.charAt(at) != ':'; at++) {
      char letter = Character.toUpperCase(cell.charAt(at));
      number = letter >= 'A' ? 26 * number + letter - 'A' + 1 : number;
    }
    return number - 1;
  }

  private static int row(String cell) {
    int number = 0;
    for (int at = 0; at < cell.length(); at++) {
      char digit = cell.charAt(at);
      number = digit >= '0' && digit <= '9' ? 10 * number + digit - '0' : number;
    }
    return number - 1;
  }

  /** A formula as it reads in one of the cells that share it. */
  public static String textAt(CellFormula formula, int row, int column) {
    int down = row - formula.row();
    int across = column - formula.column();
    if (formula.array() != null || (down == 0 && across == 0)) {
      return formula.text();
    }
    return changed(
        formula.text(),
        sheet -> true,
        corner -> {
          boolean hasColumn = !corner.group(2).isEmpty();
          boolean fixedRow = !corner.group(hasColumn ? 3 : 1).isEmpty();
          return corner.group(1)
              + (hasColumn && corner.group(1).isEmpty()
                  ? Addresses.letters(
                      Math.floorMod(column(corner.group(2)) + across, SheetCells.MOST_COLUMNS))
                  : corner.group(2))
              + corner.group(3)
              + (corner.group(4).isEmpty() || fixedRow
                  ? corner.group(4)
                  : String.valueOf(
                      1 + Math.floorMod(row(corner.group(4)) + down, SheetCells.MOST_ROWS)));
        });
  }

  /**
   * A formula inside a named table, with that table's name before each of its columns that has
   * none.
   */
  static String qualified(String formula, String table) {
    return TOKEN
        .matcher(formula)
        .replaceAll(
            token -> {
              boolean bare =
                  token.group().matches("(?s)\\[.*\\]")
                      && (token.start() == 0
                          || !formula.substring(token.start() - 1, token.start()).matches(WORD));
              return Matcher.quoteReplacement(bare ? table + token.group() : token.group());
            });
  }

  /**
   * A formula, or a list of addresses, once rows have been put into a sheet.
   *
   * @param text the formula
   * @param isThatSheet tests a reference's sheet, which is empty if it names none
   * @param lastRow the last row that stays
   * @param count how many rows are put in below it
   */
  public static String withRowsInserted(
      String text, Predicate<String> isThatSheet, int lastRow, int count) {
    return changed(
        text,
        isThatSheet,
        corner ->
            row(corner.group(4)) <= lastRow
                ? corner.group()
                : corner.group(1)
                    + corner.group(2)
                    + corner.group(3)
                    + Math.min(SheetCells.MOST_ROWS, row(corner.group(4)) + 1 + count));
  }

  private static String changed(
      String formula, Predicate<String> onSheet, Function<Matcher, String> change) {
    StringBuilder text = new StringBuilder();
    int from = 0;
    for (Matcher token = TOKEN.matcher(formula); token.find(); ) {
      String area = area(token);
      if (area != null && onSheet.test(sheet(token))) {
        text.append(formula, from, token.start("area"));
        StringJoiner corners = new StringJoiner(":");
        for (String corner : area.split(":", -1)) {
          Matcher parts = CORNER.matcher(corner);
          corners.add(parts.matches() ? change.apply(parts) : corner);
        }
        text.append(corners);
        from = token.end();
      }
    }
    return text.append(formula, from, formula.length()).toString();
  }

  /**
   * The token's address, unless it has none or lies beyond the last column, which makes it a name.
   */
  private static @Nullable String area(Matcher token) {
    String area = token.group("area");
    return area != null && column(area) < SheetCells.MOST_COLUMNS ? area : null;
  }

  private static String sheet(Matcher token) {
    String sheet = Objects.requireNonNullElse(token.group("sheet"), "");
    return sheet.startsWith("'")
        ? sheet.substring(1, sheet.length() - 1).replace("''", "'")
        : sheet;
  }
}
