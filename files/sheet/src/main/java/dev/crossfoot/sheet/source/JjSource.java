package dev.crossfoot.sheet.source;

import dev.crossfoot.InvalidInputException;
import dev.crossfoot.RoundedTable;
import dev.crossfoot.Rules;
import dev.crossfoot.Table;
import dev.crossfoot.sheet.grid.Field;
import dev.crossfoot.sheet.io.Format;
import dev.crossfoot.sheet.io.Input;
import dev.crossfoot.sheet.jj.JjFile;
import dev.crossfoot.sheet.layout.Hints;
import dev.crossfoot.sheet.number.PrintedSum;
import dev.crossfoot.sheet.write.NewFile;
import dev.crossfoot.sheet.write.TidyRows;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A JJ file as a list of its inner cells, with a subset for each of its totals. */
final class JjSource implements Source {
  private static final int MOST_NAMED = 5;

  private final String name;
  private final Settings options;
  private final JjFile file;
  private final Table table;

  /** For each of the file's cells, the table's cells that it sums. */
  private final int[][] members;

  private final List<Integer> inner = new ArrayList<>();
  private final BitSet isTotal = new BitSet();

  JjSource(Input input, Settings options) {
    if (!options.nests().isEmpty()
        || options.rateColumn() != null
        || options.weightColumn() != null) {
      throw new InvalidInputException(
          input.name()
              + " has no columns for --nest, --weight or --multiply-by to name; leave those out");
    }
    this.name = input.name();
    this.options = options;
    file = new JjFile(input, options.charset());
    members = new int[file.cells.size()][0];
    file.equations.forEach(equation -> isTotal.set(equation.total()));
    Table.Builder builder = Table.builder("cell");
    for (int index = isTotal.nextClearBit(0);
        index < members.length;
        index = isTotal.nextClearBit(index + 1)) {
      members[index] = new int[] {inner.size()};
      inner.add(index);
      try {
        builder.add(file.cells.get(index).value(), String.valueOf(index));
      } catch (InvalidInputException e) {
        throw file.refuse(file.cells.get(index).line(), String.valueOf(e.getMessage()));
      }
    }
    table = builder.build();
    expandTotals();
    if (options.totals() == Settings.Totals.CHECK) {
      isTotal.stream().forEach(this::requireSum);
    }
  }

  /** Works each total down to inner cells, and requires that all its equations agree on them. */
  private void expandTotals() {
    List<JjFile.Equation> waiting = new ArrayList<>(file.equations);
    while (!waiting.isEmpty()) {
      List<JjFile.Equation> later = new ArrayList<>();
      for (JjFile.Equation equation : waiting) {
        if (IntStream.of(equation.parts()).anyMatch(part -> members[part].length == 0)) {
          later.add(equation);
          continue;
        }
        int[] cells =
            IntStream.of(equation.parts())
                .flatMap(part -> IntStream.of(members[part]))
                .sorted()
                .toArray();
        int[] known = members[equation.total()];
        if ((known.length > 0 && !Arrays.equals(known, cells))
            || IntStream.of(cells).distinct().count() < cells.length) {
          throw file.refuse(
              equation.line(),
              "cell "
                  + equation.total()
                  + " is not the sum of one set of inner cells, each counted once; export linked"
                  + " tables with the cells that they share");
        }
        members[equation.total()] = cells;
      }
      if (later.size() == waiting.size()) {
        throw file.refuse(
            later.get(0).line(),
            "cell " + later.get(0).total() + " is among its own parts; correct the equations");
      }
      waiting = later;
    }
  }

  private PrintedSum parts(int total, IntFunction<BigDecimal> valueOf) {
    return IntStream.of(members[total])
        .mapToObj(cell -> PrintedSum.of(valueOf.apply(cell)))
        .reduce(PrintedSum.NOTHING, PrintedSum::plus);
  }

  private void requireSum(int total) {
    JjFile.Cell cell = file.cells.get(total);
    PrintedSum parts = parts(total, member -> file.cells.get(inner.get(member)).value());
    if (!parts.explains(cell.value())) {
      throw file.refuse(
          cell.line(),
          "the total " + parts.gapTo(cell.value()) + "; correct it, or give --recompute-totals");
    }
  }

  @Override
  public Table table() {
    return table;
  }

  @Override
  public Rules extend(Rules rules) {
    try {
      Rules extended =
          rules.weights(inner.stream().map(index -> file.cells.get(index).cost()).toList());
      // The rules count the grand total's error once themselves.
      BigDecimal counted = BigDecimal.ONE;
      for (int total : isTotal.stream().toArray()) {
        BigDecimal cost = file.cells.get(total).cost();
        if (members[total].length == inner.size()) {
          cost = cost.subtract(counted).max(BigDecimal.ZERO);
          counted = BigDecimal.ZERO;
        }
        if (members[total].length < inner.size() || cost.signum() > 0) {
          extended = extended.keepSubset("cell " + total, cost, members[total]);
        }
      }
      return extended;
    } catch (InvalidInputException e) {
      throw new InvalidInputException(name + ": costs are weights, and " + e.getMessage());
    }
  }

  @Override
  public List<String> understanding() {
    return List.of(
        "Read %s (JJ): %d cells, %d totals, %d equations."
            .formatted(name, inner.size(), isTotal.cardinality(), file.equations.size()));
  }

  @Override
  public Format format() {
    return Format.JJ;
  }

  @Override
  public String valueName() {
    return "value";
  }

  @Override
  public Copy readCopy(Input rounded) {
    if (Format.of(rounded.name()).orElse(Format.JJ) != Format.JJ) {
      Hints hints =
          new Hints(Hints.Style.TIDY, List.of(), List.of(), Set.of("cell"), Set.of(), Set.of());
      return Alignment.of(
          table, Grids.open(rounded, options.plain(hints, Settings.Totals.RECOMPUTE)).table());
    }
    JjFile copy = new JjFile(rounded, options.charset());
    if (copy.cells.size() != file.cells.size()) {
      throw new InvalidInputException(
          "%s has %d cells, but the original has %d; give a rounded copy of the same table"
              .formatted(rounded.name(), copy.cells.size(), file.cells.size()));
    }
    List<BigDecimal> values = inner.stream().map(index -> copy.cells.get(index).value()).toList();
    List<String> faults = new ArrayList<>();
    for (int total : isTotal.stream().toArray()) {
      PrintedSum parts = parts(total, values::get);
      if (parts.sum().compareTo(copy.cells.get(total).value()) != 0) {
        faults.add("cell " + total + ": the total " + parts.gapTo(copy.cells.get(total).value()));
      }
    }
    return new Copy(values, faults);
  }

  @Override
  public List<String> write(
      RoundedTable rounded, boolean addTotals, Format format, OutputStream out) throws IOException {
    List<BigDecimal> values =
        IntStream.range(0, members.length)
            .mapToObj(index -> parts(index, rounded::value).sum())
            .toList();
    if (format == Format.JJ) {
      file.write(values, out);
    } else {
      Stream<List<Field>> rows =
          TidyRows.of(table, rounded, addTotals, format.isWorkbook(), List.of());
      NewFile.write(
          format, Stream.concat(Stream.of(TidyRows.header(table, valueName())), rows), false, out);
    }
    List<String> outside =
        IntStream.range(0, members.length)
            .filter(
                index ->
                    isWithin(index, file.cells.get(index).value())
                        && !isWithin(index, values.get(index)))
            .mapToObj(String::valueOf)
            .toList();
    return outside.isEmpty()
        ? List.of()
        : List.of(
            "Warning: rounding took %d cells out of their bounds: %s%s."
                .formatted(
                    outside.size(),
                    String.join(", ", outside.subList(0, Math.min(MOST_NAMED, outside.size()))),
                    outside.size() > MOST_NAMED ? " and more" : ""));
  }

  private boolean isWithin(int index, BigDecimal value) {
    return value.compareTo(file.cells.get(index).lower()) >= 0
        && value.compareTo(file.cells.get(index).upper()) <= 0;
  }
}
