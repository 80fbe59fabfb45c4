package dev.crossfoot.sheet.layout;

import dev.crossfoot.sheet.grid.Area;
import dev.crossfoot.sheet.grid.WorkbookFormat;
import dev.crossfoot.sheet.io.Input;
import dev.crossfoot.sheet.message.Remedy.Option;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How to read a file. What is null is detected. An instance is changed only while it is being made.
 */
public final class Settings {
  /** One column of values, or several. */
  public enum Style {
    TIDY,
    CROSS
  }

  public @Nullable Style style;
  public List<String> keys = List.of();
  public List<String> values = List.of();
  public List<String> totalLabels = List.of();
  public List<String> missing = List.of();
  public boolean recomputeTotals;
  public @Nullable Charset charset;
  public @Nullable Character delimiter;
  public @Nullable Character decimal;
  public List<String> sheets = List.of();
  public Area area = Area.ALL;
  public List<List<String>> nests = List.of();
  public List<List<String>> keptSums = List.of();
  public @Nullable String multiplierColumn;
  public @Nullable String weightColumn;
  public @Nullable String divisorColumn;
  public List<String> each = List.of();
  public @Nullable BigDecimal scaleTo;

  /** The columns with each group's total, and with each row's bounds. */
  public @Nullable String totalColumn;

  public @Nullable String leastColumn;
  public @Nullable String mostColumn;

  /** The bounds of every cell. */
  public @Nullable BigDecimal least;

  public @Nullable BigDecimal most;

  /** Whether the amounts are the durations, and no other numbers. */
  public boolean durations;

  public @Nullable Input fit;
  public @Nullable Input pins;
  public @Nullable Input guide;
  public Map<String, Input> hierarchies = Map.of();

  /** Told what share of the file has been read, and later what share has been written. */
  public DoubleConsumer progress = share -> {};

  /** The areas and labels that the user states to be amounts, and to be none. */
  public List<String> amounts = List.of();

  public List<String> leave = List.of();

  /** The lines of a guide that corrects the search, which a program has given. */
  public List<String> corrections = List.of();

  public BooleanSupplier stop = () -> false;

  /** True for every margin of a cube, and false for the sums that are shown. */
  public @Nullable Boolean allSums;

  /** A copy, which may be changed. */
  public Settings copy() {
    Settings copy = new Settings();
    copy.style = style;
    copy.keys = keys;
    copy.values = values;
    copy.totalLabels = totalLabels;
    copy.missing = missing;
    copy.recomputeTotals = recomputeTotals;
    copy.charset = charset;
    copy.delimiter = delimiter;
    copy.decimal = decimal;
    copy.sheets = sheets;
    copy.progress = progress;
    copy.area = area;
    copy.nests = nests;
    copy.keptSums = keptSums;
    copy.multiplierColumn = multiplierColumn;
    copy.weightColumn = weightColumn;
    copy.divisorColumn = divisorColumn;
    copy.each = each;
    copy.scaleTo = scaleTo;
    copy.totalColumn = totalColumn;
    copy.leastColumn = leastColumn;
    copy.mostColumn = mostColumn;
    copy.least = least;
    copy.most = most;
    copy.durations = durations;
    copy.fit = fit;
    copy.pins = pins;
    copy.guide = guide;
    copy.hierarchies = hierarchies;
    copy.allSums = allSums;
    copy.amounts = amounts;
    copy.leave = leave;
    copy.corrections = corrections;
    copy.stop = stop;

    return copy;
  }

  /** For a rounded copy of the file, whose values are converted already. */
  public Settings forCopy() {
    Settings copy = copy();
    copy.nests = List.of();

    copy.progress = share -> {};
    return copy;
  }

  /** For a plain file that Crossfoot or the user wrote beside the table. */
  public Settings forPlainFile() {
    Settings plain = new Settings();
    plain.totalLabels = totalLabels;
    plain.keptSums = keptSums;
    plain.durations = durations;
    return plain;
  }

  /**
   * Whether the cells are converted each in its own way, so that a printed total says nothing about
   * their new sum.
   */
  public boolean convertsCells() {
    return multiplierColumn != null
        || divisorColumn != null
        || scaleTo != null
        || totalColumn != null
        || fit != null;
  }

  /** Whether every visible sheet is asked for. */
  public boolean namesAllSheets() {
    return names(WorkbookFormat.ALL_SHEETS);
  }

  /** Whether a sheet is asked for by this name. */
  public boolean names(String sheet) {
    return sheets.stream().anyMatch(name -> name.strip().equalsIgnoreCase(sheet.strip()));
  }

  /** The columns that options name, and that hold labels if they are there. */
  public Set<String> knownKeys() {
    return Stream.of(nests, keptSums, List.of(each, List.copyOf(hierarchies.keySet())))
        .flatMap(List::stream)
        .flatMap(List::stream)
        .collect(Collectors.toSet());
  }

  /** The columns of numbers that are no amounts, but rates, divisors, weights, totals or bounds. */
  public List<String> factorColumns() {
    return Stream.of(
            multiplierColumn, divisorColumn, weightColumn, totalColumn, leastColumn, mostColumn)
        .filter(Objects::nonNull)
        .toList();
  }

  /** Ends the reading, if the caller has asked for that. */
  public void stopIfAsked() {
    stopIfAsked(Thread.currentThread());
  }

  /** The same, on a thread that works for the caller's. */
  public void stopIfAsked(Thread caller) {
    if (stop.getAsBoolean() || caller.isInterrupted()) {
      throw new CancellationException("the reading was stopped");
    }
  }

  /** An option that is given and speaks of a cube's columns, if there is one. */
  public Optional<Option> cubeOption() {
    return Stream.of(
            nests.isEmpty() ? null : Option.NEST,
            keptSums.isEmpty() ? null : Option.KEEP_SUMS,
            multiplierColumn == null ? null : Option.RATE_COLUMN,
            divisorColumn == null ? null : Option.DIVISOR_COLUMN,
            weightColumn == null ? null : Option.WEIGHT_COLUMN)
        .filter(Objects::nonNull)
        .findFirst()
        .or(this::groupOrTotalOption);
  }

  /**
   * The first option given that splits the cells into groups, scales them to totals, or bounds
   * them.
   */
  public Optional<Option> groupOrTotalOption() {
    return Stream.of(
            each.isEmpty() ? null : Option.EACH,
            scaleTo == null && totalColumn == null ? null : Option.SCALE_TO,
            leastColumn == null && least == null ? null : Option.AT_LEAST,
            mostColumn == null && most == null ? null : Option.AT_MOST,
            fit == null ? null : Option.FIT)
        .filter(Objects::nonNull)
        .findFirst();
  }
}
