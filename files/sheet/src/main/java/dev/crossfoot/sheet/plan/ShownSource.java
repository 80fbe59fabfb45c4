package dev.crossfoot.sheet.plan;

import dev.crossfoot.RoundedTable;
import dev.crossfoot.Rules;
import dev.crossfoot.sheet.grid.Grid;
import dev.crossfoot.sheet.guide.ShownSums;
import dev.crossfoot.sheet.io.Format;
import dev.crossfoot.sheet.io.Input;
import dev.crossfoot.sheet.layout.Settings;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.reading.Keys;
import dev.crossfoot.sheet.reading.RoundedCopy;
import dev.crossfoot.sheet.write.NewFile;
import dev.crossfoot.sheet.write.TidyRows;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A sheet that is rounded by the sums that it shows. Every amount, total or not, is a cell of the
 * table.
 */
final class ShownSource implements EquationPlan, GridSource {

  private final ShownSums shown;
  private final Settings settings;
  private final Rules given;
  private final List<Message> doubts;
  private final EquationSystem system;
  private final Rules rules;
  private final Grid grid;
  private final SheetAmounts amounts;

  ShownSource(ShownSums shown, Settings settings, Rules given, List<Message> doubts) {
    this(
        shown,
        settings,
        given,
        doubts,
        EquationSystem.of(
            SheetAmounts.printed(List.of(new SheetAmounts(shown, "", 0))),
            shown.equations(),
            shown.wrong(),
            given));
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
    amounts = new SheetAmounts(shown, "", 0);
    rules =
        PinFile.addTo(
            system.extend(given, shown.nearest(), total -> true),
            settings,
            system.table,
            new Keys(system.table.columns(), Map.of()));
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
  public Format format() {
    return Format.of(grid.extension()).orElseThrow();
  }

  @Override
  public Plan with(EquationSystem other) {
    return new ShownSource(shown, settings, given, doubts, other);
  }

  @Override
  public List<Message> remarksOn(RoundedTable rounded) {
    return system.remarksOn(rounded, given);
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
  public ShownSums shown() {
    return shown;
  }

  @Override
  public boolean keepsMargins() {
    return false;
  }

  @Override
  public RoundedCopy readCopy(Input rounded) {
    Settings own = settings.forCopy();
    own.sheets = grid.sheetName().stream().toList();
    return new RoundedCopy(
        amounts.valuesIn(Grids.ofCopy(rounded, own).get(0), settings), List.of());
  }

  @Override
  public TidyRows tidy() {
    return SheetAmounts.tidy(List.of(amounts));
  }

  @Override
  public List<Message> write(
      RoundedTable rounded, boolean addTotals, Format format, OutputStream out) throws IOException {
    return NewFile.write(
        grid, amounts.edits(rounded, system.totals(), format, marksFar(format)), format, out);
  }

  @Override
  public Optional<SheetMap> map() {
    return SheetMaps.of(List.of(amounts), system);
  }
}
