package dev.crossfoot.cli;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.InvalidInputException;
import dev.crossfoot.Rules;
import dev.crossfoot.Table;
import dev.crossfoot.network.generate.Synthetic;
import dev.crossfoot.sheet.Sheet;
import dev.crossfoot.spi.Minimizer;
import dev.crossfoot.spi.Solver;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description =
        "Run solvers side by side, each alone, and print a line for each table and solver, with the"
            + " solver's own time.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nExamples:",
      "  crossfoot compare plan.csv --divide-by 30",
      "  crossfoot compare days-4x4x4 modular-4x4x4 --tables 20 --goal first \\",
      "      --solver labeling,gomory --time-limit 5"
    })
final class CompareCommand implements Callable<Integer> {
  private static final double DEFAULT_SECONDS = 10;

  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description = "Files, or FAMILY-SHAPE for tables from 'crossfoot generate'.")
  List<String> inputs = new ArrayList<>();

  @Option(
      names = "--solver",
      paramLabel = "ID",
      split = ",",
      description =
          "The solvers to run. Default: all, for 10 seconds each unless --time-limit is given.")
  List<String> ids = new ArrayList<>();

  @Option(
      names = "--tables",
      paramLabel = "N",
      description = "How many tables of each family, with seeds from --seed on. Default: 1.")
  int tables = 1;

  @Mixin TableLoader table = new TableLoader();
  @Mixin SearchOptions search = new SearchOptions();

  private final Terminal terminal;

  private record Case(Table table, Rules rules) {}

  CompareCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (tables < 1) {
      throw new InvalidInputException("--tables " + tables + " is too few; give 1 or more");
    }
    search.time.seconds = Objects.requireNonNullElse(search.time.seconds, DEFAULT_SECONDS);
    Crossfoot all = search.crossfoot(terminal);
    // A minimiser would improve each solver's table, which would then get the credit.
    List<Solver> installed = all.solvers().stream().filter(s -> !(s instanceof Minimizer)).toList();
    Crossfoot alone = search.applyTo(Crossfoot.of(installed.toArray(Solver[]::new)), terminal);
    List<String> chosen = ids.isEmpty() ? installed.stream().map(Solver::id).toList() : ids;
    all.notes().forEach(terminal::say);
    List<Crossfoot> solvers = chosen.stream().map(alone::solver).toList();
    List<List<Case>> cases = inputs.stream().map(this::cases).toList();
    String format =
        "%-"
            + Math.max(5, inputs.stream().mapToInt(String::length).max().orElse(0))
            + "s  %-12s  %10s  %14s  %s";
    terminal.print(List.of(String.format(format, "table", "solver", "seconds", "error", "status")));
    Set<String> notes = new LinkedHashSet<>();
    for (int input = 0; input < inputs.size(); input++) {
      for (int solver = 0; solver < solvers.size(); solver++) {
        terminal.progress.show(inputs.get(input) + ": " + chosen.get(solver));
        List<String> outcome = run(solvers.get(solver), cases.get(input), notes);
        terminal.print(
            List.of(
                String.format(
                    format,
                    inputs.get(input),
                    chosen.get(solver),
                    outcome.get(0),
                    outcome.get(1),
                    outcome.get(2))));
      }
    }
    notes.forEach(terminal::say);
    return 0;
  }

  private List<Case> cases(String input) {
    if (Files.exists(Path.of(input)) || !input.matches("[a-z]+-[\\dx]+")) {
      Sheet sheet = table.load(input, terminal);
      return List.of(new Case(sheet.table(), sheet.rules()));
    }
    List<String> parts = OptionValues.names(input, "-");
    return IntStream.range(0, tables)
        .mapToObj(
            index ->
                Synthetic.parse(
                    parts.get(0),
                    parts.get(1),
                    Objects.requireNonNullElse(search.seed, 1L) + index))
        .map(synthetic -> new Case(synthetic.table(), table.rulesOn(synthetic.rules())))
        .toList();
  }

  /** The mean time, the mean error of the tables found, and the statuses. */
  private static List<String> run(Crossfoot solver, List<Case> cases, Set<String> notes) {
    Optional<String> declined =
        cases.stream()
            .flatMap(each -> solver.declines(Crossfoot.problem(each.table, each.rules)).stream())
            .findFirst();
    if (declined.isPresent()) {
      return List.of("-", "-", "declined: " + declined.get());
    }
    List<ResultView> views =
        cases.stream().map(each -> ResultView.of(solver.round(each.table, each.rules))).toList();
    views.forEach(view -> notes.addAll(view.notes()));
    double seconds =
        views.stream()
            .mapToDouble(view -> view.run().solverTime().toNanos() / 1e9)
            .average()
            .orElseThrow();
    OptionalDouble error =
        views.stream()
            .map(ResultView::error)
            .filter(Objects::nonNull)
            .mapToDouble(Double::doubleValue)
            .average();
    String statuses =
        views.stream()
            .collect(Collectors.groupingBy(ResultView::status, TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .map(
                count ->
                    (cases.size() > 1 ? count.getValue() + " " : "")
                        + ResultView.word(count.getKey()))
            .collect(Collectors.joining(", "));
    return List.of(
        String.format(Locale.ROOT, "%.4f", seconds),
        error.isPresent() ? Summary.steps(error.getAsDouble()) : "-",
        statuses);
  }
}
