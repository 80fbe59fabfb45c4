package dev.crossfoot.cli;

import dev.crossfoot.InvalidInputException;
import dev.crossfoot.sheet.io.Output;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import picocli.CommandLine.Option;

/** The options that name the reports, and say what a doubt means. */
final class ReportOptions {
  @Option(
      names = "--report",
      paramLabel = "FILE",
      description =
          "Write a report here, whatever the status: a page to look at if the name ends in .html,"
              + " and else JSON. Give it twice for both.")
  List<String> files = new ArrayList<>();

  @Option(
      names = "--strict",
      description = "If anything about the file is in doubt, write no table and exit 5.")
  boolean strict;

  /**
   * Checks the places before any work is done.
   *
   * @param terminal the command's streams
   * @param main where the command's own output goes
   * @param requireApart refuses a place that holds one of the command's inputs
   */
  Reports open(Terminal terminal, Output main, Consumer<Output> requireApart) {
    Map<Boolean, Output> byKind = new HashMap<>();
    for (String file : files) {
      Output report = new Output(file, terminal.out);
      requireApart.accept(report);
      report.requireApartFrom(main, "the output");
      byKind.values().forEach(other -> report.requireApartFrom(other, "the other report"));
      if (report.isStandard() && main.isStandard()) {
        throw new InvalidInputException(
            "the output and the report cannot share standard output; name a file for one of them");
      }
      if (byKind.put(file.matches("(?is).*\\.html?"), report) != null) {
        throw new InvalidInputException(
            "--report is given twice for one kind of report; name at most one .html page and one"
                + " JSON file");
      }
    }
    return new Reports(terminal, byKind.get(false), byKind.get(true), strict);
  }
}
