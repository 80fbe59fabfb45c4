package dev.crossfoot.cli;

import dev.crossfoot.InvalidInputException;
import dev.crossfoot.Rules;
import dev.crossfoot.sheet.ReadOptions;
import dev.crossfoot.sheet.Sheet;
import dev.crossfoot.sheet.io.Output;
import picocli.CommandLine.Mixin;

/** Loads a command's table, by the options for its rules, its sums and its file. */
final class TableLoader {
  @Mixin RuleOptions rules = new RuleOptions();

  @Mixin TotalOptions totals = new TotalOptions();
  @Mixin SumOptions sums = new SumOptions();

  @Mixin FileOptions file = new FileOptions();

  /** Reads a file and says how it was understood. */
  Sheet load(String name, Terminal terminal) {
    Rules given = rules.rules(Rules.standard());
    ReadOptions options =
        totals.readOptions(sums.readOptions(file.readOptions(), terminal), given, terminal);
    String rates = rules.multiplierColumn();
    options = rates == null ? options : options.rateColumn(rates);
    String divisors = rules.divisorColumn();
    options = divisors == null ? options : options.divisorColumn(divisors);
    terminal.progress.show("reading " + name);
    Sheet sheet =
        Sheet.read(terminal.read(name), given, options.onProgress(terminal.progress::showShare));
    sheet.messages().forEach(message -> terminal.say(RemedyFlags.text(message)));
    return sheet;
  }

  /** Refuses an output that would replace the input or a file that the sum options read. */
  void requireApart(Output output, String input) {
    output.requireApartFrom(input, "the input");
    output.requireApartFrom(totals.fit, "the file of totals");
    sums.requireApart(output);
  }

  /** These options on top of the rules of a table that comes from no file. */
  Rules rulesOn(Rules start) {
    if (totals.isGiven() || rules.multiplierColumn() != null || rules.divisorColumn() != null) {
      throw new InvalidInputException(
          "--each, --scale-to, --fit, bounds and columns of rates need a file; write the table with"
              + " 'crossfoot generate' first");
    }
    return sums.rules(rules.rules(start));
  }
}
