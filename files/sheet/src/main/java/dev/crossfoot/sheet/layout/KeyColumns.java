package dev.crossfoot.sheet.layout;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells the columns whose numbers are codes, years, levels or line numbers. */
public final class KeyColumns {
  /**
   * Why a column's numbers look like keys.
   *
   * @param reason in words
   * @param sure whether no sum and no place in a cube can make them amounts
   */
  public record Finding(String reason, boolean sure) {}

  private static final Pattern REFERENCE =
      Pattern.compile(
          "(?iu)(notes?|notas?|noter?|anhang|annexe|ref\\.?|line|zeile|ligne|(.*"
              + " )?(level|niveau|nivel|ebene)|rank|rang|not|toelichting|liite|dipnot|pozn.*|주석|附注|注記|прим.*|пояснения|код"
              + " строки)");

  /** One small number in more rows than this is a setting, such as a count of decimals. */
  private static final int MOST_ALIKE = 7;

  private final List<Block.Column> columns;
  private final int firstWords;
  private final int lastNumbers;

  /** Takes a block's columns. */
  public KeyColumns(List<Block.Column> columns) {
    this.columns = columns;
    firstWords =
        columns.stream()
            .filter(Block.Column::holdsWords)
            .mapToInt(Block.Column::index)
            .min()
            .orElse(-1);
    lastNumbers =
        columns.stream()
            .filter(KeyColumns::holdsNumbers)
            .mapToInt(Block.Column::index)
            .max()
            .orElse(-1);
  }

  private static boolean holdsNumbers(Block.Column column) {
    return !column.holdsWords() && !column.numbers().isEmpty();
  }

  /** Why the numbers of this column are keys, if they look so. */
  public Optional<Finding> of(Block.Column column) {
    List<String> numbers = column.numbers();
    if (numbers.isEmpty()
        || columns.stream().filter(KeyColumns::holdsNumbers).limit(2).count() < 2) {
      return Optional.empty();
    }
    boolean whole = numbers.stream().allMatch(Words::isDigits);
    boolean last = column.index() == lastNumbers;
    boolean underPeriod = Words.isPeriod(column.name());
    if (whole && numbers.size() > 1 && numbers.stream().allMatch(Words::isDate)) {
      return found("dates", true);
    }
    if (whole
        && numbers.stream()
            .anyMatch(
                number ->
                    number.length() > 1 && number.charAt(0) == '0' && !number.matches("0+"))) {
      return found("codes", true);
    }
    if (REFERENCE.matcher(column.name()).matches()
        && numbers.stream().allMatch(number -> number.matches("\\(?\\d{1,4}([.,]\\d{1,2})?\\)?"))) {
      return found("note, line or level numbers", true);
    }
    if (column.index() < firstWords
        && opensRows(column)
        && !underPeriod
        && numbers.stream().allMatch(number -> number.matches("\\d+|\\d{1,4}\\.\\d*"))) {
      return found("codes", whole || isAscending(numbers));
    }
    if (!last && listsNotes(column)) {
      return found("note, line or level numbers", true);
    }
    if (!whole || underPeriod) {
      return Optional.empty();
    }
    boolean years = numbers.stream().allMatch(Words::isYear);
    if (Words.namesAKey(column.name(), numbers) && (!last || years)) {
      return found(years ? "years" : "codes or periods", years);
    }
    if (years && (numbers.size() > 1 || column.equals(columns.get(0))) && !last) {
      return found("years", false);
    }
    if (numbers.size() > MOST_ALIKE
        && numbers.get(0).length() < 4
        && Set.copyOf(numbers).size() == 1
        && !numbers.get(0).equals("0")) {
      return found("the same in every row", false);
    }
    if (numbers.size() > 2 && numbers.stream().allMatch(number -> number.length() < 10)) {
      int[] values = numbers.stream().mapToInt(Integer::parseInt).toArray();
      if (5 * IntStream.range(1, values.length).filter(k -> values[k] == values[k - 1] + 1).count()
          >= 4L * (values.length - 1)) {
        return found("line numbers", false);
      }
      if (values.length > 5 && areLevels(values)) {
        return found("level numbers", false);
      }
      if (values.length > 5
          && !last
          && isAscending(numbers)
          && numbers.get(0).length() == numbers.get(values.length - 1).length()
          && columns.stream().noneMatch(left -> left.index() < column.index() && holdsNumbers(left))
          && nextIsUnordered(column)) {
        return found("codes", false);
      }
    }
    return Optional.empty();
  }

  /**
   * Whether it has short numbers such as 21,22, in a block whose amounts mark thousands with
   * commas.
   */
  private boolean listsNotes(Block.Column column) {
    return column.numbers().stream()
            .allMatch(number -> number.length() < 6 && number.matches("\\d{1,2}(,\\d{1,2})?"))
        && column.numbers().stream().anyMatch(number -> number.contains(","))
        && columns.stream()
            .flatMap(other -> other.numbers().stream())
            .anyMatch(number -> number.matches(".*\\d,\\d{3}[,.]\\d.*"));
  }

  /** Whether it is one of a few columns before the labels, and is filled in most of their rows. */
  private boolean opensRows(Block.Column column) {
    long before =
        columns.stream().filter(other -> other.index() < firstWords && holdsNumbers(other)).count();
    int labels =
        columns.stream()
            .filter(other -> other.index() == firstWords)
            .mapToInt(Block.Column::words)
            .sum();
    // Where each level of a code has a column of its own, each is seldom filled.
    boolean isALevel =
        column.numbers().stream().allMatch(Words::isDigits)
            && column.numbers().stream().map(String::length).distinct().count() == 1
            && firstWords - column.index() <= before;
    int filled =
        columns.stream()
            .filter(other -> other.equals(column) || (isALevel && other.index() < firstWords))
            .mapToInt(other -> other.numbers().size())
            .sum();
    return before < 4 && firstWords < lastNumbers && 3 * filled > labels;
  }

  /** Amounts that grow down one column mostly grow down the next as well. */
  private boolean nextIsUnordered(Block.Column column) {
    return columns.stream()
        .filter(right -> right.index() > column.index() && holdsNumbers(right))
        .limit(1)
        .noneMatch(right -> isAscending(right.numbers()));
  }

  private static Optional<Finding> found(String reason, boolean sure) {
    return Optional.of(new Finding(reason, sure));
  }

  private static boolean isAscending(List<String> numbers) {
    return IntStream.range(1, numbers.size())
        .allMatch(
            k ->
                numbers.get(k).compareTo(numbers.get(k - 1)) > 0
                    || numbers.get(k).length() > numbers.get(k - 1).length());
  }

  /** Whether small numbers start or end at their least, and go deeper one step at a time. */
  private static boolean areLevels(int[] values) {
    int least = IntStream.of(values).min().orElseThrow();
    int most = IntStream.of(values).max().orElseThrow();
    boolean down =
        values[0] == least
            && IntStream.range(1, values.length).allMatch(k -> values[k] <= values[k - 1] + 1);
    boolean up =
        values[values.length - 1] == least
            && IntStream.range(1, values.length).allMatch(k -> values[k] >= values[k - 1] - 1);
    return least < 2 && most > least && most < 10 && (down || up);
  }
}
