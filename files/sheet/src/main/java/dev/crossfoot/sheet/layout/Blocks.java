package dev.crossfoot.sheet.layout;

import dev.crossfoot.sheet.number.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Splits a sheet into blocks that are stacked one above another, by telling headers and headings
 * from rows of values.
 */
public final class Blocks {
  /** The blocks, top down. Each has a row of values. */
  public final List<Block> list = new ArrayList<>();

  /** The headers and headings. Numbers in them are no amounts. */
  public final List<SheetRow> others = new ArrayList<>();

  /** By column, how many of its numbers could be amounts and no years. */
  private final Map<Integer, Integer> plainNumbers = new HashMap<>();

  /**
   * The columns in which a number stands to the right of a text; none if that is rare in this
   * sheet.
   */
  private final BitSet labelled = new BitSet();

  private final Set<List<String>> headersSeen = new HashSet<>();
  private final BitSet numberColumns = new BitSet();
  private final BitSet textColumns = new BitSet();
  private Block block = new Block();
  private boolean afterValues;
  private long allNumbers;
  private long longNumbers;

  /** Looks at these rows only. */
  public Blocks(Fields fields, int[] indexes) {
    List<SheetRow> rows =
        IntStream.of(indexes)
            .mapToObj(index -> new SheetRow(fields, index))
            .filter(row -> row.columns.length > 0)
            .toList();
    rows.forEach(this::count);
    if (2 * labelled.stream().map(column -> plainNumbers.getOrDefault(column, 0)).sum()
        < plainNumbers.values().stream().mapToInt(count -> count).sum() / 2) {
      labelled.clear();
    }
    String heading = "";
    boolean headingIsNew = false;
    for (SheetRow row : rows) {
      afterValues &= !row.followsGap;
      row.role = roleOf(row);
      if (row.role == SheetRow.Role.HEADING) {
        heading = String.join(" ", row.texts);
        headingIsNew = true;
        others.add(row);
      } else if (row.role == SheetRow.Role.HEADER) {
        if (holdsOnlyAttributes()) {
          block.header.addAll(block.rows);
          others.addAll(block.rows);
          block.rows.clear();
        }
        endBlock();
        heading = headingIsNew ? heading : "";
        block.header.add(row);
        headersSeen.add(valueTexts(row));
        others.add(row);
      } else {
        row.heading = heading;
        headingIsNew = false;
        add(row);
      }
      afterValues = row.role == SheetRow.Role.DATA;
    }
    endBlock();
  }

  private void count(SheetRow row) {
    boolean afterText = false;
    for (int k = 0; k < row.columns.length; k++) {
      afterText |= row.kinds[k] == Kind.TEXT;
      if (row.kinds[k] == Kind.NUMBER) {
        plainNumbers.merge(
            row.columns[k], Words.isPeriod(Words.withoutUnit(row.texts[k])) ? 0 : 1, Integer::sum);
        allNumbers++;
        longNumbers += row.texts[k].length() > 3 ? 1 : 0;
        if (afterText) {
          labelled.set(row.columns[k]);
        }
      }
    }
  }

  private void add(SheetRow row) {
    int[] numbers = IntStream.of(row.where(Kind.NUMBER)).map(k -> row.columns[k]).toArray();
    if (!afterValues
        && numbers.length > 0
        && IntStream.of(numbers)
            .allMatch(column -> textColumns.get(column) && !numberColumns.get(column))) {
      // Its numbers stand where the block above has only words.
      endBlock();
    }
    row.opensSection = !afterValues;
    block.rows.add(row);
    IntStream.of(numbers).forEach(numberColumns::set);
    IntStream.of(row.where(Kind.TEXT))
        .filter(k -> !Kind.isShortMark(row.texts[k]))
        .forEach(k -> textColumns.set(row.columns[k]));
  }

  /**
   * Whether the rows so far each have one number under all columns, as a header's line for a unit
   * or a count has.
   */
  private boolean holdsOnlyAttributes() {
    return list.isEmpty()
        && !block.header.isEmpty()
        && block.rows.size() < 3
        && block.rows.stream()
            .map(this::valueTexts)
            .allMatch(
                texts ->
                    texts.size() > 2
                        && Set.copyOf(texts).size() == 1
                        && Words.isDigits(texts.get(0)));
  }

  private void endBlock() {
    if (!block.rows.isEmpty()) {
      list.add(block);
      block = new Block();
      numberColumns.clear();
      textColumns.clear();
    }
  }

  private boolean holdsValues(int column) {
    return plainNumbers.getOrDefault(column, 0) > 0 && (labelled.isEmpty() || labelled.get(column));
  }

  private List<String> valueTexts(SheetRow row) {
    return IntStream.range(0, row.columns.length)
        .filter(k -> holdsValues(row.columns[k]))
        .mapToObj(k -> row.texts[k])
        .toList();
  }

  private boolean hasLabel(SheetRow row) {
    return !holdsValues(row.columns[0])
        || (row.kinds[0] == Kind.TEXT && textColumns.get(row.columns[0]));
  }

  private SheetRow.Role roleOf(SheetRow row) {
    int[] numbers = row.where(Kind.NUMBER);
    if (numbers.length == 0) {
      return roleOfWords(row);
    }
    int last = numbers[numbers.length - 1];
    boolean numberedText =
        last == numbers.length - 1
            && last + 1 < row.kinds.length
            && row.kinds[last + 1] == Kind.TEXT
            && !labelled.isEmpty()
            && !labelled.get(row.columns[last])
            && IntStream.range(last + 1, row.kinds.length)
                .noneMatch(k -> row.kinds[k] == Kind.MARK);
    if (numberedText && row.texts[last].length() < 5 && (row.columns.length == 2 || !afterValues)) {
      return SheetRow.Role.HEADING;
    }
    if (Words.opensANote(row.texts[0])
        && row.texts[0].contains(":")
        && Words.isPeriod(row.texts[last])) {
      return SheetRow.Role.HEADING;
    }
    return namesColumns(row) ? SheetRow.Role.HEADER : SheetRow.Role.DATA;
  }

  private SheetRow.Role roleOfWords(SheetRow row) {
    List<String> words =
        IntStream.of(row.where(Kind.TEXT))
            .filter(
                k ->
                    holdsValues(row.columns[k])
                        && (!textColumns.get(row.columns[k]) || numberColumns.get(row.columns[k])))
            .mapToObj(k -> row.texts[k])
            .toList();
    if (words.isEmpty()) {
      boolean marked = row.columns.length > 1 && row.where(Kind.MARK).length > 0;
      boolean names =
          row.columns.length > 1
              && !afterValues
              && plainNumbers.containsKey(row.columns[row.columns.length - 1]);
      return marked ? SheetRow.Role.DATA : names ? SheetRow.Role.HEADER : SheetRow.Role.HEADING;
    }
    boolean marks = hasLabel(row) && words.stream().allMatch(Kind::isShortMark);
    if (block.rows.isEmpty()) {
      return marks && !block.header.isEmpty() && Set.copyOf(words).size() == 1 && isNamedAbove(row)
          ? SheetRow.Role.DATA
          : SheetRow.Role.HEADER;
    }
    if (afterValues && words.stream().allMatch(Words::isFlaggedNumber)) {
      return SheetRow.Role.DATA;
    }
    if (headersSeen.contains(valueTexts(row))
        || (!marks && words.size() > 2 && holdsOnlyAttributes())) {
      return SheetRow.Role.HEADER;
    }
    if (row.columns.length == 1) {
      return SheetRow.Role.HEADING;
    }
    boolean sameWords = Set.copyOf(words).size() < (marks ? 3 : 2);
    return hasLabel(row) && sameWords && (afterValues || (marks && Set.copyOf(words).size() == 1))
        ? SheetRow.Role.DATA
        : SheetRow.Role.HEADER;
  }

  /** Whether the header so far already names every column that this row fills. */
  private boolean isNamedAbove(SheetRow row) {
    if (block.header.isEmpty()) {
      return false;
    }
    int[] named = block.header.get(block.header.size() - 1).columns;
    return IntStream.of(row.columns)
        .skip(1)
        .allMatch(column -> Arrays.binarySearch(named, column) >= 0);
  }

  /** Whether a row's numbers are years, dates or column numbers over columns of values. */
  private boolean namesColumns(SheetRow row) {
    List<String> written =
        IntStream.of(row.where(Kind.NUMBER))
            .filter(k -> holdsValues(row.columns[k]))
            .mapToObj(k -> Words.withoutUnit(row.texts[k]))
            .toList();
    List<String> years = written.stream().map(Words::asPlainYear).toList();
    List<String> numbers =
        years.stream().allMatch(Words::isYear) && isEvenlySpaced(years) ? years : written;
    if (numbers.isEmpty()) {
      return false;
    }
    long words =
        IntStream.of(row.where(Kind.TEXT))
            .filter(k -> holdsValues(row.columns[k]) && !Kind.isShortMark(row.texts[k]))
            .count();
    if (words > (numbers.contains("0") ? 1 : 0)
        && !afterValues
        && numbers.stream()
            .allMatch(
                number -> number.equals("0") || number.equals("000") || Words.isPeriod(number))) {
      return true;
    }
    boolean top = block.rows.isEmpty();
    boolean codes =
        numbers.stream().allMatch(Words::isDigits) && !isNamedAbove(row) && !labelled.isEmpty();
    if (top
        && codes
        && !block.header.isEmpty()
        && 2 * Set.copyOf(numbers).size() <= numbers.size()
        && Set.copyOf(numbers).size() > 1) {
      return true;
    }
    if (top
        && codes
        && (3 * words > Math.max(3, numbers.size())
            || (!hasLabel(row) && list.isEmpty() && (words > 0 || numbers.size() > 1)))) {
      return true;
    }
    boolean periods = numbers.stream().allMatch(Words::isPeriod);
    if (!periods && !countsUp(numbers)) {
      return false;
    }
    if (!periods && !afterValues && 3 * longNumbers > 2 * allNumbers) {
      // Among large figures, 1, 2, 3 only number the columns.
      return true;
    }
    if (!hasLabel(row)) {
      return !afterValues || (numbers.size() > 1 && isEvenlySpaced(numbers));
    }
    if (!top && headersSeen.contains(valueTexts(row)) && (numbers.size() > 1 || !afterValues)) {
      return true;
    }
    if (top && !isNamedAbove(row)) {
      return periods ? numbers.size() > 1 || block.header.isEmpty() : numbers.size() > 3;
    }
    boolean ownBlock =
        top
            ? numbers.size() > 2 || !hasLabel(block.header.get(block.header.size() - 1))
            : !afterValues || numbers.size() > 3;
    return periods && ownBlock && numbers.size() > 1 && isEvenlySpaced(numbers);
  }

  private static boolean countsUp(List<String> numbers) {
    List<String> bare =
        numbers.stream()
            .map(
                number ->
                    number.startsWith("(") ? number.substring(1, number.length() - 1) : number)
            .toList();
    return bare.size() > 2
        && bare.stream().allMatch(number -> number.length() < 4 && Words.isDigits(number))
        && Integer.parseInt(bare.get(0)) < 5
        && IntStream.range(1, bare.size())
            .allMatch(k -> Integer.parseInt(bare.get(k)) == Integer.parseInt(bare.get(k - 1)) + 1);
  }

  /**
   * Whether the distinct numbers are two or more, and one year, five or ten apart. Dates always
   * are.
   */
  private static boolean isEvenlySpaced(List<String> numbers) {
    if (!numbers.stream().allMatch(Words::isYear)) {
      return true;
    }
    int[] years = numbers.stream().mapToInt(Integer::parseInt).distinct().sorted().toArray();
    return years.length > 1
        && Set.of(1, 5, 10).contains(years[1] - years[0])
        && IntStream.range(1, years.length)
            .allMatch(k -> years[k] - years[k - 1] == years[1] - years[0]);
  }
}
