package dev.crossfoot.sheet.source;

import dev.crossfoot.InvalidInputException;
import dev.crossfoot.RoundedTable;
import dev.crossfoot.Rules;
import dev.crossfoot.Table;
import dev.crossfoot.sheet.grid.Edits;
import dev.crossfoot.sheet.grid.Grid;
import dev.crossfoot.sheet.io.Format;
import dev.crossfoot.sheet.io.Input;
import dev.crossfoot.sheet.layout.CubeLayout;
import dev.crossfoot.sheet.layout.Fields;
import dev.crossfoot.sheet.layout.Hints;
import dev.crossfoot.sheet.layout.TotalLabels;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.write.NewFile;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table read from a CSV file or a sheet. */
final class CubeSource implements Source {
  final Entries entries;

  private final Grid grid;
  private final Settings options;
  private final TotalsCheck totals;

  CubeSource(Grid grid, Settings options, char fallbackMark) {
    this.grid = grid;
    this.options = options;
    boolean keep = options.totals() == Settings.Totals.KEEP;
    CubeLayout layout =
        new CubeLayout(
            new Fields(grid, options.area()),
            options.hints(),
            new TotalLabels(options.totalLabels()),
            keep);
    entries = new Entries(layout, options, fallbackMark);
    totals = new TotalsCheck(entries);
    if (!keep) {
      if (entries.table.size() == 0) {
        throw layout.fields.refuse(
            "no row has a number to round; check the file, and --value, --delimiter and"
                + " --total-label");
      }
      totals.requireSums(options.totals() == Settings.Totals.RECOMPUTE);
    }
  }

  @Override
  public Table table() {
    return entries.table;
  }

  @Override
  public Rules extend(Rules rules) {
    try {
      return entries.weights.isEmpty() ? rules : rules.weights(entries.weights);
    } catch (InvalidInputException e) {
      throw entries.layout.fields.refuse(
          "--weight " + options.weightColumn() + ": " + e.getMessage());
    }
  }

  @Override
  public List<String> understanding() {
    Table table = table();
    CubeLayout layout = entries.layout;
    String shape =
        table.dimensions().stream()
            .map(
                levels ->
                    levels.stream()
                        .map(level -> level + " " + table.labelsOf(level).size())
                        .collect(Collectors.joining(" > ")))
            .collect(Collectors.joining(" x "));
    String style =
        layout.across.levels.isEmpty() ? "values in '" + valueName() + "'" : "a cross-tab";
    List<String> lines = new ArrayList<>();
    lines.add(
        String.format(
            Locale.ROOT,
            "Read %s (%s; %s): %,d cell%s, %s.",
            grid.name(),
            grid.format(),
            style,
            table.size(),
            table.size() == 1 ? "" : "s",
            shape));
    List<String> more = new ArrayList<>();
    if (!entries.totals.isEmpty()) {
      more.add("totals found: " + entries.totals.size());
    }
    if (entries.missing > 0) {
      more.add("missing values: " + entries.missing);
    }
    if (!layout.skipped.isEmpty()) {
      more.add("skipped: " + String.join(", ", layout.skipped));
    }
    if (entries.numbers.isAssumed) {
      more.add("decimal mark taken to be '" + entries.numbers.mark + "'");
    }
    if (!more.isEmpty()) {
      String line = String.join("; ", more);
      lines.add(Character.toUpperCase(line.charAt(0)) + line.substring(1) + ".");
    }
    if (grid.hasGuessedEncoding()) {
      lines.add("The encoding is a guess. If labels look wrong, give --encoding.");
    }
    if (options.rateColumn() != null && entries.numbers.hasCurrency()) {
      lines.add(
          "Warning: converted values keep their old currency signs. Add --tidy for bare numbers.");
    }
    if (!options.totalLabels().contains("none")) {
      lines.addAll(totals.suspects());
    }
    return lines;
  }

  @Override
  public Format format() {
    return Format.of(grid.extension()).orElseThrow();
  }

  @Override
  public String valueName() {
    String name = entries.layout.nameOf(entries.layout.across.positions[0]);
    return entries.layout.across.levels.isEmpty() && !name.isEmpty() ? name : "value";
  }

  @Override
  public Copy readCopy(Input rounded) {
    CubeLayout layout = entries.layout;
    Hints hints = options.hints();
    Set<String> values =
        IntStream.of(layout.across.positions).mapToObj(layout::nameOf).collect(Collectors.toSet());
    Set<String> keys = Set.copyOf(layout.dimensions.subList(0, layout.down.levels.size()));
    CubeSource copy;
    try {
      copy =
          copyIn(
              rounded,
              options.forCopy(
                  new Hints(
                      hints.style(),
                      hints.keys(),
                      hints.values(),
                      keys,
                      values,
                      hints.setAside())));
    } catch (InvalidInputException notAlike) {
      try {
        Hints tidy =
            new Hints(
                null,
                List.of(),
                List.of(),
                Set.copyOf(layout.dimensions),
                values,
                hints.setAside());
        copy = copyIn(rounded, options.plain(tidy, Settings.Totals.RECOMPUTE));
      } catch (InvalidInputException notTidy) {
        throw notAlike;
      }
    }
    Copy aligned = Alignment.of(table(), copy.table());
    return new Copy(
        aligned.values(),
        Stream.concat(aligned.faults().stream(), copy.totals.inexact().stream()).toList());
  }

  private CubeSource copyIn(Input rounded, Settings copyOptions) {
    Grid copyGrid = Grids.of(rounded, copyOptions);
    CubeSource copy =
        new CubeSource(
            copyGrid,
            copyOptions,
            copyGrid.delimiter() == grid.delimiter() ? entries.numbers.mark : 0);
    if (copy.table().columns().size() != table().columns().size()) {
      throw new InvalidInputException(
          "%s has the key columns %s, but the original has %s; give a rounded copy of the same table"
              .formatted(rounded.name(), copy.table().columns(), table().columns()));
    }
    return copy;
  }

  @Override
  public List<String> write(
      RoundedTable rounded, boolean addTotals, Format format, OutputStream out) throws IOException {
    boolean fromWorkbook = format().isWorkbook();
    // A tab-separated file that is named .csv keeps its tabs under that name.
    boolean sameKind =
        format == format()
            || (format() == Format.TSV
                && format == Format.CSV
                && !Format.of(grid.name()).equals(Optional.of(Format.TSV)));
    Edits edits = new CubeEdits(entries, rounded, addTotals, !sameKind, format.isWorkbook());
    if (sameKind) {
      return grid.rewrite(edits, out).stream().map(Message::toString).toList();
    }
    NewFile.write(format, edits.applyTo(grid), fromWorkbook, out);
    return List.of();
  }
}
