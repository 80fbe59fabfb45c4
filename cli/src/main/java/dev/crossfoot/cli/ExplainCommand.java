package dev.crossfoot.cli;

import dev.crossfoot.sheet.Sheet;
import dev.crossfoot.sheet.SheetPage;
import dev.crossfoot.sheet.io.Output;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "explain",
    description =
        "Print a guide: which numbers of a sheet are amounts, and which sums were found among"
            + " them.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nCorrect a line with --amounts or --leave, or edit the guide and round by it:",
      "  crossfoot explain statement.xlsx --base 1000 -o statement.guide",
      "  crossfoot round statement.xlsx --base 1000 --guide statement.guide -o out.xlsx"
    })
final class ExplainCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "INPUT",
      description = "A CSV, TSV, .xlsx, .xlsm, .xls or .ods file, or - for standard input.")
  String input = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUTPUT",
      description = "Default: standard output.")
  @Nullable String file;

  @Mixin ReportOptions reports = new ReportOptions();
  @Mixin TableLoader table = new TableLoader();

  private final Terminal terminal;

  ExplainCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Output output = new Output(file, terminal.out);
    table.requireApart(output, input);
    Reports places = reports.open(terminal, output, report -> table.requireApart(report, input));
    Sheet sheet = table.load(input, terminal);
    String guide = sheet.guide();
    terminal.write(output, guide);
    places.write(out -> JsonReport.write(sheet, guide, out), () -> SheetPage.of(sheet));
    return places.stopAt(sheet.reading().doubts()) ? CrossfootCommand.IN_DOUBT : 0;
  }
}
