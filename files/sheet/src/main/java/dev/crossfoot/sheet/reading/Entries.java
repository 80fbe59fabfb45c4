package dev.crossfoot.sheet.reading;

import dev.crossfoot.InvalidInputException;
import dev.crossfoot.Table;
import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.sheet.layout.CubeLayout;
import dev.crossfoot.sheet.layout.Hierarchy;
import dev.crossfoot.sheet.layout.NotACube;
import dev.crossfoot.sheet.layout.Numbers;
import dev.crossfoot.sheet.layout.Settings;
import dev.crossfoot.sheet.layout.Words;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.message.SheetException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The value fields of a cube, sorted into cells, totals and those that take no part. An entry is a
 * place down the side times the number of places across, plus a place across.
 */
public final class Entries {
  /** An entry that is empty or withheld. */
  public static final int MISSING = -1;

  public static final int TOTAL = -2;

  /** An entry whose number is no amount. */
  public static final int LEFT_ALONE = -3;

  private static final int MOST_GROUPINGS = 4_096;
  private static final int MOST_COLUMNS = 32;
  private static final int LARGEST_SCALE = 1_000;

  public final CubeLayout layout;
  public final Numbers numbers;
  public final Keys keys;
  public final Table table;
  public final List<BigDecimal> weights = new ArrayList<>();
  public final List<BigDecimal> divisors = new ArrayList<>();

  /** The entries that are totals, save those marked as missing. */
  public final List<Integer> totals = new ArrayList<>();

  /** Each entry's cell in the table, or one of the three constants. */
  public final int[] cellOf;

  /** Whether some printed totals are rounded as cells, by {@link TotalsAsGroups}. */
  public final boolean hasTotalsAsCells;

  private final int width;
  private final int rateColumn;
  private final int divisorColumn;
  private final int weightColumn;

  /** Says which entries are no amounts. */
  public interface Filter {
    /** Leaves none alone. */
    Filter NONE = (entries, entry) -> false;

    /** Whether this entry's number is no amount. Only its place and labels may be asked for. */
    boolean leavesAlone(Entries entries, int entry);
  }

  /**
   * Reads the values, or throws {@link NotACube}.
   *
   * @param layout where they are
   * @param settings the user's settings
   * @param hierarchies by column, with only the codes that the table needs
   * @param filter the entries to leave alone
   * @param fallbackMark the decimal mark for values that allow both, or 0
   */
  public Entries(
      CubeLayout layout,
      Settings settings,
      Map<String, Hierarchy> hierarchies,
      Filter filter,
      char fallbackMark) {
    this(layout, settings, hierarchies, filter, fallbackMark, Map.of());
  }

  /** The same, with the values of some entries given, and converted already. */
  Entries(
      CubeLayout layout,
      Settings settings,
      Map<String, Hierarchy> hierarchies,
      Filter filter,
      char fallbackMark,
      Map<Integer, BigDecimal> given) {
    this.layout = layout;
    width = layout.across.positions.length;
    rateColumn = settings.rateColumn == null ? -1 : layout.columnNamed(settings.rateColumn);
    divisorColumn =
        settings.divisorColumn == null ? -1 : layout.columnNamed(settings.divisorColumn);
    weightColumn = settings.weightColumn == null ? -1 : layout.columnNamed(settings.weightColumn);
    int[] columns =
        IntStream.concat(
                IntStream.of(layout.across.positions),
                IntStream.of(rateColumn, divisorColumn, weightColumn))
            .filter(c -> c >= 0)
            .toArray();
    LongStream places =
        LongStream.range(0, (long) layout.down.positions.length * columns.length)
            .map(
                at ->
                    Addresses.key(
                        layout.down.positions[(int) (at / columns.length)],
                        columns[(int) (at % columns.length)]));
    numbers = new Numbers(layout.fields, places, layout::nameOf, settings.decimal, fallbackMark);
    keys = new Keys(layout.dimensions, hierarchies);
    cellOf = new int[Math.multiplyExact(layout.down.positions.length, width)];
    boolean asTheyStand =
        columns.length == width && filter == Filter.NONE && given.isEmpty() && keys.nests.isEmpty();
    Optional<Table> inBulk = asTheyStand ? readInBulk(settings) : Optional.empty();
    table = inBulk.isPresent() ? inBulk.get() : readOneByOne(settings, filter, given);
    hasTotalsAsCells = given.keySet().stream().anyMatch(entry -> cellOf[entry] >= 0);
  }

  /** Empty if there is a fault. Only a reading in order can tell which is the first. */
  private Optional<Table> readInBulk(Settings settings) {
    Table empty = start(settings).build();
    try {
      return new BulkCells(layout, numbers, cellOf)
          .read(empty, (value, entry) -> addTotal(entry, value));
    } catch (NotACube | SheetException fault) {
      return Optional.empty();
    }
  }

  private Table readOneByOne(Settings settings, Filter filter, Map<Integer, BigDecimal> given) {
    totals.clear();
    Table.Builder builder = start(settings);
    ParentCheck parents = new ParentCheck(layout, settings.nests);
    String[] labels = new String[layout.dimensions.size()];
    for (int entry = 0, cells = 0; entry < cellOf.length; entry++) {
      BigDecimal value = value(entry);
      if (value == null || filter.leavesAlone(this, entry)) {
        cellOf[entry] = value == null ? MISSING : LEFT_ALONE;
      } else if (isTotal(entry)) {
        addTotal(entry, value);
      } else {
        fill(entry, labels);
        BigDecimal own = given.isEmpty() ? null : given.get(entry);
        addCell(
            entry,
            own == null ? converted(entry, value) : unconverted(own),
            labels,
            builder,
            parents);
        cellOf[entry] = cells++;
      }
    }
    return builder.build();
  }

  private Table.Builder start(Settings settings) {
    List<List<String>> nests = new ArrayList<>(keys.nests);
    // A parent of a column with a hierarchy goes above that hierarchy's levels.
    settings.nests.forEach(
        levels ->
            nests.add(
                levels.stream()
                    .flatMap(
                        level ->
                            keys.nests.stream()
                                .filter(own -> own.contains(level))
                                .findFirst()
                                .orElse(List.of(level))
                                .stream())
                    .toList()));
    Set<String> taken = nests.stream().flatMap(List::stream).collect(Collectors.toSet());
    boolean tooMany =
        keys.tableColumns.size() > MOST_COLUMNS
            || (settings.keptSums.isEmpty() && groupings(nests) > MOST_GROUPINGS);
    nests.addAll(CodesAndNames.find(layout.down, layout.dimensions, taken, tooMany));
    if (keys.tableColumns.size() > MOST_COLUMNS
        || (settings.keptSums.isEmpty() && groupings(nests) > MOST_GROUPINGS)) {
      throw new NotACube(
          NotACube.Cause.LABELS,
          layout.fields.refuse(
              "its "
                  + keys.tableColumns.size()
                  + " columns and levels of labels are too many to keep every margin; name fewer"
                  + " with ",
              Option.KEYS));
    }
    Table.Builder builder = Table.builder(keys.tableColumns);
    try {
      nests.forEach(levels -> builder.nest(levels.toArray(String[]::new)));
    } catch (InvalidInputException e) {
      throw layout.fields.refuse(Option.NEST, ": " + e.getMessage()).causedBy(e);
    }
    return builder;
  }

  /**
   * How many ways there are to group the cells, when each of these lists is a stretch of levels.
   */
  private double groupings(List<List<String>> nests) {
    Map<String, String> childOf = new HashMap<>();
    nests.forEach(
        levels ->
            IntStream.range(1, levels.size())
                .forEach(level -> childOf.put(levels.get(level - 1), levels.get(level))));
    return keys.tableColumns.stream()
        .filter(column -> !childOf.containsValue(column))
        .mapToDouble(
            top ->
                1 + Stream.iterate(top, Objects::nonNull, childOf::get).limit(MOST_COLUMNS).count())
        .reduce(1, (product, depths) -> product * depths);
  }

  private boolean isTotal(int entry) {
    return keys.nests.isEmpty()
        ? layout.down.isTotal(entry / width) || layout.across.isTotal(entry % width)
        : keys.isTotal(labels(entry), 0);
  }

  private void addTotal(int entry, BigDecimal value) {
    if (value.signum() != 0 && Math.abs((long) value.scale()) > LARGEST_SCALE) {
      throw refuse(entry, "this total has an exponent beyond the limit; correct it");
    }
    totals.add(entry);
    cellOf[entry] = TOTAL;
  }

  /** A cell's value times its rate. Its divisor and weight are noted. */
  private BigDecimal converted(int entry, BigDecimal value) {
    BigDecimal converted =
        rateColumn < 0 ? value : value.multiply(factor(entry, rateColumn, 1, "a rate above zero"));
    if (divisorColumn >= 0) {
      divisors.add(factor(entry, divisorColumn, 1, "a divisor above zero"));
    }
    if (weightColumn >= 0) {
      weights.add(factor(entry, weightColumn, 0, "a weight of zero or more"));
    }
    return converted;
  }

  /** A cell's value as it is, with a divisor and a weight of 1. */
  private BigDecimal unconverted(BigDecimal value) {
    if (divisorColumn >= 0) {
      divisors.add(BigDecimal.ONE);
    }
    if (weightColumn >= 0) {
      weights.add(BigDecimal.ONE);
    }
    return value;
  }

  private void addCell(
      int entry,
      BigDecimal converted,
      String[] labels,
      Table.Builder builder,
      ParentCheck parents) {
    int faultyColumn = parents.see(labels);
    try {
      builder.add(
          converted,
          keys.nests.isEmpty() ? labels : keys.expand(List.of(labels)).toArray(String[]::new));
    } catch (InvalidInputException e) {
      throw layout
          .fields
          .refuseField(
              row(entry),
              faultyColumn >= 0 ? faultyColumn : column(entry),
              String.valueOf(e.getMessage()))
          .causedBy(e);
    }
  }

  private BigDecimal factor(int entry, int column, int leastSign, String what) {
    BigDecimal factor = numbers.read(row(entry), column);
    if (factor == null
        || factor.signum() < leastSign
        || Math.abs((long) factor.scale()) > LARGEST_SCALE) {
      throw layout.fields.refuseField(
          row(entry),
          column,
          "found " + Words.quote(layout.fields.text(row(entry), column)) + "; give " + what);
    }
    return factor;
  }

  private void fill(int entry, String[] labels) {
    int down = layout.down.levels.size();
    for (int level = 0; level < labels.length; level++) {
      labels[level] =
          level < down
              ? layout.down.levels.get(level).labels().get(entry / width)
              : layout.across.levels.get(level - down).labels().get(entry % width);
    }
  }

  /** An entry's labels in the file's own columns. */
  public List<String> labels(int entry) {
    String[] labels = new String[layout.dimensions.size()];
    fill(entry, labels);
    return List.of(labels);
  }

  /** An entry's row in the grid. */
  public int row(int entry) {
    return layout.down.positions[entry / width];
  }

  /** An entry's column in the grid. */
  public int column(int entry) {
    return layout.across.positions[entry % width];
  }

  /** The entry in a field, or -1 if the field is outside the cube's values. */
  public int at(int row, int column) {
    int down = Arrays.binarySearch(layout.down.positions, row);
    int across = Arrays.binarySearch(layout.across.positions, column);
    return down < 0 || across < 0 ? -1 : down * width + across;
  }

  /** How many entries are of one kind. */
  public int count(int kind) {
    int count = 0;
    for (int cell : cellOf) {
      count += cell == kind ? 1 : 0;
    }
    return count;
  }

  /** The number as it stands in the file, or null if it is missing. */
  public @Nullable BigDecimal value(int entry) {
    return numbers.read(row(entry), column(entry));
  }

  /** The words that made an entry a total. */
  List<String> totalLabels(int entry) {
    return Stream.of(
            layout.down.totalLabels.get(entry / width),
            layout.across.totalLabels.get(entry % width))
        .filter(Objects::nonNull)
        .toList();
  }

  /** A refusal that names an entry's field. */
  public SheetException refuse(int entry, Object... message) {
    return layout.fields.refuseField(row(entry), column(entry), message);
  }
}
