package dev.crossfoot.sheet.reading;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.Rules;
import dev.crossfoot.sheet.evidence.ColumnCodes;
import dev.crossfoot.sheet.evidence.Equation;
import dev.crossfoot.sheet.evidence.Figure;
import dev.crossfoot.sheet.evidence.FoundSums;
import dev.crossfoot.sheet.evidence.HierarchySums;
import dev.crossfoot.sheet.evidence.LeftAlone;
import dev.crossfoot.sheet.evidence.Line;
import dev.crossfoot.sheet.evidence.Role;
import dev.crossfoot.sheet.evidence.Weight;
import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.sheet.layout.Column;
import dev.crossfoot.sheet.layout.CubeColumns;
import dev.crossfoot.sheet.layout.Fields;
import dev.crossfoot.sheet.layout.Hierarchy;
import dev.crossfoot.sheet.layout.Layout;
import dev.crossfoot.sheet.layout.Malformed;
import dev.crossfoot.sheet.layout.Meaning;
import dev.crossfoot.sheet.layout.Settings;
import dev.crossfoot.sheet.layout.Wording;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.message.SheetException;
import dev.crossfoot.sheet.number.FieldKind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads one sheet: gathers the evidence, chooses the roles and the sums, and then asks whether the
 * result is one cube. It is, if its labels make one and it shows no sums beyond that cube's totals.
 */
public final class Reader {
  /**
   * A sheet, with all that the user says about it.
   *
   * @param corrections its layout, and the numbers whose roles are stated
   * @param sums the sums that are added or forbidden
   * @param hierarchies by column
   * @param needsCube whether every margin is asked for, or something that only a cube has
   * @param settings the other settings
   * @param rules how the amounts are rounded
   */
  public record Request(
      Corrections corrections,
      StatedSums sums,
      Map<String, Hierarchy> hierarchies,
      boolean needsCube,
      Settings settings,
      Rules rules) {}

  private static final int FEW_GAPS = 3;

  private final Request request;
  private final Settings settings;
  private final Layout layout;
  private final Fields fields;
  private final ColumnCodes codes;

  /** Why the labels make no cube, once that is known. */
  private @Nullable SheetException noCube;

  /** Refuses options that name columns which the sheet lacks. */
  public Reader(Request request) {
    this.request = request;
    settings = request.settings;
    layout = request.corrections.layout;
    fields = layout.fields;

    Stream.of(settings.keys, settings.values, settings.factorColumns())
        .flatMap(List::stream)
        .filter(any -> !layout.blocks.isEmpty())
        .forEach(layout::columnNamed);
    if (settings.keys.stream().anyMatch(settings.values::contains)) {
      throw fields.refuse(
          Option.KEYS, " and ", Option.VALUE, " name the same column; name it in one of them");
    }
    if (!layout.blocks.isEmpty()
        && layout.blocks.get(0).columns.stream()
            .allMatch(
                column ->
                    column.isNamed(settings.keys) || column.isNamed(settings.factorColumns()))) {
      throw fields.refuse(
          "the options name every column, and leave none for the values; give ", Option.VALUE);
    }
    codes = new ColumnCodes(layout, settings, request.corrections::hasAmountsIn);
  }

  /** Searches the sheet. */
  public GridReading read() {
    if (layout.blocks.isEmpty()) {
      throw Malformed.withoutAmounts(fields);
    }
    Optional<GridReading> plain =
        Excerpts.areWorthTaking(layout) ? readByExcerpts() : Optional.empty();
    if (plain.isPresent()) {
      return plain.get();
    }
    Search search = new Search(request, codes, row -> true);
    Cube cube = cubeOf(search, request.hierarchies);
    List<Equation> beyond = cube == null ? search.sums : search.beyond(cube);
    if (layout.blocks.size() == 1
        && search.evidence.sums.strength(beyond) < Weight.AGAINST_A_CUBE.bits) {
      Malformed.requireEvenRows(fields, layout.blocks.get(0));
    }
    if (cube == null && request.needsCube) {
      throw search.figures.all.stream().anyMatch(figure -> search.roles.isAmount(figure.id))
          ? requireNonNull(noCube)
          : Malformed.withoutAmounts(fields);
    }
    if (cube != null && request.needsCube) {
      Cube nested = withFoundTrees(search, cube, beyond);
      requireNoLineBesideATotal(search, nested, beyond);
      return asCube(search, nested);
    }
    return cube != null && settings.allSums == null && isOneCube(search, cube, beyond)
        ? asCube(search, cube)
        : asShown(search, cube);
  }

  /**
   * The reading of a long cube, if no excerpt shows anything that holds for less than whole
   * columns.
   */
  private Optional<GridReading> readByExcerpts() {
    Cube cube = cubeOf(codes::holdsLabels, request.hierarchies, Entries.Filter.NONE);
    if (cube == null
        || Boolean.FALSE.equals(settings.allSums)
        || !request.sums.isEmpty()
        || request.corrections.namesRowsOrCells()) {
      return Optional.empty();
    }
    List<Search> searches =
        Excerpts.of(cube.entries()).stream()
            .map(rows -> new Search(request, codes, rows::get))
            .toList();
    for (Search search : searches) {
      Set<Integer> left = search.columnsLeft().keySet();

      if (search.strength(search.beyond(cube), cube) >= Weight.BINDING.bits
          || !left.equals(searches.get(0).columnsLeft().keySet())
          || search.roles.close.stream().anyMatch(line -> line.shape != Line.Shape.COLUMN)
          || search.figures.all.stream()
              .anyMatch(figure -> search.roles.isAmount(figure.id) == left.contains(figure.column))
          || layout.blocks.get(0).numberColumns().stream()
              .anyMatch(column -> codes.holdsLabels(column) != holdsCodes(search).test(column))) {
        return Optional.empty();
      }
    }
    if (searches.isEmpty()) {
      return Optional.empty();
    }
    Search search = searches.get(0);
    Set<Integer> left = search.columnsLeft().keySet();
    Cube own =
        IntStream.of(cube.entries().axes.across.positions).anyMatch(left::contains)
            ? cubeOf(search, request.hierarchies)
            : cube;
    if (own == null || !own.totals().failing.isEmpty()) {
      return Optional.empty();
    }
    Malformed.requireEvenRows(fields, layout.blocks.get(0));
    return Optional.of(asCube(search, own));
  }

  /**
   * A total that passes over a line, such as "of which", is right, and must not be called wrong.
   */
  private void requireNoLineBesideATotal(Search search, Cube cube, List<Equation> beyond) {
    Entries entries = cube.entries();
    Set<Integer> failing =
        cube.totals().failing.stream().map(PrintedTotals.Total::entry).collect(Collectors.toSet());
    List<Figure> figures = search.figures.all;
    for (Equation sum : beyond) {
      Figure total = figures.get(sum.total());
      if (sum.origin().bits > Weight.FIRM.bits
          && sum.subtracted().length == 0
          && failing.contains(entries.at(total.row, total.column))) {
        Set<Integer> rows =
            sum.members().mapToObj(id -> figures.get(id).row).collect(Collectors.toSet());
        IntStream.range(Collections.min(rows), Collections.max(rows))
            .filter(row -> !rows.contains(row))
            .mapToObj(row -> search.figures.at(row, total.column))
            .filter(
                figure ->
                    figure != null
                        && search.roles.isAmount(figure.id)
                        && entries.at(figure.row, figure.column) >= 0
                        && entries.cellOf[entries.at(figure.row, figure.column)] >= 0)
            .findFirst()
            .ifPresent(
                skipped -> {
                  int[] columns = entries.axes.across.positions;
                  throw fields.refuseField(
                      skipped.row,
                      skipped.column,
                      "the total in "
                          + total.address()
                          + " leaves this line out, so it is no cell beside the others; take it out"
                          + " of the table, or give ",
                      Option.LEAVE.with(
                          Addresses.of(skipped.row, columns[0])
                              + ":"
                              + Addresses.of(skipped.row, columns[columns.length - 1])));
                });
      }
    }
  }

  private Predicate<Column> holdsCodes(Search search) {
    Map<Integer, Line> left = search.columnsLeft();
    return column ->
        codes.settled(column).isPresent()
            ? codes.holdsLabels(column)
            : left.containsKey(column.index())
                && search.roles.roleOf(left.get(column.index())) == Role.CODE;
  }

  private @Nullable Cube cubeOf(Search search, Map<String, Hierarchy> trees) {
    Set<Integer> left = search.columnsLeft().keySet();
    Cube cube =
        cubeOf(
            holdsCodes(search),
            trees,
            (entries, entry) -> {
              Figure figure = search.figures.at(entries.row(entry), entries.column(entry));
              return figure == null
                  ? left.contains(entries.column(entry))
                  : !search.roles.isAmount(figure.id);
            });
    Optional<Figure> outside =
        search.figures.all.stream()
            .filter(
                figure ->
                    cube != null
                        && search.roles.isAmount(figure.id)
                        && cube.entries().at(figure.row, figure.column) < 0)
            .findFirst();
    outside.ifPresent(
        figure ->
            noCube =
                fields.refuseField(
                    figure.row,
                    figure.column,
                    "this amount stands among the labels; give ",
                    Option.LEAVE.with(figure.address()),
                    ", or choose the table with ",
                    Option.RANGE));
    return outside.isPresent() ? null : cube;
  }

  /**
   * The cube that the labels make with these columns of codes among them; null if they make none.
   */
  private @Nullable Cube cubeOf(
      Predicate<Column> holdsCodes, Map<String, Hierarchy> trees, Entries.Filter filter) {
    try {
      Cube cube =
          Cube.of(fields, new CubeColumns(layout, settings, holdsCodes), settings, trees, filter);
      // A cross-tab with too many margins can still be read by the sums that it shows. A list
      // cannot.
      if (cube.entries().axes.across.positions.length > 1) {
        Nests.requireFew(cube, settings);
      }
      return cube;
    } catch (SheetException obstacle) {
      noCube = obstacle;
      return null;
    }
  }

  private boolean isOneCube(Search search, Cube cube, List<Equation> beyond) {
    PrintedTotals totals = cube.totals();
    if (cube.entries().digits.length == 0
        || search.figures.panels.size() > 1
        || search.strength(beyond, cube)
            >= (isPlain(cube, beyond) ? Weight.AGAINST_A_CUBE : Weight.FIRM).bits
        || !request.sums.isEmpty()) {
      return false;
    }
    // In a cross-tab that has gaps, a word is one more, and no fault.
    if (cube.entries().axes.across.positions.length > 1
        && !cube.entries().faults.isEmpty()
        && cube.entries().count(Entries.MISSING) > FEW_GAPS) {
      return false;
    }
    // A total that fails is refused only in a file that is plainly one table.
    boolean plain =
        settings.recomputeTotals
            || cube.entries().axes.across.positions.length == 1
            || totals.runBothWays()
            || !cube.hierarchies().isEmpty();
    Set<Integer> withOtherParts =
        beyond.stream()
            .filter(sum -> sum.origin().bits > Weight.TELLING.bits && !sum.isEquality())
            .map(sum -> search.figures.all.get(sum.total()))
            .map(figure -> cube.entries().at(figure.row, figure.column))
            .collect(Collectors.toSet());
    return totals.failing.stream()
        .allMatch(
            total ->
                plain
                    && totals.doubtfulLabel(total).isEmpty()
                    && total.parts().count() > 0
                    && !withOtherParts.contains(total.entry())
                    && (settings.recomputeTotals || !totals.isAccountedFor(total)));
  }

  /**
   * Whether nothing but a few figures suggests a statement: no rates among the cells, and no word
   * for a result.
   */
  private static boolean isPlain(Cube cube, List<Equation> beyond) {
    return beyond.isEmpty()
        || (cube.entries().count(Entries.LEFT_ALONE) == 0
            && beyond.stream()
                .map(sum -> sum.origin().label)
                .distinct()
                .map(Wording::new)
                .noneMatch(label -> label.has(Meaning.RESULT)));
  }

  /**
   * The cube with parents that share a column with their children as its totals, if they then
   * agree.
   */
  private Cube withFoundTrees(Search search, Cube cube, List<Equation> beyond) {
    if (search.strength(beyond, cube) < Weight.AGAINST_A_CUBE.bits) {
      return cube;
    }
    Map<String, Hierarchy> trees = FoundTrees.of(cube.entries(), beyond, search.figures.all);
    trees.putAll(request.hierarchies);
    Cube nested = cubeOf(search, trees);
    return nested == null || nested.totals().failing.size() > cube.totals().failing.size()
        ? cube
        : nested;
  }

  private GridReading asCube(Search search, Cube cube) {
    Nests.requireFew(cube, settings);
    Entries entries = cube.entries();
    if (entries.digits.length == 0) {
      throw entries.totals.isEmpty()
          ? Malformed.withoutNumbers(fields)
          : fields.refuse(
              "every row with a number is a total; add their cells, or give ",
              Option.TOTAL_LABEL.with("none"));
    }
    PrintedTotals totals = cube.totals();
    // Without options that speak of a cube's columns, a total can be rounded apart from its cells.
    Predicate<PrintedTotals.Total> standsAlone =
        total ->
            !settings.recomputeTotals
                && settings.cubeOption().isEmpty()
                && total.parts().count() > 0
                && totals.isAccountedFor(total);
    List<PrintedTotals.Total> refused =
        totals.failing.stream()
            .filter(standsAlone.or(totals::isOfRoundedFigures).negate())
            .toList();
    if (!refused.isEmpty()) {
      entries
          .faults
          .values()
          .forEach(
              fault -> {
                throw fault;
              });
      totals.refuseAny(refused, settings.recomputeTotals, cube.hierarchies());
    }
    Doubts doubts = new Doubts(search.evidence, search.roles, request.corrections, request.rules);
    List<Doubt> all =
        new ArrayList<>(
            doubts.all(
                figure -> {
                  int entry = entries.at(figure.row, figure.column);
                  return entry >= 0 && entries.cellOf[entry] == Entries.TOTAL;
                },
                search.sums));
    all.removeIf(doubt -> doubt.kind() == Doubt.Kind.MISSES_ITS_PARTS);
    UnkeptSum.in(search, cube, settings).ifPresent(all::add);
    List<LeftAlone> leftAlone = LeftAloneAreas.of(search, layout, codes);
    if (!settings.convertsCells()) {
      doubts.nothingChanged(leftAlone).ifPresent(all::add);
    }
    return new GridReading(
        fields,
        entries.numbers,
        cube,
        totals.failing.stream().anyMatch(standsAlone) ? cube.shown(false) : null,
        leftAlone,
        all,
        List.of());
  }

  private GridReading asShown(Search search, @Nullable Cube cube) {
    List<Equation> kept = new ArrayList<>(search.sums);
    BitSet totals = new BitSet();
    if (cube != null) {
      kept.addAll(search.missedTotals(cube));
      kept.subList(search.sums.size(), kept.size()).forEach(sum -> totals.set(sum.total()));
    }
    Doubts doubts = new Doubts(search.evidence, search.roles, request.corrections, request.rules);
    Map<Integer, Equation> wrong = new LinkedHashMap<>();
    List<Message> notes = new ArrayList<>();
    for (HierarchySums tree : search.trees) {
      tree.requireCodes();
      for (Equation sum : tree.failing.stream().filter(search.roles::keeps).toList()) {
        if (!settings.recomputeTotals) {
          throw tree.refuse(sum);
        }
        wrong.putIfAbsent(sum.total(), sum);
      }
      tree.absentParents().ifPresent(notes::add);
    }
    if (settings.recomputeTotals) {
      doubts.misses(kept).stream()
          .filter(FoundSums.Miss::complete)
          .forEach(miss -> wrong.putIfAbsent(miss.equation().total(), miss.equation()));
    }
    wrong.keySet().forEach(totals::set);
    ShownSums shown = search.shown(kept, List.copyOf(wrong.values()));
    if (kept.isEmpty()) {
      notes.add(
          cube != null || noCube == null
              ? Message.of("No sums were found, so each amount goes to nearest.")
              : Message.of(
                  "Note: no sums were found, so each amount goes to nearest. It is not read as one"
                      + " cube, whose margins would be kept: ",
                  noCube.detail(),
                  "."));
    }
    List<LeftAlone> leftAlone = LeftAloneAreas.of(search, layout, codes);
    List<Doubt> all = new ArrayList<>(doubts.all(figure -> totals.get(figure.id), kept));
    doubts.nothingChanged(leftAlone).ifPresent(all::add);
    return new GridReading(fields, search.figures.numbers, null, shown, leftAlone, all, notes);
  }

  /**
   * Takes amounts and sums that are stated in full.
   *
   * @param keepsMargins whether every margin is kept too, if they are those of one cube
   */
  public GridReading take(ShownSums shown, boolean keepsMargins) {
    Map<Long, Figure> amounts = shown.byPlace();
    Set<Integer> withAmounts =
        shown.amounts().stream().map(figure -> figure.column).collect(Collectors.toSet());
    LeftAlone.Gatherer others = new LeftAlone.Gatherer();
    for (int row : fields.rows()) {
      for (int column : fields.filled(row)) {
        if (fields.kind(row, column) == FieldKind.NUMBER
            && !amounts.containsKey(Addresses.key(row, column))) {
          others.add(row, column, Role.CODE, "not among the guide's amounts");
        }
      }
    }
    Cube cube =
        !layout.blocks.isEmpty()
                && (request.needsCube || (keepsMargins && settings.allSums == null))
            ? cubeOf(
                column -> !withAmounts.contains(column.index()) && codes.holdsLabels(column),
                request.hierarchies,
                (entries, entry) ->
                    !amounts.containsKey(Addresses.key(entries.row(entry), entries.column(entry))))
            : null;
    if (cube != null && hasJust(shown, cube)) {
      Nests.requireFew(cube, settings);
      cube.totals().refuseAny(cube.totals().failing, settings.recomputeTotals, cube.hierarchies());
      return new GridReading(
          fields, cube.entries().numbers, cube, null, others.areas(), List.of(), List.of());
    }
    if (request.needsCube) {
      throw fields.refuse(
          "the guide's amounts and sums are not those of one cube; leave out either ",
          Option.GUIDE,
          " or ",
          settings.cubeOption().map(option -> option.with("")).orElse(Option.SUMS.with("all")));
    }
    if (!request.hierarchies.isEmpty()) {
      throw fields.refuse(
          "this guide names all the sums that are kept; leave out either ",
          Option.GUIDE,
          " or ",
          Option.HIERARCHY);
    }
    return new GridReading(
        fields, shown.numbers(), null, shown, others.areas(), List.of(), List.of());
  }

  private boolean hasJust(ShownSums shown, Cube cube) {
    Set<Integer> totals =
        shown.equations().stream()
            .map(sum -> shown.amounts().get(sum.total()))
            .map(figure -> cube.entries().at(figure.row, figure.column))
            .collect(Collectors.toSet());
    return cube.entries().digits.length > 0
        && shown.amounts().stream()
            .allMatch(figure -> cube.entries().at(figure.row, figure.column) >= 0)
        && shown.equations().stream().allMatch(cube.implied(shown.amounts()))
        && cube.equations().stream().allMatch(sum -> totals.contains(sum.total()))
        && (cube.totals().failing.isEmpty() || settings.recomputeTotals);
  }
}
