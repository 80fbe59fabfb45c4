package dev.crossfoot;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.convert.Conversions;
import dev.crossfoot.convert.Converted;
import dev.crossfoot.model.Model;
import dev.crossfoot.model.MpsWriter;
import dev.crossfoot.run.Listeners;
import dev.crossfoot.run.Plugin;
import dev.crossfoot.run.Plugins;
import dev.crossfoot.run.Request;
import dev.crossfoot.run.Rounder;
import dev.crossfoot.run.SolverRunner;
import dev.crossfoot.run.StopSignal;
import dev.crossfoot.run.TableRun;
import dev.crossfoot.spi.Goal;
import dev.crossfoot.spi.Problem;
import dev.crossfoot.spi.Solver;
import dev.crossfoot.spread.PeriodSpreader;
import dev.crossfoot.spread.PeriodWeights;
import dev.crossfoot.spread.SpreadCheck;
import java.io.IOException;
import java.math.BigDecimal;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rounds tables with the solvers at hand.
 *
 * <pre>{@code
 * Table plan = Table.of(new double[][] {{95, 41}, {62, 17}});
 * RoundedTable day = Crossfoot.load().round(plan, Rules.standard().divideBy(30)).orElseThrow();
 * }</pre>
 *
 * <p>Immutable, and safe to call from many threads: each setting returns a changed copy. The same
 * table, rules, solvers, goal and seed give the same result for any number of threads and any order
 * of cells, unless the run is stopped early.
 */
public final class Crossfoot {
  private record Hooks(
      @Nullable Duration limit, @Nullable BooleanSupplier signal, Listeners listeners) {}

  /** What Crossfoot's own class loader has. Keeping another's would keep that loader alive. */
  private static volatile @Nullable Crossfoot installed;

  private final Plugins plugins;
  private final Request request;
  private final Hooks hooks;
  private final boolean hasSeed;

  private Crossfoot(Plugins plugins, Request request, boolean hasSeed, Hooks hooks) {
    this.hasSeed = hasSeed;
    this.plugins = plugins;
    this.request = request;
    this.hooks = hooks;
  }

  private Crossfoot(Plugins plugins) {
    this(
        plugins,
        new Request(Goal.GOOD, 1, Runtime.getRuntime().availableProcessors(), null, false),
        false,
        new Hooks(null, null, Listeners.NONE));
  }

  /**
   * Uses every solver on the module path and the class path. They are looked up once, unless the
   * thread has a context class loader of its own, as in an application server; there, keep the
   * facade in a field.
   *
   * @return a facade with the default settings
   */
  public static Crossfoot load() {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    if (context != null && context != Crossfoot.class.getClassLoader()) {
      return load(context);
    }
    Crossfoot known = installed;
    if (known == null || !known.notes().isEmpty()) {
      known = load(Crossfoot.class.getClassLoader());
      installed = known;
    }
    return known;
  }

  /**
   * Uses every solver that a class loader can see. Any that cannot be used are left out, and {@link
   * #notes} says why.
   *
   * @param loader where to look for services
   * @return a facade with the default settings
   */
  public static Crossfoot load(ClassLoader loader) {
    return new Crossfoot(Plugins.load(loader));
  }

  /**
   * Uses just the given solvers and minimisers.
   *
   * @param solvers instances with different ids
   * @return a facade with the default settings
   * @throws InvalidInputException if an id is ill-formed or taken
   */
  public static Crossfoot of(Solver... solvers) {
    Plugins plugins = Plugins.of(List.of(solvers));
    if (!plugins.notes().isEmpty()) {
      throw new InvalidInputException(
          plugins.notes().get(0), plugins.failures().values().stream().findFirst().orElse(null));
    }
    return new Crossfoot(plugins);
  }

  /** {@return the solvers in order of id, followed by the minimisers} */
  public List<Solver> solvers() {
    return Stream.concat(plugins.solvers().stream(), plugins.minimizers().stream())
        .map(Plugin::solver)
        .toList();
  }

  /** {@return why any plugins were left out when this facade was loaded} */
  public List<String> notes() {
    return plugins.notes();
  }

  /**
   * Sets how far a search goes.
   *
   * @param goal by default {@link Goal#GOOD}
   * @return a copy with this goal
   */
  public Crossfoot goal(Goal goal) {
    return with(
        new Request(
            requireNonNull(goal),
            request.seed(),
            request.threads(),
            request.solver(),
            request.relax()));
  }

  /**
   * Sets the source of all randomness.
   *
   * @param seed by default 1, but a secret one for a table that is rounded {@linkplain
   *     Rules#atRandom at random}
   * @return a copy with this seed
   */
  public Crossfoot seed(long seed) {
    return new Crossfoot(plugins, request.withSeed(seed), true, hooks);
  }

  /**
   * Sets the most threads that a pure-Java solver uses. The result does not depend on it.
   *
   * @param threads by default one for each processor
   * @return a copy with this limit
   * @throws InvalidInputException if it is below 1
   */
  public Crossfoot threads(int threads) {
    if (threads < 1) {
      throw new InvalidInputException("the number of threads is " + threads + "; give 1 or more");
    }
    return with(
        new Request(request.goal(), request.seed(), threads, request.solver(), request.relax()));
  }

  /**
   * Runs no solver but this one, though a minimiser may follow it.
   *
   * @param id the solver's {@link Solver#id}
   * @return a copy with this choice
   * @throws InvalidInputException if no solver has that id
   */
  public Crossfoot solver(String id) {
    if (plugins.find(id).isEmpty()) {
      String known = plugins.solvers().stream().map(Plugin::id).collect(Collectors.joining(", "));
      throw new InvalidInputException(
          ("there is no solver '"
                  + id
                  + "'; choose from: "
                  + known
                  + ". "
                  + String.join(" ", plugins.notes()))
              .strip());
    }
    return with(
        new Request(request.goal(), request.seed(), request.threads(), id, request.relax()));
  }

  /**
   * Accepts a {@link Result.Relaxed} table where no balanced one is found. It still adds up, and
   * takes no sum two steps off if it can help it. Given that, it takes as few sums as it can past
   * their floor or ceiling, and those as little.
   *
   * @return a copy that accepts such tables
   */
  public Crossfoot relax() {
    return with(
        new Request(request.goal(), request.seed(), request.threads(), request.solver(), true));
  }

  /**
   * Ends each call about this long after its start, with the best table so far. A solver that
   * ignores the limit is interrupted after one more second, and then left behind.
   *
   * @param limit the time for one call
   * @return a copy with this limit
   * @throws InvalidInputException if it is not above zero
   */
  public Crossfoot timeLimit(Duration limit) {
    if (limit.isNegative() || limit.isZero()) {
      throw new InvalidInputException("the time limit is " + limit + "; give a time above zero");
    }
    return new Crossfoot(
        plugins, request, hasSeed, new Hooks(limit, hooks.signal, hooks.listeners));
  }

  /** {@return the time limit, if one is set} */
  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(hooks.limit);
  }

  /**
   * Ends a call as the time limit does, once a signal is true. If the signal throws, the call ends
   * and throws the same exception.
   *
   * <p>Interrupting the calling thread ends a call too, and leaves the thread interrupted. But
   * without a signal or a time limit, solvers run on that thread, so one that ignores the interrupt
   * cannot be left behind.
   *
   * @param signal asked often, from any thread
   * @return a copy with this signal, in place of any earlier one
   */
  public Crossfoot stopWhen(BooleanSupplier signal) {
    return new Crossfoot(
        plugins, request, hasSeed, new Hooks(hooks.limit, signal, hooks.listeners));
  }

  /**
   * Reports each better table or bound. If the listener throws, the call ends and throws the same
   * exception.
   *
   * @param progress the listener
   * @return a copy with this listener, in place of any earlier one
   */
  public Crossfoot onProgress(Progress progress) {
    return new Crossfoot(
        plugins,
        request,
        hasSeed,
        new Hooks(hooks.limit, hooks.signal, hooks.listeners.withProgress(progress::update)));
  }

  /**
   * Reports the events of one type that solvers publish as they work. Labeling and the minimiser
   * publish {@code FlowEvent}, of the module {@code dev.crossfoot.network}. Listening does not
   * change the result. If the listener throws, the call ends and throws the same exception.
   *
   * @param <E> the events' type
   * @param type its class, exactly as the solver names it
   * @param listener called on the solver's thread, one call at a time
   * @return a copy with this listener, in place of any earlier one for the type
   */
  public <E> Crossfoot onEvent(Class<E> type, Consumer<? super E> listener) {
    return new Crossfoot(
        plugins,
        request,
        hasSeed,
        new Hooks(hooks.limit, hooks.signal, hooks.listeners.withEvents(type, listener)));
  }

  /**
   * Rounds to whole numbers by the {@linkplain Rules#standard standard rules}.
   *
   * @param table the unrounded table
   * @return as {@link #round(Table, Rules)}
   * @throws InvalidInputException if no solver can take the table
   */
  public Result round(Table table) {
    return round(table, Rules.standard());
  }

  /**
   * Looks for the balanced table with the least error.
   *
   * @param table the unrounded table
   * @param rules what counts as balanced, and whose error counts
   * @return the table that was found, or why there is none
   * @throws InvalidInputException if the rules do not fit the table, or no solver can take it
   */
  public Result round(Table table, Rules rules) {
    return call(
        runner -> Results.of(Rounder.round(table.data, rules.set, runner, requestFor(rules))));
  }

  /**
   * Lowers the error of a table that is balanced already.
   *
   * @param table the unrounded table
   * @param rules the rules by which it is balanced
   * @param rounded a rounded value for each cell, in the order of the cells
   * @return a balanced table that is at least as good
   * @throws InvalidInputException if it is not balanced, or no minimiser can take it
   */
  public Result minimize(Table table, Rules rules, List<BigDecimal> rounded) {
    if (rules.isRandom()) {
      throw new InvalidInputException(
          "a lower error would bias a table that is rounded at random; ask for one of the two");
    }
    return call(
        runner -> {
          Converted converted = converted(table, rules);
          return Results.of(
              TableRun.minimize(converted.table(), converted.rules(), rounded, runner, request)
                  .about(table.data));
        });
  }

  /**
   * Gives each period its own balanced table, so that the periods add up to the plan cell by cell.
   * In each period, every cell and sum is the floor or ceiling of its average, and the running
   * totals stay near their ideal.
   *
   * @param plan the amounts for all periods together
   * @param rules by which the plan is first rounded; the base, the kept sums and the tolerance also
   *     hold for the periods
   * @param periods how many, from 1 to 100,000
   * @return the periods' tables, or why there are none
   * @throws InvalidInputException if the number of periods is out of range, or as {@link
   *     #round(Table, Rules)} does
   */
  public Spread spread(Table plan, Rules rules, int periods) {
    return spread(plan, rules, InputErrors.exported(() -> PeriodWeights.equal(periods)));
  }

  /**
   * Spreads a plan over periods of different lengths, such as full days, half days and days off. In
   * each period, every cell and sum is the floor or ceiling of its own share.
   *
   * @param plan the amounts for all periods together
   * @param rules as for {@link #spread(Table, Rules, int)}
   * @param weights one for each period, from 1 to 100,000 of them; none is negative
   * @return the periods' tables, or why there are none
   * @throws InvalidInputException if the weights are out of range or all zero, or as {@link
   *     #round(Table, Rules)} does
   */
  public Spread spread(Table plan, Rules rules, List<BigDecimal> weights) {
    return spread(plan, rules, InputErrors.exported(() -> PeriodWeights.of(weights)));
  }

  private Spread spread(Table plan, Rules rules, PeriodWeights periods) {
    if (rules.isRandom()) {
      throw new InvalidInputException(
          "a level spread leaves nothing to chance; round the plan at random first, and spread the"
              + " result without that rule");
    }
    return call(
        runner ->
            Results.of(
                new PeriodSpreader(runner, requestFor(rules), periods)
                    .spread(plan.data, rules.set)));
  }

  /**
   * Judges a spread from any source, in exact arithmetic. The periods must add up to a balanced
   * rounding of the plan, and each must be a balanced rounding of its share of that.
   *
   * @param plan the amounts for all periods together
   * @param rules what counts as balanced
   * @param weights one for each period
   * @param periods for each period, a value for each cell
   * @return the cells and sums that are off, each named with its period, and the error over all
   *     periods
   * @throws InvalidInputException if the rules, the weights or the number of values do not fit
   */
  public static Verdict checkSpread(
      Table plan, Rules rules, List<BigDecimal> weights, List<List<BigDecimal>> periods) {
    SpreadCheck checked =
        InputErrors.exported(
            () -> SpreadCheck.of(plan.data, rules.set, PeriodWeights.of(weights), periods));
    return new Verdict(checked.result(), checked.runningDeviations());
  }

  /**
   * Judges rounded values from any source, in exact arithmetic.
   *
   * @param table the unrounded table
   * @param rules what counts as balanced
   * @param rounded a rounded value for each cell, in the order of the cells
   * @return the cells and sums that are off, and the error
   * @throws InvalidInputException if the rules or the number of values do not fit the table
   */
  public static Verdict check(Table table, Rules rules, List<BigDecimal> rounded) {
    return InputErrors.exported(
        () -> new Verdict(Conversions.check(table.data, rules.set, rounded, null)));
  }

  /**
   * Judges rounded values, and shows each sum that it looks at, one at a time.
   *
   * @param table the unrounded table
   * @param rules what counts as balanced
   * @param rounded a rounded value for each cell, in the order of the cells
   * @param eachSum takes every subset, and every kept sum of several cells, whether it holds or not
   * @return as {@link #check(Table, Rules, List)}
   * @throws InvalidInputException if the rules or the number of values do not fit the table
   */
  public static Verdict check(
      Table table, Rules rules, List<BigDecimal> rounded, Consumer<RoundedSum> eachSum) {
    return InputErrors.exported(
        () ->
            new Verdict(
                Conversions.check(
                    table.data,
                    rules.set,
                    rounded,
                    (sum, value) -> eachSum.accept(new RoundedSum(new Sum(sum), value)))));
  }

  /**
   * Builds the 0/1 problem that solvers are given.
   *
   * @param table the unrounded table
   * @param rules the rules to build into it
   * @return the problem
   * @throws InvalidInputException if the rules do not fit the table
   */
  public static Problem problem(Table table, Rules rules) {
    Converted converted = converted(table, rules);
    return InputErrors.exported(
        () -> new Model(converted.table(), converted.rules(), () -> {}).problem);
  }

  /**
   * Gives the values that are rounded: the table's own, once they are multiplied, divided, scaled
   * and fitted.
   *
   * @param table the table
   * @param rules its rules
   * @return a value for each cell, in the unit of the rounded ones, to 34 digits
   * @throws InvalidInputException if the rules do not fit the table
   */
  public static List<BigDecimal> unrounded(Table table, Rules rules) {
    return InputErrors.exported(() -> Conversions.unrounded(table.data, rules.set));
  }

  /**
   * Writes a table's 0/1 problem in the free MPS format, which nearly every integer solver reads.
   * Its least objective, with the constant, is the error of {@link #round}'s optimum. Where the
   * rules {@linkplain Rules#preferNearest prefer nearest}, the solvers first find how many cells
   * can be there, and the problem demands as many.
   *
   * @param table the unrounded table
   * @param rules the rules to build into the problem
   * @param out where to write
   * @throws IOException if writing fails
   * @throws InvalidInputException if the rules do not fit the table
   */
  public void writeMps(Table table, Rules rules, Appendable out) throws IOException {
    Converted converted = converted(table, rules);
    Model model =
        call(runner -> TableRun.finalModel(converted.table(), converted.rules(), runner, request));
    MpsWriter.write(model.problem, model.outOfReach, out);
  }

  /**
   * Takes another solver's answer to the problem that {@link #writeMps} wrote. The table is
   * checked, but a claim that it is optimal cannot be, so the result is only feasible.
   *
   * @param table the unrounded table
   * @param rules the rules that the problem was written with
   * @param name what messages call the answer, such as its file's name
   * @param solution the content of a solution file of HiGHS, SCIP, CBC or Gurobi
   * @return the balanced table with its error
   * @throws InvalidInputException if the answer is no balanced table of that problem
   */
  public Result readSolution(Table table, Rules rules, String name, String solution) {
    Converted converted = converted(table, rules);
    return call(
        runner ->
            Results.of(
                TableRun.ofSolution(
                        TableRun.finalModel(converted.table(), converted.rules(), runner, request),
                        name,
                        solution,
                        runner)
                    .about(table.data)));
  }

  /**
   * Says why {@link #round} would refuse a problem.
   *
   * @param problem as {@link #problem} gives it
   * @return why the chosen solver, or every solver if none is chosen, cannot take it; empty if it
   *     can be taken
   */
  public Optional<String> declines(Problem problem) {
    return call(runner -> runner.declines(problem, request));
  }

  private static Converted converted(Table table, Rules rules) {
    return InputErrors.exported(() -> Converted.of(table.data, rules.set, false, () -> {}));
  }

  /** A known seed would give a random rounding away, so without one that was set it is secret. */
  private Request requestFor(Rules rules) {
    return !rules.isRandom() || hasSeed ? request : request.withSeed(new SecureRandom().nextLong());
  }

  private <T> T call(Function<SolverRunner, T> job) {
    StopSignal stop = new StopSignal(hooks.limit, hooks.signal, System::nanoTime);
    T result =
        InputErrors.exported(() -> job.apply(new SolverRunner(plugins, stop, hooks.listeners)));
    stop.<RuntimeException>rethrowCallersFailure();
    return result;
  }

  private Crossfoot with(Request changed) {
    return new Crossfoot(plugins, changed, hasSeed, hooks);
  }
}
