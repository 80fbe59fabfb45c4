package dev.crossfoot.workbook;

import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.sheet.grid.WorkbookFormat;
import dev.crossfoot.sheet.message.Place;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.message.SheetException;
import dev.crossfoot.sheet.number.FieldKind;
import dev.crossfoot.workbook.cells.Book;
import dev.crossfoot.workbook.cells.SheetCells;
import dev.crossfoot.workbook.cells.Value;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Picks the sheets to round. */
final class SheetChoice {
  private static final int MOST_LISTED = 40;

  private final String file;
  private final Book book;

  SheetChoice(String file, Book book) {
    this.file = file;
    this.book = book;
  }

  /**
   * The sheets with these names or numbers, in the workbook's order; without any, the first that
   * holds the workbook's table.
   */
  int[] of(List<String> names) {
    return names.isEmpty()
        ? new int[] {likeliest()}
        : names.stream().flatMapToInt(this::named).sorted().distinct().toArray();
  }

  private IntStream all() {
    return IntStream.range(0, book.tabs().size());
  }

  private int[] visible() {
    int[] sheets = all().filter(sheet -> book.tabs().get(sheet).visible()).toArray();
    if (sheets.length == 0) {
      throw ask("no sheet is visible", all());
    }
    return sheets;
  }

  /** A sheet's own name counts before a number, and before the word for all. */
  private IntStream named(String name) {
    OptionalInt found =
        IntStream.concat(
                all()
                    .filter(
                        sheet ->
                            Addresses.inOneLine(book.tabs().get(sheet).name())
                                .strip()
                                .equalsIgnoreCase(Addresses.inOneLine(name).strip())),
                all().filter(sheet -> name.equals(String.valueOf(sheet + 1))))
            .findFirst();
    if (found.isEmpty() && !name.strip().equalsIgnoreCase(WorkbookFormat.ALL_SHEETS)) {
      throw ask("there is no sheet '" + name + "'", all());
    }
    return found.isPresent() ? found.stream() : IntStream.of(visible());
  }

  private int likeliest() {
    int[] sheets = visible();
    if (sheets.length == 1) {
      return sheets[0];
    }
    int[] numbers = IntStream.of(sheets).map(sheet -> numbers(book.cells(sheet))).toArray();
    int first =
        IntStream.range(0, numbers.length).filter(i -> numbers[i] > 1).findFirst().orElse(0);
    if (IntStream.of(numbers).anyMatch(count -> count > 2 * Math.max(1, numbers[first]))) {
      throw ask("there are numbers on several sheets", IntStream.of(sheets));
    }
    return sheets[first];
  }

  static int numbers(SheetCells cells) {
    return (int)
        IntStream.range(0, cells.size())
            .filter(
                index -> {
                  Value value = cells.value(index);
                  return value.isNumeric()
                      || cells.formula(index) != null
                      || FieldKind.of(value.text().strip()) == FieldKind.NUMBER;
                })
            .count();
  }

  private SheetException ask(String why, IntStream sheets) {
    List<String> names = sheets.mapToObj(sheet -> book.tabs().get(sheet).name()).toList();
    return new SheetException(
        Place.of(file),
        why + "; give ",
        Option.SHEET,
        " with one or more of: "
            + String.join(", ", names.subList(0, Math.min(MOST_LISTED, names.size())))
            + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : ""));
  }
}
