package dev.crossfoot.bench;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.Amounts;
import dev.crossfoot.Crossfoot;
import dev.crossfoot.Rules;
import dev.crossfoot.Table;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Times the smallest calls with JMH, beside a hand-written loop. Each call gets another of 64
 * seeded inputs.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class SmallCalls {
  private static final BigDecimal CENT = new BigDecimal("0.01");
  private static final BigDecimal FREIGHT = new BigDecimal("125.00");
  private static final List<String> LABELS = List.of("bolts", "nuts", "rods", "screws", "wire");

  private final List<List<BigDecimal>> invoices = madeUp(5);
  private final List<List<BigDecimal>> tables = madeUp(12);
  private int calls;

  private static List<List<BigDecimal>> madeUp(int size) {
    Random random = new Random(size);
    return Stream.generate(
            () ->
                random
                    .ints(size, 1, 2_000_000)
                    .mapToObj(digits -> BigDecimal.valueOf(digits, 4))
                    .toList())
        .limit(64)
        .toList();
  }

  private List<BigDecimal> next(List<List<BigDecimal>> inputs) {
    return inputs.get(calls++ & 63);
  }

  static void run() throws RunnerException {
    Map<String, Double> nanos = new TreeMap<>();
    new Runner(
            new OptionsBuilder()
                .include(SmallCalls.class.getName())
                .verbosity(VerboseMode.SILENT)
                .build())
        .run()
        .forEach(
            result ->
                nanos.put(
                    result.getPrimaryResult().getLabel(), result.getPrimaryResult().getScore()));
    double loop = requireNonNull(nanos.get("handWrittenLoop"));
    System.out.println("| call | ns | over the loop |\n|---|--:|--:|");
    nanos.forEach(
        (call, time) ->
            System.out.printf(Locale.ROOT, "| %s | %.0f | %.1f |%n", call, time, time / loop));
  }

  /** Largest remainders on five lines, as one would write it without a library. */
  @Benchmark
  public List<BigDecimal> handWrittenLoop() {
    List<BigDecimal> lines = next(invoices);
    BigDecimal[] rounded = new BigDecimal[lines.size()];
    BigDecimal[] rests = new BigDecimal[lines.size()];
    Integer[] order = new Integer[lines.size()];
    BigDecimal allRests = BigDecimal.ZERO;
    for (int line = 0; line < rounded.length; line++) {
      rounded[line] = lines.get(line).setScale(2, RoundingMode.FLOOR);
      rests[line] = lines.get(line).subtract(rounded[line]);
      allRests = allRests.add(rests[line]);
      order[line] = line;
    }
    Arrays.sort(order, (one, other) -> rests[other].compareTo(rests[one]));
    int missing = allRests.setScale(2, RoundingMode.HALF_UP).movePointRight(2).intValue();
    for (int rank = 0; rank < missing; rank++) {
      rounded[order[rank]] = rounded[order[rank]].add(CENT);
    }
    return Arrays.asList(rounded);
  }

  @Benchmark
  public List<BigDecimal> amountsRound() {
    return Amounts.round(next(invoices), CENT);
  }

  @Benchmark
  public List<BigDecimal> amountsShare() {
    return Amounts.share(FREIGHT, next(invoices), CENT);
  }

  @Benchmark
  public List<BigDecimal> facadeInvoice() {
    return round(invoice(), Rules.standard().base(CENT));
  }

  @Benchmark
  public List<BigDecimal> facadeShares() {
    return round(invoice(), Rules.standard().base(CENT).scaleTo(FREIGHT));
  }

  @Benchmark
  public List<BigDecimal> facadeFourByThree() {
    List<BigDecimal> values = next(tables);
    Table.Builder table = Table.builder("item", "depot");
    for (int cell = 0; cell < values.size(); cell++) {
      table.add(values.get(cell), LABELS.get(cell / 3), LABELS.get(cell % 3));
    }
    return round(table.build(), Rules.standard().base(CENT));
  }

  private Table invoice() {
    List<BigDecimal> lines = next(invoices);
    Table.Builder table = Table.builder("item");
    for (int line = 0; line < lines.size(); line++) {
      table.add(lines.get(line), LABELS.get(line));
    }
    return table.build();
  }

  private static List<BigDecimal> round(Table table, Rules rules) {
    return List.copyOf(Crossfoot.load().round(table, rules).orElseThrow().values());
  }
}
