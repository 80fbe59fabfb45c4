package dev.crossfoot.workbook.formula;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.grid.Area;
import dev.crossfoot.workbook.cells.Book;
import dev.crossfoot.workbook.cells.CellFormula;
import dev.crossfoot.workbook.cells.SheetCells;
import dev.crossfoot.workbook.cells.SheetChanges;
import dev.crossfoot.workbook.cells.Value;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What each cell of a workbook comes to: as the file stands, or once some cells have new values.
 *
 * <p>A formula is worked out only if the file has no result for it, or a cell that it reads has
 * changed. If it reads formulas that are not settled yet, those go on a stack and it is tried
 * again, so a chain of any length needs no recursion.
 */
public final class Calculation {
  /**
   * What is known of a cell.
   *
   * @param value its value; the stored one if it is not known
   * @param changed whether it differs, or may differ, from what it was before
   * @param known whether the value can be relied on
   */
  public record Outcome(Value value, boolean changed, boolean known) {
    private boolean waits() {
      return value.equals(WAITING.value);
    }
  }

  private record Cell(int sheet, int index) {}

  /** Marks a formula that waits for others. To meet it again is to have gone round a circle. */
  private static final Outcome WAITING = new Outcome(Value.error("#CIRCULAR"), false, false);

  final Scope scope;
  private final Book book;
  private final Precedents precedents;
  private final @Nullable Calculation before;
  private final Map<Integer, SheetChanges> changes;
  private final BitSet affected;
  private final Map<Integer, @Nullable Outcome[]> settled = new HashMap<>();
  private final Map<Precedents.Block, Boolean> changedBlocks = new HashMap<>();
  private @Nullable Evaluator evaluator;

  /** The workbook as it stands. */
  public Calculation(Book book) {
    this(new Scope(book), null, Map.of());
  }

  private Calculation(
      Scope scope, @Nullable Calculation before, Map<Integer, SheetChanges> changes) {
    this.scope = scope;
    this.before = before;
    this.changes = Map.copyOf(changes);
    book = scope.book;
    precedents = new Precedents(scope);
    affected = before == null ? new BitSet() : precedents.sheetsThatDependOn(changes.keySet());
  }

  /** The workbook with the new values that these changes have, by sheet. */
  public Calculation with(Map<Integer, SheetChanges> changes) {
    return new Calculation(scope, this, changes);
  }

  /** Whether the formula in a cell refers to a block of some sheet that meets a test. */
  public boolean refersTo(int sheet, int index, int other, Predicate<Area> test) {
    SheetCells cells = book.cells(sheet);
    CellFormula formula = cells.formula(index);
    return formula != null
        && precedents
            .of(References.textAt(formula, cells.row(index), cells.column(index)), sheet)
            .stream()
            .anyMatch(block -> block.sheet() == other && test.test(block.area()));
  }

  /** Whether anything on a sheet may have changed. */
  public boolean affects(int sheet) {
    return affected.get(sheet);
  }

  /** A cell's value. */
  public Value value(int sheet, int index) {
    return outcome(sheet, index).value;
  }

  /** All that is known of a cell. */
  public Outcome outcome(int sheet, int index) {
    Outcome outcome = atHand(sheet, index);
    if (outcome == null) {
      settle(List.of(new Cell(sheet, index)));
      return requireNonNull(atHand(sheet, index));
    }
    return outcome;
  }

  /**
   * Whether the formula in a cell is sure to give this value, but for the noise of floating point.
   */
  public boolean gives(int sheet, int index, Value wanted) {
    Attempt attempt = new Attempt(new Cell(sheet, index));
    while (!attempt.unsettled.isEmpty()) {
      settle(attempt.unsettled);
      attempt = new Attempt(new Cell(sheet, index));
    }
    Value result =
        attempt.result == null && !attempt.readsChange && before != null
            ? before.value(sheet, index)
            : attempt.result;
    if (result == null
        || !result.isNumeric()
        || !wanted.isNumeric()
        || (attempt.readsChange && attempt.readsUnknown)) {
      return false;
    }
    double size = Math.abs(wanted.number().doubleValue());
    double noise =
        Math.min(1e-13 * (size + attempt.sizeRead), 0.01 * wanted.number().ulp().doubleValue());
    return result.number().subtract(wanted.number()).abs().doubleValue()
        <= Math.max(noise, 4 * Math.ulp(size));
  }

  /** A cell's outcome, unless it takes working out. */
  private @Nullable Outcome atHand(int sheet, int index) {
    SheetCells cells = book.cells(sheet);
    if (before == null) {
      Value stored = cells.value(index);
      // Programs that write formulas without working them out leave a zero or nothing.
      boolean lacksResult =
          stored.type() == Value.Type.NONE || (stored.isNumeric() && stored.number().signum() == 0);
      return lacksResult && cells.formula(index) != null
          ? outcomes(sheet)[index]
          : new Outcome(stored, false, true);
    }
    SheetChanges own = changes.get(sheet);
    Value replaced = own == null ? null : own.values[index];
    if (replaced != null) {
      return new Outcome(replaced, !replaced.isSameAs(before.value(sheet, index)), true);
    }
    return cells.formula(index) != null && affected.get(sheet)
        ? outcomes(sheet)[index]
        : before.outcome(sheet, index);
  }

  private @Nullable Outcome[] outcomes(int sheet) {
    return settled.computeIfAbsent(sheet, any -> new Outcome[book.cells(sheet).size()]);
  }

  private void settle(Collection<Cell> cells) {
    Deque<Cell> open = new ArrayDeque<>(cells);
    while (!open.isEmpty()) {
      Cell cell = open.getFirst();
      @Nullable Outcome[] outcomes = outcomes(cell.sheet);
      Outcome known = outcomes[cell.index];
      if (known != null && !known.waits()) {
        open.pop();
        continue;
      }
      outcomes[cell.index] = WAITING;
      Attempt attempt = new Attempt(cell);
      if (attempt.unsettled.isEmpty()) {
        outcomes[cell.index] = attempt.outcome();
      }
      attempt.unsettled.forEach(open::push);
    }
  }

  /** One try at a formula, with what it has read. */
  private final class Attempt implements Evaluator.Reader {
    final Set<Cell> unsettled = new LinkedHashSet<>();
    final @Nullable Value result;
    boolean readsChange;
    boolean readsUnknown;
    double sizeRead;
    private final Cell cell;

    Attempt(Cell cell) {
      this.cell = cell;
      evaluator = evaluator != null ? evaluator : new Evaluator(scope);
      result = evaluator.evaluate(cell.sheet, cell.index, this);
      if (result == null && before != null && !readsChange) {
        readPrecedents();
      }
    }

    /** Finds out whether a formula that cannot be worked out depends on a change. */
    private void readPrecedents() {
      SheetCells cells = book.cells(cell.sheet);
      String text =
          References.textAt(
              requireNonNull(cells.formula(cell.index)),
              cells.row(cell.index),
              cells.column(cell.index));
      for (Precedents.Block block : precedents.of(text, cell.sheet)) {
        if (changedBlocks.containsKey(block)) {
          readsChange |= changedBlocks.get(block);
        } else if (!readsChange && affected.get(block.sheet())) {
          book.cells(block.sheet())
              .anyIn(
                  block.area(),
                  index -> {
                    read(block.sheet(), index);
                    return readsChange;
                  });
          if (readsChange || (unsettled.isEmpty() && !readsUnknown)) {
            changedBlocks.put(block, readsChange);
          }
        }
      }
    }

    @Override
    public Value read(int sheet, int index) {
      Outcome outcome = atHand(sheet, index);
      if (outcome == null) {
        unsettled.add(new Cell(sheet, index));
        return book.cells(sheet).value(index);
      }
      readsChange |= outcome.changed;
      readsUnknown |= !outcome.known;
      sizeRead += Math.abs(outcome.value.number().doubleValue());
      return outcome.waits() ? Value.NONE : outcome.value;
    }

    @Override
    public boolean keepsFormula(int sheet, int index) {
      SheetChanges own = changes.get(sheet);
      boolean loses = own != null && own.losesFormula.get(index);
      readsChange |= loses;
      return !loses;
    }

    Outcome outcome() {
      Value sure = readsUnknown ? null : result;
      if (before == null) {
        Value stored = book.cells(cell.sheet).value(cell.index);
        return sure != null
            ? new Outcome(sure, false, true)
            : new Outcome(stored, false, stored.isNumeric());
      }
      Outcome old = before.outcome(cell.sheet, cell.index);
      if (!readsChange) {
        return old;
      }
      return sure == null
          ? new Outcome(book.cells(cell.sheet).value(cell.index), true, false)
          : new Outcome(sure, !sure.isSameAs(old.value), true);
    }
  }
}
