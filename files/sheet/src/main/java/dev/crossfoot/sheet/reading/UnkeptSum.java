package dev.crossfoot.sheet.reading;

import dev.crossfoot.sheet.evidence.Equation;
import dev.crossfoot.sheet.evidence.Figure;
import dev.crossfoot.sheet.evidence.Origin;
import dev.crossfoot.sheet.evidence.Weight;
import dev.crossfoot.sheet.layout.Fields;
import dev.crossfoot.sheet.layout.Settings;
import dev.crossfoot.sheet.layout.Words;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Remedy.Option;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Tells of a sum that a sheet shows, and that its cube does not keep. */
final class UnkeptSum {
  private UnkeptSum() {}

  /**
   * A doubt about the strongest sum that a cube does not keep, if there is evidence enough for one.
   */
  static Optional<Doubt> in(Search search, Cube cube, Settings settings) {
    Fields fields = search.figures.fields;
    List<Equation> beyond = search.beyond(cube);
    double strength = search.strength(beyond, cube);
    if (strength < Weight.BINDING.bits
        || (strength < Weight.AGAINST_A_CUBE.bits && settings.allSums != null)) {
      return Optional.empty();
    }
    Origin origin =
        Collections.max(
                beyond,
                Comparator.<Equation, Boolean>comparing(sum -> sum.parts().count() > 1)
                    .thenComparingDouble(sum -> sum.origin().bits))
            .origin();
    List<Figure> totals =
        beyond.stream()
            .filter(sum -> sum.origin() == origin)
            .map(sum -> search.figures.all.get(sum.total()))
            .toList();
    String text =
        Words.quote(origin.label)
            + (strength < Weight.AGAINST_A_CUBE.bits ? " may be" : " is")
            + " a sum of other lines, but is rounded as a cell of a cube, and may not add up. ";
    Optional<Option> rearranging = settings.groupOrTotalOption();
    if (rearranging.isPresent()
        && settings.allSums == null
        && strength >= Weight.AGAINST_A_CUBE.bits) {
      throw fields.refuseField(
          totals.get(0).row,
          totals.get(0).column,
          text,
          "Leave out ",
          rearranging.get(),
          ", which needs one cube; or take the cells alone with ",
          Option.RANGE,
          "; or, if it is a cell like the others, give ",
          Option.SUMS.with("all"),
          ".");
    }
    return Optional.of(
        Doubt.about(
            Doubt.Kind.SUM_NOT_KEPT,
            fields.grid(),
            totals,
            text,
            settings
                .cubeOption()
                .map(
                    option ->
                        Message.of(
                            "Without ", option, ", ", Option.SUMS.with("shown"), " keeps it."))
                .orElse(Message.of("To keep it, give ", Option.SUMS.with("shown"), "."))));
  }
}
