package dev.crossfoot.cli;

import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    description = "Print the script that completes commands in Bash and Zsh.",
    footer = {"%nExample:", "  source <(crossfoot completion)"})
final class CompletionCommand implements Callable<Integer> {
  private final Terminal terminal;

  CompletionCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    String script = AutoComplete.bash("crossfoot", CrossfootCommand.create(terminal, ""));
    // picocli offers enum constants as they are declared, and the help writes them in lower case.
    terminal.print(
        script
            .lines()
            .map(line -> line.contains("_option_args=(") ? lowerValues(line) : line)
            .toList());
    return 0;
  }

  private static String lowerValues(String line) {
    int values = line.indexOf("=(");
    return line.substring(0, values) + line.substring(values).toLowerCase(Locale.ROOT);
  }
}
