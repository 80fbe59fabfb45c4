package dev.crossfoot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crossfoot.InvalidInputException;
import dev.crossfoot.sheet.message.SheetException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The root command: lists the others, and turns every failure into a message and an exit code. */
@Command(
    name = "crossfoot",
    description = "Rounds a table so that it still adds up.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "%nExamples:",
      "  crossfoot round statement.xlsx --base 1000 -o out.xlsx",
      "  crossfoot explain statement.xlsx              the sums that it finds",
      "  crossfoot round plan.csv --divide-by 30       a monthly plan, per day",
      "  crossfoot round census.xlsx --base 5 -o published.xlsx",
      "  crossfoot check plan.csv day.csv --divide-by 30",
      "  crossfoot round --help                        every option",
      "%nExit codes: 0 done, 1 not balanced (check), 2 bad input or usage,",
      "3 no balanced table exists, 4 none found, 5 in doubt (--strict),",
      "70 a fault in Crossfoot."
    })
final class CrossfootCommand implements Callable<Integer> {
  static final int NOT_BALANCED = 1;
  static final int BAD_INPUT = 2;
  static final int INFEASIBLE = 3;
  static final int UNKNOWN = 4;
  static final int IN_DOUBT = 5;
  static final int INTERNAL_FAULT = 70;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private final Terminal terminal;

  private CrossfootCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** The command line with one subcommand if it is named, as building all of them takes time. */
  static CommandLine create(Terminal terminal, String wanted) {
    Map<String, Object> commands = new LinkedHashMap<>();
    commands.put("round", new RoundCommand(terminal));
    commands.put("explain", new ExplainCommand(terminal));
    commands.put("check", new CheckCommand(terminal));
    commands.put("minimize", new MinimizeCommand(terminal));
    commands.put("spread", new SpreadCommand(terminal));
    commands.put("solvers", new SolversCommand(terminal));
    commands.put("problem", new ProblemCommand(terminal));
    commands.put("network", new NetworkCommand(terminal));
    commands.put("flow", new FlowCommand(terminal));
    commands.put("compare", new CompareCommand(terminal));
    commands.put("generate", new GenerateCommand(terminal));
    commands.put("completion", new CompletionCommand(terminal));
    if (commands.containsKey(wanted)) {
      commands.keySet().retainAll(Set.of(wanted));
    }
    CommandLine line = new CommandLine(new CrossfootCommand(terminal));
    commands.forEach(line::addSubcommand);
    line.getCommandSpec()
        .version(
            "crossfoot "
                + Objects.requireNonNullElse(
                    Main.class.getPackage().getImplementationVersion(), "(unpackaged)"));
    return line.setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setUsageHelpLongOptionsMaxWidth(24)
        .setOut(new PrintWriter(new OutputStreamWriter(terminal.out, UTF_8), true))
        .setErr(terminal.err)
        .setParameterExceptionHandler((e, args) -> badUsage(e, terminal))
        .setExecutionExceptionHandler((e, command, parsed) -> fail(e, terminal));
  }

  static int run(String[] args, Terminal terminal) {
    try {
      return create(terminal, args.length > 0 ? args[0] : "").execute(args);
    } catch (Error e) {
      return fail(e, terminal);
    } finally {
      terminal.progress.clear();
    }
  }

  private static int badUsage(ParameterException e, Terminal terminal) {
    terminal.say("crossfoot: " + e.getMessage());
    UnmatchedArgumentException.printSuggestions(e, terminal.err);
    terminal.say("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  /** Tells the user of a failure, and returns the exit code. */
  static int fail(Throwable failure, Terminal terminal) {
    if (failure instanceof SheetException refused) {
      terminal.say("crossfoot: " + RemedyFlags.text(refused.detail()));
      return BAD_INPUT;
    }
    if (failure instanceof InvalidInputException || failure instanceof InvalidPathException) {
      terminal.say(
          "crossfoot: "
              + String.valueOf(failure.getMessage()).replace("give relax()", "give --relax"));
      return BAD_INPUT;
    }
    if (failure instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      terminal.say(
          "crossfoot: the table does not fit in the %d MB of heap that Java was given; give it more, as in JAVA_OPTS=-Xmx%dg crossfoot ..."
              .formatted(megabytes, Math.max(1, (megabytes + 256) / 512)));
      return BAD_INPUT;
    }
    StackTraceElement[] trace = failure.getStackTrace();
    terminal.say(
        "crossfoot: a fault in Crossfoot itself; please report it with the command: "
            + failure
            + (trace.length > 0 ? " at " + trace[0] : ""));
    return INTERNAL_FAULT;
  }

  @Override
  public Integer call() {
    create(terminal, "").usage(terminal.err);
    return BAD_INPUT;
  }
}
