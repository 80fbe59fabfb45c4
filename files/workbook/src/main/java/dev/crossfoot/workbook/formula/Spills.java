package dev.crossfoot.workbook.formula;

import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.workbook.cells.Book;
import dev.crossfoot.workbook.cells.CellFormula;
import dev.crossfoot.workbook.cells.SheetCells;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a reference to all that a formula spills, which Excel shows as C2#, into its range. */
public final class Spills {
  private static final String FUNCTION = "ANCHORARRAY(";
  private static final Pattern SPILL =
      Pattern.compile(
          "\"(?:[^\"]++|\"\")*+\"|(?:_xlfn\\.)?ANCHORARRAY\\(((?:'(?:[^']++|'')++'|[^'!()]++)!)?(\\$?[A-Z]{1,3}\\$?\\d{1,7})\\)");

  private Spills() {}

  /**
   * A formula of some sheet, with the references to those arrays resolved whose sheet and first
   * cell pass a test.
   */
  public static String resolved(
      String formula, Book book, int sheet, BiPredicate<Integer, Integer> isChosen) {
    if (!formula.contains(FUNCTION)) {
      return formula;
    }
    return SPILL
        .matcher(formula)
        .replaceAll(
            spill -> {
              String prefix = Objects.requireNonNullElse(spill.group(1), "");
              List<BookRange> first =
                  spill.group(2) == null
                      ? List.of()
                      : BookRange.in(prefix + spill.group(2), book, sheet);
              return Matcher.quoteReplacement(
                  first.stream()
                      .findFirst()
                      .flatMap(cell -> rangeOf(cell, book, isChosen))
                      .map(range -> prefix + range)
                      .orElse(spill.group()));
            });
  }

  private static Optional<String> rangeOf(
      BookRange first, Book book, BiPredicate<Integer, Integer> isChosen) {
    SheetCells cells = book.cells(first.sheet());
    int index = cells.find(first.area().top(), first.area().left());
    CellFormula formula = index < 0 ? null : cells.formula(index);
    return formula == null || !isChosen.test(first.sheet(), index)
        ? Optional.empty()
        : Optional.of(
            Addresses.of(formula.filledFrom(first.area().top(), first.area().left()))
                .replaceAll("([A-Z]+)(\\d+)", "\\$$1\\$$2"));
  }
}
