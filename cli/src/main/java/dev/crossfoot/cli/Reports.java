package dev.crossfoot.cli;

import dev.crossfoot.sheet.SheetPage;
import dev.crossfoot.sheet.io.Output;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The places of a command's reports.
 *
 * @param terminal the command's streams
 * @param json where the JSON goes, if it is asked for
 * @param page where the page goes, if it is asked for
 */
record Reports(Terminal terminal, @Nullable Output json, @Nullable Output page) {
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
