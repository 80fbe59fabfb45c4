package dev.crossfoot.model;

import dev.crossfoot.exact.Fractions;
import dev.crossfoot.problem.Complements;
import dev.crossfoot.problem.DerivedProblems;
import dev.crossfoot.problem.FlatProblem;
import dev.crossfoot.problem.Names;
import dev.crossfoot.problem.SumErrors;
import dev.crossfoot.problem.Sums;
import dev.crossfoot.table.ColumnGrouping;
import dev.crossfoot.table.InputException;
import dev.crossfoot.table.Limits;
import dev.crossfoot.table.TableData;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The 0/1 problem of a table under its rules, and the way between that problem's tables and rounded
 * ones.
 */
public final class Model {

  /** The rules' equations, and how the problem holds them. */
  private record Signed(EquationSums sums, Complements complements) {}

  private final FractionalCells cells;
  public final FlatProblem problem;

  /**
   * The problem before the sums' errors are added. It has the same balanced tables, and keeps the
   * table's shape.
   */
  public final FlatProblem withoutSumErrors;

  /**
   * The sums whose bounds no choice of the free cells can meet. The problem has the nearest bounds
   * that can be met in their place.
   */
  public final List<Integer> outOfReach = new ArrayList<>();

  public final TableData table;
  public final RuleSet rules;
  private final StatedSums stated;
  private final Pins pins;
  private final Sums sums;
  private final SumIndex index;
  private final List<RuleSet.Subset> subsets;
  private final @Nullable Signed signed;

  /** Each sum's unrounded value, if the sums' errors count. */
  private final List<SumErrors.Target> targets = new ArrayList<>();

  /**
   * {@code checkpoint} is called between the long parts of the work, and may throw to break it off.
   */
  public Model(TableData table, RuleSet rules, Runnable checkpoint) {
    this(table, rules, false, EquationSums.ANY, checkpoint);
  }

  private Model(
      TableData given, RuleSet rules, boolean relaxed, int mostOffNearest, Runnable checkpoint) {
    rules.requireFit(given);
    this.table = given.inCanonicalOrder();
    this.rules = rules;
    List<ColumnGrouping> kept = rules.keptGroupings(table);
    subsets = rules.subsets.toList();
    stated = new StatedSums(table, rules);
    pins = new Pins(table, rules, stated);
    cells = new FractionalCells(table, rules, checkpoint);
    index = new SumIndex(cells, stated, pins);
    List<ColumnGrouping> groupings = new ArrayList<>(pins.withPinnedGroupings(kept));
    groupings.removeIf(m -> m.isFinest(table) && !cells.shareLabels && !pins.anyIn(m));
    requireFewMemberships(groupings.size());
    Margins margins = new Margins(cells, groupings, checkpoint);
    sums = new Sums(margins.graph);
    Set<ColumnGrouping> keeps = Set.copyOf(kept);
    for (Margins.Margin margin : margins.all) {
      checkpoint.run();
      boundSums(margin, keeps.contains(margin.grouping));
    }
    addSubsets();
    addBounds();
    FlatProblem unsigned = unsigned();
    signed =
        EquationSums.areNeeded(rules)
            ? signed(unsigned, new EquationSums(cells, relaxed, mostOffNearest), outOfReach)
            : null;
    withoutSumErrors = signed == null ? unsigned : signed.complements.problem();
    problem = targets.isEmpty() ? withoutSumErrors : SumErrors.add(withoutSumErrors, targets);
  }

  /** The same table, with room for its total cells to move as a relaxed table lets them. */
  public Model withMovableTotals() {
    return new Model(table, rules, true, EquationSums.ANY, () -> {});
  }

  /** The same table, with at most this many of the cells that are wanted at nearest off it. */
  public Model withOffNearest(int most) {
    return new Model(table, rules, false, most, () -> {});
  }

  private static Signed signed(
      FlatProblem unsigned, EquationSums equations, List<Integer> outOfReach) {
    for (int sum = 0; sum < equations.sums.size(); sum++) {
      if (!equations.sums.get(sum).isWithinReach()) {
        outOfReach.add(unsigned.sums() + sum);
      }
    }
    return new Signed(
        equations, new Complements(equations.withMoveCells(unsigned), equations.sums));
  }

  private void requireFewMemberships(int groupings) {
    long count = (long) cells.free() * groupings;
    if (count > Limits.MEMBERSHIPS) {
      throw new InputException(
          ("%d cells to round, each in %d sums, make %d, and the limit is %d; split the table or"
                  + " name fewer sums to keep")
              .formatted(cells.free(), groupings, count, Limits.MEMBERSHIPS));
    }
  }

  private void boundSums(Margins.Margin margin, boolean kept) {
    ColumnGrouping grouping = margin.grouping;
    int[] floors = margin.floors;
    Fractions rests = margin.rests;
    SumIndex.GroupingRange block = index.add(grouping, margin.firstSum, margin.firstFractionals);
    boolean total = kept && grouping.isTotal();
    boolean pinned = pins.anyIn(grouping);
    BigDecimal weight = kept && !grouping.isFinest(table) ? BigDecimal.ONE : BigDecimal.ZERO;
    for (int group = 0; group < margin.sums(); group++) {
      int sum = margin.firstSum + group;
      Window window =
          kept ? Window.around(rests.position(group), rules.tolerance) : Window.unlimited();
      if (total) {
        window =
            Window.ofTotal(
                rules, rests.position(0), rests.compareToHalf(0), cells::totalIsPositive);
      }
      window = stated.windowOr(window, grouping, () -> index.labels(block, sum));
      Optional<Window> pin =
          pinned ? pins.window(grouping, () -> index.labels(block, sum)) : Optional.empty();
      bound(
          sum,
          pin.orElse(window),
          floors[group],
          total || (pin.isPresent() && pins.isFirm(index.labels(block, sum))));
      if (rules.countsSums) {
        targets.add(new SumErrors.Target(floors[group], rests, group, weight));
      }
    }
  }

  private void addSubsets() {
    if (subsets.isEmpty()) {
      return;
    }
    int[] fractionalOfCell = new int[table.size()];
    Arrays.fill(fractionalOfCell, -1);
    for (int fractional = 0; fractional < cells.count(); fractional++) {
      fractionalOfCell[cells.tableCells[fractional]] = fractional;
    }
    for (RuleSet.Subset subset : subsets) {
      int[] fractionals =
          subset.cells().stream()
              .mapToInt(cell -> fractionalOfCell[cell])
              .filter(p -> p >= 0)
              .sorted()
              .toArray();
      int[] floor = new int[1];
      Fractions rest =
          cells.fractions.select(fractionals).sumBy(new int[fractionals.length], floor);
      floor[0] -=
          (int)
              IntStream.of(fractionals)
                  .filter(p -> cells.freeOf(p) == FractionalCells.HELD_UP)
                  .count();
      int sum =
          sums.add(
              IntStream.of(fractionals)
                  .map(p -> cells.freeOf(p))
                  .filter(free -> free >= 0)
                  .toArray());
      bound(sum, Window.around(rest.position(0), rules.tolerance), floor[0], false);
      if (rules.countsSums) {
        targets.add(new SumErrors.Target(floor[0], rest, 0, subset.weight()));
      }
    }
  }

  /**
   * A bound that chooses between a cell's floor and its ceiling is a firm sum of that cell alone.
   */
  private void addBounds() {
    int[] freeOf = rules.bounds.isEmpty() ? new int[0] : cells.freeOfCells();
    Map<Integer, Window> chosen = new TreeMap<>();
    for (int cell = 0; cell < freeOf.length; cell++) {
      Amount amount = new Amount(table.value(cell), rules);
      Window window = amount.boundedWindow(cell);
      if (window.low() > window.high()) {
        throw new InputException(
            amount.describe(cells.nameOf(cell), Map.of(), amount.window(1), false)
                + ", so it cannot be "
                + rules.bounds.words(cell)
                + "; correct the bound, or scale the table to a total, which can move a cell"
                + " further");
      }
      if (freeOf[cell] >= 0 && window.low() == window.high()) {
        chosen.put(freeOf[cell], window);
      }
    }
    chosen.forEach(
        (free, window) -> {
          bound(sums.add(new int[] {free}), window, 0, true);
          index.addBound(cells.cellOfFree(free));
        });
  }

  private void bound(int sum, Window window, int floor, boolean firm) {
    if (!sums.bound(sum, floor + window.low(), floor + window.high(), firm)) {
      outOfReach.add(sum);
    }
  }

  private FlatProblem unsigned() {

    Names names = new Names(cells::nameOfFree, index::nameOfSum);
    return new FlatProblem(
        sums, new CellCosts(cells).ofFreeCells(), cells.free(), index.groupings(), names);
  }

  /** The problem's table for these choices. */
  public boolean[] encode(Choices choices) {
    return problem.withBestSlack(
        signed == null ? choices.up() : signed.complements.encode(signed.sums.encode(choices)));
  }

  /** The choices that a table of the problem stands for. */
  public Choices decode(boolean[] up) {
    return signed == null ? new Choices(up) : signed.sums.decode(signed.complements.decode(up));
  }

  public Rounding round(Choices choices) {
    return cells.round(choices, encode(choices));
  }

  /** The fractions of the table's free cells, which are the problem's first cells. */
  public Fractions freeFractions() {
    return cells.freeFractions();
  }

  /** The number of those cells. */
  public int freeCells() {
    return cells.free();
  }

  /** How many sums break if each cell goes to nearest. */
  public int brokenByPlainRounding() {
    return problem.brokenBy(encode(new Choices(cells.plainRounding()))).sums();
  }

  /** The problem with an error that counts the cells off nearest, if any are wanted there. */
  public Optional<FlatProblem> countingOffNearest() {
    int[] wanted = signed == null ? new int[0] : signed.sums.wantedAtNearest();
    return wanted.length == 0
        ? Optional.empty()
        : Optional.of(
            DerivedProblems.withDistanceTo(
                problem, encode(new Choices(cells.plainRounding())), wanted));
  }

  /** Whether an equation is out of reach, so that no table of the problem adds up. */
  public boolean missesAnEquation() {
    return outOfReach.stream().anyMatch(sum -> sum >= sums.count());
  }

  /** The choices behind rounded values that have passed the checker. */
  public Choices choicesIn(List<BigDecimal> rounded) {
    return cells.choicesIn(rounded);
  }

  /** These sums of the problem, as the user knows them. */
  public List<SumBounds> describe(int[] chosen) {
    List<SumBounds> described = index.describe(chosen);
    for (int sum : chosen) {
      if (signed != null && sum >= sums.count()) {
        signed.sums.describe(sum - sums.count()).ifPresent(described::add);
      }
    }
    return described;
  }
}
