package dev.crossfoot.model;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.exact.Fractions;
import dev.crossfoot.spi.SumGraph;
import dev.crossfoot.table.ColumnGrouping;
import dev.crossfoot.table.Grouper;
import dev.crossfoot.table.Partition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The sums of some groupings over a table's fractional cells. Only the finest groupings are added
 * up from the cells, and each other one from the sums of a finer one.
 */
final class Margins {
  /** The sums of one grouping, in the order of their first cells. */
  static final class Margin {
    final ColumnGrouping grouping;

    /** For each sum, its first fractional cell. */
    final int[] firstFractionals;

    /** For each sum, the whole part of its cells' fractions, less its cells that are held up. */
    final int[] floors;

    /** For each sum, the rest of its cells' fractions. */
    final Fractions rests;

    int firstSum;

    /**
     * The margins that are added up from this one, and for each which of its sums holds each of
     * these.
     */
    private final List<Map.Entry<Margin, Partition>> coarser = new ArrayList<>();

    private Margin(ColumnGrouping grouping, int[] firstFractionals, int[] floors, Fractions rests) {
      this.grouping = grouping;
      this.firstFractionals = firstFractionals;
      this.floors = floors;
      this.rests = rests;
    }

    int sums() {
      return floors.length;
    }
  }

  /** In the groupings' order, in which their sums are numbered. */
  final List<Margin> all;

  final SumGraph graph;

  private final FractionalCells cells;
  private final Map<ColumnGrouping, Margin> made = new TreeMap<>();

  /** Takes groupings in their natural order. {@code checkpoint} may throw to break the work off. */
  Margins(FractionalCells cells, List<ColumnGrouping> groupings, Runnable checkpoint) {
    this.cells = cells;
    List<ColumnGrouping> finest = finest(groupings);
    int[] direct = new int[cells.free() * finest.size()];
    Grouper grouper = new Grouper(cells.table, cells.tableCells);
    for (int index = 0; index < finest.size(); index++) {
      checkpoint.run();
      Partition partition = grouper.by(finest.get(index));
      made.put(finest.get(index), fromCells(finest.get(index), partition));
      for (int free = 0, count = cells.free(), at = index;
          free < count;
          free++, at += finest.size()) {
        direct[at] = partition.groupOf[cells.fractionalOfFree(free)];
      }
    }
    for (int index = groupings.size() - 1; index >= 0; index--) {
      checkpoint.run();
      if (!made.containsKey(groupings.get(index))) {
        made.put(groupings.get(index), fromFiner(groupings.get(index)));
      }
    }
    all = List.copyOf(made.values());
    int sums = 0;
    for (Margin margin : all) {
      margin.firstSum = sums;
      sums += margin.sums();
    }
    for (int index = 0; index < finest.size(); index++) {
      int firstSum = requireNonNull(made.get(finest.get(index))).firstSum;
      for (int at = index; at < direct.length; at += finest.size()) {
        direct[at] += firstSum;
      }
    }
    graph = graph(direct, sums);
  }

  /** The groupings that no other refines. */
  private static List<ColumnGrouping> finest(List<ColumnGrouping> groupings) {
    List<ColumnGrouping> finest = new ArrayList<>();
    for (int index = groupings.size() - 1; index >= 0; index--) {
      ColumnGrouping grouping = groupings.get(index);
      if (finest.stream().noneMatch(other -> other.refines(grouping))) {
        finest.add(0, grouping);
      }
    }
    return finest;
  }

  private Margin fromCells(ColumnGrouping grouping, Partition partition) {
    int[] floors = new int[partition.groups];
    Fractions rests = cells.fractions.sumBy(partition.groupOf, floors);
    for (int fractional = 0;
        cells.free() < cells.count() && fractional < cells.count();
        fractional++) {
      floors[partition.groupOf[fractional]] -=
          cells.freeOf(fractional) == FractionalCells.HELD_UP ? 1 : 0;
    }
    return new Margin(grouping, partition.firstItems(), floors, rests);
  }

  private Margin fromFiner(ColumnGrouping grouping) {
    Margin finer = smallestFiner(grouping);
    int[] firstCells = new int[finer.sums()];
    for (int sum = 0; sum < firstCells.length; sum++) {
      firstCells[sum] = cells.tableCells[finer.firstFractionals[sum]];
    }
    Partition partition = new Grouper(cells.table, firstCells).by(grouping);
    int[] floors = new int[partition.groups];
    Fractions rests = finer.rests.sumBy(partition.groupOf, floors);
    for (int sum = 0; sum < finer.sums(); sum++) {
      floors[partition.groupOf[sum]] += finer.floors[sum];
    }
    int[] first = partition.firstItems();
    for (int sum = 0; sum < first.length && finer.sums() > 0; sum++) {
      first[sum] = finer.firstFractionals[first[sum]];
    }
    Margin margin = new Margin(grouping, first, floors, rests);
    finer.coarser.add(Map.entry(margin, partition));
    return margin;
  }

  /** Looks first among the groupings that are one level finer, to spare a look at thousands. */
  private Margin smallestFiner(ColumnGrouping grouping) {
    Comparator<Margin> bySums = Comparator.comparingInt(Margin::sums);
    return IntStream.range(0, grouping.depths().size())
        .mapToObj(
            dimension ->
                made.get(grouping.withDepth(dimension, grouping.depths().get(dimension) + 1)))
        .filter(Objects::nonNull)
        .min(bySums)
        .or(
            () ->
                made.values().stream()
                    .filter(other -> other.grouping.refines(grouping))
                    .min(bySums))
        .orElseThrow();
  }

  private SumGraph graph(int[] direct, int sums) {
    int[] start = new int[sums + 1];
    int[] unions =
        new int[all.stream().mapToInt(margin -> margin.sums() * margin.coarser.size()).sum()];
    int end = 0;
    for (Margin margin : all) {
      for (int sum = 0; sum < margin.sums(); sum++) {
        for (Map.Entry<Margin, Partition> union : margin.coarser) {
          unions[end++] = union.getKey().firstSum + union.getValue().groupOf[sum];
        }
        start[margin.firstSum + sum + 1] = end;
      }
    }
    return SumGraph.withUnions(cells.free(), direct, start, unions);
  }
}
