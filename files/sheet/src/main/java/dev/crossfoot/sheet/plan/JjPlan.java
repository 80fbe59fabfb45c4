package dev.crossfoot.sheet.plan;

import dev.crossfoot.InvalidInputException;
import dev.crossfoot.RoundedTable;
import dev.crossfoot.Rules;
import dev.crossfoot.Table;
import dev.crossfoot.sheet.io.Format;
import dev.crossfoot.sheet.io.Input;
import dev.crossfoot.sheet.jj.InnerCells;
import dev.crossfoot.sheet.jj.JjFile;
import dev.crossfoot.sheet.layout.Settings;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Place;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.message.SheetException;
import dev.crossfoot.sheet.reading.Keys;
import dev.crossfoot.sheet.write.NewFile;
import dev.crossfoot.sheet.write.TidyRows;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** What the two kinds of JJ file share: one table with its totals, and tables that are linked. */
abstract sealed class JjPlan implements Plan permits JjTable, JjLinkedTables {
  final JjFile file;
  final Settings settings;
  final Rules given;

  JjPlan(JjFile file, Settings settings, Rules given) {
    this.file = file;
    this.settings = settings;
    this.given = given;
  }

  static Plan read(Input input, Settings settings, Rules rules) {
    if (rules.isInSeconds()) {
      throw new SheetException(
          Place.of(input.name()), "a JJ file has no durations; give a number as the ", Option.BASE);
    }
    Stream.of(
            settings.nests.isEmpty() ? null : Option.NEST,
            settings.multiplierColumn == null ? null : Option.RATE_COLUMN,
            settings.weightColumn == null ? null : Option.WEIGHT_COLUMN,
            settings.divisorColumn == null ? null : Option.DIVISOR_COLUMN,
            settings.groupOrTotalOption().orElse(null),
            settings.hierarchies.isEmpty() ? null : Option.HIERARCHY,
            settings.amounts.isEmpty() ? null : Option.AMOUNTS,
            settings.leave.isEmpty() ? null : Option.LEAVE,
            settings.guide == null && settings.corrections.isEmpty() ? null : Option.GUIDE)
        .filter(Objects::nonNull)
        .findFirst()
        .ifPresent(
            option -> {
              throw new SheetException(
                  Place.of(input.name()),
                  "a JJ file has no columns, and lists its own equations; leave out ",
                  option);
            });
    JjFile file = new JjFile(input, settings.charset);
    Optional<InnerCells> inner =
        Boolean.FALSE.equals(settings.allSums) ? Optional.empty() : InnerCells.of(file);
    return inner.isPresent()
        ? new JjTable(file, settings, rules, inner.get())
        : new JjLinkedTables(file, settings, rules);
  }

  /** The rounded value of each of the file's cells. */
  abstract List<BigDecimal> allValues(RoundedTable rounded);

  /** The copy that these values of the file's cells make. */
  abstract RoundedCopy copyOf(List<BigDecimal> values);

  /**
   * The rules that a change gives, with pins added and with the file's name in any refusal of its
   * costs.
   */
  final Rules finished(Table table, UnaryOperator<Rules> change) {
    Rules rules;
    try {
      rules = change.apply(given);
    } catch (InvalidInputException e) {
      throw new SheetException(Place.of(file.name), "costs are weights, and " + e.getMessage())
          .causedBy(e);
    }
    for (List<String> columns : settings.keptSums) {
      rules = rules.keepSums(columns.toArray(String[]::new));
    }
    return PinFile.addTo(rules, settings, table, new Keys(table.columns(), Map.of()));
  }

  @Override
  public final List<Message> understanding() {
    return List.of(
        Message.of(
            "Read "
                + file.name
                + " (JJ): "
                + Sentences.count(cells(), "cell")
                + ", "
                + Sentences.count(file.cells.size() - cells(), "total")
                + ", "
                + Sentences.count(file.equations.size(), "equation")
                + "."));
  }

  @Override
  public final List<String> guide() {
    throw new SheetException(
        Place.of(file.name),
        "a JJ file lists its own cells and equations, so it needs no guide; round it as it is");
  }

  @Override
  public final Format format() {
    return Format.JJ;
  }

  @Override
  public final RoundedCopy readCopy(Input rounded) {
    if (!JjFile.isOne(rounded)) {
      return Alignment.of(
          table(), Twins.tidy(rounded, settings, table().columns(), false, Set.of()).table);
    }
    JjFile copy = new JjFile(rounded, settings.charset);
    if (copy.cells.size() != file.cells.size()) {
      throw new SheetException(
          Place.of(rounded.name()),
          "it has "
              + copy.cells.size()
              + " cells, but the original has "
              + file.cells.size()
              + "; give a rounded copy of the same table");
    }
    return copyOf(copy.cells.stream().map(JjFile.Cell::value).toList());
  }

  @Override
  public final TidyRows tidy() {
    return new TidyRows(
        table().columns(),
        "value",
        table().size(),
        table()::labels,
        new Keys(table().columns(), Map.of())::sumsOf,
        false);
  }

  @Override
  public final void requireRoomForTotals() {
    // Its labels are the numbers of its cells, so none is called Total.
  }

  @Override
  public final List<Message> write(
      RoundedTable rounded, boolean addTotals, Format format, OutputStream out) throws IOException {
    List<BigDecimal> values = allValues(rounded);
    if (format == Format.JJ) {
      file.write(values, out);
    } else {
      NewFile.write(
          format,
          Stream.concat(
              Stream.of(tidy().header(List.of())),
              tidy().of(rounded, addTotals, marksFar(format), List.of())),
          false,
          out);
    }
    return file.boundsBrokenBy(values);
  }

  @Override
  public final Optional<SheetMap> map() {
    return SheetMaps.listed(file.name, this);
  }
}
