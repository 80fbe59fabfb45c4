package dev.crossfoot.sheet.evidence;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.layout.Block;
import dev.crossfoot.sheet.layout.Column;
import dev.crossfoot.sheet.layout.Fields;
import dev.crossfoot.sheet.layout.Layout;
import dev.crossfoot.sheet.layout.Meaning;
import dev.crossfoot.sheet.layout.Settings;
import dev.crossfoot.sheet.layout.TotalLabels;
import dev.crossfoot.sheet.layout.Wording;
import dev.crossfoot.sheet.layout.Words;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** What a column's look, place and name say for its numbers being codes, before any is read. */
public final class ColumnCodes {
  private static final Pattern OUTLINE_NUMBER =
      Pattern.compile("\\d+|\\(?\\d{1,4}([.,]\\d{0,3})?\\)?");
  private static final Pattern WITH_CENTS = Pattern.compile("\\d{3,}[.,]\\d*|.*[.,]\\d{3}");
  private static final int MOST_STEPS = 7;
  private static final int FEW_ROWS = 20;
  private static final int ROWS_FOR_A_KEY = 10_000;

  private final IdentityHashMap<Column, Cues> cues = new IdentityHashMap<>();
  private final IdentityHashMap<Column, String> settled = new IdentityHashMap<>();
  private final Set<String> namedAsValues = new HashSet<>();
  private final Fields fields;
  private final Settings settings;

  /** Weighs every column. One that has stated amounts always takes part in the search. */
  public ColumnCodes(
      Layout layout, Settings settings, BiPredicate<Block, Column> hasStatedAmounts) {
    fields = layout.fields;
    this.settings = settings;
    for (Block block : layout.blocks) {
      List<Column> numeric =
          block.numberColumns().stream()
              .filter(column -> !column.isNamed(settings.factorColumns()))
              .toList();
      block.columns.forEach(column -> cues.put(column, new Cues()));
      numeric.stream()
          .map(Column::name)
          .filter(name -> new Wording(name).is(Meaning.VALUE))
          .forEach(namedAsValues::add);
      for (Column column : numeric) {
        if (!column.isNamed(settings.values)
            && column.numbers().stream().allMatch(OUTLINE_NUMBER.asMatchPredicate())) {
          weighLook(column, numeric);
          weighPlace(column, block, numeric);
          weighName(column, numeric);
        }
      }
      if (settings.style == null && settings.keys.isEmpty()) {
        completeKey(block, numeric);
      }
      block.columns.stream()
          .filter(
              column -> !column.isNamed(settings.values) && !hasStatedAmounts.test(block, column))
          .forEach(
              column ->
                  whySettled(column, numeric).ifPresent(reason -> settled.put(column, reason)));
    }
  }

  private Optional<String> whySettled(Column column, List<Column> numeric) {
    if (isNamedAsKey(column, numeric)) {
      return Optional.of("labels");
    }
    if (column.isNamed(settings.factorColumns()) || !settings.values.isEmpty()) {
      return Optional.of("not in a column that was named for values");
    }
    if (column.holdsWords()
        && (column.isWhole() || numeric.isEmpty() || column.index() < numeric.get(0).index())) {
      return Optional.of("in a column of labels");
    }
    // No sum along the column could outweigh this much.
    return cuesOf(column).score() + Weight.SUMMED.bits > 0
        ? cuesOf(column).reason()
        : Optional.empty();
  }

  private boolean isNamedAsKey(Column column, List<Column> numeric) {
    return column.isNamed(settings.keys)
        || (settings.knownKeys().contains(column.name())
            && (numeric.size() > 1 || column.isNamed(settings.factorColumns()))
            && !column.isUnderACategory())
        || (settings.style == Settings.Style.TIDY
            && settings.values.isEmpty()
            && settings.keys.isEmpty()
            && numeric.indexOf(column) >= 0
            && numeric.indexOf(column) < numeric.size() - 1);
  }

  private void weighLook(Column column, List<Column> numeric) {
    Cues own = cuesOf(column);
    List<String> numbers = column.numbers();
    if (!column.isWhole() || numeric.size() < 2) {
      return;
    }
    // One "000" may be a header's unit.
    List<String> padded =
        numbers.stream().filter(number -> number.length() > 1 && number.charAt(0) == '0').toList();
    own.addIf(!padded.isEmpty() && !padded.equals(List.of("000")), Weight.LEADING_ZEROS);
    own.addIf(numbers.size() > 1 && numbers.stream().allMatch(Words::isDate), Weight.DATES);
    if (column.isUnderACategory()) {
      return;
    }
    boolean last = column.index() == numeric.get(numeric.size() - 1).index();
    own.addIf(
        holdsYears(column) && (last ? repeats(column) : numbers.size() > 1 || column.index() == 0),
        Weight.YEARS);
    boolean oneWidth =
        numbers.stream().allMatch(number -> number.length() == numbers.get(0).length());
    boolean constant = Set.copyOf(numbers).size() == 1;
    own.addIf(
        constant
            && numbers.size() > 5
            && numbers.get(0).length() < 3
            && !numbers.get(0).equals("0"),
        Weight.CONSTANT);
    own.addIf(
        oneWidth && numbers.size() > 5 && numbers.get(0).length() > 3 && !holdsYears(column),
        Weight.SAME_WIDTH);
    own.addIf(
        oneWidth
            && numbers.size() > 5
            && !last
            && rises(numbers)
            && numeric.stream()
                .noneMatch(
                    other ->
                        other.index() != column.index()
                            && (other.index() < column.index()
                                ? !holdsLabels(other)
                                : rises(other.numbers()))),
        Weight.IN_ORDER);
    double[] values = numbers.stream().mapToDouble(Double::parseDouble).toArray();
    // Among columns of small counts, a short one looks like these by chance.
    if (values.length > FEW_ROWS || !followsValues(column, numeric)) {
      weighCounting(values, own);
      own.addIf(values.length > 5 && areLevels(values), Weight.LEVELS);
    }
  }

  /** Notes how many of these numbers count on by one, if nearly all do or start again. */
  static void weighCounting(double[] values, Cues cues) {
    long up = IntStream.range(1, values.length).filter(k -> values[k] == values[k - 1] + 1).count();
    long again =
        IntStream.range(1, values.length)
            .filter(k -> values[k] == 1 && values[k - 1] != 0 && values[0] == 1)
            .count();
    if (up > 1 && 5 * (up + Math.min(again, up)) >= 4L * (values.length - 1)) {
      cues.add(Weight.COUNTS_UP, Math.min(MOST_STEPS, up) + (values[0] == 1 ? 0.5 : -0.5));
    }
  }

  private boolean followsValues(Column column, List<Column> numeric) {
    return numeric.stream().anyMatch(left -> left.index() < column.index() && !holdsLabels(left));
  }

  private void weighPlace(Column column, Block block, List<Column> numeric) {
    Column last = numeric.get(numeric.size() - 1);
    if (column.isUnderACategory() || numeric.size() < 2) {
      return;
    }
    Cues own = cuesOf(column);
    boolean afterValues = followsValues(column, numeric);
    boolean beforeWords =
        block.columns.stream()
            .anyMatch(
                words ->
                    words.holdsWords()
                        && words.index() > column.index()
                        && words.index() < last.index()
                        && words.words() > 0);
    boolean afterWords =
        block.columns.stream()
            .anyMatch(words -> words.holdsWords() && words.index() < column.index());

    // Tables that stand side by side have amounts between two columns of labels.
    boolean regular =
        repeats(column)
            || rises(column.numbers())
            || column.numbers().stream().map(String::length).distinct().count() == 1;
    if (beforeWords && !afterValues && !hasCents(column) && (column.isWhole() || !afterWords)) {
      own.add(
          !afterWords || (regular && column.numbers().size() > 5 && !repeatsLabels(block, column))
              ? Weight.BEFORE_LABELS
              : Weight.BETWEEN_LABELS);
    }
    own.addIf(
        column.numbers().size() > 1
            && IntStream.range(0, column.numbers().size())
                .allMatch(k -> column.numbers().get(k).equals(String.valueOf(k + 1)))
            && block.columns.stream()
                .anyMatch(words -> words.holdsWords() && words.index() == column.index() + 1),
        Weight.BEFORE_LABELS);
    own.addIf(
        column.index() == block.columns.get(0).index()
            && column.isWhole()
            && block.header.rows.length > 0
            && !beforeWords
            && (column.isUnnamed()
                || settings.style == Settings.Style.CROSS
                || (rises(column.numbers()) && column.numbers().size() > 3)),
        Weight.ONLY_LABELS);
    own.addIf(
        column.index() != last.index()
            && column.isWhole()
            && column.texts().stream().anyMatch(TotalLabels::isUsual),
        Weight.AMONG_LABELS);
    own.addIf(
        column.index() == numeric.get(0).index()
            && 5 * column.numbers().size() < 4 * last.numbers().size()
            && column.numbers().stream()
                .allMatch(number -> number.matches("\\(?[1-9]\\d?([.,]\\d\\d?)?\\)?"))
            && 2 * last.numbers().stream().filter(number -> number.length() > 3).count()
                > last.numbers().size(),
        Weight.REFERENCES);
    boolean fewLabels = repeats(column) && !column.numbers().stream().allMatch("0"::equals);
    own.addIf(
        column.isWhole()
            && numeric.stream()
                .anyMatch(
                    other ->
                        other.index() != column.index()
                            && (other.name().equals("value")
                                || (fewLabels && namedAsValues.contains(other.name())))),
        Weight.BESIDE_VALUES);
  }

  /**
   * Whether the next labels to the right of a column are the first ones again, as on a second page.
   */
  private static boolean repeatsLabels(Block block, Column column) {
    return block.columns.stream()
        .anyMatch(
            words ->
                words.holdsWords()
                    && words.index() > column.index()
                    && words.texts().equals(block.columns.get(0).texts()));
  }

  private void weighName(Column column, List<Column> numeric) {
    Cues own = cuesOf(column);
    Wording name = new Wording(column.name());
    boolean numbered = column.name().chars().anyMatch(Character::isDigit);
    if (hasCents(column)) {
      return;
    }
    boolean code = name.opensWith(Meaning.CODE) || name.endsWith(Meaning.CODE);
    own.addIf(code && !numbered, Weight.CODE_WORD);
    own.addIf(
        !(code && !numbered) && (name.has(Meaning.CODE) || name.endsWith(Meaning.CODE_OR_COUNT)),
        Weight.CODE_OR_COUNT_WORD);
    boolean suits =
        holdsYears(column)
            || repeats(column)
            || (rises(column.numbers())
                && column.numbers().stream().allMatch(number -> number.length() < 4));
    own.addIf(
        column.isWhole()
            && !numbered
            && !name.has(Meaning.PER)
            && (name.is(Meaning.PERIOD)
                ? suits
                    || (column.index() != numeric.get(numeric.size() - 1).index()
                        && column.numbers().stream().allMatch(number -> number.length() < 3))
                : name.endsWith(Meaning.PERIOD) && suits && column.numbers().size() > 3),
        Weight.PERIOD_WORD);
    own.addIf(name.has(Meaning.MONEY) && !name.endsWith(Meaning.CODE), Weight.MONEY);
  }

  /**
   * Where many rows share their labels, looks for the next columns of whole numbers that tell them
   * apart, as the ages in {@code region,age,count} do.
   */
  private void completeKey(Block block, List<Column> numeric) {
    List<Column> open =
        numeric.stream()
            .filter(column -> !holdsLabels(column) && !isNamedAsKey(column, numeric))
            .toList();
    if (open.size() < 2 || !mayBeAKey(open.get(0), open)) {
      return;
    }
    int[] rows = Arrays.copyOf(block.rows, Math.min(block.rows.length, ROWS_FOR_A_KEY));
    long[] keys = IntStream.of(rows).mapToLong(row -> block.headingOf(row).hashCode()).toArray();
    block.columns.stream()
        .filter(column -> holdsLabels(column) || isNamedAsKey(column, numeric))
        .forEach(column -> refine(keys, rows, column));
    double grid = (double) LongStream.of(keys).distinct().count();
    if (4 * grid > 3.0 * rows.length) {
      return;
    }
    for (int taken = 1; taken < open.size() && mayBeAKey(open.get(taken - 1), open); taken++) {
      refine(keys, rows, open.get(taken - 1));
      grid *= Set.copyOf(open.get(taken - 1).numbers()).size();
      if (LongStream.of(keys).distinct().count() == rows.length) {
        boolean regular =
            grid <= 2.0 * block.rows.length
                || (taken == open.size() - 1
                    && open.subList(0, taken).stream().allMatch(ColumnCodes::repeats));
        open.subList(0, taken)
            .forEach(column -> cuesOf(column).addIf(regular, Weight.COMPLETES_THE_KEY));
        return;
      }
    }
  }

  private void refine(long[] keys, int[] rows, Column column) {
    String label = "";
    for (int at = 0; at < rows.length; at++) {
      label =
          fields.text(rows[at], column.index()).isEmpty()
              ? label
              : fields.text(rows[at], column.index());
      keys[at] = Long.rotateLeft((keys[at] + label.hashCode()) * 0x9E3779B97F4A7C15L, 29);
    }
  }

  /** Whether a column could label the values. One of a series, such as Q1 beside Q4, cannot. */
  private static boolean mayBeAKey(Column column, List<Column> open) {
    return column.isWhole()
        && !column.isUnderACategory()
        && (Set.copyOf(column.numbers()).size() < column.numbers().size() || column.index() == 0)
        && !column
            .name()
            .replaceAll("\\d+", "0")
            .equals(open.get(open.size() - 1).name().replaceAll("\\d+", "0"));
  }

  private static boolean hasCents(Column column) {
    return column.numbers().stream().anyMatch(WITH_CENTS.asMatchPredicate());
  }

  private static boolean holdsYears(Column column) {
    return column.numbers().stream().allMatch(Words::isYear);
  }

  private static boolean repeats(Column column) {
    return 3 * Set.copyOf(column.numbers()).size() <= 2 * column.numbers().size();
  }

  private static boolean rises(List<String> numbers) {
    return IntStream.range(1, numbers.size())
        .allMatch(
            k -> {
              int longer = numbers.get(k).length() - numbers.get(k - 1).length();
              return longer > 0
                  || (longer == 0 && numbers.get(k).compareTo(numbers.get(k - 1)) > 0);
            });
  }

  /** Whether small numbers start or end at their least, and go deeper one step at a time. */
  private static boolean areLevels(double[] values) {
    double least = DoubleStream.of(values).min().orElseThrow();
    double most = DoubleStream.of(values).max().orElseThrow();
    boolean down =
        values[0] == least
            && IntStream.range(1, values.length).allMatch(k -> values[k] <= values[k - 1] + 1);
    boolean up =
        values[values.length - 1] == least
            && IntStream.range(1, values.length).allMatch(k -> values[k] >= values[k - 1] - 1);
    long atTheTop = DoubleStream.of(values).filter(value -> value == least).count();
    return least < 2
        && most > least + 1
        && most < 10
        && (down || up)
        && 4 * atTheTop <= values.length;
  }

  /** A column's cues. */
  public Cues cuesOf(Column column) {
    return requireNonNull(cues.get(column));
  }

  /** Why a column takes no part in the search, if it takes none. */
  public Optional<String> settled(Column column) {
    return Optional.ofNullable(settled.get(column));
  }

  /** Whether a column holds words, or numbers that seem to be labels. */
  public boolean holdsLabels(Column column) {
    return column.holdsWords()
        || cuesOf(column).score(Role.CODE) > 0
        || settled(column).equals(Optional.of("labels"));
  }
}
