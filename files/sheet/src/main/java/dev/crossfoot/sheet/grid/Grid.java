package dev.crossfoot.sheet.grid;

import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Place;
import dev.crossfoot.sheet.number.PlainNumber;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A file's fields, by row and column from 0. */
public interface Grid {
  /** The file's name, with the sheet's if it is a workbook. */
  String name();

  /** The sheet's name in one line, if the file has several. */
  default Optional<String> sheetName() {
    return Optional.empty();
  }

  /** The sheet's name, even if it is the only one; empty for a text file. */
  default Optional<String> tabName() {
    return Optional.empty();
  }

  /** The number of rows. */
  int rows();

  /** The number of fields in a row, empty ones included. */
  int width(int row);

  /** A number of fields after which a row is empty. */
  default int usedWidth(int row) {
    return width(row);
  }

  /** A field's text; empty beyond the row's end. */
  String text(int row, int column);

  /** As {@link #text}, but every field of a merged block has the block's text. */
  default String label(int row, int column) {
    return text(row, column);
  }

  /** The {@link #label} of one column in each of these rows. */
  default Labels labels(int[] rows, int column) {
    return Labels.of(rows.length, place -> label(rows[place], column));
  }

  /**
   * A quick way to a field's value as a {@link PlainNumber} with this decimal mark. It may give
   * none for any field. Several threads may call it at once.
   */
  default long plainNumber(int row, int column, char mark) {
    return PlainNumber.NONE;
  }

  /**
   * A quick test that a row's first field is not blank. It may say false of any row. Several
   * threads may call it at once.
   */
  default boolean startsFilled(int row) {
    return false;
  }

  /** A field's value if the file stores it as a number and not as text. */
  default @Nullable BigDecimal number(int row, int column) {
    return null;
  }

  /** The fields that are not to be read as numbers, whatever they show. */
  default List<Unread> unread() {
    return List.of();
  }

  /** What to check or do if no table is found in it. */
  Message adviceIfEmpty();

  /** A field's formatting. */
  default Style style(int row, int column) {
    return Style.PLAIN;
  }

  /** How deep a row lies in the sheet's outline, from 0. */
  default int outlineLevel(int row) {
    return 0;
  }

  /** The rows that are hidden, ascending. */
  default IntStream hiddenRows() {
    return IntStream.empty();
  }

  /** Whether any field has a formula. */
  default boolean hasFormulas() {
    return false;
  }

  /** What a field's formula does, or null if it has none. */
  default @Nullable Formula formula(int row, int column) {
    return null;
  }

  /** As {@link Formula#slack}; 0 for a field without a formula. */
  default double formulaSlack(int row, int column, double step) {
    Formula formula = formula(row, column);
    return formula == null ? 0 : formula.slack(step);
  }

  /** The amounts that a field's formula adds up, if it refers to other sheets; else none. */
  default List<Link> links(int row, int column, Predicate<Link> isAmount) {
    return List.of();
  }

  /** What separates the fields, or 0 if nothing does. */
  char delimiter();

  /** A row's place as the user knows it, such as "line 7". */
  Place place(int row);

  /** A field's place as the user knows it, such as "line 7, column 3". */
  Place place(int row, int column);

  /** The extension that files of its kind have, with the dot. */
  String extension();

  /** The kind of file, in a few words. */
  String format();

  /** Whether the file does not say which encoding it has, so that labels may be misread. */
  default boolean hasGuessedEncoding() {
    return false;
  }

  /**
   * Writes the file again with these changes, and returns notes for the user. The extension is its
   * own, or that of a close relative such as .xlsm.
   */
  List<Message> rewrite(Edits edits, String extension, OutputStream out) throws IOException;
}
