package dev.crossfoot.cli;

import dev.crossfoot.InvalidInputException;
import dev.crossfoot.Rules;
import dev.crossfoot.sheet.ReadOptions;
import dev.crossfoot.sheet.io.Output;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which sums are kept, which are pinned, and how cells are weighted. */
final class SumOptions {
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
      description =
          "Take the amounts and sums, or corrections, from this file. See 'crossfoot explain'.")
  @Nullable String guide;

  @Option(
      names = "--amounts",
      paramLabel = "AREA|LABEL",
      description =
          "Round these numbers: an area such as C2:C9, or a row's or column's label. Repeatable.")
  List<String> amounts = new ArrayList<>();

  @Option(
      names = "--leave",
      paramLabel = "AREA|LABEL",
      description = "Leave these numbers as they are. Repeatable.")
  List<String> leave = new ArrayList<>();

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

  /** These options on top of others. Reads the files that they name. */
  ReadOptions readOptions(ReadOptions start, Terminal terminal) {
    ReadOptions options = start;

    options = sums == null ? options : options.sums(sums);
    options = guide == null ? options : options.guide(terminal.read(guide));
    options = pins == null ? options : options.pins(terminal.read(pins));
    options = weight == null ? options : options.weightColumn(weight);

    for (String cells : amounts) {
      options = options.amounts(cells);
    }
    for (String cells : leave) {
      options = options.leave(cells);
    }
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

  /** Refuses an output that would replace one of the files that these options name. */
  void requireApart(Output output) {
    output.requireApartFrom(pins, "the file of pins");
    output.requireApartFrom(guide, "the guide");
    hierarchies.forEach(
        pair -> output.requireApartFrom(pair.substring(pair.indexOf('=') + 1), "a hierarchy"));
  }

  /** The kept sums on top of the rules of a table that comes from no file. */
  Rules rules(Rules start) {
    Rules all = start;
    for (String columns : keptSums) {
      all = all.keepSums(OptionValues.names(columns, ",").toArray(String[]::new));
    }
    return all;
  }
}
