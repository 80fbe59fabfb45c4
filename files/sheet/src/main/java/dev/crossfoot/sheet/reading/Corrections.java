package dev.crossfoot.sheet.reading;

import dev.crossfoot.sheet.evidence.Figure;
import dev.crossfoot.sheet.evidence.Line;
import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.sheet.grid.Area;
import dev.crossfoot.sheet.layout.Block;
import dev.crossfoot.sheet.layout.Column;
import dev.crossfoot.sheet.layout.Fields;
import dev.crossfoot.sheet.layout.Layout;
import dev.crossfoot.sheet.layout.Settings;
import dev.crossfoot.sheet.layout.Words;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.message.SheetException;
import dev.crossfoot.sheet.number.FieldKind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the user states about one sheet's numbers: areas and labels that are amounts, and others
 * that are to be left alone. A label, or a range such as C:C, stands for whole lines, and the lines
 * that cross them still count. Any other area stands for just its cells.
 */
public final class Corrections {
  private static final Pattern AREA =
      Pattern.compile(
          "(?i)\\$?[A-Z]{1,3}\\$?\\d+(:\\$?[A-Z]{1,3}\\$?\\d+)?|[A-Z]{1,3}:[A-Z]{1,3}|\\d+:\\d+");
  private static final int NEAREST = 3;
  private static final int MOST_LABELS_COMPARED = 50_000;

  /**
   * One statement, laid over the sheet.
   *
   * @param rows the rows that it names as lines
   * @param columns the columns that it names as lines, each over the rows of one block
   * @param cells the cells that it names
   */
  private record Statement(
      boolean isAmount, String text, BitSet rows, List<Area> columns, List<Area> cells) {
    boolean isEmpty() {
      return rows.isEmpty() && columns.isEmpty() && cells.isEmpty();
    }

    boolean names(int row, int column) {
      return rows.get(row) || holds(columns, row, column) || holds(cells, row, column);
    }
  }

  public final Layout layout;
  private final Fields fields;
  private final List<Statement> statements = new ArrayList<>();

  /** Parses the sheet's layout, in which a row with stated amounts is a row of values. */
  public Corrections(Fields fields, Settings settings) {
    this.fields = fields;
    Set<String> texts =
        settings.amounts.stream()
            .map(this::withoutOwnSheet)
            .map(Corrections::fold)
            .collect(Collectors.toSet());
    List<Area> ranges =
        settings.amounts.stream()
            .map(this::withoutOwnSheet)
            .filter(text -> text.contains(":") || !hasField(text))
            .flatMap(text -> areas(text).stream())
            .filter(Corrections::isBounded)
            .toList();
    layout =
        new Layout(
            fields,
            settings,
            row ->
                !texts.isEmpty()
                    && IntStream.of(fields.filled(row))
                        .anyMatch(
                            column ->
                                fields.kind(row, column) == FieldKind.NUMBER
                                    && column > fields.filled(row)[0]
                                    && (holds(ranges, row, column)
                                        || texts.contains(
                                            fold(fields.text(row, fields.filled(row)[0]))))));
    settings.amounts.forEach(text -> statements.add(resolve(true, text)));
    settings.leave.forEach(text -> statements.add(resolve(false, text)));
  }

  private boolean hasField(String text) {
    return labels().anyMatch(label -> fold(label).equals(fold(text)));
  }

  private Stream<String> labels() {
    return IntStream.of(fields.rows())
        .boxed()
        .flatMap(
            row ->
                IntStream.of(fields.filled(row))
                    .filter(column -> fields.kind(row, column) == FieldKind.TEXT)
                    .mapToObj(column -> fields.text(row, column)));
  }

  private static String fold(String label) {
    return Fields.normal(label).replaceAll("\\s+", " ").toLowerCase(Locale.ROOT);
  }

  private static boolean holds(List<Area> areas, int row, int column) {
    return areas.stream().anyMatch(area -> area.holds(row, column));
  }

  private static boolean isBounded(Area area) {
    return area.bottom() < Integer.MAX_VALUE && area.right() < Integer.MAX_VALUE;
  }

  private String withoutOwnSheet(String text) {
    String sheet = fields.grid().tabName().orElse("");
    return Stream.of(sheet + "!", "'" + sheet.replace("'", "''") + "'!")
        .filter(
            prefix -> !sheet.isEmpty() && text.regionMatches(true, 0, prefix, 0, prefix.length()))
        .map(prefix -> text.substring(prefix.length()))
        .findFirst()
        .orElse(text);
  }

  /** The areas that a text lists; none if it is anything else. */
  private static List<Area> areas(String text) {
    List<String> words = List.of(text.strip().split("[ ,]+", -1));
    try {
      return words.stream().allMatch(AREA.asMatchPredicate())
          ? words.stream()
              .map(word -> Area.parse(word.contains(":") ? word : word + ":" + word))
              .toList()
          : List.of();
    } catch (SheetException backwards) {
      return List.of();
    }
  }

  /** Where a text is both a label and an address, the label wins. */
  private Statement resolve(boolean isAmount, String text) {
    String own = withoutOwnSheet(text);
    String label = fold(own);
    Statement found =
        new Statement(isAmount, text, new BitSet(), new ArrayList<>(), new ArrayList<>());
    for (Block block : label.isEmpty() ? List.<Block>of() : layout.blocks) {
      List<Column> named =
          block.columns.stream()
              .filter(column -> column.names().stream().anyMatch(name -> fold(name).equals(label)))
              .toList();
      named.forEach(column -> found.columns.add(down(block, column.index(), column.index() + 1)));
      for (int row : block.rows) {
        boolean labelled =
            block.columns.stream()
                .anyMatch(
                    column ->
                        (column.holdsWords()
                                || (named.isEmpty()
                                    && column.index() == block.columns.get(0).index())
                                || fields.kind(row, column.index()) == FieldKind.TEXT)
                            && fold(fields.label(row, column.index())).equals(label));
        found.rows.set(row, labelled || fold(block.headingOf(row)).equals(label));
      }
    }
    for (Area area : found.isEmpty() ? areas(own) : List.<Area>of()) {
      if (area.bottom() == Integer.MAX_VALUE) {
        layout.blocks.forEach(block -> found.columns.add(down(block, area.left(), area.right())));
      } else if (area.right() == Integer.MAX_VALUE) {
        found.rows.set(
            Math.min(area.top(), fields.grid().rows()),
            Math.min(area.bottom(), fields.grid().rows()));
      } else {
        found.cells.add(area);
      }
    }
    return found;
  }

  private static Area down(Block block, int left, int right) {
    return new Area(block.rows[0], block.rows[block.rows.length - 1] + 1, left, right);
  }

  private boolean namesANumber(Statement statement) {
    return !statement.isEmpty()
        && IntStream.of(fields.rows())
            .anyMatch(
                row ->
                    IntStream.of(fields.filled(row))
                        .anyMatch(
                            column ->
                                statement.names(row, column)
                                    && fields.kind(row, column) == FieldKind.NUMBER));
  }

  /** Refuses a statement that names no number in any of the sheets. */
  public static void requireFit(List<Corrections> sheets) {
    Map<String, Statement> unfit = new LinkedHashMap<>();
    sheets.forEach(
        sheet -> sheet.statements.forEach(statement -> unfit.put(statement.text, statement)));
    sheets.forEach(
        sheet ->
            sheet.statements.stream()
                .filter(sheet::namesANumber)
                .forEach(statement -> unfit.remove(statement.text)));
    for (Statement statement : unfit.values()) {
      String nearest =
          sheets.stream()
              .flatMap(Corrections::labels)
              .distinct()
              .limit(MOST_LABELS_COMPARED)
              .map(label -> Map.entry(label, likeness(fold(label), fold(statement.text))))
              .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
              .limit(NEAREST)
              .map(label -> Words.quote(label.getKey()))
              .collect(Collectors.joining(", "));
      throw sheets
          .get(0)
          .fields
          .refuse(
              statement.isAmount ? Option.AMOUNTS : Option.LEAVE,
              ": "
                  + Words.quote(statement.text)
                  + " is no label of a row or column with numbers, and no area that has one; give"
                  + " an area such as B2:C9"
                  + (nearest.isEmpty() ? "" : ", or a label. The nearest labels are " + nearest));
    }
  }

  /** The share of their pairs of neighbouring letters that two texts have in common. */
  private static double likeness(String one, String other) {
    String padded = " " + one + " ";
    String second = " " + other + " ";
    return IntStream.range(1, second.length())
            .filter(at -> padded.contains(second.substring(at - 1, at + 1)))
            .count()
        / (double) (padded.length() + second.length());
  }

  /** Whether something is stated that is not about whole columns. */
  boolean namesRowsOrCells() {
    return statements.stream()
        .anyMatch(statement -> !statement.rows.isEmpty() || !statement.cells.isEmpty());
  }

  boolean hasAmountsIn(Block block, Column column) {
    return statements.stream()
        .filter(Statement::isAmount)
        .flatMap(statement -> Stream.concat(statement.columns.stream(), statement.cells.stream()))
        .anyMatch(
            area ->
                area.left() <= column.index()
                    && column.index() < area.right()
                    && area.top() <= block.rows[block.rows.length - 1]
                    && area.bottom() > block.rows[0]);
  }

  /**
   * Whether a cell is stated to be an amount, or to be none. The smallest area that holds it wins.
   */
  Optional<Boolean> ofCell(int row, int column) {
    return statements.isEmpty()
        ? Optional.empty()
        : statements.stream()
            .flatMap(
                statement ->
                    statement.cells.stream()
                        .filter(area -> area.holds(row, column))
                        .map(
                            area ->
                                Map.entry(
                                    (area.bottom() - area.top())
                                        * (double) (area.right() - area.left()),
                                    statement.isAmount)))
            .min(Map.Entry.<Double, Boolean>comparingByKey().thenComparing(Map.Entry::getValue))
            .map(Map.Entry::getValue);
  }

  /** Whether any statement names a field as an amount, or as none. To leave it wins. */
  public Optional<Boolean> of(int row, int column) {
    return ofCell(row, column)
        .or(
            () ->
                statements.stream()
                    .filter(statement -> statement.names(row, column))
                    .map(Statement::isAmount)
                    .min(Boolean::compare));
  }

  /** Whether a whole line is stated to be amounts, or to be none. To leave it wins. */
  Optional<Boolean> of(Line line) {
    return statements.stream()
        .filter(
            statement ->
                !line.figures.isEmpty()
                    && line.figures.stream()
                        .allMatch(
                            figure ->
                                holds(statement.cells, figure.row, figure.column)
                                    || (line.shape != Line.Shape.COLUMN
                                        && statement.rows.get(figure.row))
                                    || ((line.shape == Line.Shape.COLUMN
                                            || line.figures.size() == 1)
                                        && holds(statement.columns, figure.row, figure.column))))
        .map(Statement::isAmount)
        .min(Boolean::compare);
  }

  /** Whether some statement leaves a field alone. */
  boolean leaves(int row, int column) {
    return !statements.isEmpty() && of(row, column).equals(Optional.of(false));
  }

  /** What to give as a statement about just this line: its label if that names no other. */
  String nameOf(Line line, Map<String, Long> uses) {
    return line.texts.stream()
        .filter(
            text ->
                !text.isEmpty()
                    && text.length() < 60
                    && !text.contains("\n")
                    && !text.startsWith("-")
                    && uses.getOrDefault(text, 0L) == 1)
        .reduce((outer, inner) -> inner)
        .orElseGet(() -> areasOf(line.figures));
  }

  /**
   * The areas of some figures as a statement takes them, with the gaps in a row or column closed.
   */
  String areasOf(List<Figure> figures) {
    Figure first = figures.get(0);
    Figure last = figures.get(figures.size() - 1);
    boolean oneColumn =
        figures.stream().allMatch(figure -> figure.column == first.column)
            && last.row - first.row < 2 * figures.size();
    List<Area> areas =
        oneColumn
            ? List.of(new Area(first.row, last.row + 1, first.column, first.column + 1))
            : Addresses.cover(
                figures.stream()
                    .mapToLong(figure -> Addresses.key(figure.row, figure.column))
                    .toArray());
    return fields.grid().sheetName().map(Addresses::prefixOf).orElse("")
        + areas.stream()
            .map(Addresses::of)
            .map(area -> area.contains(":") ? area : area + ":" + area)
            .collect(Collectors.joining(","));
  }
}
