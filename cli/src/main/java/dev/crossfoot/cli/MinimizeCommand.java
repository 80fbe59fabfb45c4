package dev.crossfoot.cli;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.InvalidInputException;
import dev.crossfoot.Result;
import dev.crossfoot.sheet.Sheet;
import dev.crossfoot.sheet.SheetVerdict;
import dev.crossfoot.sheet.io.Input;
import dev.crossfoot.sheet.io.Output;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "minimize",
    description =
        "Lower the error of a table that is balanced already, by cancelling negative cycles.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {"%nExample:", "  crossfoot minimize plan.csv day.csv --divide-by 30 -o better.csv"})
final class MinimizeCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "ORIGINAL", description = "The table before rounding.")
  String original = "";

  @Parameters(index = "1", paramLabel = "ROUNDED", description = "A balanced rounding of it.")
  String rounded = "";

  @Mixin OutputOptions output = new OutputOptions();
  @Mixin TraceOptions trace = new TraceOptions();
  @Mixin TableLoader table = new TableLoader();
  @Mixin SearchOptions search = new SearchOptions();

  private final Terminal terminal;

  MinimizeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Crossfoot crossfoot = search.crossfoot(terminal);
    ResultWriter writer = output.open(terminal, original, table, false);
    output.reports.files.forEach(
        report -> new Output(report, terminal.out).requireApartFrom(rounded, "the rounded table"));
    Sheet read = table.load(original, terminal);
    trace.requireSmall(read, original);
    Input balanced = terminal.read(rounded);
    Supplier<Crossfoot> inTime = SearchOptions.sharingTimeLimit(crossfoot);
    Sheet sheet = read.settled(inTime.get());
    SheetVerdict copy = sheet.check(balanced, inTime.get());
    if (!copy.faults().isEmpty()) {
      throw new InvalidInputException(
          rounded + " is not balanced: " + copy.faults().get(0) + "; round the original instead");
    }
    writer.prepareFor(sheet);
    Result result =
        trace.apply(inTime.get(), terminal).minimize(sheet.table(), sheet.rules(), copy.values());
    double before = copy.verdict().error();
    return writer.write(
        sheet,
        sheet.with(result),
        List.of("The error before was " + Summary.steps(before) + " steps."));
  }
}
