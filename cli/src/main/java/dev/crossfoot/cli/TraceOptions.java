package dev.crossfoot.cli;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.network.FlowEvent;
import dev.crossfoot.sheet.Sheet;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import picocli.CommandLine.Option;

/** The option that prints what labeling and the minimiser do. */
final class TraceOptions {
  @Option(
      names = "--trace",
      description = "Print each stage, path and cycle of --solver labeling and of the minimiser.")
  boolean trace;

  private final AtomicBoolean heard = new AtomicBoolean();

  /** The facade with a listener that prints to standard error, if the option is given. */
  Crossfoot apply(Crossfoot crossfoot, Terminal terminal) {
    return trace
        ? crossfoot.onEvent(
            FlowEvent.class,
            event -> {
              heard.set(true);
              terminal.say(TraceText.of(event));
            })
        : crossfoot;
  }

  /** Refuses a table whose network would take too long to build. */
  void requireSmall(Sheet sheet, String input) {
    if (trace) {
      NetworkCommand.smallProblem(sheet, input, "traced");
    }
  }

  /** Says why nothing was printed, if nothing was. */
  List<String> notes() {
    return (trace && !heard.get())
        ? List.of(
            "--trace printed nothing, as neither labeling nor the minimiser ran. Give --solver"
                + " labeling.")
        : List.of();
  }
}
