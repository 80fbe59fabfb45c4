package dev.crossfoot.model;

import dev.crossfoot.spi.Grouping;
import dev.crossfoot.table.ColumnGrouping;
import dev.crossfoot.table.Grouper;
import dev.crossfoot.table.GroupingSums;
import dev.crossfoot.table.TableData;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Says which of the table's sums each sum of the problem stands for. The groupings' sums come
 * first, then the subsets, and then the cells that a bound holds.
 */
final class SumIndex {
  /** The sums of one grouping, with the first fractional of each. */
  record GroupingRange(ColumnGrouping grouping, int firstSum, int[] firstFractionals) {

    int endSum() {
      return firstSum + firstFractionals.length;
    }
  }

  private final List<GroupingRange> blocks = new ArrayList<>();
  private final List<Integer> bounded = new ArrayList<>();
  private final FractionalCells cells;
  private final TableData table;
  private final RuleSet rules;
  private final StatedSums stated;
  private final Pins pins;
  private final List<RuleSet.Subset> subsets;

  SumIndex(FractionalCells cells, StatedSums stated, Pins pins) {
    this.cells = cells;
    this.stated = stated;
    this.pins = pins;
    table = cells.table;
    rules = cells.rules;
    subsets = rules.subsets.toList();
  }

  GroupingRange add(ColumnGrouping grouping, int firstSum, int[] firstFractionals) {
    GroupingRange block = new GroupingRange(grouping, firstSum, firstFractionals);
    blocks.add(block);
    return block;
  }

  void addBound(int cell) {
    bounded.add(cell);
  }

  /**
   * The table's shape as solvers see it; empty if there are subsets or bounds, which fit no
   * grouping.
   */
  List<Grouping> groupings() {
    return subsets.isEmpty() && bounded.isEmpty()
        ? blocks.stream()
            .map(b -> new Grouping(b.grouping.depths(), b.firstSum, b.endSum()))
            .toList()
        : List.of();
  }

  Map<String, String> labels(GroupingRange block, int sum) {
    return block.grouping.isTotal()
        ? Map.of()
        : block.grouping.labels(table, firstCell(block, sum));
  }

  private int firstCell(GroupingRange block, int sum) {
    return cells.tableCells[block.firstFractionals[sum - block.firstSum]];
  }

  private int firstSubset() {
    return blocks.isEmpty() ? 0 : blocks.get(blocks.size() - 1).endSum();
  }

  private int firstBound() {
    return firstSubset() + subsets.size();
  }

  String nameOfSum(int sum) {
    return blocks.stream()
        .filter(block -> sum < block.endSum())
        .findFirst()
        .map(block -> ColumnGrouping.nameOf(labels(block, sum)))
        .orElseGet(
            () ->
                sum < firstBound()
                    ? subsets.get(sum - firstSubset()).name()
                    : "the bound of " + cells.nameOf(bounded.get(sum - firstBound())));
  }

  /** Those of these sums that are the groupings', subsets or bounds, as the user knows them. */
  List<SumBounds> describe(int[] chosen) {
    List<SumBounds> described = new ArrayList<>();
    Grouper grouper = Grouper.ofAll(table);
    for (GroupingRange block : blocks) {
      int[] own =
          IntStream.of(chosen)
              .filter(s -> s >= block.firstSum && s < block.endSum())
              .sorted()
              .toArray();
      if (own.length > 0) {
        GroupingSums totals = new GroupingSums(table, block.grouping, grouper);
        BigDecimal[] exact = totals.add(table.values());
        for (int sum : own) {
          Amount amount = new Amount(exact[totals.sumOf(firstCell(block, sum))], rules);
          Map<String, String> labels = labels(block, sum);
          Optional<Window> pin = pins.window(block.grouping, () -> labels);
          described.add(
              amount.describe(
                  labels,
                  pin.orElse(
                      stated.windowOr(
                          amount.windowIn(block.grouping), block.grouping, () -> labels)),
                  pin.isPresent()));
        }
      }
    }
    for (int sum : chosen) {
      if (sum >= firstSubset() && sum < firstBound()) {
        described.add(Checker.describe(subsets.get(sum - firstSubset()), table, rules));
      } else if (sum >= firstBound() && sum < firstBound() + bounded.size()) {
        described.add(Checker.describeCell(bounded.get(sum - firstBound()), table, rules));
      }
    }
    return described;
  }
}
