package dev.crossfoot.workbook;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.grid.Edits;
import dev.crossfoot.sheet.grid.Field;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Place;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.workbook.cells.Book;
import dev.crossfoot.workbook.cells.BookChanges;
import dev.crossfoot.workbook.cells.CellFormula;
import dev.crossfoot.workbook.cells.SheetCells;
import dev.crossfoot.workbook.cells.SheetChanges;
import dev.crossfoot.workbook.cells.Value;
import dev.crossfoot.workbook.formula.Calculation;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Works out all that changes in a workbook when some sheets get new amounts.
 *
 * <p>An amount's formula stays only if it is sure to give the new amount, so that the workbook
 * still adds up when it is recalculated. Every other formula that depends on an amount gets its new
 * result.
 */
final class BookEditor {
  /** An amount that was typed with a unit or a currency, which only text can keep. */
  private static final Pattern HAS_A_UNIT = Pattern.compile("[\\p{L}\\p{Sc}%‰△▲]");

  private final OpenBook open;
  private final Book book;
  private final Map<Integer, SheetChanges> changes = new TreeMap<>();
  private final List<Message> notes = new ArrayList<>();

  BookEditor(OpenBook open, Map<Integer, Edits> edits) {
    this.open = open;
    book = open.book();
    edits.forEach((sheet, own) -> changes.put(sheet, amounts(sheet, own)));
  }

  /** Writes the workbook, and returns notes for the user. */
  List<Message> write(String extension, OutputStream out) throws IOException {
    if (changes.values().stream().anyMatch(own -> !own.shaded.isEmpty())) {
      notes.add(Message.of("Cells that went the far way to keep the sums are shaded yellow."));
    }
    warnOfHiddenDigits();
    List<Place> countingTwice =
        changes.entrySet().stream()
            .flatMap(
                sheet ->
                    new NewTotals(open, sheet.getKey(), sheet.getValue())
                        .firstCountingTwice().stream())
            .toList();
    countingTwice.forEach(
        place ->
            notes.add(
                Message.of(
                        "this formula's range takes in the new totals, and may count them beside"
                            + " their cells once it is recalculated. Shorten the range, or leave"
                            + " out ",
                        Option.TOTALS,
                        ".")
                    .at(place)
                    .asWarning()));
    boolean stale = storeResults(settleFormulas());
    changes.forEach(this::forgetUnchanged);
    changes.values().removeIf(SheetChanges::isEmpty);

    notes.addAll(
        book.write(new BookChanges(changes, stale || !countingTwice.isEmpty()), extension, out));
    return notes;
  }

  private SheetChanges amounts(int sheet, Edits edits) {
    SheetCells cells = book.cells(sheet);
    SheetChanges own = new SheetChanges(cells, edits.lastRow(), edits.lastColumn());
    for (int row = 0; row < cells.rows(); row++) {
      for (int index = cells.start(row); index < cells.start(row + 1); index++) {
        Field field = edits.replacement(row, cells.column(index));
        if (field != null && field.number() != null) {
          boolean staysText =
              cells.value(index).type() == Value.Type.TEXT
                  && HAS_A_UNIT.matcher(field.text()).find();
          own.values[index] = staysText ? Value.text(field.text()) : Value.of(field);
          own.shaded.set(index, field.role() == Field.Role.FAR);
        }
      }
    }
    new NewTotals(open, sheet, own).add(edits);
    return own;
  }

  /** Figures that add up are of no use if their format rounds them again. */
  private void warnOfHiddenDigits() {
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
  }

  /**
   * Takes away the amounts' formulas that would not give them, and returns what the workbook then
   * comes to.
   */
  private Calculation settleFormulas() {
    while (true) {
      Calculation after = open.values().with(changes);
      boolean subtotalLost = false;
      for (Map.Entry<Integer, SheetChanges> sheet : changes.entrySet()) {
        SheetCells cells = book.cells(sheet.getKey());
        SheetChanges own = sheet.getValue();
        for (int index = 0; cells.hasFormulas() && index < cells.size(); index++) {
          CellFormula formula = cells.formula(index);
          Value amount = own.values[index];
          if (formula != null
              && amount != null
              && !own.losesFormula.get(index)
              && !after.gives(sheet.getKey(), index, amount)) {
            own.losesFormula.set(index);
            if (formula.array() != null) {
              cells.forEachIn(formula.array(), own.losesFormula::set);
            }
            subtotalLost |= formula.isSubtotal();
          }
        }
      }
      // A SUBTOTAL skips another, but not the number that has taken its place.
      if (!subtotalLost) {
        int lost = changes.values().stream().mapToInt(own -> own.losesFormula.cardinality()).sum();
        if (lost > 0) {
          notes.add(
              Message.of(
                  lost == 1
                      ? "1 formula that might not give the rounded amount is now its value."
                      : lost
                          + " formulas that might not give the rounded amounts are now their"
                          + " values."));
        }
        return after;
      }
    }
  }

  /**
   * Adds the new results of the other formulas to the changes, and says whether any is not known.
   */
  private boolean storeResults(Calculation after) {
    List<Place> unknown = new ArrayList<>();
    int count = 0;
    for (int sheet = 0; sheet < book.tabs().size(); sheet++) {
      SheetCells cells = book.cells(sheet);
      if (!after.affects(sheet) || !cells.hasFormulas()) {
        continue;
      }
      SheetChanges own = changes.computeIfAbsent(sheet, any -> new SheetChanges(cells, -1, -1));
      for (int index = 0; index < cells.size(); index++) {
        if (cells.formula(index) == null || own.values[index] != null) {
          continue;
        }
        Calculation.Outcome outcome = after.outcome(sheet, index);
        if (own.losesFormula.get(index) || (outcome.changed() && outcome.known())) {
          own.values[index] = outcome.value();
        } else if (outcome.changed() && count++ == 0) {
          unknown.add(open.place(sheet, index));
        }
      }
    }
    for (Place first : unknown) {
      notes.add(
          Message.of(
                  (count == 1
                          ? "this formula depends"
                          : "this formula and " + (count - 1) + " more depend")
                      + " on the amounts, and could not be worked out. Old results stand there"
                      + " until the workbook is recalculated: Excel does that on opening, and"
                      + " LibreOffice on Ctrl+Shift+F9.")
              .at(first)
              .asWarning());
    }
    return count > 0;
  }

  private void forgetUnchanged(int sheet, SheetChanges own) {
    SheetCells cells = book.cells(sheet);
    for (int index = 0; index < cells.size(); index++) {
      Value value = own.values[index];
      if (value != null
          && !own.shaded.get(index)
          && !own.losesFormula.get(index)
          && value.isSameAs(cells.value(index))) {
        own.values[index] = null;
      }
    }
  }
}
