package dev.crossfoot.sheet.evidence;

import dev.crossfoot.sheet.number.PrintedSum;
import dev.crossfoot.sheet.number.Tolerance;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One number that equals some others, less some more. Numbers are known by their ids.
 *
 * @param total the one number
 * @param added the parts that are added
 * @param subtracted the parts that are subtracted
 * @param origin what it rests on
 */
public record Equation(int total, int[] added, int[] subtracted, Origin origin) {

  /** The equation whose parts have these signs. A part with a sign of 0 is left out. */
  public static Equation of(int total, Map<Integer, Integer> signs, Origin origin) {
    IntFunction<int[]> withSign =
        sign ->
            signs.entrySet().stream()
                .filter(part -> part.getValue() == sign)
                .mapToInt(Map.Entry::getKey)
                .toArray();
    return new Equation(total, withSign.apply(1), withSign.apply(-1), origin);
  }

  /** The parts of both signs. */
  public IntStream parts() {
    return IntStream.concat(IntStream.of(added), IntStream.of(subtracted));
  }

  /** The total and its parts. */
  public IntStream members() {
    return IntStream.concat(IntStream.of(total), parts());
  }

  /** Whether it only says that two figures, or two sides, are equal. */
  public boolean isEquality() {
    return origin.source == Origin.Source.REPEAT
        || origin.source == Origin.Source.SIDES
        || origin.source == Origin.Source.NETTING;
  }

  /** The signed sum of the parts. */
  public BigDecimal sum(IntFunction<BigDecimal> valueOf) {
    return signed(valueOf).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** The signed sum of the parts, with the precision to which they are printed. */
  public PrintedSum printedSum(IntFunction<BigDecimal> valueOf) {
    return signed(valueOf).map(PrintedSum::of).reduce(PrintedSum.NOTHING, PrintedSum::plus);
  }

  private Stream<BigDecimal> signed(IntFunction<BigDecimal> valueOf) {
    return Stream.concat(
        IntStream.of(added).mapToObj(valueOf),
        IntStream.of(subtracted).mapToObj(valueOf).map(BigDecimal::negate));
  }

  /** In words, how the total misses its parts. */
  public String gap(List<Figure> figures) {
    return figures.get(total).address()
        + " is "
        + figures.get(total).value.toPlainString()
        + ", but its parts come to "
        + sum(id -> figures.get(id).value).toPlainString();
  }

  /** The same with only some of its parts. */
  public Equation keeping(IntPredicate parts) {
    return new Equation(
        total,
        IntStream.of(added).filter(parts).toArray(),
        IntStream.of(subtracted).filter(parts).toArray(),
        origin);
  }

  /**
   * The same as a sum without subtractions, if it is one figure less some others: that figure is
   * then the total.
   */
  public Equation asPlainSum() {
    return added.length == 1 && subtracted.length > 0
        ? new Equation(
            added[0],
            IntStream.concat(IntStream.of(total), IntStream.of(subtracted)).sorted().toArray(),
            new int[0],
            origin)
        : this;
  }

  /** The same with other ids. */
  public Equation renumbered(IntUnaryOperator idOf) {
    return new Equation(
        idOf.applyAsInt(total),
        IntStream.of(added).map(idOf).toArray(),
        IntStream.of(subtracted).map(idOf).toArray(),
        origin);
  }

  /** Whether it holds among these figures, to within half a last digit for each. */
  public boolean holdsAmong(List<Figure> figures) {
    return holdsAmong(figures, 0);
  }

  /** The same for a total that may be further off by this much, as its formula rounds it. */
  public boolean holdsAmong(List<Figure> figures, double more) {
    double grain = figures.get(total).grain;
    for (int k = 0; k < added.length + subtracted.length; k++) {
      grain =
          Math.min(
              grain, figures.get(k < added.length ? added[k] : subtracted[k - added.length]).grain);
    }
    return gapAmong(figures)
        <= more + Tolerance.of(grain, added.length + subtracted.length, figures.get(total).number);
  }

  /** How far the total is from its parts. */
  public double gapAmong(List<Figure> figures) {
    double gap = -figures.get(total).number;
    for (int part : added) {
      gap += figures.get(part).number;
    }
    for (int part : subtracted) {
      gap -= figures.get(part).number;
    }
    return Math.abs(gap);
  }

  /**
   * The same without parts that are zero, which no rounding moves; empty if no part is left. The
   * zeros stay if it takes their last digits to explain the gap.
   */
  public Optional<Equation> withoutZeros(List<Figure> figures) {
    Equation shorter = keeping(id -> figures.get(id).number != 0);
    int left = shorter.added.length + shorter.subtracted.length;
    if (left == 0) {
      return Optional.empty();
    }
    return Optional.of(
        left < added.length + subtracted.length && shorter.holdsAmong(figures) ? shorter : this);
  }
}
