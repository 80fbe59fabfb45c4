package dev.crossfoot.sheet.plan;

import dev.crossfoot.InvalidInputException;
import dev.crossfoot.RoundedTable;
import dev.crossfoot.Rules;
import dev.crossfoot.Sum;
import dev.crossfoot.Table;
import dev.crossfoot.sheet.jj.InnerCells;
import dev.crossfoot.sheet.jj.JjFile;
import dev.crossfoot.sheet.layout.Settings;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.message.SheetException;
import dev.crossfoot.sheet.number.PrintedSum;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A JJ file as a list of its inner cells, with a subset for each of its totals. */
final class JjTable extends JjPlan {
  private final InnerCells cells;
  private final Table table;
  private final Rules rules;

  JjTable(JjFile file, Settings settings, Rules given, InnerCells cells) {
    super(file, settings, given);
    this.cells = cells;
    Table.Builder builder = Table.builder(EquationSystem.COLUMN);
    for (int index : cells.inner) {
      try {
        builder.add(file.cells.get(index).value(), String.valueOf(index));
      } catch (InvalidInputException e) {
        throw new SheetException(file.placeOf(index), String.valueOf(e.getMessage())).causedBy(e);
      }
    }
    table = builder.build();
    for (int total : settings.recomputeTotals ? new int[0] : cells.isTotal.stream().toArray()) {
      BigDecimal value = file.cells.get(total).value();
      if (!printedParts(total).explains(value)) {
        throw new SheetException(
            file.placeOf(total),
            "the total " + printedParts(total).gapTo(value) + "; correct it, or give ",
            Option.RECOMPUTE_TOTALS);
      }
    }
    rules = finished(table, this::withTotals);
  }

  private PrintedSum parts(int total, IntFunction<BigDecimal> valueOf) {
    return IntStream.of(cells.members[total])
        .mapToObj(cell -> PrintedSum.of(valueOf.apply(cell)))
        .reduce(PrintedSum.NOTHING, PrintedSum::plus);
  }

  private PrintedSum printedParts(int total) {
    return parts(total, member -> file.cells.get(cells.inner[member]).value());
  }

  private Rules withTotals(Rules start) {
    Rules extended =
        start.weights(
            IntStream.of(cells.inner).mapToObj(index -> file.cells.get(index).cost()).toList());
    // The rules count the grand total's error once themselves.
    BigDecimal counted = BigDecimal.ONE;
    for (int total : cells.isTotal.stream().toArray()) {
      BigDecimal cost = file.cells.get(total).cost();
      int[] members = cells.members[total];
      if (members.length == cells.inner.length) {
        cost = cost.subtract(counted).max(BigDecimal.ZERO);
        counted = BigDecimal.ZERO;
      }
      if (members.length < cells.inner.length || cost.signum() > 0) {
        extended = extended.keepSubset("cell " + total, cost, members);
      }
    }
    return extended;
  }

  @Override
  public Table table() {
    return table;
  }

  @Override
  public Rules rules() {
    return rules;
  }

  @Override
  public boolean canBeLoosened() {
    return false;
  }

  @Override
  public Optional<Plan> loosened(List<Sum> conflict, boolean keepsSureSums) {
    return Optional.empty();
  }

  @Override
  public List<Message> remarksOn(RoundedTable rounded) {
    List<Recomputed> totals = new ArrayList<>();
    List<BigDecimal> values = new ArrayList<>();
    cells.isTotal.stream()
        .forEach(
            total -> {
              BigDecimal value = file.cells.get(total).value();
              PrintedSum parts = printedParts(total);
              if (parts.sum().compareTo(value) != 0) {
                totals.add(
                    new Recomputed(
                        file.placeOf(total), value, parts.sum(), !parts.explains(value)));
                values.add(parts(total, rounded::value).sum());
              }
            });
    return Recomputed.describe(totals, values, given);
  }

  @Override
  List<BigDecimal> allValues(RoundedTable rounded) {
    return IntStream.range(0, file.cells.size())
        .mapToObj(index -> parts(index, rounded::value).sum())
        .toList();
  }

  @Override
  RoundedCopy copyOf(List<BigDecimal> all) {
    List<BigDecimal> values = IntStream.of(cells.inner).mapToObj(all::get).toList();
    List<String> faults =
        cells.isTotal.stream()
            .filter(total -> parts(total, values::get).sum().compareTo(all.get(total)) != 0)
            .mapToObj(
                total ->
                    "cell "
                        + total
                        + ": the total "
                        + parts(total, values::get).gapTo(all.get(total)))
            .toList();
    return new RoundedCopy(values, faults);
  }
}
