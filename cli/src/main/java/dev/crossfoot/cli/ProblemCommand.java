package dev.crossfoot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.sheet.Sheet;
import dev.crossfoot.sheet.io.Output;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "problem",
    description = "Write a table's 0/1 problem as free MPS, for any other solver to try.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nThe objective is the error in steps. Comments name each variable's cell. Example:",
      "  crossfoot problem plan.csv --divide-by 30 -o model.mps"
    })
final class ProblemCommand implements Callable<Integer> {
  @Parameters(paramLabel = "INPUT", description = "A table, as for 'crossfoot round'.")
  String input = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUTPUT",
      description = "Default: standard output.")
  @Nullable String file;

  @Mixin TableLoader table = new TableLoader();

  private final Terminal terminal;

  ProblemCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Output output = new Output(file, terminal.out);
    table.requireApart(output, input);
    Crossfoot crossfoot = Crossfoot.load();
    Sheet sheet = table.load(input, terminal).settled(crossfoot);
    terminal.progress.clear();
    output.write(
        out -> {
          Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
          crossfoot.writeMps(sheet.table(), sheet.rules(), text);
          text.flush();
        });
    return 0;
  }
}
