package dev.crossfoot.sheet.evidence;

import dev.crossfoot.sheet.layout.Block;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds two columns, such as debit and credit, that seldom share a row and add up to the same, with
 * no total printed.
 */
final class EqualSides {
  private static final double LEAST_BITS = 10;

  private EqualSides() {}

  static Optional<Equation> find(Figures figures, List<Equation> sums) {
    List<Block.Column> columns =
        figures.panels.size() == 1 ? figures.panels.get(0).values() : List.of();
    Set<Integer> summed =
        sums.stream()
            .filter(sum -> !sum.isEquality() && sum.origin().bits > LEAST_BITS)
            .map(sum -> figures.all.get(sum.total()).column)
            .collect(Collectors.toSet());
    for (int at = 1; at < columns.size(); at++) {
      List<Figure> left = nonZero(figures.down(figures.panels.get(0), columns.get(at - 1)));
      List<Figure> right = nonZero(figures.down(figures.panels.get(0), columns.get(at)));
      List<Figure> both = Stream.concat(left.stream(), right.stream()).toList();
      if (left.isEmpty()
          || right.isEmpty()
          || summed.contains(left.get(0).column)
          || both.stream().map(figure -> figure.row).distinct().count() < both.size()) {
        continue;
      }
      BigDecimal sum = sum(left);
      double bits =
          Judge.digits(
              sum.doubleValue(),
              both.stream().mapToDouble(figure -> figure.grain).min().orElseThrow());
      if (sum.compareTo(sum(right)) == 0 && bits > LEAST_BITS) {
        return Optional.of(
            new Equation(
                left.get(0).id,
                ids(right),
                ids(left.subList(1, left.size())),
                Origin.found(
                    Origin.Source.SIDES,
                    bits,
                    columns.get(at - 1).name() + " and " + columns.get(at).name())));
      }
    }
    return Optional.empty();
  }

  private static List<Figure> nonZero(List<Figure> column) {
    return column.stream().filter(figure -> figure.number != 0).toList();
  }

  private static BigDecimal sum(List<Figure> column) {
    return column.stream().map(figure -> figure.value).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static int[] ids(List<Figure> column) {
    return column.stream().mapToInt(figure -> figure.id).toArray();
  }
}
