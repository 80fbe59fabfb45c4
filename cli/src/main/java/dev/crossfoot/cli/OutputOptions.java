package dev.crossfoot.cli;

import dev.crossfoot.sheet.WriteOption;
import dev.crossfoot.sheet.io.Output;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say where the table and the report go, and in what shape. */
final class OutputOptions {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUTPUT",
      description =
          "Write the table here; .csv, .xlsx, .xls or .ods picks the format. Default: standard"
              + " output.")
  @Nullable String file;

  @Mixin ReportOptions reports = new ReportOptions();

  @Option(names = "--tidy", description = "Write a plain UTF-8 tidy file, whatever came in.")
  boolean tidy;

  @Option(names = "--totals", description = "Add every sum, labelled Total.")
  boolean totals;

  /** Checks the places before any work is done. */
  ResultWriter open(Terminal terminal, String input, TableLoader options, boolean suggestRelax) {
    Output table = new Output(file, terminal.out);

    options.requireApart(table, input);
    Reports places = reports.open(terminal, table, report -> options.requireApart(report, input));
    WriteOption[] shape =
        Stream.of(WriteOption.values())
            .filter(option -> option == WriteOption.TIDY ? tidy : totals)
            .toArray(WriteOption[]::new);
    return new ResultWriter(terminal, table, places, shape, suggestRelax);
  }
}
