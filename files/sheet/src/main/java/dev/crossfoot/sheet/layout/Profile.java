package dev.crossfoot.sheet.layout;

import dev.crossfoot.sheet.number.Kind;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What one column holds below the header, from a sample of its rows.
 *
 * @param column its place
 * @param names its texts in the header rows, top down
 * @param numbers the fields that are numbers
 * @param texts the fields that are text, not counting labels of totals
 * @param marks how many fields are marks for missing values
 * @param hasTotalLabel whether it holds the label of a total
 */
record Profile(
    int column,
    List<String> names,
    List<String> numbers,
    List<String> texts,
    int marks,
    boolean hasTotalLabel) {
  static Profile of(Fields fields, int column, int[] header, int[] rows) {
    List<String> numbers = new ArrayList<>();
    List<String> texts = new ArrayList<>();
    int marks = 0;
    for (int row : rows) {
      switch (fields.kind(row, column)) {
        case NUMBER -> numbers.add(fields.text(row, column));
        case TEXT -> texts.add(fields.text(row, column));
        case MARK -> marks++;
        case EMPTY -> {}
      }
    }
    boolean total = texts.removeIf(TotalLabels::isUsual);
    // A few short texts among numbers are marks for withheld values, however often they come.
    boolean withheld =
        !total
            && numbers.size() > 2
            && Set.copyOf(texts).size() < 3
            && Set.copyOf(numbers).size() > numbers.size() / 2
            && texts.stream().allMatch(Kind::isShortMark);
    if (withheld) {
      marks += texts.size();
      texts.clear();
    }
    List<String> names =
        IntStream.of(header)
            .mapToObj(row -> fields.label(row, column))
            .filter(name -> !name.isEmpty())
            .toList();
    return new Profile(column, names, numbers, texts, marks, total);
  }

  String name() {
    return names.isEmpty() ? "" : names.get(names.size() - 1);
  }

  boolean isNamed(Collection<String> wanted) {
    return wanted.stream().anyMatch(name -> names.contains(Fields.normal(name)));
  }

  boolean isEmpty() {
    return numbers.isEmpty() && texts.isEmpty() && marks == 0 && !hasTotalLabel;
  }

  /** Mostly numbers, so that any text in it is a mistake. */
  boolean isNumeric() {
    return !hasTotalLabel && (numbers.isEmpty() ? texts.isEmpty() : numbers.size() >= texts.size());
  }

  boolean isWhole() {
    return numbers.stream()
        .allMatch(number -> Words.isDigits(number.startsWith("-") ? number.substring(1) : number));
  }

  boolean isUnnamed() {
    return names.isEmpty() || name().matches("Unnamed: 0(_level_\\d)?|\\.\\.\\.1");
  }

  boolean holdsYears() {
    return !numbers.isEmpty() && numbers.stream().allMatch(Words::isYear);
  }

  boolean hasLeadingZeros() {
    return isWhole()
        && numbers.stream().anyMatch(number -> number.length() > 1 && number.charAt(0) == '0');
  }

  /** Whether the header is a year, a date or a number, as over a cross-tab's column. */
  boolean isUnderACategory() {
    return names.size() > 1
        || Words.namesAMonth(name())
        || (!name().isEmpty() && Character.isDigit(name().charAt(0)));
  }

  /** Whether some number comes twice, or they count up by one, as keys do and amounts seldom. */
  boolean repeatsOrCounts() {
    return Set.copyOf(numbers).size() < numbers.size()
        || (isWhole()
            && IntStream.range(1, numbers.size())
                .allMatch(
                    i ->
                        new BigInteger(numbers.get(i - 1))
                            .add(BigInteger.ONE)
                            .equals(new BigInteger(numbers.get(i)))));
  }
}
