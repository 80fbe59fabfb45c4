package dev.crossfoot.model;

import dev.crossfoot.table.ColumnGrouping;
import dev.crossfoot.table.InputException;
import dev.crossfoot.table.TableData;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The values of a set of rules. They are changed only inside {@link #with}. */
public final class RuleSet {
  /**
   * A sum's rounded value. One that is only given as a total to fit may move in a relaxed table.
   */
  public record Pin(Map<String, String> labels, BigDecimal value, boolean isGiven) {
    public Pin(Map<String, String> labels, BigDecimal value) {
      this(labels, value, false);
    }
  }

  public record StatedSum(Map<String, String> labels, BigDecimal value) {}

  public record Subset(String name, List<Integer> cells, BigDecimal weight) {}

  public record Equation(String name, int[] added, int[] subtracted) {}

  public static final int NO_LIMIT = Integer.MAX_VALUE / 4;

  private static final BigDecimal STANDARD_SNAP = new BigDecimal("1e-9");

  public BigDecimal base = BigDecimal.ONE;

  /** Whether the base was set, be it to 1. */
  public boolean hasBase;

  public BigDecimal multiplier = BigDecimal.ONE;
  public BigDecimal divisor = BigDecimal.ONE;
  public BigDecimal snap = STANDARD_SNAP;
  public boolean totalAtNearest = true;
  public int tolerance = 1;

  /** Whether the cells' errors count. */
  public boolean countsCells = true;

  /** Whether the sums' errors count. */
  public boolean countsSums;

  public List<BigDecimal> weights = List.of();
  public AppendList<List<String>> keptSums = AppendList.empty();
  public AppendList<Pin> pins = AppendList.empty();
  public AppendList<StatedSum> statedSums = AppendList.empty();
  public AppendList<Subset> subsets = AppendList.empty();
  public AppendList<Equation> equations = AppendList.empty();
  public boolean keepsMargins = true;
  public int[] totalCells = {};
  public int[] nearestCells = {};

  /** The columns whose labels split the table into tables of their own. */
  public List<String> each = List.of();

  /** What each cell is divided by, besides the divisor; empty for nothing. */
  public List<BigDecimal> cellDivisors = List.of();

  /** What the table, or each group, is scaled to add up to. */
  public ByCell scaleTo = ByCell.NONE;

  public CellBounds bounds = CellBounds.NONE;

  /** Whether the base is a length of time, and so it and the values are seconds. */
  public boolean inSeconds;

  /** The totals that the cells are fitted to. */
  public AppendList<Pin> fitted = AppendList.empty();

  public boolean random;

  /** What a value times the multiplier is divided by to give steps. */
  public BigDecimal step() {
    return divisor.multiply(base);
  }

  /** A number of steps as a value, with as many decimals as the base has. */
  public BigDecimal valueOf(BigDecimal steps) {
    return multiple(steps, base);
  }

  /** A number of steps as a value, with as many decimals as a base has. */
  public static BigDecimal multiple(BigDecimal steps, BigDecimal base) {
    BigDecimal value = steps.multiply(base);
    return value.scale() < 0 ? value.setScale(0, RoundingMode.UNNECESSARY) : value;
  }

  /** Whether a value is a multiple of the base. */
  public boolean isWhole(BigDecimal value) {
    return isMultiple(value, base);
  }

  /** Refuses a total that no rounded values can add up to. */
  public static void requireMultiple(BigDecimal total, BigDecimal base) {
    if (!isMultiple(total, base)) {
      throw new InputException(
          "no rounded table adds up to "
              + total.toPlainString()
              + ", which is no multiple of the base "
              + base.toPlainString()
              + "; change one of the two");
    }
  }

  private static boolean isMultiple(BigDecimal value, BigDecimal base) {
    return value.divide(base, 0, RoundingMode.FLOOR).multiply(base).compareTo(value) == 0;
  }

  /** Refuses rules that speak of cells which the table does not have. */
  public void requireFit(TableData table) {
    if (!weights.isEmpty() && weights.size() != table.size()) {
      throw new InputException(
          "there are %d weights for %d cells; give one for each cell"
              .formatted(weights.size(), table.size()));
    }
    if (!cellDivisors.isEmpty() && cellDivisors.size() != table.size()) {
      throw new InputException(
          "there are %d divisors for %d cells; give one for each cell"
              .formatted(cellDivisors.size(), table.size()));
    }
    scaleTo.requireOneForEachCell(table, "totals to scale to");
    bounds.least().requireOneForEachCell(table, "lower bounds");
    bounds.most().requireOneForEachCell(table, "upper bounds");
    if (!bounds.isEmpty() && totalCells.length > 0) {
      throw new InputException(
          "total cells are treated as sums, which have no bounds of their own; give either bounds"
              + " or totalCells()");
    }
    for (Subset subset : subsets.toList()) {
      requireCells(
          "the subset '" + subset.name + "'",
          subset.cells.stream().mapToInt(i -> i).toArray(),
          table);
    }
    for (Equation equation : equations.toList()) {
      requireCells("the equation '" + equation.name + "'", equation.added, table);
      requireCells("the equation '" + equation.name + "'", equation.subtracted, table);
    }
    requireCells("totalCells", totalCells, table);
    requireCells("preferNearest", nearestCells, table);
    if (totalCells.length > 0 && (keepsMargins || !subsets.isEmpty())) {
      throw new InputException(
          "total cells would be counted beside their parts; call withoutMargins(), and write each"
              + " subset as an equation");
    }
  }

  private static void requireCells(String rule, int[] cells, TableData table) {
    for (int cell : cells) {
      if (cell < 0 || cell >= table.size()) {
        throw new InputException(
            "%s names cell %d; cells are numbered from 0 to %d"
                .formatted(rule, cell, table.size() - 1));
      }
    }
  }

  public boolean isTotalCell(int cell) {
    return Arrays.binarySearch(totalCells, cell) >= 0;
  }

  /** The cells that go to nearest where they can. */
  public int[] nearestCells() {
    return totalAtNearest ? nearestCells : new int[0];
  }

  /**
   * A cell moves by less than this many steps. As with the grand total, no tolerance widens a cell
   * that is wanted at nearest.
   */
  public int toleranceOf(int cell) {
    return isTotalCell(cell) && Arrays.binarySearch(nearestCells, cell) < 0 ? tolerance : 1;
  }

  /** What a step of error in this cell adds to the error. */
  public BigDecimal exactWeight(int cell) {
    if (!countsCells && !isTotalCell(cell)) {
      return BigDecimal.ZERO;
    }
    return weights.isEmpty() ? BigDecimal.ONE : weights.get(cell);
  }

  /** A cell's weight as a double. */
  public double cellWeight(int cell) {
    return weights.isEmpty() && countsCells ? 1 : exactWeight(cell).doubleValue();
  }

  /** The most decimals that any weight has. */
  public int weightDecimals() {
    return Stream.concat(weights.stream(), subsets.toList().stream().map(Subset::weight))
        .mapToInt(weight -> weight.stripTrailingZeros().scale())
        .reduce(0, Math::max);
  }

  /** The groupings whose sums the rules keep, the grand total or the groups' totals first. */
  public List<ColumnGrouping> keptGroupings(TableData table) {
    if (!keepsMargins) {
      return List.of();
    }
    ColumnGrouping groups = ColumnGrouping.by(table, each);
    if (keptSums.isEmpty()) {
      return ColumnGrouping.all(table).stream()
          .filter(grouping -> grouping.refines(groups))
          .toList();
    }
    Set<ColumnGrouping> groupings = new TreeSet<>(Set.of(groups));
    keptSums
        .toList()
        .forEach(
            columns ->
                groupings.add(
                    ColumnGrouping.by(
                        table, Stream.concat(each.stream(), columns.stream()).toList())));
    return List.copyOf(groupings);
  }

  /** Whether the rules of a converted table are the standard ones, but for the size of a step. */
  public boolean isStandard() {
    return totalAtNearest
        && keepsMargins
        && tolerance == 1
        && countsCells
        && !countsSums
        && !random
        && snap.compareTo(STANDARD_SNAP) <= 0
        && weights.isEmpty()
        && keptSums.isEmpty()
        && pins.isEmpty()
        && statedSums.isEmpty()
        && subsets.isEmpty()
        && equations.isEmpty()
        && totalCells.length == 0
        && nearestCells.length == 0
        && bounds.isEmpty();
  }

  /** What holds for the periods of a plan that these rules have rounded. */
  public RuleSet forPeriods() {
    return new RuleSet()
        .with(
            draft -> {
              draft.base = base;
              draft.snap = BigDecimal.ZERO;
              draft.totalAtNearest = false;
              draft.tolerance = tolerance;
              draft.keptSums = keptSums;
              draft.subsets = subsets;
              draft.equations = equations;
              draft.keepsMargins = keepsMargins;
              draft.each = each;
            });
  }

  /** A changed copy. */
  public RuleSet with(Consumer<RuleSet> change) {
    RuleSet draft = new RuleSet();
    draft.base = base;
    draft.hasBase = hasBase;
    draft.multiplier = multiplier;
    draft.divisor = divisor;
    draft.snap = snap;
    draft.totalAtNearest = totalAtNearest;
    draft.tolerance = tolerance;
    draft.countsCells = countsCells;
    draft.countsSums = countsSums;
    draft.weights = weights;
    draft.keptSums = keptSums;
    draft.pins = pins;
    draft.statedSums = statedSums;
    draft.subsets = subsets;
    draft.equations = equations;
    draft.keepsMargins = keepsMargins;
    draft.totalCells = totalCells;
    draft.nearestCells = nearestCells;
    draft.each = each;
    draft.cellDivisors = cellDivisors;
    draft.scaleTo = scaleTo;
    draft.bounds = bounds;
    draft.inSeconds = inSeconds;
    draft.fitted = fitted;
    draft.random = random;
    change.accept(draft);
    return draft;
  }
}
