package dev.crossfoot.sheet.madeup;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A made-up sheet that knows its amounts and sums, and judges a rounding of itself. */
public final class KeyedSheet {

  /** An amount. Its label is that of its row. */
  public static final class Amount {
    final BigDecimal value;
    private int row;
    private int column;
    private List<Amount> added = List.of();
    private List<Amount> subtracted = List.of();

    Amount(BigDecimal value) {
      this.value = value;
    }

    @Override
    public String toString() {
      return value.toPlainString();
    }
  }

  private record Sum(List<Amount> left, List<Amount> right) {}

  public final List<List<Object>> rows = new ArrayList<>();
  public final int base;
  private final List<Sum> sums = new ArrayList<>();

  KeyedSheet(int base) {
    this.base = base;
  }

  /** Adds a row, in which everything but an {@link Amount} must stay as it is. */
  void row(Object... fields) {
    for (int column = 0; column < fields.length; column++) {
      if (fields[column] instanceof Amount amount) {
        amount.row = rows.size();
        amount.column = column;
      }
    }
    rows.add(new ArrayList<>(List.of(fields)));
  }

  /** A new amount that is some amounts less some others. */
  Amount total(List<Amount> added, List<Amount> subtracted) {
    Amount total = new Amount(valueOf(added).subtract(valueOf(subtracted)));
    total.added = List.copyOf(added);
    total.subtracted = List.copyOf(subtracted);
    sums.add(new Sum(added, Stream.concat(subtracted.stream(), Stream.of(total)).toList()));
    return total;
  }

  Amount total(List<Amount> added) {
    return total(added, List.of());
  }

  /** The row of one of the amounts that some sum adds. */
  public int rowInASum(Random random) {
    List<Amount> parts = sums.get(random.nextInt(sums.size())).left;
    return parts.get(random.nextInt(parts.size())).row;
  }

  private static BigDecimal valueOf(List<Amount> amounts) {
    return amounts.stream().map(amount -> amount.value).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** The sheet as CSV, with a bar for each line end and this before each row. */
  public String csv(String margin) {
    return rows.stream()
        .map(row -> row.stream().map(String::valueOf).collect(Collectors.joining(",", margin, "|")))
        .collect(Collectors.joining());
  }

  /** The sheet as {@link Books#fill} takes it, with a formula for each total. */
  public String withFormulas() {
    Function<Amount, String> address =
        amount -> (char) ('A' + amount.column) + String.valueOf(amount.row + 1);
    return rows.stream()
        .map(
            row ->
                row.stream()
                    .map(
                        field ->
                            field instanceof Amount total && !total.added.isEmpty()
                                ? total.added.stream()
                                        .map(address)
                                        .collect(Collectors.joining("+", "=", ""))
                                    + total.subtracted.stream()
                                        .map(part -> "-" + address.apply(part))
                                        .collect(Collectors.joining())
                                : field.toString())
                    .collect(Collectors.joining(";")))
        .collect(Collectors.joining("|"));
  }

  /** The first fault in a rounding that starts so many rows down and columns to the right. */
  public Optional<String> faultIn(String rounded, int down, int right) {
    List<List<String>> after =
        Stream.of(rounded.split("\r?[|\n]", -1))
            .skip(down)
            .map(line -> Stream.of((line + ",".repeat(9)).split(",", -1)).skip(right).toList())
            .toList();
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < rows.get(row).size(); column++) {
        Object before = rows.get(row).get(column);
        String text = after.get(row).get(column);
        if (!(before instanceof Amount amount ? isNext(amount, text) : isSame(before, text))) {
          return Optional.of("row " + (row + 1) + ": " + before + " became " + text);
        }
      }
    }
    return sums.stream()
        .filter(sum -> valueIn(after, sum.left).compareTo(valueIn(after, sum.right)) != 0)
        .findFirst()
        .map(sum -> "broken: " + sum);
  }

  private boolean isNext(Amount amount, String text) {
    BigDecimal step = BigDecimal.valueOf(base);
    BigDecimal value = new BigDecimal(text);
    return value.remainder(step).signum() == 0
        && value.subtract(amount.value).abs().compareTo(step) < 0;
  }

  private static boolean isSame(Object before, String text) {
    return before instanceof BigDecimal number
        ? number.compareTo(new BigDecimal(text)) == 0
        : before.toString().equals(text);
  }

  private static BigDecimal valueIn(List<List<String>> fields, List<Amount> amounts) {
    return amounts.stream()
        .map(amount -> new BigDecimal(fields.get(amount.row).get(amount.column)))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
