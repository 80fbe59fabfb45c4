package dev.crossfoot.cli;

import dev.crossfoot.network.generate.Synthetic;
import dev.crossfoot.sheet.Sheet;
import dev.crossfoot.sheet.io.Format;
import dev.crossfoot.sheet.io.Output;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "generate",
    description = "Write a seeded synthetic table as a tidy CSV.",
    footer = {
      "%nFamilies:",
      "  uniform   converted amounts: dense, with hardly any whole sums",
      "  days      a monthly plan, 60%% filled",
      "  counts    census counts, with many ties",
      "  halves    half of the sums are whole, and all roundings have one error",
      "  sparse    flows: a few heavy slices and many nearly empty ones",
      "  tight     every sum is whole, and a solution is planted (equal sides)",
      "%nThese reduce 3-dimensional matching to balancing (NxNxN):",
      "  matching  random triples, two on each element; some have a matching",
      "  planted   random triples round a known matching",
      "  modular   addition modulo N, which has a matching for odd N only",
      "%nExample:",
      "  crossfoot generate days 30x30x30 | crossfoot round - --divide-by 30"
    })
final class GenerateCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "FAMILY", description = "One of the families below.")
  String family = "";

  @Parameters(index = "1", paramLabel = "SHAPE", description = "The sides, such as 30x20x4.")
  String shape = "";

  @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
  long seed = 1;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUTPUT",
      description = "Default: standard output.")
  @Nullable String file;

  private final Terminal terminal;

  GenerateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Synthetic table = Synthetic.parse(family, shape, seed);
    Output output = new Output(file, terminal.out);
    Format format = output.format().filter(named -> named != Format.JJ).orElse(Format.CSV);
    output.write(
        out ->
            Sheet.writeTidy(
                table.columns(),
                table.cells().map(cell -> Map.entry(cell.labels(), cell.value())),
                out,
                format));
    if (table.base() > 1 || table.divisor() > 1) {
      terminal.say(
          "Round it with "
              + (table.base() > 1 ? "--base " + table.base() : "--divide-by " + table.divisor())
              + ".");
    }
    return 0;
  }
}
