package dev.crossfoot.workbook;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.workbook.cells.Book;
import dev.crossfoot.workbook.cells.SheetCells;
import dev.crossfoot.workbook.cells.SheetChanges;
import dev.crossfoot.workbook.cells.Value;
import dev.crossfoot.workbook.formula.FormulaRounding;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Tells the user what an edit has done to a workbook's formulas, and what it has not done. */
final class EditNotes {
  private static final int MOST_NAMED = 6;

  private final OpenBook open;
  private final Book book;
  private final Map<Integer, SheetChanges> changes;

  EditNotes(OpenBook open, Map<Integer, SheetChanges> changes) {
    this.open = open;
    this.changes = changes;
    book = open.book();
  }

  /** The notes on formulas, each with all its cells. */
  List<Message> onFormulas() {
    List<Message> notes = new ArrayList<>();
    int rounded = count(own -> roundings(own, any -> true));
    if (rounded > 0) {
      notes.add(
          Message.of(
              rounded == 1
                  ? "1 formula now rounds its result."
                  : rounded + " formulas now round their results."));
    }
    listing(
            "adjusted",
            own -> roundings(own, FormulaRounding::isAdjusted),
            "formula also adds a fixed difference, as its inputs are rounded too",
            "formulas also add a fixed difference, as their inputs are rounded too")
        .ifPresent(notes::add);
    listing(
            "replaced",
            own -> own.losesFormula,
            "formula that might not give the rounded amount is now its value",
            "formulas that might not give the rounded amounts are now their values")
        .ifPresent(notes::add);
    String recalculated =
        "recalculated on opening"
            + (book.extension().equals(".ods") ? "" : " (in LibreOffice, on Ctrl+Shift+F9)");
    listing(
            "stale",
            own -> own.stale,
            "formula depends on the amounts, and could not be worked out. It stays, and is "
                + recalculated,
            "formulas depend on the amounts, and could not be worked out. They stay, and are "
                + recalculated)
        .ifPresent(notes::add);
    return notes;
  }

  private static BitSet roundings(SheetChanges own, Predicate<FormulaRounding> test) {
    BitSet cells = new BitSet();
    own.formulas.forEach(
        (index, edit) ->
            cells.set(index, edit instanceof FormulaRounding rounding && test.test(rounding)));
    return cells;
  }

  private int count(Function<SheetChanges, BitSet> chosen) {
    return changes.values().stream().map(chosen).mapToInt(BitSet::cardinality).sum();
  }

  private Optional<Message> listing(
      String kind, Function<SheetChanges, BitSet> chosen, String ofOne, String ofMany) {
    List<Message.Cells> all = new ArrayList<>();
    changes.forEach(
        (sheet, own) -> {
          SheetCells cells = book.cells(sheet);
          // New rows of totals push the cells below them down.
          int moved = book.canMoveRows() ? own.newRows.size() : 0;
          long[] places =
              chosen.apply(own).stream()
                  .mapToLong(
                      index ->
                          Addresses.key(
                              cells.row(index) + (cells.row(index) > own.lastRow ? moved : 0),
                              cells.column(index)))
                  .toArray();
          if (places.length > 0) {
            all.add(
                new Message.Cells(
                    kind,
                    book.tabs().get(sheet).name(),
                    Addresses.cover(places).stream().map(Addresses::of).toList()));
          }
        });
    List<String> names =
        all.stream()
            .flatMap(
                cells ->
                    cells.areas().stream()
                        .map(
                            area ->
                                (book.tabs().size() > 1 ? Addresses.prefixOf(cells.sheet()) : "")
                                    + area))
            .toList();
    int count = count(chosen);
    return count == 0
        ? Optional.empty()
        : Optional.of(
            Message.of(count + " " + (count == 1 ? ofOne : ofMany) + ": " + some(names) + ".")
                .about(all));
  }

  private static String some(List<String> names) {
    return String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())))
        + (names.size() > MOST_NAMED ? " and others" : "");
  }

  /**
   * One line on where the exact figures can still be had, given the sheets that are rounded and
   * whether any amount was text.
   */
  Optional<Message> onExactFigures(Set<Integer> rounded, boolean hadTexts) {
    List<String> places = new ArrayList<>();
    if (count(own -> roundings(own, any -> true)) > 0) {
      places.add("the inputs of the formulas that round");
    }
    if (count(own -> own.stale) > 0 && !book.extension().equals(".ods")) {
      places.add("the old results of formulas");
    }
    List<String> hidden =
        IntStream.range(0, book.tabs().size())
            .filter(
                sheet ->
                    !book.tabs().get(sheet).visible()
                        && !rounded.contains(sheet)
                        && SheetChoice.numbers(book.cells(sheet)) > 0)
            .mapToObj(sheet -> "'" + book.tabs().get(sheet).name() + "'")
            .toList();
    if (!hidden.isEmpty()) {
      places.add("the hidden sheet" + (hidden.size() > 1 ? "s " : " ") + some(hidden));
    }
    if (hadTexts && book.extension().startsWith(".xls")) {
      places.add("the file's list of texts, for amounts that were typed as text");
    }
    places.addAll(book.copiesOfFigures());
    return places.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Message.of(
                "Exact figures may stay in the file, in "
                    + String.join("; ", places)
                    + ". For the rounded figures alone, write a .csv file, or add ",
                Option.TIDY,
                "."));
  }

  /** Figures that add up are of no use if their format rounds them again. */
  List<Message> onHiddenDigits() {
    List<Message> notes = new ArrayList<>();
    changes.forEach(
        (sheet, own) -> {
          SheetCells cells = book.cells(sheet);
          IntStream.range(0, cells.size())
              .filter(
                  index -> {
                    Value value = own.values[index];
                    return value != null
                        && !book.format(cells.style(index)).showsAllOf(value.number());
                  })
              .boxed()
              .max(
                  Comparator.comparing(
                      index -> requireNonNull(book.format(cells.style(index)).lastDigit())))
              .ifPresent(
                  index -> {
                    String shown =
                        requireNonNull(book.format(cells.style(index)).lastDigit()).toPlainString();
                    notes.add(
                        Message.of(
                                "its number format shows only multiples of "
                                    + shown
                                    + ", so the sheet hides digits of the rounded figures, and may"
                                    + " seem not to add up. To round what it shows, give ",
                                Option.BASE.with(shown),
                                " and do not divide or multiply; or change the format.")
                            .at(open.place(sheet, index))
                            .asWarning());
                  });
        });
    return notes;
  }
}
