package dev.crossfoot.bench;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.InvalidInputException;
import dev.crossfoot.Result;
import dev.crossfoot.Rules;
import dev.crossfoot.sheet.ReadOptions;
import dev.crossfoot.sheet.RoundedSheet;
import dev.crossfoot.sheet.Sheet;
import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.sheet.io.Input;
import dev.crossfoot.sheet.message.Message;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Rounds every keyed sheet of a folder in this process, and counts how many come out right. */
final class Score {
  private static final Duration LIMIT = Duration.ofMinutes(1);

  private enum Verdict {
    RIGHT,
    /** Right, but with a doubt or a warning. */
    DOUBTED,
    REFUSED,
    /** Wrong, with a doubt at a fault. */
    WARNED,
    /** Wrong in silence. */
    WRONG,
    /** It took over a minute, or failed. */
    CRASHED
  }

  private record Outcome(Verdict verdict, String why) {}

  private final Crossfoot crossfoot = Crossfoot.load().timeLimit(LIMIT);

  /** Prints a line for each key whose name has the pattern, and then the counts. */
  void run(Path folder, String pattern) throws IOException {
    List<Path> keys;
    try (Stream<Path> files = Files.list(folder)) {
      keys =
          files
              .filter(file -> file.toString().endsWith(".key"))
              .filter(file -> Pattern.compile(pattern).matcher("" + file.getFileName()).find())
              .sorted()
              .toList();
    }
    Map<Verdict, Long> counts =
        keys.parallelStream()
            .collect(
                Collectors.groupingBy(
                    this::score, () -> new EnumMap<>(Verdict.class), Collectors.counting()));
    System.out.printf(
        Locale.ROOT,
        "%s: %d of %d right; %s%n",
        folder.getFileName(),
        counts.getOrDefault(Verdict.RIGHT, 0L) + counts.getOrDefault(Verdict.DOUBTED, 0L),
        keys.size(),
        counts.toString().toLowerCase(Locale.ROOT));
  }

  private Verdict score(Path path) {
    try {
      SheetKey key = new SheetKey(path);
      KeyJudge judge = new KeyJudge(key);
      long started = System.nanoTime();
      Outcome outcome = round(key, judge);
      double seconds = (System.nanoTime() - started) / 1e9;
      Verdict verdict = seconds > LIMIT.toSeconds() ? Verdict.CRASHED : outcome.verdict;
      System.out.printf(
          Locale.ROOT,
          "%-8s%s (%.1f s): %s%n",
          verdict.name().toLowerCase(Locale.ROOT),
          key.name,
          seconds,
          outcome.why);
      return verdict;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Outcome round(SheetKey key, KeyJudge judge) throws IOException {
    try {
      Sheet sheet = read(key);
      RoundedSheet rounded = sheet.round(crossfoot);
      if (!(rounded.result() instanceof Result.Rounded)) {
        return new Outcome(Verdict.REFUSED, rounded.result().status().name());
      }
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      List<Message> warnings =
          Stream.of(sheet.messages(), rounded.messages(), rounded.write(out, sheet.format()))
              .flatMap(List::stream)
              .filter(Message::isWarning)
              .toList();
      String first = warnings.isEmpty() ? "" : warnings.get(0).toString();
      Map<Long, String> faults = judge.faultsIn(out.toByteArray());
      if (faults.isEmpty()) {
        return new Outcome(warnings.isEmpty() ? Verdict.RIGHT : Verdict.DOUBTED, first);
      }
      boolean named =
          rounded.doubts().stream()
              .flatMap(doubt -> SheetKey.fieldsIn(String.join(" ", doubt.cells())).stream())
              .anyMatch(faults::containsKey);
      return new Outcome(named ? Verdict.WARNED : Verdict.WRONG, describe(faults) + first);
    } catch (InvalidInputException refused) {
      return new Outcome(Verdict.REFUSED, String.valueOf(refused.getMessage()));
    } catch (RuntimeException failure) {
      return new Outcome(
          Verdict.CRASHED, failure + " at " + Stream.of(failure.getStackTrace()).limit(4).toList());
    }
  }

  private static String describe(Map<Long, String> faults) {
    Map.Entry<Long, String> first = faults.entrySet().iterator().next();
    return "%d faults in %s; %s %s. "
        .formatted(
            faults.size(),
            Addresses.cover(faults.keySet().stream().mapToLong(field -> field).toArray()).stream()
                .limit(8)
                .map(Addresses::of)
                .collect(Collectors.joining(" ")),
            Addresses.of(Addresses.row(first.getKey()), Addresses.column(first.getKey())),
            first.getValue());
  }

  private static Sheet read(SheetKey key) {
    Rules rules = Rules.standard();
    ReadOptions options = ReadOptions.detected();
    List<String> words = key.options();
    for (int at = 0; at < words.size(); at += 2) {
      String option = words.get(at);
      String value = words.get(at + 1);
      switch (option) {
        case "--base" -> rules = rules.base(key.number(option));
        case "--divide-by" -> rules = rules.divideBy(key.number(option));
        case "--multiply-by" -> rules = rules.multiplyBy(key.number(option));
        case "--sheet" -> options = options.sheet(value);
        case "--range" -> options = options.range(value);
        case "--missing" -> options = options.missing(value);
        case "--value" -> options = options.value(value);
        case "--decimal" -> options = options.decimal(value.charAt(0));
        case "--keys" -> options = options.keys(List.of(value.split(",", -1)));
        case "--sums" ->
            options = options.sums(ReadOptions.Sums.valueOf(value.toUpperCase(Locale.ROOT)));
        default -> throw new IllegalArgumentException("the scorer does not know " + option);
      }
    }
    return Sheet.read(Input.read(key.file), rules, options);
  }
}
