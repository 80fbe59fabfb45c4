package dev.crossfoot.cli;

import dev.crossfoot.InvalidInputException;
import dev.crossfoot.Rules;
import dev.crossfoot.sheet.ReadOptions;
import dev.crossfoot.sheet.Sheet;
import dev.crossfoot.sheet.write.Output;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say which sums a file has, together with those for its rules and its layout. */
final class TableOptions {
  @Mixin RuleOptions rules = new RuleOptions();

  @Option(
      names = "--sums",
      paramLabel = "all|shown",
      description =
          "Keep every margin of a cube, or the sums that the sheet shows. Default: all for one"
              + " cube, else shown.")
  ReadOptions.@Nullable Sums sums;

  @Option(
      names = "--guide",
      paramLabel = "FILE",
      description = "Take the amounts and sums from this file. See 'crossfoot explain'.")
  @Nullable String guide;

  @Option(
      names = "--hierarchy",
      paramLabel = "COLUMN=FILE",
      description =
          "Keep the sums of this .hrc or parent,child file over a column's codes. Repeatable.")
  List<String> hierarchies = new ArrayList<>();

  @Option(
      names = "--nest",
      paramLabel = "PARENT/CHILD",
      description = "Make columns the levels of one dimension. Repeatable.")
  List<String> nests = new ArrayList<>();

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

  @Mixin FileOptions file = new FileOptions();

  /** Reads a file and says how it was understood. */
  Sheet load(String name, Terminal terminal) {
    Rules given = rules.rules(Rules.standard());
    ReadOptions options = readOptions(terminal);
    terminal.show("reading " + name);
    Sheet sheet = Sheet.read(terminal.read(name), given, options);
    sheet.messages().forEach(message -> terminal.say(RemedyFlags.text(message)));
    return sheet;
  }

  /** These options on top of the rules of a table that comes from no file. */
  Rules rulesOn(Rules start) {
    Rules all = rules.rules(start);
    for (String columns : keptSums) {
      all = all.keepSums(OptionValues.names(columns, ",").toArray(String[]::new));
    }
    return all;
  }

  /** Refuses an output that would replace one of the files that these options name. */
  void requireApart(Output output) {
    output.requireApartFrom(pins, "the file of pins");
    output.requireApartFrom(guide, "the guide");
    hierarchies.forEach(
        pair -> output.requireApartFrom(pair.substring(pair.indexOf('=') + 1), "a hierarchy"));
  }

  private ReadOptions readOptions(Terminal terminal) {
    ReadOptions options = file.readOptions();
    String rates = rules.rateColumn();
    options = sums == null ? options : options.sums(sums);
    options = guide == null ? options : options.guide(terminal.read(guide));
    options = pins == null ? options : options.pins(terminal.read(pins));
    options = weight == null ? options : options.weightColumn(weight);
    options = rates == null ? options : options.rateColumn(rates);
    for (String levels : nests) {
      options = options.nest(OptionValues.names(levels, "/"));
    }
    for (String columns : keptSums) {
      options = options.keepSums(OptionValues.names(columns, ","));
    }
    for (String pair : hierarchies) {
      String[] sides = pair.split("=", 2);
      if (sides.length < 2 || sides[0].isBlank() || sides[1].isBlank()) {
        throw new InvalidInputException(
            "--hierarchy "
                + pair
                + " lacks its column or its file; write both, as in region=regions.hrc");
      }
      options = options.hierarchy(sides[0], terminal.read(sides[1]));
    }
    return options;
  }
}
