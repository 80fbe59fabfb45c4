package dev.crossfoot.workbook.formula;

import dev.crossfoot.sheet.grid.Area;
import dev.crossfoot.workbook.cells.Book;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An area of one of a workbook's sheets.
 *
 * @param sheet the sheet's number
 * @param area the area
 */
public record BookRange(int sheet, Area area) {
  /**
   * The ranges that a text spells out on this workbook's single sheets; one without a sheet is on
   * the given one.
   */
  public static List<BookRange> in(String text, Book book, int ownSheet) {
    return References.in(text).stream()
        .filter(References.Mention::isArea)
        .map(
            mention ->
                new BookRange(
                    mention.sheet().isEmpty()
                        ? ownSheet
                        : IntStream.range(0, book.tabs().size())
                            .filter(
                                sheet ->
                                    book.tabs().get(sheet).name().equalsIgnoreCase(mention.sheet()))
                            .findFirst()
                            .orElse(-1),
                    References.areaOf(mention.text())))
        .filter(range -> range.sheet >= 0)
        .toList();
  }
}
