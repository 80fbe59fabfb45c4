package dev.crossfoot.run;

import dev.crossfoot.convert.Converted;
import dev.crossfoot.convert.Groups;
import dev.crossfoot.model.Rounding;
import dev.crossfoot.model.RuleSet;
import dev.crossfoot.model.SumBounds;
import dev.crossfoot.model.Violation;
import dev.crossfoot.spi.Goal;
import dev.crossfoot.table.InputException;
import dev.crossfoot.table.TableData;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Rounds each group of a table on its own, on several threads, and joins what came of them. No
 * group's result depends on another's, or on the thread that took it.
 *
 * <p>A run that can be stopped first gets any table for each large group. A stop then finds a table
 * for all of them, and not a good one for the first alone.
 */
final class GroupRun {
  private static final int LARGE_GROUP = 200;
  private static final int MOST_NAMED = 8;

  /** What is kept of a group's conclusion. Its values go straight into the whole table. */
  private record Ended(
      Conclusion.Kind kind,
      double error,
      double lowerBound,
      List<Violation> moved,
      List<SumBounds> conflict,
      String solver,
      StopReason stoppedBy,
      int broken,
      boolean fewestMoved,
      String tie,
      Converted.Remark remark) {}

  private static final Ended NOT_REACHED =
      new Ended(
          Conclusion.Kind.UNKNOWN,
          0,
          0,
          List.of(),
          List.of(),
          "",
          StopReason.INTERRUPT,
          0,
          false,
          "",
          Converted.Remark.NONE);

  /** From the best to the worst. */
  private static final List<Conclusion.Kind> KINDS =
      List.of(
          Conclusion.Kind.OPTIMAL,
          Conclusion.Kind.FEASIBLE,
          Conclusion.Kind.RELAXED,
          Conclusion.Kind.UNKNOWN,
          Conclusion.Kind.INFEASIBLE);

  /** So few cells are rounded before a thread would pay. */
  private static final int FEW_CELLS = 1_000;

  private final TableData table;
  private final RuleSet rules;
  private final SolverRunner runner;
  private final Request request;
  private final Groups groups;
  private final Ended[] ended;
  private final BigDecimal[] values;
  private final boolean[] wentFar;

  GroupRun(TableData table, RuleSet rules, SolverRunner runner, Request request) {
    this.table = table;
    this.rules = rules;
    this.runner = runner;
    this.request = request;
    groups = new Groups(table, rules);
    ended = new Ended[groups.count()];
    Arrays.fill(ended, NOT_REACHED);
    values = new BigDecimal[table.size()];
    wentFar = new boolean[table.size()];
  }

  Conclusion round() {
    int[] large =
        IntStream.range(0, groups.count())
            .filter(group -> groups.cells(group).length > LARGE_GROUP)
            .toArray();
    inParallel(
        IntStream.range(0, groups.count())
            .filter(group -> groups.cells(group).length <= LARGE_GROUP)
            .toArray(),
        request);
    if (large.length > 1
        && request.goal() != Goal.FIRST
        && !rules.random
        && runner.stop.hasLimitOrSignal()) {
      inParallel(large, request.withGoal(Goal.FIRST));
    }
    inParallel(large, request);
    return joined();
  }

  private void inParallel(int[] chosen, Request asked) {
    int threads =
        table.size() <= FEW_CELLS ? 1 : Math.max(1, Math.min(asked.threads(), chosen.length));
    Request each =
        new Request(
            asked.goal(),
            asked.seed(),
            Math.max(1, asked.threads() / threads),
            asked.solver(),
            asked.relax());
    List<SolverRunner> workers = Stream.generate(runner::forWorker).limit(threads).toList();
    AtomicInteger next = new AtomicInteger();
    Map<Integer, Throwable> failures = Collections.synchronizedMap(new TreeMap<>());
    Consumer<SolverRunner> work =
        worker -> {
          for (int at = next.getAndIncrement(); at < chosen.length; at = next.getAndIncrement()) {
            try {
              roundGroup(chosen[at], worker, each);
            } catch (CancellationException stopped) {
              next.set(chosen.length);
            } catch (RuntimeException | Error thrown) {
              failures.put(at, thrown);
              next.set(chosen.length);
            }
          }
        };
    List<CompletableFuture<Void>> others =
        workers.stream()
            .skip(1)
            .map(
                worker ->
                    CompletableFuture.runAsync(
                        () -> work.accept(worker),
                        task -> new Thread(task, "crossfoot groups").start()))
            .toList();
    work.accept(workers.get(0));
    others.forEach(CompletableFuture::join);
    workers.forEach(runner::absorb);
    for (Throwable first : failures.values()) {
      if (first instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) first;
    }
  }

  private void roundGroup(int group, SolverRunner worker, Request asked) {
    runner.stop.checkpoint();
    if (hasTable(ended[group].kind) && runner.stop.isStopped()) {
      return;
    }
    Converted converted =
        groups.within(
            group,
            () ->
                Converted.of(
                    groups.table(group),
                    groups.rules(group),
                    asked.relax(),
                    runner.stop::checkpoint));
    Conclusion own =
        groups.within(
            group, () -> Rounder.round(converted, worker, asked, () -> groups.name(group)));
    Rounding rounded = own.table();
    boolean cutShort =
        runner.stop.isStopped()
            && hasTable(ended[group].kind)
            && (rounded == null || own.error() > ended[group].error);
    if (cutShort) {
      return;
    }
    int[] cells = groups.cells(group);
    for (int cell = 0; rounded != null && cell < cells.length; cell++) {
      values[cells[cell]] = rounded.value(cell);
      wentFar[cells[cell]] = rounded.wentFar(cell);
    }
    ended[group] =
        new Ended(
            own.kind(),
            own.error(),
            own.lowerBound(),
            own.movedSums().isEmpty()
                ? List.of()
                : own.movedSums().stream().map(moved -> groups.inTable(group, moved)).toList(),
            own.conflict().isEmpty()
                ? List.of()
                : own.conflict().stream().map(sum -> groups.inTable(group, sum)).toList(),
            own.facts().solver(),
            own.facts().stoppedBy(),
            own.facts().brokenByPlainRounding(),
            own.facts().fewestMovedProved(),
            own.facts().tie(),
            converted.remark());
  }

  private static boolean hasTable(Conclusion.Kind kind) {
    return kind != Conclusion.Kind.UNKNOWN && kind != Conclusion.Kind.INFEASIBLE;
  }

  /** The groups that meet a test, by name. */
  private List<Integer> where(Predicate<Ended> test) {
    Map<String, Integer> byName = new TreeMap<>();
    IntStream.range(0, ended.length)
        .filter(group -> test.test(ended[group]))
        .forEach(group -> byName.put(groups.name(group), group));
    return List.copyOf(byName.values());
  }

  private Optional<String> named(Predicate<Ended> test) {
    List<Integer> some = where(test);
    return some.isEmpty()
        ? Optional.empty()
        : Optional.of(
            some.stream().limit(MOST_NAMED).map(groups::name).collect(Collectors.joining("; "))
                + (some.size() > MOST_NAMED ? " and " + (some.size() - MOST_NAMED) + " more" : "")
                + " ("
                + some.size()
                + " of "
                + ended.length
                + " groups)");
  }

  /** The first group's tie, and how many more have one. */
  private String ties() {
    int[] tied =
        IntStream.range(0, ended.length).filter(group -> !ended[group].tie.isEmpty()).toArray();
    return tied.length == 0
        ? ""
        : "in the group "
            + groups.name(tied[0])
            + ", "
            + ended[tied[0]].tie
            + (tied.length > 1
                ? "; " + tied.length + " of " + ended.length + " groups have one"
                : "");
  }

  private Conclusion joined() {
    for (Converted.Remark remark : EnumSet.complementOf(EnumSet.of(Converted.Remark.NONE))) {
      named(own -> own.remark == remark).ifPresent(names -> Rounder.note(remark, names, runner));
    }
    named(own -> own.kind == Conclusion.Kind.INFEASIBLE)
        .ifPresent(names -> runner.note("No balanced table exists for " + names + "."));
    named(own -> own.kind == Conclusion.Kind.UNKNOWN)
        .ifPresent(names -> runner.note("No balanced table was found for " + names + "."));
    Conclusion.Kind kind =
        Stream.of(ended)
            .map(Ended::kind)
            .max(Comparator.comparingInt(KINDS::indexOf))
            .orElse(rules.random ? Conclusion.Kind.FEASIBLE : Conclusion.Kind.OPTIMAL);
    List<Ended> worst = Stream.of(ended).filter(own -> own.kind == kind).toList();
    StopReason stoppedBy =
        kind == Conclusion.Kind.OPTIMAL || kind == Conclusion.Kind.INFEASIBLE
            ? StopReason.PROOF
            : runner
                .stop
                .reason()
                .orElse(
                    worst.stream()
                        .map(Ended::stoppedBy)
                        .max(Comparator.naturalOrder())
                        .orElse(StopReason.GOAL));
    RunFacts facts =
        runner
            .facts(
                worst.stream().map(Ended::solver).max(Comparator.naturalOrder()).orElse(""),
                stoppedBy,
                Stream.of(ended).mapToInt(Ended::broken).sum())
            .withTie(hasTable(kind) ? ties() : "");
    List<SumBounds> conflict =
        where(own -> !own.conflict.isEmpty()).stream()
            .flatMap(group -> ended[group].conflict.stream())
            .toList();
    // Sorted, so that the order of the groups moves no last digit.
    double bound = Stream.of(ended).mapToDouble(Ended::lowerBound).sorted().sum();
    if (!hasTable(kind)) {
      return kind == Conclusion.Kind.INFEASIBLE
          ? Conclusion.infeasible(conflict, facts)
          : Conclusion.unknown(bound, facts);
    }
    BigDecimal[] own = values;
    boolean[] far = wentFar;
    Rounding whole =
        new Rounding(
            table,
            rules,
            cell -> own[cell],
            cell -> far[cell],
            () -> {
              throw new InputException(
                  "each group has a problem of its own, so the table has no cells that are up;"
                      + " round one group's rows alone");
            });
    return new Conclusion(
        kind,
        whole,
        Stream.of(ended).mapToDouble(Ended::error).sorted().sum(),
        bound,
        where(each -> !each.moved.isEmpty()).stream()
            .flatMap(group -> ended[group].moved.stream())
            .toList(),
        conflict,
        facts.withFewestMovedProved(
            kind == Conclusion.Kind.RELAXED && worst.stream().allMatch(Ended::fewestMoved)));
  }
}
