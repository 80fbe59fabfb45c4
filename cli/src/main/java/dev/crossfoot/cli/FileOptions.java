package dev.crossfoot.cli;

import dev.crossfoot.sheet.ReadOptions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a file is laid out and written. */
final class FileOptions {
  @Option(
      names = "--layout",
      paramLabel = "tidy|cross",
      description = "One column of values, or several. Default: detected.")
  ReadOptions.@Nullable Layout layout;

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
      names = "--missing",
      paramLabel = "TEXT",
      description = "Another text that stands for a missing value. Repeatable.")
  List<String> missing = new ArrayList<>();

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
      paramLabel = "NAME|all",
      description =
          "A workbook's sheet, by name or number. Repeat it, or give all, to round sheets"
              + " together.")
  List<String> sheets = new ArrayList<>();

  @Option(
      names = "--range",
      paramLabel = "B4:H40",
      description = "The part of the sheet or file that holds the table.")
  @Nullable String range;

  ReadOptions readOptions() {
    ReadOptions options = ReadOptions.detected();
    options = layout == null ? options : options.layout(layout);
    options = keys == null ? options : options.keys(OptionValues.names(keys, ","));
    options = recomputeTotals ? options.recomputeTotals() : options;
    options = encoding == null ? options : options.encoding(OptionValues.charset(encoding));
    options = delimiter == null ? options : options.delimiter(OptionValues.delimiter(delimiter));
    options = decimal == null ? options : options.decimal(OptionValues.decimalMark(decimal));
    options = options.sheets(sheets);
    options = range == null ? options : options.range(range);
    for (String column : values) {
      options = options.value(column);
    }
    for (String label : totalLabels) {
      options = options.totalLabel(label);
    }
    for (String text : missing) {
      options = options.missing(text);
    }
    return options;
  }
}
