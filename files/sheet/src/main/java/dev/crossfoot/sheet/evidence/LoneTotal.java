package dev.crossfoot.sheet.evidence;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A line that looks like a total, and that is the total of no sum along its view.
 *
 * @param label what it is called
 * @param sign why it looks like one, in words
 * @param figures its figures that are not zero
 * @param mayHaveParts whether the lines next to it are of a size to be its parts, or it closes them
 */
public record LoneTotal(String label, String sign, List<Figure> figures, boolean mayHaveParts) {
  /**
   * The lone totals of one view.
   *
   * @param misses is given each place of a line that is called just "Total", with the run next to
   *     it
   */
  static List<LoneTotal> find(
      ViewSums found, List<Equation> sums, Consumer<FoundSums.Miss> misses) {
    Lines lines = found.lines();
    IntPredicate looksLikeOne =
        line -> lines.cues.saysTotal[line] || found.missedParents().get(line);
    if (lines.count() < 3 || IntStream.range(0, lines.count()).noneMatch(looksLikeOne)) {
      return List.of();
    }
    Map<Integer, Integer> lineOf = new HashMap<>();
    IntStream.range(0, lines.count())
        .filter(looksLikeOne)
        .forEach(
            line -> Stream.of(lines.figures[line]).forEach(figure -> lineOf.put(figure.id, line)));
    BitSet explained = new BitSet();

    for (Equation sum : sums) {
      for (int id :
          sum.parts().count() == 1 || sum.subtracted().length > 0
              ? sum.members().toArray()
              : new int[] {sum.total()}) {
        Integer line = lineOf.get(id);
        if (line != null && !sum.members().allMatch(other -> line.equals(lineOf.get(other)))) {
          explained.set(line);
        }
      }
    }
    List<LoneTotal> lone = new ArrayList<>();
    for (int line = 0; line < lines.count(); line++) {
      if (!looksLikeOne.test(line) || explained.get(line)) {
        continue;
      }
      int[] run = run(lines, line, -1).length > 1 ? run(lines, line, -1) : run(lines, line, 1);
      Relation guess = new Relation(line, run, 0, Origin.Source.WORD);
      int covering = 0;
      // No sum and no mean is less than all its parts, so a line that often is has only the name.
      boolean mayBeOne =
          lines.cues.isJustTotal[line]
              && 10 * placesBelowAll(lines, line, run) <= lines.places[line].length;
      for (int place : lines.places[line]) {
        double total = Math.abs(lines.number(line, place));
        double sum =
            Math.abs(IntStream.of(run).mapToDouble(part -> lines.number(part, place)).sum());
        covering +=
            run.length > 1
                    && sum > 0.85 * total
                    && IntStream.of(run)
                        .allMatch(part -> Math.abs(lines.number(part, place)) <= total)
                ? 1
                : 0;
        if (run.length > 1 && mayBeOne) {
          Equation missed =
              guess.in(
                  lines, place, Origin.found(Origin.Source.WORD, 0, lines.captions[line].label()));
          misses.accept(
              new FoundSums.Miss(
                  missed, missed.parts().count() == run.length, false, true, false, false));
        }
      }

      lone.add(
          new LoneTotal(
              lines.captions[line].label(),
              lines.cues.saysTotal[line] ? "reads like a total" : "stands as a parent",
              Stream.of(lines.figures[line]).filter(figure -> figure.number != 0).toList(),
              2 * covering > lines.places[line].length
                  || (lines.shape == Lines.Shape.ROWS
                      && lines.cues.saysTotal[line]
                      && line > 1
                      && !lines.captions[line].opensSection()
                      && (line == lines.count() - 1 || lines.cues.isJustTotal[line]))));
    }
    return lone;
  }

  private static long placesBelowAll(Lines lines, int total, int[] parts) {
    return IntStream.of(lines.places[total])
        .filter(
            place ->
                lines.number(total, place) > 0
                    && IntStream.of(parts)
                        .allMatch(part -> lines.number(part, place) > lines.number(total, place)))
        .count();
  }

  /** The lines on one side of a total, up to the next total or the edge of its section. */
  private static int[] run(Lines lines, int total, int step) {
    IntStream.Builder run = IntStream.builder();
    for (int line = total + step;
        line >= 0 && line < lines.count() && !lines.cues.saysTotal[line];
        line += step) {
      if (lines.captions[step > 0 ? line : line + 1].opensSection() && line != total + step) {
        break;
      }
      if (lines.cues.isAside[line] == lines.cues.isAside[total]) {
        run.add(line);
      }
    }
    return run.build().toArray();
  }
}
