package dev.crossfoot;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.model.ByCell;
import dev.crossfoot.model.CellBounds;
import dev.crossfoot.model.RuleSet;
import dev.crossfoot.model.RuleWords;
import dev.crossfoot.table.Limits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What it means for a table to be balanced, and whose error counts. Immutable: each method returns
 * changed rules.
 *
 * <p>Values are multiplied, divided and then expressed in <em>steps</em> of the base, all exactly.
 * By the {@link #standard} rules each cell and each sum goes to its floor or ceiling, the grand
 * total goes to nearest with a tie away from zero, and the error is that of the cells.
 *
 * <pre>{@code
 * Rules cents = Rules.standard().multiplyBy(new BigDecimal("1.0842")).base(new BigDecimal("0.01"));
 * }</pre>
 */
public final class Rules {
  /** Where the grand total may go. */
  public enum GrandTotal {
    /** To the nearest step, with a tie away from zero. */
    NEAREST,
    /** To its floor or its ceiling. */
    EITHER
  }

  /** Whose distances from their unrounded values add up to the error. */
  public enum ErrorOf {
    /** The cells'. */
    CELLS,
    /** Those of the kept sums, with the grand total but without sums of cells that share labels. */
    SUMS,
    /** The cells' error and the sums' error together. */
    ALL
  }

  private static final BigDecimal HEAVIEST = BigDecimal.TEN.pow(15);

  final RuleSet set;

  private Rules(RuleSet set) {
    this.set = set;
  }

  /** {@return the rules for whole numbers, with every sum kept and the grand total at nearest} */
  public static Rules standard() {
    return new Rules(new RuleSet());
  }

  /**
   * Rounds to multiples of a base. The rounded values have as many decimals as it has.
   *
   * @param base such as 5, 0.01 or 1000; by default 1
   * @return the changed rules
   * @throws InvalidInputException if it is not above zero
   */
  public Rules base(BigDecimal base) {
    return with(
        draft -> {
          draft.base = Limits.positive(base, "the base");
          draft.hasBase = true;
          draft.inSeconds = false;
        });
  }

  /**
   * Rounds to multiples of a whole base.
   *
   * @param base such as 5 or 1000
   * @return the changed rules
   * @throws InvalidInputException if it is not above zero
   */
  public Rules base(long base) {
    return base(BigDecimal.valueOf(base));
  }

  /**
   * Rounds lengths of time to multiples of one. The base, the values, and any totals and bounds are
   * then seconds. In a sheet, durations such as 1:05 are then the amounts.
   *
   * @param base such as a quarter of an hour
   * @return the changed rules
   * @throws InvalidInputException if it is not a whole number of seconds above zero
   */
  public Rules base(Duration base) {
    if (base.toNanosPart() != 0) {
      throw new InvalidInputException("the base is " + base + "; give whole seconds");
    }
    return base(base.toSeconds()).with(draft -> draft.inSeconds = true);
  }

  /** {@return whether the base is a {@linkplain #base(Duration) length of time}} */
  public boolean isInSeconds() {
    return set.inSeconds;
  }

  /** {@return the base, if one was set; without one, a table is rounded to whole numbers} */
  public Optional<BigDecimal> base() {
    return set.hasBase ? Optional.of(set.base) : Optional.empty();
  }

  /**
   * Divides every value first, exactly.
   *
   * @param divisor in place of any earlier one
   * @return the changed rules
   * @throws InvalidInputException if it is not above zero
   */
  public Rules divideBy(BigDecimal divisor) {
    return with(draft -> draft.divisor = Limits.positive(divisor, "the divisor"));
  }

  /**
   * Divides every value by a whole number first, exactly.
   *
   * @param divisor in place of any earlier one
   * @return the changed rules
   * @throws InvalidInputException if it is not above zero
   */
  public Rules divideBy(long divisor) {
    return divideBy(BigDecimal.valueOf(divisor));
  }

  /**
   * Multiplies every value first, exactly.
   *
   * @param multiplier in place of any earlier one
   * @return the changed rules
   * @throws InvalidInputException if it is not above zero
   */
  public Rules multiplyBy(BigDecimal multiplier) {
    return with(draft -> draft.multiplier = Limits.positive(multiplier, "the multiplier"));
  }

  /** {@return what every value is multiplied by; 1 unless it was set} */
  public BigDecimal multiplier() {
    return set.multiplier;
  }

  /** {@return what every value is divided by; 1 unless it was set} */
  public BigDecimal divisor() {
    return set.divisor;
  }

  /**
   * Divides each cell by its own number first, such as a rate of exchange. That is exact unless the
   * divisors are so many and so different that their common multiple has thousands of digits; a
   * note then says that the quotients have 60 decimals.
   *
   * @param divisors one for each cell, in the order of the cells
   * @return the changed rules
   * @throws InvalidInputException if one is not above zero
   */
  public Rules divideCellsBy(List<BigDecimal> divisors) {
    return with(
        draft ->
            draft.cellDivisors =
                divisors.stream().map(divisor -> Limits.positive(divisor, "a divisor")).toList());
  }

  /**
   * Makes every group of cells with the same labels in some columns a table of its own, with its
   * own total at nearest. No sum across groups is kept. The groups are rounded in parallel, and the
   * result is of the worst kind among theirs.
   *
   * <p>Pins and fitted totals must each lie within one group. Subsets and equations cannot be given
   * as well.
   *
   * @param columns such as "invoice", in place of any named before
   * @return the changed rules
   */
  public Rules each(String... columns) {
    return with(
        draft ->
            draft.each =
                Stream.of(columns).map(Objects::requireNonNull).distinct().sorted().toList());
  }

  /**
   * Scales the table, or {@linkplain #each each group}, exactly so that it adds up to a total. One
   * that adds up to zero is left at zero, with a note. Stated sums then have no effect.
   *
   * <pre>{@code
   * // Counts of 9, 3, 1 and 1 become 64, 22, 7 and 7.
   * Rules.standard().scaleTo(BigDecimal.valueOf(100))
   * }</pre>
   *
   * @param total a multiple of the base, which may be negative
   * @return the changed rules
   */
  public Rules scaleTo(BigDecimal total) {
    return with(draft -> draft.scaleTo = ByCell.of(total, "the total to scale to"));
  }

  /**
   * Scales {@linkplain #each each group} to a total of its own, as an order's freight is shared
   * over its lines. A group whose cells give different totals, or none, is refused when a table is
   * rounded.
   *
   * @param totals for each cell its group's total, or null if another of its cells gives that
   * @return the changed rules
   */
  public Rules scaleGroupsTo(List<? extends @Nullable BigDecimal> totals) {
    return with(draft -> draft.scaleTo = ByCell.of(totals, "the total to scale to"));
  }

  /**
   * Lets no cell be rounded to less than a bound. Where a table is {@linkplain #scaleTo scaled} or
   * {@linkplain #fit fitted}, a cell that would pass a bound is held at it, and the others share
   * the rest in proportion. Otherwise a bound only chooses between floor and ceiling. It holds in a
   * relaxed table too, and one that cannot be met is refused when a table is rounded.
   *
   * @param bound in the unit of the rounded values, in place of any earlier lower bounds
   * @return the changed rules
   */
  public Rules atLeast(BigDecimal bound) {
    return with(
        draft -> draft.bounds = new CellBounds(ByCell.of(bound, "the bound"), set.bounds.most()));
  }

  /**
   * Gives each cell a {@linkplain #atLeast lower bound} of its own.
   *
   * @param bounds one for each cell, in the order of the cells; null for none
   * @return the changed rules
   */
  public Rules cellsAtLeast(List<? extends @Nullable BigDecimal> bounds) {
    return with(
        draft -> draft.bounds = new CellBounds(ByCell.of(bounds, "a bound"), set.bounds.most()));
  }

  /**
   * Lets no cell be rounded to more than a bound, as {@link #atLeast} does to less.
   *
   * @param bound in the unit of the rounded values, in place of any earlier upper bounds
   * @return the changed rules
   */
  public Rules atMost(BigDecimal bound) {
    return with(
        draft -> draft.bounds = new CellBounds(set.bounds.least(), ByCell.of(bound, "the bound")));
  }

  /**
   * Gives each cell an {@linkplain #atMost upper bound} of its own.
   *
   * @param bounds one for each cell, in the order of the cells; null for none
   * @return the changed rules
   */
  public Rules cellsAtMost(List<? extends @Nullable BigDecimal> bounds) {
    return with(
        draft -> draft.bounds = new CellBounds(set.bounds.least(), ByCell.of(bounds, "a bound")));
  }

  /**
   * Gives a sum a total to meet. The cells, none of which may be negative, are scaled to meet all
   * such totals by iterative proportional fitting, to 1e-9 step. The totals then hold exactly in
   * the rounded table. Zeros stay zero, and stated sums have no effect. Totals that cannot all be
   * met are refused when a table is rounded, unless {@link Crossfoot#relax} lets the fewest of them
   * move.
   *
   * @param labels the sum's label by column, leaving out the columns that it sums over
   * @param total a multiple of the base, in the unit of the rounded values
   * @return the rules with this total as well
   */
  public Rules fit(Map<String, String> labels, BigDecimal total) {
    RuleSet.Pin fitted =
        new RuleSet.Pin(Map.copyOf(labels), number(total, "the total to fit"), true);
    return with(draft -> draft.fitted = draft.fitted.plus(fitted));
  }

  /**
   * Rounds without bias: every sum still holds, the grand total goes either way, and each cell goes
   * up with the probability of its fraction. That is exact in one and two dimensions, of which at
   * most one is nested, and approximate otherwise; a note says which. The result is never {@link
   * Result.Optimal}, and weights only change the error that it reports.
   *
   * <p>The same {@linkplain Crossfoot#seed seed} repeats it. Without one, each call draws a secret
   * seed.
   *
   * @return the changed rules
   */
  public Rules atRandom() {
    return with(draft -> draft.random = true);
  }

  /** {@return whether the table is rounded {@linkplain #atRandom at random}} */
  public boolean isRandom() {
    return set.random;
  }

  /**
   * Counts a cell or sum that is very near a whole number of steps as whole, because exported data
   * carry floating-point noise.
   *
   * @param steps how near; by default 1e-9, and 0 turns it off
   * @return the changed rules
   * @throws InvalidInputException if it is negative, or 0.5 or more
   */
  public Rules snap(BigDecimal steps) {
    if (steps.signum() < 0 || steps.compareTo(new BigDecimal("0.5")) >= 0) {
      throw new InvalidInputException(
          "the snap is " + steps + "; give 0 or a small number below 0.5, such as 1e-9");
    }
    return with(draft -> draft.snap = number(steps, "the snap"));
  }

  /**
   * Sets where the grand total may go.
   *
   * @param grandTotal by default {@link GrandTotal#NEAREST}
   * @return the changed rules
   */
  public Rules grandTotal(GrandTotal grandTotal) {
    return with(draft -> draft.totalAtNearest = requireNonNull(grandTotal) == GrandTotal.NEAREST);
  }

  /**
   * Lets sums other than the grand total move by less than a number of steps.
   *
   * @param steps by default 1, which means floor or ceiling
   * @return the changed rules
   * @throws InvalidInputException if it is below 1
   */
  public Rules tolerance(int steps) {
    if (steps < 1) {
      throw new InvalidInputException("the tolerance is " + steps + "; give 1 or more steps");
    }
    return with(draft -> draft.tolerance = Math.min(steps, RuleSet.NO_LIMIT));
  }

  /**
   * Lets sums other than the grand total move by any amount.
   *
   * @return the changed rules
   */
  public Rules unlimitedTolerance() {
    return tolerance(RuleSet.NO_LIMIT);
  }

  /**
   * Sets whose error counts.
   *
   * @param errorOf by default {@link ErrorOf#CELLS}
   * @return the changed rules
   */
  public Rules errorOf(ErrorOf errorOf) {
    return with(
        draft -> {
          draft.countsCells = requireNonNull(errorOf) != ErrorOf.SUMS;
          draft.countsSums = errorOf != ErrorOf.CELLS;
        });
  }

  /**
   * Keeps the sums that group the cells by some columns. Once this is called, only the grand total
   * and the groupings named in such calls are kept.
   *
   * @param columns the columns that tell the sums apart
   * @return the rules with this grouping as well
   */
  public Rules keepSums(String... columns) {
    return with(draft -> draft.keptSums = draft.keptSums.plus(List.of(columns)));
  }

  /**
   * Multiplies each cell's error by a weight. A run claims an optimum only where it holds in exact
   * arithmetic, so a large table whose weights have many digits may end as {@link Result.Feasible},
   * a hair above its bound.
   *
   * @param weights one for each cell, in the order of the cells
   * @return the changed rules
   * @throws InvalidInputException if one is not from 0 to 1e15
   */
  public Rules weights(List<BigDecimal> weights) {
    return with(draft -> draft.weights = weights.stream().map(Rules::weight).toList());
  }

  /**
   * Holds a cell or sum at a rounded value that is already published. A pin that its own cells
   * cannot meet is refused when a table is rounded.
   *
   * @param labels its label by column, leaving out the columns that it sums over
   * @param value the rounded value
   * @return the rules with this pin as well
   */
  public Rules pin(Map<String, String> labels, BigDecimal value) {
    RuleSet.Pin pin = new RuleSet.Pin(Map.copyOf(labels), number(value, "the pinned value"));
    return with(draft -> draft.pins = draft.pins.plus(pin));
  }

  /**
   * Rounds a kept sum from a stated value, and not from the sum of its cells. Three cells of 33.33
   * under a stated 100 then come to 100. It has no effect where the sum's own cells cannot reach
   * what the stated value allows.
   *
   * @param labels the sum's label by column, leaving out the columns that it sums over
   * @param value its unrounded value, in the unit of the cells
   * @return the rules with this value as well
   */
  public Rules statedSum(Map<String, String> labels, BigDecimal value) {
    RuleSet.StatedSum stated =
        new RuleSet.StatedSum(Map.copyOf(labels), number(value, "the stated value"));
    return with(draft -> draft.statedSums = draft.statedSums.plus(stated));
  }

  /**
   * Keeps the sum of any set of cells at its floor or ceiling, beside the table's own sums.
   *
   * @param name what messages call it
   * @param cells the cells' numbers
   * @return the rules with this subset as well
   * @throws InvalidInputException if a cell is named twice
   */
  public Rules keepSubset(String name, int... cells) {
    return keepSubset(name, BigDecimal.ONE, cells);
  }

  /**
   * Keeps the sum of any set of cells, with a weight for when the {@linkplain #errorOf sums'
   * errors} count.
   *
   * @param name what messages call it
   * @param weight from 0 to 1e15
   * @param cells the cells' numbers
   * @return the rules with this subset as well
   * @throws InvalidInputException if a cell is named twice, or the weight is out of range
   */
  public Rules keepSubset(String name, BigDecimal weight, int... cells) {
    List<Integer> members = IntStream.of(cells).sorted().distinct().boxed().toList();
    if (members.size() < cells.length) {
      throw new InvalidInputException("the subset '" + name + "' names a cell twice; name it once");
    }
    RuleSet.Subset subset = new RuleSet.Subset(requireNonNull(name), members, weight(weight));
    return with(draft -> draft.subsets = draft.subsets.plus(subset));
  }

  /**
   * Requires that some cells, less some others, come to exactly zero after rounding. A total is a
   * cell like its parts here, and goes to its own floor or ceiling.
   *
   * <pre>{@code
   * // Cells 0, 1 and 2 are revenue, costs and profit.
   * Rules.standard().withoutMargins().equation("profit", new int[] {0}, new int[] {1, 2})
   * }</pre>
   *
   * <p>The unrounded cells need not meet it exactly. Not even a relaxed table breaks it.
   *
   * @param name what messages call the equation
   * @param added the numbers of the cells on one side
   * @param subtracted the numbers of the cells on the other
   * @return the rules with this equation as well
   * @throws InvalidInputException if a cell is named twice
   */
  public Rules equation(String name, int[] added, int[] subtracted) {
    if (IntStream.concat(IntStream.of(added), IntStream.of(subtracted)).distinct().count()
        < added.length + subtracted.length) {
      throw new InvalidInputException(
          "the equation '" + name + "' names a cell twice; name it once");
    }
    RuleSet.Equation equation =
        new RuleSet.Equation(requireNonNull(name), added.clone(), subtracted.clone());
    return with(draft -> draft.equations = draft.equations.plus(equation));
  }

  /**
   * Keeps none of the sums that the table's labels imply, not even the grand total. Equations,
   * subsets and pins still hold.
   *
   * @return the changed rules
   */
  public Rules withoutMargins() {
    return with(draft -> draft.keepsMargins = false);
  }

  /**
   * Says which cells are the totals of {@linkplain #equation equations}, in place of any named
   * before. They are treated as sums are: a {@link #tolerance} and {@link Crossfoot#relax} let them
   * go past floor or ceiling, and their error counts under every {@link ErrorOf}.
   *
   * @param cells the cells' numbers
   * @return the changed rules
   */
  public Rules totalCells(int... cells) {
    return with(draft -> draft.totalCells = IntStream.of(cells).sorted().distinct().toArray());
  }

  /**
   * Sends as many of these cells to nearest as the other rules allow, with a tie away from zero.
   * The error is then the least among the tables that do so. It has no effect under {@link
   * GrandTotal#EITHER} or on a relaxed table, and {@link Crossfoot#check} does not judge it.
   *
   * @param cells the cells' numbers, in place of any named before
   * @return the changed rules
   */
  public Rules preferNearest(int... cells) {
    return with(draft -> draft.nearestCells = IntStream.of(cells).sorted().distinct().toArray());
  }

  /**
   * {@return whether some cells {@linkplain #preferNearest go to nearest} first, so that a least
   * error is the least only among the tables that do that}
   */
  public boolean prefersNearest() {
    return set.nearestCells().length > 0;
  }

  /**
   * Converts a value by the base, the multiplier and the divisor. {@link Crossfoot#unrounded} takes
   * the other conversions into account too.
   *
   * @param value a value in the table's own unit
   * @return the value in steps of the base, to 34 digits
   */
  public BigDecimal inSteps(BigDecimal value) {
    return value.multiply(set.multiplier).divide(set.step(), MathContext.DECIMAL128);
  }

  private static BigDecimal weight(BigDecimal weight) {
    if (weight.signum() < 0 || weight.compareTo(HEAVIEST) > 0) {
      throw new InvalidInputException("a weight is " + weight + "; give one from 0 to 1e15");
    }
    return number(weight, "the weight");
  }

  private Rules with(Consumer<RuleSet> change) {
    return new Rules(InputErrors.exported(() -> set.with(change)));
  }

  private static BigDecimal number(BigDecimal value, String what) {
    return InputErrors.exported(() -> Limits.number(value, what));
  }

  /**
   * Rules are equal if they have the same settings, and the same pins, subsets and equations in the
   * same order. The bases 1 and 1.0 differ, as their results have different decimals.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rules rules && RuleWords.of(set).equals(RuleWords.of(rules.set));
  }

  @Override
  public int hashCode() {
    return RuleWords.of(set).hashCode();
  }

  /** What differs from the standard rules, as in {@code Rules[base=5, tolerance=2]}. */
  @Override
  public String toString() {
    return "Rules[" + RuleWords.inOneLine(set) + "]";
  }
}
