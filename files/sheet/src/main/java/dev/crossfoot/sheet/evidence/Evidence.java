package dev.crossfoot.sheet.evidence;

import dev.crossfoot.Rules;
import dev.crossfoot.sheet.layout.Settings;
import dev.crossfoot.sheet.number.Bits;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** All that some rows of a sheet show: their figures, the cues about each line, and the sums. */
public final class Evidence {
  private static final int MOST_CONSTANTS = 20;
  private static final int NEAR = 8;

  /** Larger figures are taken for no rates, whatever they are the quotient of. */
  private static final double LARGEST_QUOTIENT = 20_000;

  private static final double MOST_QUOTIENT_BITS = 24;

  public final Figures figures;
  public final SheetLines lines;
  public final FoundSums sums;

  /**
   * Gathers it. The cues that need no sums come first, so that the search for sums can reach over
   * the lines that seem to be rates.
   *
   * @param figures the figures
   * @param stated the sums that the user states
   * @param settings the user's settings
   * @param rules how the amounts are rounded, which a formula's own rounding is compared with
   */
  public Evidence(Figures figures, List<Equation> stated, Settings settings, Rules rules) {
    this.figures = figures;
    lines = new SheetLines(figures);
    lines.markSuspects();
    FormatCues formats = new FormatCues(figures, lines);
    formats.weighSigns();
    lines.markSuspects();
    WordCues words = new WordCues(figures, lines);
    words.weighWords();
    formats.weighFormulas();
    lines.markSuspects();
    Typical amounts = words.amounts();
    words.weighLooks(amounts);
    settings.stopIfAsked();
    List<Figure> constants =
        lines.all.stream()
            .filter(
                line ->
                    line.cues.has(Weight.PRICE_WORD, Weight.QUANTITY_WORD)
                        && line.figures.size() == 1)
            .map(line -> line.figures.get(0))
            .filter(figure -> figure.number != 1 && figure.number != 0)
            .limit(MOST_CONSTANTS)
            .toList();
    for (List<Line> neighbours : lines.neighbours) {
      List<Places> placed =
          neighbours.stream()
              .map(line -> Places.of(lines.telling(line), line.shape == Line.Shape.ROW))
              .toList();
      new Products(neighbours, placed, constants).weigh();
      weighQuotients(neighbours, placed, amounts);
    }
    lines.markSuspects();
    if (figures.all.stream().allMatch(figure -> figure.isSuspect() || figure.number == 0)) {
      // A table of nothing but percentages has its sums among those, and so has one of seeming
      // codes.
      boolean onlyCodes =
          figures.all.stream()
              .allMatch(figure -> figure.suspected == Role.CODE || figure.number == 0);
      figures.all.stream()
          .filter(figure -> onlyCodes || figure.suspected != Role.CODE)
          .forEach(figure -> figure.suspected = Role.AMOUNT);
    }
    sums = new FoundSums(figures, lines, stated, settings, rules);
    sums.viewsByLabel.forEach(view -> weighQuotients(view, amounts));
    TotalCues.weigh(sums, lines);
  }

  /** The lines of a view along one dimension are slices. */
  private void weighQuotients(Lines view, Typical amounts) {
    List<Line> slices = new ArrayList<>();
    List<Places> placed = new ArrayList<>();
    for (int at = 0; at < view.count(); at++) {
      Figure[] own = view.figures[at];
      int[] places = view.places[at];
      int[] filled = IntStream.range(0, own.length).filter(k -> own[k].number != 0).toArray();
      lines.of(own[0].id).stream()
          .filter(
              line ->
                  line.shape == Line.Shape.SLICE
                      && line.figures.size() == own.length
                      && lines.of(own[own.length - 1].id).contains(line))
          .findFirst()
          .ifPresent(
              slice -> {
                slices.add(slice);
                placed.add(
                    new Places(
                        IntStream.of(filled).map(k -> places[k]).toArray(),
                        IntStream.of(filled).mapToObj(k -> own[k]).toList()));
              });
    }
    weighQuotients(slices, placed, amounts);
  }

  private void weighQuotients(List<Line> neighbours, List<Places> placed, Typical amounts) {
    Ratios ratios = new Ratios(placed);
    for (int at = 1; at < neighbours.size(); at++) {
      Typical own = placed.get(at).typical();
      Cues cues = neighbours.get(at).cues;
      if (own.size() == 0 || own.size() > LARGEST_QUOTIENT || cues.has(Weight.PRODUCT)) {
        continue;
      }
      boolean unlike = own.differsFrom(amounts) && own.size() < amounts.size();
      boolean named =
          lines.of(placed.get(at).figures().get(0).id).stream()
              .anyMatch(
                  line ->
                      line.cues.has(
                          Weight.RATE_WORD,
                          Weight.MEAN_WORD,
                          Weight.SHARE_WORD,
                          Weight.PER_UNIT_WORD));
      // Among many lines that look alike, some are a quotient by chance.
      double cost =
          Math.max(0, Bits.of(neighbours.size()) - 3)
              + (named || (unlike && own.fractions() > 0) ? 0 : Weight.SURE.bits);
      double bits =
          Math.max(
                  ratios.ofShares(at),
                  named || unlike || own.fractions() >= 0.5 ? ratios.ofQuotient(at) : 0)
              - cost;
      if (bits > 0) {
        cues.add(Weight.QUOTIENT, Math.min(MOST_QUOTIENT_BITS, bits));
      }
      for (int other = Math.max(0, at - NEAR);
          other < at && neighbours.get(at).shape == Line.Shape.COLUMN;
          other++) {
        Line before = neighbours.get(other);
        cues.addIf(
            before.isSuspect
                && before.cues.has(Weight.PRICE_WORD, Weight.PER_UNIT_WORD)
                && ratios.ofOneUnit(at, other) > Weight.FIRM.bits,
            Weight.FOLLOWS_A_RATE);
      }
    }
  }
}
