package dev.crossfoot.cli;

import dev.crossfoot.InvalidInputException;
import dev.crossfoot.Rules;
import dev.crossfoot.Table;
import dev.crossfoot.sheet.grid.Area;
import dev.crossfoot.sheet.io.Input;
import dev.crossfoot.sheet.layout.Hints;
import dev.crossfoot.sheet.source.Grids;
import dev.crossfoot.sheet.source.PinFile;
import dev.crossfoot.sheet.source.Settings;
import dev.crossfoot.sheet.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what the problem is, and how to read the file that holds it. */
final class TableOptions {
  /**
   * A file with the rules that apply to it.
   *
   * @param source the file
   * @param rules the rules
   */
  record Loaded(Source source, Rules rules) {
    Table table() {
      return source.table();
    }
  }

  @Option(
      names = "--base",
      paramLabel = "N",
      description = "Round to multiples of N, such as 5, 0.01 or 1000. Default: 1.")
  @Nullable String base;

  @Option(names = "--divide-by", paramLabel = "N", description = "Divide every value by N first.")
  @Nullable String divisor;

  @Option(
      names = "--multiply-by",
      paramLabel = "N|COLUMN",
      description = "Multiply every value by N first, or each row by its own rate.")
  @Nullable String multiplier;

  @Option(
      names = "--nest",
      paramLabel = "PARENT/CHILD",
      description = "Make columns the levels of one dimension. Repeatable.")
  List<String> nests = new ArrayList<>();

  @Option(
      names = "--snap",
      paramLabel = "STEPS",
      description = "Count what is this close to whole as whole. Default: 1e-9.")
  @Nullable String snap;

  @Option(
      names = "--grand-total",
      paramLabel = "nearest|either",
      description = "Where the grand total may go. Default: nearest.")
  Rules.GrandTotal grandTotal = Rules.GrandTotal.NEAREST;

  @Option(
      names = "--tolerance",
      paramLabel = "N|none",
      description = "Let sums move by less than N steps. Default: 1.")
  String tolerance = "1";

  @Option(
      names = "--error-of",
      paramLabel = "cells|sums|all",
      description = "Whose error counts. Default: cells.")
  Rules.ErrorOf errorOf = Rules.ErrorOf.CELLS;

  @Option(
      names = "--keep-sums",
      paramLabel = "A,B",
      description = "Keep only the total and the sums grouped by these columns. Repeatable.")
  List<String> keptSums = new ArrayList<>();

  @Option(
      names = "--weight",
      paramLabel = "COLUMN",
      description = "Multiply each cell's error by this column.")
  @Nullable String weight;

  @Option(
      names = "--pin",
      paramLabel = "FILE",
      description = "Keep the published cells and sums in this tidy file.")
  @Nullable String pins;

  @Option(
      names = "--layout",
      paramLabel = "tidy|cross",
      description = "One column of values, or several. Default: detected.")
  Hints.@Nullable Style layout;

  @Option(names = "--keys", paramLabel = "A,B,C", description = "The columns that hold labels.")
  @Nullable String keys;

  @Option(
      names = "--value",
      paramLabel = "COLUMN",
      description = "The column that holds values. Repeat it for a cross-tab.")
  List<String> values = new ArrayList<>();

  @Option(
      names = "--total-label",
      paramLabel = "TEXT|none",
      description = "Another label that marks totals; none turns the usual ones off. Repeatable.")
  List<String> totalLabels = new ArrayList<>();

  @Option(
      names = "--recompute-totals",
      description = "Replace totals that do not match their cells.")
  boolean recomputeTotals;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Such as windows-1250. Default: detected.")
  @Nullable String encoding;

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      description = "A character, or tab. Default: detected.")
  @Nullable String delimiter;

  @Option(
      names = "--decimal",
      paramLabel = ".|,",
      description = "The decimal mark. Default: detected.")
  @Nullable String decimal;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "A workbook's sheet, by name or number.")
  @Nullable String sheet;

  @Option(
      names = "--range",
      paramLabel = "B4:H40",
      description = "The part of the sheet or file that holds the table.")
  @Nullable String range;

  /** Reads a file and says how it was understood. */
  Loaded load(String file, Terminal terminal) {
    Rules rules = rules(Rules.standard());
    Settings options = readOptions();
    terminal.show("reading " + file);
    Source source = Grids.open(Input.read(file, terminal.in), options);
    source.understanding().forEach(terminal::say);
    for (String column :
        keptSums.stream().flatMap(list -> Values.names(list, ",").stream()).toList()) {
      if (!source.table().columns().contains(column)) {
        throw new InvalidInputException(
            "--keep-sums: %s has no key column '%s'; choose from: %s"
                .formatted(file, column, String.join(", ", source.table().columns())));
      }
    }
    rules = source.extend(rules);
    return new Loaded(
        source,
        pins == null
            ? rules
            : PinFile.addTo(rules, Input.read(pins, terminal.in), source.table(), options));
  }

  /** These options on top of other rules. */
  Rules rules(Rules start) {
    Rules rules = start.grandTotal(grandTotal).errorOf(errorOf);
    rules = base == null ? rules : Values.apply("--base", base, rules::base);
    rules = divisor == null ? rules : Values.apply("--divide-by", divisor, rules::divideBy);
    rules =
        multiplier == null || rateColumn() != null
            ? rules
            : Values.apply("--multiply-by", multiplier, rules::multiplyBy);
    rules = snap == null ? rules : Values.apply("--snap", snap, rules::snap);
    for (String columns : keptSums) {
      rules = rules.keepSums(Values.names(columns, ",").toArray(String[]::new));
    }
    if (!tolerance.matches("none|0*[1-9]\\d{0,8}")) {
      throw new InvalidInputException(
          "--tolerance "
              + tolerance
              + " is no number of steps; give a whole number from 1, or none");
    }
    return tolerance.equals("none")
        ? rules.unlimitedTolerance()
        : rules.tolerance(Integer.parseInt(tolerance));
  }

  private @Nullable String rateColumn() {
    return multiplier == null || multiplier.matches("[-+]?[\\d.,]+([eE][-+]?\\d+)?")
        ? null
        : multiplier;
  }

  private Settings readOptions() {
    List<List<String>> levels = nests.stream().map(nest -> Values.names(nest, "/")).toList();
    Set<String> knownKeys =
        Stream.concat(levels.stream(), keptSums.stream().map(list -> Values.names(list, ",")))
            .flatMap(List::stream)
            .collect(Collectors.toSet());
    Set<String> setAside =
        Stream.of(rateColumn(), weight).filter(Objects::nonNull).collect(Collectors.toSet());
    return new Settings(
        new Hints(
            layout,
            keys == null ? List.of() : Values.names(keys, ",").stream().distinct().toList(),
            values,
            knownKeys,
            Set.of(),
            setAside),
        totalLabels,
        recomputeTotals ? Settings.Totals.RECOMPUTE : Settings.Totals.CHECK,
        encoding == null ? null : Values.charset(encoding),
        delimiter == null ? null : Values.delimiter(delimiter),
        decimal == null ? null : Values.decimalMark(decimal),
        sheet,
        range == null ? Area.ALL : Area.parse(range),
        levels,
        rateColumn(),
        weight);
  }
}
