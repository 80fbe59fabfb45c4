package dev.crossfoot.sheet.source;

import dev.crossfoot.RoundedTable;
import dev.crossfoot.Rules;
import dev.crossfoot.sheet.amounts.Figure;
import dev.crossfoot.sheet.cube.Keys;
import dev.crossfoot.sheet.cube.RoundedCopy;
import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.sheet.grid.Area;
import dev.crossfoot.sheet.grid.Edits;
import dev.crossfoot.sheet.grid.Field;
import dev.crossfoot.sheet.grid.Grid;
import dev.crossfoot.sheet.guide.GuideWriter;
import dev.crossfoot.sheet.guide.ShownSums;
import dev.crossfoot.sheet.io.Format;
import dev.crossfoot.sheet.io.Input;
import dev.crossfoot.sheet.layout.Fields;
import dev.crossfoot.sheet.layout.NotACube;
import dev.crossfoot.sheet.layout.Numbers;
import dev.crossfoot.sheet.layout.Settings;
import dev.crossfoot.sheet.layout.Words;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.number.Kind;
import dev.crossfoot.sheet.write.NewFile;
import dev.crossfoot.sheet.write.TidyRows;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A sheet that is rounded by the sums that it shows. Every amount, total or not, is a cell of the
 * table.
 */
final class ShownSource implements EquationSource {
  private static final List<String> TIDY_COLUMNS = List.of(EquationSystem.COLUMN, "row", "column");

  private final ShownSums shown;
  private final Settings settings;
  private final Rules given;
  private final List<Message> doubts;
  private final EquationSystem system;
  private final Rules rules;
  private final Grid grid;

  ShownSource(ShownSums shown, Settings settings, Rules given, List<Message> doubts) {
    this(
        shown,
        settings,
        given,
        doubts,
        EquationSystem.of(printed(shown), shown.equations(), shown.wrong(), given));
  }

  private ShownSource(
      ShownSums shown,
      Settings settings,
      Rules given,
      List<Message> doubts,
      EquationSystem system) {
    this.shown = shown;
    this.settings = settings;
    this.given = given;
    this.doubts = doubts;
    this.system = system;
    grid = shown.fields().grid();
    rules =
        PinFile.addTo(
            system.extend(given, shown.nearest()),
            settings,
            system.table,
            new Keys(system.table.columns(), Map.of()));
  }

  private static EquationSystem.Printed printed(ShownSums shown) {
    List<Figure> amounts = shown.amounts();
    return new EquationSystem.Printed(
        amounts.stream().map(figure -> figure.value).toList(),
        id -> amounts.get(id).address(),
        id -> shown.fields().grid().place(amounts.get(id).row, amounts.get(id).column));
  }

  @Override
  public EquationSystem system() {
    return system;
  }

  @Override
  public Rules rules() {
    return rules;
  }

  @Override
  public List<Message> understanding() {
    List<Message> messages = new ArrayList<>();
    messages.add(
        Message.of(
            "Read "
                + grid.name()
                + " ("
                + grid.format()
                + "): "
                + Sentences.count(table().size(), "amount")
                + ", with "
                + Sentences.count((long) shown.equations().size() + shown.wrong().size(), "sum")
                + " among them."));
    messages.addAll(Sentences.leftAlone(shown.leftAlone()));
    messages.addAll(Sentences.assumptions(grid, shown.numbers()));
    messages.addAll(doubts);
    return messages;
  }

  @Override
  public List<String> guide() {
    return GuideWriter.write(shown, false);
  }

  @Override
  public Format format() {
    return Format.of(grid.extension()).orElseThrow();
  }

  @Override
  public Source with(EquationSystem other) {
    return new ShownSource(shown, settings, given, doubts, other);
  }

  @Override
  public List<Message> remarksOn(RoundedTable rounded) {
    return system.remarksOn(rounded, given);
  }

  @Override
  public RoundedCopy readCopy(Input rounded) {
    Settings own = settings.forCopy();
    own.sheets = grid.sheetName().stream().toList();
    Grid copy = Grids.ofCopy(rounded, own);
    Map<String, Integer> tidyRows = new HashMap<>();
    if (copy.rows() > 0
        && IntStream.range(0, TIDY_COLUMNS.size())
            .allMatch(column -> copy.text(0, column).equals(TIDY_COLUMNS.get(column)))) {
      IntStream.range(1, copy.rows()).forEach(row -> tidyRows.put(copy.text(row, 0), row));
    }
    long[] places =
        shown.amounts().stream()
            .mapToLong(
                figure ->
                    tidyRows.isEmpty()
                        ? Addresses.key(figure.row, figure.column)
                        : Addresses.key(
                            tidyRows.getOrDefault(figure.address(), 0), TIDY_COLUMNS.size()))
            .toArray();
    Fields fields = new Fields(copy, Area.ALL, List.of());
    for (int id = 0; id < places.length; id++) {
      int row = Addresses.row(places[id]);
      if (row >= copy.rows() || fields.kind(row, Addresses.column(places[id])) != Kind.NUMBER) {
        throw fields.refuse(
            "there is no number for "
                + shown.amounts().get(id).address()
                + " of the original; give a rounded copy with the same rows and columns");
      }
    }
    boolean alike = tidyRows.isEmpty() && copy.delimiter() == grid.delimiter();
    Numbers numbers =
        new Numbers(
            fields,
            LongStream.of(places),
            column -> "",
            alike ? settings.decimal : null,
            alike ? shown.numbers().mark : '.');
    try {
      return new RoundedCopy(
          LongStream.of(places)
              .mapToObj(
                  place ->
                      Figure.read(0, Addresses.row(place), Addresses.column(place), numbers, fields)
                          .value)
              .toList(),
          List.of());
    } catch (NotACube faultyField) {
      throw faultyField.refusal;
    }
  }

  @Override
  public TidyRows tidy() {
    Map<Long, Figure> amounts = shown.byPlace();
    Map<Integer, String> above = new HashMap<>();
    List<List<String>> labels = new ArrayList<>();
    for (int row : shown.fields().rows()) {
      String words = shown.fields().words(row);
      for (int column = 0; column < grid.width(row); column++) {
        Figure figure = amounts.get(Addresses.key(row, column));
        if (figure != null) {
          labels.add(List.of(figure.address(), words, above.getOrDefault(column, "")));
        }
      }
      if (labels.isEmpty() || shown.amounts().get(labels.size() - 1).row < row) {
        for (int column = 0; column < grid.width(row); column++) {
          if (!shown.fields().text(row, column).isEmpty()
              && (!above.containsKey(column)
                  || shown.fields().kind(row, column) == Kind.TEXT
                  || Words.isYear(shown.fields().text(row, column)))) {
            above.put(column, shown.fields().label(row, column));
          }
        }
      }
    }
    return new TidyRows(TIDY_COLUMNS, "value", labels.size(), labels::get, rounded -> Map.of());
  }

  @Override
  public void requireRoomForTotals() {
    throw shown
        .fields()
        .refuse(
            "it is rounded by the sums that it shows, and has no others to add; leave out ",
            Option.TOTALS);
  }

  @Override
  public List<Message> write(
      RoundedTable rounded, boolean addTotals, Format format, OutputStream out) throws IOException {
    Map<Long, Figure> amounts = shown.byPlace();
    BitSet totals = new BitSet();
    IntStream.of(system.totals()).forEach(totals::set);
    boolean plain = !NewFile.isOwnKind(grid, format);
    Edits edits =
        (row, column) -> {
          Figure figure = amounts.get(Addresses.key(row, column));
          if (figure == null) {
            return null;
          }
          Field.Role role =
              totals.get(figure.id)
                  ? Field.Role.TOTAL
                  : format.isWorkbook() && rounded.wentFar(figure.id)
                      ? Field.Role.FAR
                      : Field.Role.PLAIN;
          return shown.numbers().field(rounded.value(figure.id), role, row, column, plain);
        };
    return NewFile.write(grid, edits, format, out);
  }
}
