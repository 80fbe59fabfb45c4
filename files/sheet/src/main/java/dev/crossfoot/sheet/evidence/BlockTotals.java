package dev.crossfoot.sheet.evidence;

import dev.crossfoot.sheet.number.Bits;
import dev.crossfoot.sheet.number.Tolerance;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Finds a figure anywhere in the sheet that is the sum of a whole column of a panel, or of a whole
 * panel.
 */
final class BlockTotals {

  private BlockTotals() {}

  static List<Equation> find(Figures figures, List<Equation> sums) {
    BitSet parts = new BitSet();
    BitSet totals = new BitSet();
    sums.stream()
        .filter(sum -> sum.origin().bits > Weight.FIRM.bits)
        .forEach(
            sum -> {
              sum.parts()
                  .filter(id -> figures.all.get(id).row != figures.all.get(sum.total()).row)
                  .forEach(parts::set);
              totals.set(sum.total());
            });
    List<List<Figure>> blocks = new ArrayList<>();
    for (Panel panel : figures.panels) {
      List<List<Figure>> columns =
          panel.values().stream()
              .map(
                  column ->
                      figures.down(panel, column).stream()
                          .filter(
                              figure ->
                                  figure.number != 0
                                      && !figure.isSuspect()
                                      && !parts.get(figure.id))
                          .toList())
              .toList();
      blocks.addAll(columns);
      if (columns.size() > 1) {
        blocks.add(columns.stream().flatMap(List::stream).toList());
      }
    }
    blocks.removeIf(block -> block.size() < 2);
    TreeMap<Double, Figure> bySize = new TreeMap<>();
    figures.all.stream()
        .filter(figure -> !totals.get(figure.id) && !figure.isSuspect())
        .forEach(figure -> bySize.put(figure.number, figure));
    double cost = Bits.of(2.0 * blocks.size() * bySize.size());
    List<Equation> found = new ArrayList<>();
    for (List<Figure> block : blocks) {
      double sum = block.stream().mapToDouble(figure -> figure.number).sum();
      double grain = block.stream().mapToDouble(figure -> figure.grain).min().orElseThrow();
      // A total that stands inside the block is half of its sum.
      for (double wanted : new double[] {sum, sum / 2}) {
        double slack = Tolerance.of(grain, block.size(), wanted);
        for (Figure total :
            bySize.subMap(wanted - slack, true, wanted + slack, true).values().stream()
                .limit(4)
                .toList()) {
          int[] ids =
              block.stream()
                  .mapToInt(figure -> figure.id)
                  .filter(id -> id != total.id)
                  .sorted()
                  .toArray();
          double largest =
              IntStream.of(ids)
                  .mapToDouble(id -> Math.abs(figures.all.get(id).number))
                  .max()
                  .orElseThrow();
          double bits =
              Judge.digits(
                      Math.max(0, Math.abs(wanted) - largest),
                      2 * Math.abs(wanted - total.number) + grain)
                  - cost;
          Equation equation =
              new Equation(
                  total.id, ids, new int[0], Origin.found(Origin.Source.NUMBERS, bits, ""));
          if (bits > Weight.FIRM.bits && ids.length > 1 && equation.holdsAmong(figures.all)) {
            found.add(equation);
          }
        }
      }
    }
    return found;
  }
}
