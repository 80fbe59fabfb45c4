package dev.crossfoot.workbook.formula;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.grid.Area;
import dev.crossfoot.workbook.cells.Book;
import dev.crossfoot.workbook.cells.SheetCells;
import dev.crossfoot.workbook.cells.SheetChanges;
import dev.crossfoot.workbook.cells.Value;
import java.math.BigDecimal;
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
 *
 * <p>POI gives wrong values in silence for some formulas. So a new result is trusted only if the
 * same calculation gives the stored result from the original inputs. Where the stored result is a
 * placeholder, only {@linkplain PlainFormulas plain formulas} are. No volatile formula is.
 */
public final class Calculation {
  /**
   * What is known of a cell.
   *
   * @param value its value; if it is not known, the one that it had before
   * @param changed whether it differs, or may differ, from what it was before
   * @param known whether the value can be relied on
   */
  public record Outcome(Value value, boolean changed, boolean known) {
    private boolean waits() {
      return value.equals(WAITING.value);
    }
  }

  /**
   * What a formula comes to.
   *
   * @param value the number
   * @param noise how far a spreadsheet's floating point may be from it
   */
  public record Result(BigDecimal value, double noise) {}

  private record Cell(int sheet, int index) {}

  /** Marks a formula that waits for others. To meet it again is to have gone round a circle. */
  private static final Outcome WAITING = new Outcome(Value.error("#CIRCULAR"), false, false);

  final Scope scope;
  private final Book book;
  private final Precedents precedents;
  private final Placeholders placeholders;
  private final @Nullable Calculation before;
  private final Map<Integer, SheetChanges> changes;
  private final BitSet affected;
  private final Map<Integer, @Nullable Outcome[]> settled = new HashMap<>();
  private final Map<BookRange, Boolean> changedBlocks = new HashMap<>();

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
    placeholders = new Placeholders(book);
    affected = before == null ? new BitSet() : precedents.sheetsThatDependOn(changes.keySet());
  }

  /** The workbook with the new values that these changes have, by sheet. */
  public Calculation with(Map<Integer, SheetChanges> changes) {
    return new Calculation(scope, this, changes);
  }

  /** Whether the formula in a cell refers to a block of some sheet that meets a test. */
  public boolean refersTo(int sheet, int index, int other, Predicate<Area> test) {
    return book.cells(sheet).formula(index) != null
        && precedents.of(scope.text(sheet, index), sheet).stream()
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
   * What a formula is sure to give in a cell, if it is the cell's own or a part of that; else null.
   * The formula is in Excel's notation.
   */
  public @Nullable Result resultOf(String formula, int sheet, int index) {
    Cell cell = new Cell(sheet, index);
    String text = scope.spelledOut(formula, sheet, index);
    Attempt attempt = new Attempt(cell, text);
    while (!attempt.unsettled.isEmpty()) {
      settle(attempt.unsettled);
      attempt = new Attempt(cell, text);
    }
    return attempt.result == null || attempt.readsUnknown || !attempt.result.isNumeric()
        ? null
        : new Result(
            attempt.result.number(),
            1e-13 * (attempt.result.number().abs().doubleValue() + attempt.sizeRead));
  }

  /** Whether a cell's formula reads nothing that has changed or may change, whatever it does. */
  public boolean isUntouched(int sheet, int index) {
    Attempt attempt = new Attempt(new Cell(sheet, index), scope.text(sheet, index));
    return attempt.unsettled.isEmpty() && !attempt.readsChange && !attempt.readsUnknown;
  }

  /**
   * Whether POI's calculation of a cell's formula can be relied on, by the workbook as it stands.
   */
  private boolean confirms(Cell cell) {
    Outcome stored = outcome(cell.sheet, cell.index);
    if (placeholders.isOne(cell.sheet, cell.index)) {
      return stored.known;
    }
    double[] sizeRead = {0};
    Value result =
        evaluator()
            .evaluate(
                scope.text(cell.sheet, cell.index),
                cell.sheet,
                cell.index,
                (sheet, index) -> {
                  Value value = value(sheet, index);
                  sizeRead[0] += Math.abs(value.number().doubleValue());
                  return value;
                });
    return result != null && result.isNear(stored.value, sizeRead[0]);
  }

  private Evaluator evaluator() {
    evaluator = evaluator != null ? evaluator : new Evaluator(scope);
    return evaluator;
  }

  /** A cell's outcome, unless it takes working out. */
  private @Nullable Outcome atHand(int sheet, int index) {
    SheetCells cells = book.cells(sheet);
    if (before == null) {
      return placeholders.isOne(sheet, index)
          ? outcomes(sheet)[index]
          : new Outcome(cells.value(index), false, true);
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
      Attempt attempt = new Attempt(cell, scope.text(cell.sheet, cell.index));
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

    Attempt(Cell cell, String formula) {
      this.cell = cell;
      boolean isVolatile = scope.isVolatile(formula, cell.sheet);
      boolean tried =
          before == null
              ? isWhole() && PlainFormulas.isPlain(scope, formula, cell.sheet, cell.index)
              : !isVolatile;
      Value own = tried ? evaluator().evaluate(formula, cell.sheet, cell.index, this) : null;
      result =
          own != null && unsettled.isEmpty() && (before == null || before.confirms(cell))
              ? own
              : null;
      readsUnknown |= isVolatile && before != null;
      if (result == null && before != null && !readsChange) {
        readPrecedents(formula);
      }
    }

    /** Whether the file has every cell that the formula fills, so that each can take its value. */
    private boolean isWhole() {
      SheetCells cells = book.cells(cell.sheet);
      Area array = requireNonNull(cells.formula(cell.index)).array();
      return array == null || cells.find(array.bottom() - 1, array.right() - 1) >= 0;
    }

    /**
     * Finds out whether a formula that cannot be worked out depends on a change, or on what is not
     * known.
     */
    private void readPrecedents(String formula) {
      for (BookRange block : precedents.of(formula, cell.sheet)) {
        if (changedBlocks.containsKey(block)) {
          readsChange |= changedBlocks.get(block);
        } else if (!readsChange && affected.get(block.sheet())) {
          book.cells(block.sheet())
              .anyIn(
                  block.area(),
                  index -> {
                    if (block.sheet() != cell.sheet || index != cell.index) {
                      read(block.sheet(), index);
                    }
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
        return new Outcome(sure != null ? sure : Value.NONE, false, sure != null);
      }
      Outcome old = before.outcome(cell.sheet, cell.index);
      if (!readsChange) {
        return new Outcome(old.value, false, old.known && !readsUnknown);
      }
      return sure == null
          ? new Outcome(old.value, true, false)
          : new Outcome(sure, !sure.isSameAs(old.value), true);
    }
  }
}
