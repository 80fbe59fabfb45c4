package dev.crossfoot.sheet.layout;

import dev.crossfoot.sheet.number.FieldKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells headers and headings from rows of values, top down, and gathers them into blocks. */
final class RowKinds {
  /** The parts that a row can play. */
  private enum RowKind {
    /** It names columns. */
    HEADER,
    /** It is a title, a heading or a note. */
    HEADING,
    /** It holds values, or marks in their place. */
    DATA
  }

  private final Fields fields;
  private final Settings settings;
  private final List<SheetRow> sample;
  private final List<Block> list = new ArrayList<>();
  private final BitSet others = new BitSet();

  /** By column, how many of its numbers could be amounts and no years. */
  private final Map<Integer, Integer> plainNumbers = new HashMap<>();

  /** The columns in which a number stands to the right of a text; none if that is rare. */
  private final BitSet labelled = new BitSet();

  private final Set<List<String>> headersSeen = new HashSet<>();
  private long allNumbers;
  private long longNumbers;

  /** The block so far: its header, its rows of values, and where those have numbers and words. */
  private List<SheetRow> header = new ArrayList<>();

  private final int[] rows;
  private int count;
  private final BitSet numberColumns = new BitSet();
  private final BitSet textColumns = new BitSet();
  private NavigableMap<Integer, String> headings = new TreeMap<>();
  private boolean afterValues;
  private boolean sawNumberedColumns;

  /** Takes the rows that tell which columns hold values. */
  RowKinds(Fields fields, int[] sampled, Settings settings) {
    this.fields = fields;
    this.settings = settings;
    rows = new int[Math.max(0, fields.bottom() - fields.top())];
    sample =
        IntStream.of(sampled)
            .mapToObj(index -> new SheetRow(fields, index))
            .filter(row -> row.columns.length > 0)
            .toList();
    sample.forEach(this::count);
    if (2 * labelled.stream().map(column -> plainNumbers.getOrDefault(column, 0)).sum()
        < plainNumbers.values().stream().mapToInt(numbers -> numbers).sum() / 2) {
      labelled.clear();
    }
  }

  private void count(SheetRow row) {
    boolean afterText = false;
    for (int k = 0; k < row.columns.length; k++) {
      afterText |= row.kinds[k] == FieldKind.TEXT;
      if (row.kinds[k] == FieldKind.NUMBER) {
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

  /**
   * Takes the plain rows from this one on as rows of values, if they follow one, and gives the next
   * row. No rule here makes them anything else, unless a header has numbered the columns.
   */
  int takeValues(int from, boolean[] plain) {
    int row = from;
    if (followsValues(from) && !sawNumberedColumns) {
      while (row < plain.length && plain[row]) {
        rows[count++] = row++;
      }
    }
    return row;
  }

  private boolean followsValues(int row) {
    return count > 0 && rows[count - 1] == row - 1;
  }

  /** Takes the next row that is not blank. */
  void add(SheetRow row, boolean holdsValues) {
    afterValues = followsValues(row.index);
    switch (holdsValues ? RowKind.DATA : isNamedHeader(row) ? RowKind.HEADER : kindOf(row)) {
      case HEADING -> {
        headings.put(row.index, String.join(" ", row.texts));
        others.set(row.index);
      }
      case HEADER -> {
        if (holdsOnlyAttributes()) {
          IntStream.of(rows)
              .limit(count)
              .forEach(index -> addToHeader(new SheetRow(fields, index)));
          count = 0;
        }
        endBlock();
        addToHeader(row);
      }
      case DATA -> addValues(row);
    }
  }

  private void addToHeader(SheetRow row) {
    header.add(row);
    headersSeen.add(valueTexts(row));
    sawNumberedColumns |= countsUp(valueTexts(row));
    others.set(row.index);
  }

  private void addValues(SheetRow row) {
    int[] numbers = IntStream.of(row.where(FieldKind.NUMBER)).map(k -> row.columns[k]).toArray();
    if (!afterValues
        && numbers.length > 0
        && IntStream.of(numbers)
            .allMatch(column -> textColumns.get(column) && !numberColumns.get(column))) {
      // Its numbers stand where the block above has only words.
      endBlock();
    }
    rows[count++] = row.index;
    IntStream.of(numbers).forEach(numberColumns::set);
    IntStream.of(row.where(FieldKind.TEXT))
        .filter(k -> !FieldKind.isShortMark(row.texts[k]))
        .forEach(k -> textColumns.set(row.columns[k]));
  }

  /** Whether the options say that the first block's header is this row, though it has numbers. */
  private boolean isNamedHeader(SheetRow row) {
    return list.isEmpty()
        && count == 0
        && (Stream.of(row.texts).anyMatch(settings.values::contains)
            || (settings.style == Settings.Style.CROSS
                && header.isEmpty()
                && row.columns.length > 1));
  }

  /** Whether each row so far has one number under all columns, as a header's line of units has. */
  private boolean holdsOnlyAttributes() {
    return list.isEmpty()
        && !header.isEmpty()
        && count < 3
        && IntStream.of(rows)
            .limit(count)
            .mapToObj(index -> valueTexts(new SheetRow(fields, index)))
            .allMatch(
                texts ->
                    texts.size() > 2
                        && Set.copyOf(texts).size() == 1
                        && Words.isDigits(texts.get(0)));
  }

  private void endBlock() {
    if (count > 0) {
      list.add(new Block(fields, Arrays.copyOf(rows, count), header, headings));
      headings = new TreeMap<>(headings.tailMap(rows[count - 1], false));
      header = new ArrayList<>();
      count = 0;
      numberColumns.clear();
      textColumns.clear();
    }
  }

  /** Hands over the blocks, and the rows that hold no values. */
  void finish(List<Block> blocks, BitSet otherRows) {
    endBlock();
    blocks.addAll(list);
    otherRows.or(others);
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
        || (row.kinds[0] == FieldKind.TEXT && textColumns.get(row.columns[0]));
  }

  private RowKind kindOf(SheetRow row) {
    int[] numbers = row.where(FieldKind.NUMBER);
    if (numbers.length == 0) {
      return kindOfWords(row);
    }
    if (row.columns.length == 1 && !holdsValues(row.columns[0]) && !labelled.isEmpty()) {
      return RowKind.HEADING;
    }
    if (!afterValues
        && numbers.length > 3
        && numbers.length == row.columns.length
        && row.texts[0].equals("1")
        && countsUp(List.of(row.texts))) {
      return RowKind.HEADER;
    }
    int last = numbers[numbers.length - 1];
    boolean numberedText =
        last == numbers.length - 1
            && last + 1 < row.kinds.length
            && row.kinds[last + 1] == FieldKind.TEXT
            && !labelled.isEmpty()
            && !labelled.get(row.columns[last])
            && IntStream.range(last + 1, row.kinds.length)
                .noneMatch(k -> row.kinds[k] == FieldKind.MARK);
    if (numberedText && row.texts[last].length() < 5 && (row.columns.length == 2 || !afterValues)) {
      return RowKind.HEADING;
    }
    if (row.texts[0].contains(":")
        && (Words.opensANote(row.texts[0]) || (count == 0 && row.columns.length == 2))
        && Words.isPeriod(row.texts[last])) {
      return RowKind.HEADING;
    }
    return namesColumns(row) ? RowKind.HEADER : RowKind.DATA;
  }

  private RowKind kindOfWords(SheetRow row) {
    List<String> words =
        IntStream.of(row.where(FieldKind.TEXT))
            .filter(
                k ->
                    holdsValues(row.columns[k])
                        && (!textColumns.get(row.columns[k]) || numberColumns.get(row.columns[k])))
            .mapToObj(k -> row.texts[k])
            .toList();
    if (words.isEmpty()) {
      boolean marked = row.columns.length > 1 && row.where(FieldKind.MARK).length > 0;
      boolean names =
          row.columns.length > 1
              && !afterValues
              && (plainNumbers.containsKey(row.lastColumn())
                  || (count == 0
                      && plainNumbers.containsKey(row.columns[0])
                      && row.index + 1 < fields.bottom()
                      && Arrays.equals(row.columns, fields.filled(row.index + 1))));
      return marked ? RowKind.DATA : names ? RowKind.HEADER : RowKind.HEADING;
    }
    boolean marks = hasLabel(row) && words.stream().allMatch(FieldKind::isShortMark);
    if (count == 0) {
      return Set.copyOf(words).size() == 1
              && isNamedAbove(row)
              && (marks || isLikeLaterRows(row, words))
          ? RowKind.DATA
          : RowKind.HEADER;
    }
    if (afterValues && words.stream().allMatch(Words::isFlaggedNumber)) {
      return RowKind.DATA;
    }
    if (headersSeen.contains(valueTexts(row))
        || (!marks && words.size() > 2 && holdsOnlyAttributes())) {
      return RowKind.HEADER;
    }
    if (row.columns.length == 1 || endsBeforeTheValues(row)) {
      return RowKind.HEADING;
    }
    boolean sameWords = Set.copyOf(words).size() < (marks ? 3 : 2);
    return hasLabel(row) && sameWords && (afterValues || (marks && Set.copyOf(words).size() == 1))
        ? RowKind.DATA
        : RowKind.HEADER;
  }

  /**
   * Whether a row has words only over columns that seldom hold numbers, as a journal entry's
   * caption has.
   */
  private boolean endsBeforeTheValues(SheetRow row) {
    int most = Collections.max(plainNumbers.values());
    return numberColumns.length() > row.lastColumn() + 1
        && IntStream.of(row.columns)
            .allMatch(column -> 4 * plainNumbers.getOrDefault(column, 0) < most);
  }

  /** Whether a first row has a word for its one value, and is no second row of the header. */
  private boolean isLikeLaterRows(SheetRow row, List<String> words) {
    if (words.size() > 1
        || !hasLabel(row)
        || !Arrays.equals(header.get(header.size() - 1).columns, row.columns)
        || Words.namesAUnit(words.get(0))
        || new Wording(words.get(0)).is(Meaning.VALUE)) {
      return false;
    }
    List<String> below =
        sample.stream()
            .filter(other -> other.index > row.index)
            .map(other -> other.texts[0])
            .toList();
    return below.contains(row.texts[0]) || 2 * Set.copyOf(below).size() > below.size();
  }

  /** Whether the header so far already names every column that this row fills. */
  private boolean isNamedAbove(SheetRow row) {
    if (header.isEmpty()) {
      return false;
    }
    int[] named = header.get(header.size() - 1).columns;
    return IntStream.of(row.columns)
        .skip(1)
        .allMatch(column -> Arrays.binarySearch(named, column) >= 0);
  }

  /** Whether a row's numbers are years, dates or column numbers over columns of values. */
  private boolean namesColumns(SheetRow row) {
    List<String> written =
        IntStream.of(row.where(FieldKind.NUMBER))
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
        IntStream.of(row.where(FieldKind.TEXT))
            .filter(k -> holdsValues(row.columns[k]) && !FieldKind.isShortMark(row.texts[k]))
            .count();
    if (words > (numbers.contains("0") ? 1 : 0)
        && !afterValues
        && numbers.stream()
            .allMatch(
                number -> number.equals("0") || number.equals("000") || Words.isPeriod(number))) {
      return true;
    }
    boolean top = count == 0;
    boolean codes =
        numbers.stream().allMatch(Words::isDigits) && !isNamedAbove(row) && !labelled.isEmpty();
    if (top
        && codes
        && !header.isEmpty()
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
      return periods
          ? numbers.size() > 1 || header.isEmpty()
          : numbers.size() > (header.isEmpty() ? 2 : 3);
    }
    boolean ownBlock =
        top
            ? numbers.size() > 2 || !hasLabel(header.get(header.size() - 1))
            : !afterValues || numbers.size() > 3;
    return periods && ownBlock && numbers.size() > 1 && isEvenlySpaced(numbers);
  }

  static boolean countsUp(List<String> numbers) {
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
