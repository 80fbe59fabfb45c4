package dev.crossfoot.sheet.evidence;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.number.Bits;
import dev.crossfoot.sheet.number.Tolerance;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Finds a line that is the product of two near ones, as an amount is of a quantity and a price. */
final class Products {
  private static final int NEAR = 6;
  private static final int MOST_PLACES = 24;

  /** A factor with more decimals is a quotient of the other two. */
  private static final double FINEST_FACTOR = 0.9e-4;

  private record Found(int product, int one, int other, double bits) {}

  private final List<Line> lines;
  private final List<Places> placed;

  /** The figures that the sheet shows once, as a price or a quantity. */
  private final List<Figure> constants;

  Products(List<Line> lines, List<Places> placed, List<Figure> constants) {
    this.lines = lines;
    this.placed = placed;
    this.constants = constants;
  }

  static boolean isAFraction(double number) {
    return Math.abs(number) < 1;
  }

  void weigh() {
    double cost = Weight.BINDING.bits + Bits.of(lines.size());
    // Where most quantities are 1, the price also passes for the product. The better of the two
    // counts.
    Map<Set<Integer>, Found> found = new LinkedHashMap<>();
    for (int product = 0; product < lines.size(); product++) {
      int[] places = placed.get(product).sample(MOST_PLACES);
      int to = Math.min(lines.size(), product + NEAR / 2);
      for (int one = Math.max(0, product - NEAR); one < to && places.length > 0; one++) {
        for (int other = one + 1; other < to && one != product; other++) {
          Places second = placed.get(other);
          if (other != product
              && (other < product || !(placed.get(one).isConstant() || second.isConstant()))) {
            double bits =
                bits(product, one, second::at, places) - cost - (other > product ? NEAR : 0);
            if (bits > 0) {
              found.merge(
                  Set.of(product, one, other),
                  new Found(product, one, other, bits),
                  (first, next) -> next.bits > first.bits ? next : first);
            }
          }
        }
        for (int k = 0; k < constants.size() && one < product && places.length > 1; k++) {
          Figure constant = constants.get(k);
          if (bits(product, one, place -> constant, places) > cost) {
            lines.get(one).cues.add(Weight.FACTOR);
            lines.get(product).cues.add(Weight.PRODUCT);
          }
        }
      }
    }
    found.values().forEach(each -> blame(each.product, each.one, each.other));
  }

  /** The digits that agree, if the product holds in most places that have all three figures. */
  private double bits(int product, int one, IntFunction<@Nullable Figure> other, int[] places) {
    double bits = 0;
    double before = 0;
    int held = 0;
    int failed = 0;
    for (int at = 0; at < places.length && failed <= 2 + held; at++) {
      Figure result = requireNonNull(placed.get(product).at(places[at]));
      Figure first = placed.get(one).at(places[at]);
      Figure second = other.apply(places[at]);
      if (first == null || second == null) {
        continue;
      }
      double gap = Math.abs(Math.abs(first.number * second.number) - Math.abs(result.number));
      if (gap > Tolerance.of(result.grain, 0, result.number) * 1.02
          || Math.min(first.grain, second.grain) < FINEST_FACTOR) {
        failed++;
      } else {
        held++;
        bits +=
            result.number == before
                ? 0
                : result.limit(
                    Judge.digits(result.number, Math.max(Math.min(result.grain, 10), 2 * gap)));
        before = result.number;
      }
    }
    return held >= 2 * failed ? bits - Judge.bitsToChoose(failed, held + failed) : 0;
  }

  /**
   * An amount times a rate or a constant is an amount still, unless that is a price or a quantity.
   */
  private void blame(int product, int one, int other) {
    lines.get(product).cues.add(Weight.PRODUCT);
    boolean firstScales = onlyScales(one) || converts(one, other);
    boolean secondScales = onlyScales(other) || converts(other, one);
    if (firstScales && secondScales) {
      firstScales = placed.get(one).typical().size() < placed.get(other).typical().size();
      secondScales = !firstScales;
    }
    lines.get(one).cues.addIf(!secondScales, Weight.FACTOR);
    lines.get(other).cues.addIf(!firstScales, Weight.FACTOR);
  }

  /** Whether a rate turns money into other money. */
  private boolean converts(int rate, int money) {
    Cues other = lines.get(money).cues;
    return lines.get(rate).cues.has(Weight.RATE_WORD)
        && other.has(Weight.MONEY)
        && !other.has(Weight.PRICE_WORD, Weight.QUANTITY_WORD, Weight.PER_UNIT_WORD);
  }

  private boolean onlyScales(int factor) {
    Cues cues = lines.get(factor).cues;
    Places own = placed.get(factor);
    boolean named = cues.has(Weight.PRICE_WORD, Weight.QUANTITY_WORD, Weight.PER_UNIT_WORD);
    return cues.has(Weight.PERCENT_SIGN, Weight.PERCENT_WORD)
        || (!named
            && (own.figures().stream().allMatch(figure -> isAFraction(figure.number))
                || (own.isConstant() && own.typical().size() != 1)));
  }
}
