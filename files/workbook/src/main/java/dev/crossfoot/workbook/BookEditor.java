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
import dev.crossfoot.workbook.cells.FormulaEdit;
import dev.crossfoot.workbook.cells.SheetCells;
import dev.crossfoot.workbook.cells.SheetChanges;
import dev.crossfoot.workbook.cells.Value;
import dev.crossfoot.workbook.formula.Calculation;
import dev.crossfoot.workbook.formula.Spills;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Works out all that changes in a workbook when some sheets get new amounts.
 *
 * <p>The workbook must still add up when it is recalculated, which {@link AmountFormulas} sees to.
 * Every other formula that depends on an amount gets its new result, or is left to be recalculated.
 */
final class BookEditor {
  /** An amount that was typed with a unit or a currency, which only text can keep. */
  private static final Pattern HAS_A_UNIT = Pattern.compile("[\\p{L}\\p{Sc}%‰△▲]");

  private final OpenBook open;
  private final Book book;
  private final Map<Integer, SheetChanges> changes = new TreeMap<>();
  private final Map<Integer, Edits> edits;
  private final List<Message> notes = new ArrayList<>();
  private boolean hadTexts;

  BookEditor(OpenBook open, Map<Integer, Edits> edits) {
    this.open = open;
    this.edits = edits;
    book = open.book();
    edits.forEach((sheet, own) -> changes.put(sheet, amounts(sheet, own)));
  }

  /** Writes the workbook, and returns notes for the user. */
  List<Message> write(String extension, OutputStream out) throws IOException {
    if (changes.values().stream().anyMatch(own -> !own.shaded.isEmpty())) {
      notes.add(Message.of("Cells that went the far way to keep the sums are shaded yellow."));
    }
    EditNotes words = new EditNotes(open, changes);
    notes.addAll(words.onHiddenDigits());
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
    notes.addAll(words.onFormulas());
    words.onExactFigures(edits.keySet(), hadTexts).ifPresent(notes::add);
    resolveLostSpills();
    changes.forEach(this::forgetUnchanged);
    changes.values().removeIf(SheetChanges::isEmpty);

    notes.addAll(
        book.write(new BookChanges(changes, stale || !countingTwice.isEmpty()), extension, out));
    return notes;
  }

  private SheetChanges amounts(int sheet, Edits rounded) {
    SheetCells cells = book.cells(sheet);
    SheetChanges own = new SheetChanges(cells, rounded.lastRow(), rounded.lastColumn());
    for (int row = 0; row < cells.rows(); row++) {
      for (int index = cells.start(row); index < cells.start(row + 1); index++) {
        Field field = rounded.replacement(row, cells.column(index));
        if (field != null && field.number() != null) {
          boolean staysText =
              cells.value(index).type() == Value.Type.TEXT
                  && HAS_A_UNIT.matcher(field.text()).find();
          hadTexts |= cells.value(index).type() == Value.Type.TEXT;
          boolean isATime = field.isDuration() && cells.value(index).isNumeric();
          own.values[index] =
              staysText
                  ? Value.text(field.text())
                  : isATime ? Value.of(field.number()) : Value.of(field);
          own.shaded.set(index, field.role() == Field.Role.FAR);
        }
      }
    }
    new NewTotals(open, sheet, own).add(rounded);
    return own;
  }

  /** Settles the amounts' formulas, and returns what the workbook then comes to. */
  private Calculation settleFormulas() {
    while (true) {
      Calculation after = open.values().with(changes);
      boolean subtotalLost = false;
      for (Map.Entry<Integer, Edits> sheet : edits.entrySet()) {
        subtotalLost |=
            new AmountFormulas(
                    book,
                    sheet.getKey(),
                    requireNonNull(changes.get(sheet.getKey())),
                    sheet.getValue().conversion())
                .settle(after);
      }
      // A SUBTOTAL skips another, but not the number that has taken its place.
      if (!subtotalLost) {
        return after;
      }
    }
  }

  /**
   * Adds the new results of the other formulas to the changes, and says whether any is not known.
   */
  private boolean storeResults(Calculation after) {
    boolean anyUnknown = false;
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
        if (own.losesFormula.get(index)
            || (outcome.known() && !outcome.value().isSameAs(cells.value(index)))) {
          own.values[index] = outcome.value();
        } else if (!outcome.known()) {
          own.stale.set(index, outcome.changed());
          anyUnknown |= outcome.changed() || outcome.value().type() == Value.Type.NONE;
        }
      }
    }
    return anyUnknown;
  }

  /** A reference to all that an array spills would be an error once the array is plain values. */
  private void resolveLostSpills() {
    BookChanges all = new BookChanges(changes, false);
    for (int sheet = 0;
        changes.values().stream().anyMatch(own -> !own.losesFormula.isEmpty())
            && sheet < book.tabs().size();
        sheet++) {
      int own = sheet;
      SheetCells cells = book.cells(sheet);
      FormulaEdit resolving =
          (text, notation) -> Spills.resolved(text, book, own, all::losesFormula);
      for (int index = 0; cells.hasFormulas() && index < cells.size(); index++) {
        CellFormula formula = cells.formula(index);
        if (formula != null
            && !resolving
                .apply(formula.text(), FormulaEdit.Notation.EXCEL)
                .equals(formula.text())) {
          changes
              .computeIfAbsent(sheet, any -> new SheetChanges(cells, -1, -1))
              .formulas
              .merge(
                  index,
                  resolving,
                  (first, then) ->
                      (text, notation) -> then.apply(first.apply(text, notation), notation));
        }
      }
    }
  }

  private void forgetUnchanged(int sheet, SheetChanges own) {
    SheetCells cells = book.cells(sheet);
    for (int index = 0; index < cells.size(); index++) {
      Value value = own.values[index];
      if (value != null
          && !own.shaded.get(index)
          && !own.losesFormula.get(index)
          && (own.formulas.isEmpty() || cells.formula(index) == null)
          && value.isSameAs(cells.value(index))) {
        own.values[index] = null;
      }
    }
  }
}
