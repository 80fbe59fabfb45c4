package dev.crossfoot.cli;

import dev.crossfoot.sheet.Reading;
import dev.crossfoot.sheet.SheetPage;
import dev.crossfoot.sheet.io.Output;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The places of a command's reports.
 *
 * @param terminal the command's streams
 * @param json where the JSON goes, if it is asked for
 * @param page where the page goes, if it is asked for
 * @param strict whether a doubt ends the command with its own code
 */
record Reports(Terminal terminal, @Nullable Output json, @Nullable Output page, boolean strict) {
  /** Whether these doubts keep the table from being written. */
  boolean stopAt(List<Reading.Doubt> doubts) {
    return strict && !doubts.isEmpty();
  }

  /** Writes those that are asked for. */
  void write(Output.Content jsonContent, Supplier<SheetPage> pageContent) {
    if (json != null) {
      json.write(jsonContent);
    }
    if (page != null) {
      terminal.interruption.enter(Interruption.Stage.WRITING);
      terminal.progress.show("writing the page");
      page.write(pageContent.get().namingRemedies(RemedyFlags::of)::write);
    }
  }
}
