package dev.crossfoot.sheet.plan;

import dev.crossfoot.Rules;
import dev.crossfoot.sheet.evidence.LeftAlone;
import dev.crossfoot.sheet.evidence.Panel;
import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.sheet.grid.Grid;
import dev.crossfoot.sheet.guide.Guide;
import dev.crossfoot.sheet.guide.GuidedSums;
import dev.crossfoot.sheet.guide.HierarchyFile;
import dev.crossfoot.sheet.guide.ShownSums;
import dev.crossfoot.sheet.layout.Fields;
import dev.crossfoot.sheet.layout.Hierarchy;
import dev.crossfoot.sheet.layout.NotACube;
import dev.crossfoot.sheet.layout.Settings;
import dev.crossfoot.sheet.layout.TotalLabels;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Place;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.message.SheetException;
import dev.crossfoot.sheet.reading.Cube;
import dev.crossfoot.sheet.reading.Entries;
import dev.crossfoot.sheet.reading.PrintedTotals;
import dev.crossfoot.sheet.reading.Sample;
import dev.crossfoot.sheet.reading.TotalsAsGroups;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a grid, and decides whether it is one cube or a sheet of amounts and sums.
 *
 * <p>A grid is a cube if its labels make one, its totals agree with their cells, and a search for
 * sums finds nothing beyond those totals. Any other grid is rounded by what that search found. The
 * user's choice of sums, and a guide, override the decision.
 */
final class SheetReader {
  private static final Message NO_SUMS =
      Message.of("No sums were found, so each amount goes to nearest.");

  private final Fields fields;
  private final Settings settings;
  private final Rules rules;
  private final Map<String, Hierarchy> hierarchies = new TreeMap<>();

  /** Whether the user asks for every margin, or for something that only a cube has. */
  private final boolean needsCube;

  private SheetReader(Fields fields, Settings settings, Rules rules) {
    this.fields = fields;
    this.settings = settings;
    this.rules = rules;
    settings.hierarchies.forEach(
        (column, file) -> hierarchies.put(column, HierarchyFile.read(file)));
    needsCube =
        Boolean.TRUE.equals(settings.allSums)
            || settings.cubeOption().isPresent()
            || (settings.allSums == null && settings.guide == null && PinFile.needsCube(settings));
  }

  /** The table in a grid, with these rules and what the grid adds to them. */
  static GridSource read(Grid grid, @Nullable Guide guide, Settings settings, Rules rules) {
    SheetReader reader =
        new SheetReader(new Fields(grid, settings.area, settings.missing), settings, rules);
    try {
      return guide == null ? reader.bySearch() : reader.byGuide(guide);
    } catch (NotACube obstacle) {
      throw obstacle.refusal;
    }
  }

  private Cube cube(Set<String> ordinary, Map<String, Hierarchy> trees, List<LeftAlone> leftAlone) {
    Set<Long> places =
        leftAlone.stream()
            .map(other -> Addresses.key(other.row(), other.column()))
            .collect(Collectors.toSet());
    return Cube.read(
        fields,
        settings,
        ordinary,
        trees,
        places.isEmpty()
            ? Entries.Filter.NONE
            : (entries, entry) ->
                places.contains(Addresses.key(entries.row(entry), entries.column(entry))));
  }

  private SheetSearch search(int[] rows, @Nullable Cube cube) {
    return new SheetSearch(fields, rows, settings, rules, hierarchies, cube);
  }

  private GridSource bySearch() {
    Cube cube;
    try {
      cube = cube(Set.of(), hierarchies, List.of());
    } catch (NotACube obstacle) {
      if (needsCube) {
        throw obstacle;
      }
      return despite(obstacle);
    }
    if (Boolean.FALSE.equals(settings.allSums)) {
      return search(fields.rows(), cube).asShown(cube, NO_SUMS);
    }
    Optional<Sample> sample = Sample.of(cube.entries());
    if (sample.isPresent()
        && cube.totals().failing.isEmpty()
        && !cube.totals().showTwoEqualSides()
        && sample.get().looksPlain(new TotalLabels(settings.totalLabels, Set.of()))) {
      return checked(cube, List.of(), List.of());
    }
    SheetSearch search = search(sample.map(Sample::rows).orElseGet(fields::rows), cube);
    CubeTest test = new CubeTest(cube, search, rules);
    Optional<GridSource> source = Optional.empty();
    if (sample.isPresent()) {
      source =
          test.refutes() || !test.leftAlone.isEmpty()
              ? Optional.empty()
              : asCube(cube, search, test);
      if (source.isPresent()) {
        return source.get();
      }
      search = search(fields.rows(), cube);
      test = new CubeTest(cube, search, rules);
    }
    source = needsCube || !test.refutes() ? asCube(cube, search, test) : source;
    return source.isPresent() ? source.get() : search.asShown(cube, NO_SUMS);
  }

  /**
   * A sheet that cannot be read as a cube. A faulty field is still refused, if nothing else says
   * that it is none.
   */
  private GridSource despite(NotACube obstacle) {
    SheetSearch search = search(fields.rows(), null);
    List<Panel> panels = search.figures.panels;
    int line = obstacle.refusal.detail().place().map(Place::line).orElse(0);
    if (obstacle.why == NotACube.Cause.FIELDS || search.figures.all.isEmpty()) {
      TotalLabels words = new TotalLabels(settings.totalLabels, Set.of());
      boolean ownSums =
          search.sums.strength(
                  search.sums.equations.stream()
                      .filter(sum -> !words.marks(sum.origin().label))
                      .toList())
              >= CubeTest.STRONG_BITS;
      boolean amongValues =
          panels.stream()
              .flatMap(panel -> panel.rows().stream())
              .map(row -> fields.grid().place(row.source().index).line())
              // A faulty first row passes for a part of the header.
              .anyMatch(own -> own == line || (own == line + 1 && search.sums.equations.isEmpty()));
      boolean headed =
          panels.stream()
              .flatMap(panel -> panel.values().stream())
              .anyMatch(column -> !column.name().isEmpty());
      Set<String> names =
          panels.stream()
              .flatMap(panel -> Stream.concat(panel.labels().stream(), panel.values().stream()))
              .flatMap(column -> column.names().stream())
              .collect(Collectors.toSet());
      if (search.figures.all.isEmpty()
          || !names.containsAll(settings.keys)
          || !names.containsAll(settings.values)
          || (panels.size() == 1
              && amongValues
              && (headed || search.sums.equations.isEmpty())
              && !ownSums)) {
        throw obstacle;
      }
    }
    Message ifNoSums =
        Message.of(
            "no sums were found, so each amount goes to nearest. It is not read as one cube, whose"
                + " margins would be kept: ",
            obstacle.refusal.detail(),
            ".");
    return search.asShown(
        null,
        obstacle.why == NotACube.Cause.COLUMNS
            ? ifNoSums.asWarning()
            : Message.of("Note: ", ifNoSums));
  }

  /**
   * The sheet as a cube, without the numbers that are no amounts; empty if its totals show that it
   * is none.
   */
  private Optional<GridSource> asCube(Cube first, SheetSearch search, CubeTest firstTest) {
    List<LeftAlone> leftAlone = firstTest.leftAlone;
    Cube cube = leftAlone.isEmpty() ? first : cube(Set.of(), hierarchies, leftAlone);
    CubeTest test = firstTest;
    Set<String> ordinary = cube.totals().ordinaryLabels();
    if (!ordinary.isEmpty()) {
      try {
        cube = cube(ordinary, hierarchies, leftAlone);
      } catch (NotACube obstacle) {
        if (needsCube) {
          throw obstacle;
        }
        return Optional.empty();
      }
      test = new CubeTest(cube, search, rules);
    }
    if (needsCube && test.strength >= CubeTest.STRONG_BITS) {
      cube = withFoundTrees(cube, test, leftAlone);
      test = new CubeTest(cube, search, rules);
    }
    PrintedTotals totals = cube.totals();
    boolean irregular =
        totals.failing.stream()
            .anyMatch(
                total ->
                    totals.doubtfulLabel(total).isPresent()
                        || total.parts().count() == 0
                        || (totals.lacksParts(total) && !settings.recomputeTotals));
    if (!needsCube
        && (test.refutes()
            || irregular
            || totals.showTwoEqualSides()
            || cube.entries().table.size() == 0)) {
      return Optional.empty();
    }

    Optional<Option> rearranging = settings.groupOrTotalOption();
    if (rearranging.isPresent()
        && settings.allSums == null
        && test.strength >= CubeTest.STRONG_BITS) {
      Optional<Message> lost =
          test.unkeptSum(
              Message.of(
                  "Leave out ",
                  rearranging.get(),
                  ", which needs one cube; or take the cells alone with ",
                  Option.RANGE,
                  "; or, if it is a cell like the others, give ",
                  Option.SUMS.with("all"),
                  "."));
      if (lost.isPresent()) {
        throw new SheetException(lost.get());
      }
    }
    Message remedy =
        settings.cubeOption().isPresent()
            ? Message.of(
                "Without ",
                settings.cubeOption().get(),
                ", ",
                Option.SUMS.with("shown"),
                " keeps it.")
            : Message.of("To keep it, give ", Option.SUMS.with("shown"), ".");
    List<Message> doubts =
        test.unkeptSum(remedy)
            .map(Message::asWarning)
            .map(List::of)
            .orElseGet(test::totalsWithoutParts);
    return Optional.of(checked(cube, leftAlone, doubts));
  }

  /**
   * The cube with parents that share a column with their children as its totals, if they then agree
   * with their cells.
   */
  private Cube withFoundTrees(Cube cube, CubeTest test, List<LeftAlone> leftAlone) {
    Map<String, Hierarchy> trees = test.trees();
    trees.putAll(hierarchies);
    try {
      Cube nested = cube(cube.ordinary(), trees, leftAlone);
      return nested.totals().failing.size() > cube.totals().failing.size() ? cube : nested;
    } catch (SheetException | NotACube doesNotFit) {
      return cube;
    }
  }

  private GridSource checked(Cube cube, List<LeftAlone> leftAlone, List<Message> doubts) {
    if (cube.entries().table.size() == 0) {
      throw fields.refuse(
          "no row has a number to round; check the file, and ",
          Option.VALUE,
          ", ",
          Option.DELIMITER,
          " and ",
          Option.TOTAL_LABEL);
    }
    cube.totals().requireAgreement(settings.recomputeTotals, cube.hierarchies());
    return new CubePlan(TotalsAsGroups.of(cube, settings), settings, rules, leftAlone, doubts);
  }

  private GridSource byGuide(Guide guide) {
    GuidedSums guided = new GuidedSums(guide, fields, settings, rules);
    ShownSums shown = guided.shown;
    if (needsCube || (guide.keepsMargins() && settings.allSums == null)) {
      Optional<Cube> cube = cubeOf(shown);
      if (cube.isPresent()) {
        Entries entries = cube.get().entries();
        return checked(
            cube.get(),
            shown.leftAlone().stream()
                .filter(other -> entries.at(other.row(), other.column()) >= 0)
                .toList(),
            guided.warnings);
      }
      if (needsCube) {
        throw fields.refuse(
            "the guide's amounts and sums are not those of one cube; leave out either ",
            Option.GUIDE,
            " or ",
            settings.cubeOption().map(option -> option.with("")).orElse(Option.SUMS.with("all")));
      }
    }
    if (!hierarchies.isEmpty()) {
      throw fields.refuse(
          "this guide names all the sums that are kept; leave out either ",
          Option.GUIDE,
          " or ",
          Option.HIERARCHY);
    }
    return new ShownSource(shown, settings, rules, guided.warnings);
  }

  /** The cube that has just these amounts and sums, if there is one. */
  private Optional<Cube> cubeOf(ShownSums shown) {
    try {
      Cube first = cube(Set.of(), hierarchies, shown.leftAlone());
      Set<String> ordinary = first.totals().ordinaryLabels();
      Cube cube = ordinary.isEmpty() ? first : cube(ordinary, hierarchies, shown.leftAlone());
      Set<Integer> totals =
          shown.equations().stream()
              .map(sum -> shown.amounts().get(sum.total()))
              .map(figure -> cube.entries().at(figure.row, figure.column))
              .collect(Collectors.toSet());
      boolean same =
          shown.amounts().stream()
                  .allMatch(figure -> cube.entries().at(figure.row, figure.column) >= 0)
              && shown.equations().stream().allMatch(cube.implied(shown.amounts()))
              && cube.equations().stream().allMatch(sum -> totals.contains(sum.total()))
              && (cube.totals().failing.isEmpty() || settings.recomputeTotals);
      return same ? Optional.of(cube) : Optional.empty();
    } catch (NotACube obstacle) {
      return Optional.empty();
    }
  }
}
