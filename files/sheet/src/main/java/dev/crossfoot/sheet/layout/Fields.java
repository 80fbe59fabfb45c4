package dev.crossfoot.sheet.layout;

import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.sheet.grid.Area;
import dev.crossfoot.sheet.grid.Chunks;
import dev.crossfoot.sheet.grid.Grid;
import dev.crossfoot.sheet.grid.Unread;
import dev.crossfoot.sheet.message.Place;
import dev.crossfoot.sheet.message.SheetException;
import dev.crossfoot.sheet.number.DurationText;
import dev.crossfoot.sheet.number.FieldKind;
import dev.crossfoot.sheet.number.PlainNumber;
import java.text.Normalizer;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The chosen area of a grid, with its fields trimmed and classified. */
public final class Fields {
  /** Whether the durations count as numbers, and other numbers as texts. */
  public final boolean durations;

  private final Grid grid;
  private final Area area;
  private final Set<String> missing;
  private final boolean hasMissingNumber;
  private final Map<Long, Unread> unread = new LinkedHashMap<>();

  /** A header that R wrote without a field over its row names is read one column to the right. */
  private int shiftedRow = -1;

  /** Looks at all of a grid, whose amounts may be its durations. */
  public Fields(Grid grid, boolean durations) {
    this(grid, Area.ALL, List.of(), durations);
  }

  /** Looks at the area of a grid that the settings name. */
  public Fields(Grid grid, Settings settings) {
    this(grid, settings.area, settings.missing, settings.durations);
  }

  private Fields(Grid grid, Area area, List<String> missing, boolean durations) {
    this.durations = durations;
    this.missing = missing.stream().map(Fields::clean).collect(Collectors.toSet());
    hasMissingNumber = this.missing.stream().anyMatch(text -> text.matches("-?[\\d.,]*\\d"));
    this.grid = grid;
    this.area = area;
    grid.unread().stream()
        .filter(field -> area.holds(field.row(), field.column()))
        .forEach(field -> unread.put(Addresses.key(field.row(), field.column()), field));
  }

  /** Without any kind of space around it, and with accents composed. */
  static String clean(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isSpace(text.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff'));
  }

  /** A label as it is compared: trimmed, and with its accents composed. */
  public static String normal(String label) {
    return Normalizer.normalize(clean(label), Normalizer.Form.NFC);
  }

  /** The grid. */
  public Grid grid() {
    return grid;
  }

  int top() {
    return area.top();
  }

  int bottom() {
    return Math.min(area.bottom(), grid.rows());
  }

  void shift(int row) {
    shiftedRow = row;
  }

  int width(int row) {
    return Math.min(area.right(), grid.width(row) + (row == shiftedRow ? 1 : 0));
  }

  private int usedWidth(int row) {
    return Math.min(width(row), grid.usedWidth(row) + 1);
  }

  /** A field's trimmed text; empty outside the area. */
  public String text(int row, int column) {
    int at = row == shiftedRow ? column - 1 : column;
    return at < area.left() || at >= area.right() ? "" : clean(grid.text(row, at));
  }

  /** The same, normalised, with merged blocks filled. */
  public String label(int row, int column) {
    return normal(row == shiftedRow ? text(row, column) : grid.label(row, column));
  }

  /**
   * As {@link Grid#plainNumber}; none at all if the user lets some number stand for a missing one.
   */
  long plainNumber(int row, int column, char mark) {
    boolean asInGrid = row != shiftedRow && column >= area.left() && column < area.right();
    return asInGrid && !hasMissingNumber && !durations
        ? grid.plainNumber(row, column, mark)
        : PlainNumber.NONE;
  }

  /** What a field holds. */
  public FieldKind kind(int row, int column) {
    String text = text(row, column);
    Unread field = unread.isEmpty() ? null : unread.get(Addresses.key(row, column));
    if (field != null && field.reason() == Unread.Reason.TABLE_HEADER) {
      return FieldKind.TEXT;
    }
    if (field != null || isNamedMissing(text)) {
      return FieldKind.MARK;
    }
    FieldKind kind =
        !text.isEmpty() && grid.number(row, column) != null ? FieldKind.NUMBER : FieldKind.of(text);
    if (durations && kind == FieldKind.NUMBER) {
      return text.equals("0") ? FieldKind.MARK : FieldKind.TEXT;
    }
    return durations && DurationText.parse(text) != null ? FieldKind.NUMBER : kind;
  }

  private boolean isNamedMissing(String text) {
    return !missing.isEmpty() && missing.contains(text);
  }

  /** Whether a field with this text is no number, whatever the text looks like. */
  boolean isBarred(int row, int column, String text) {
    return isNamedMissing(text)
        || (!unread.isEmpty() && unread.containsKey(Addresses.key(row, column)));
  }

  /** The fields of the area that the file keeps from being read as numbers. */
  public Collection<Unread> unread() {
    return unread.values();
  }

  /** Whether a field that stands in place of a number is a mark for a missing or withheld one. */
  public boolean isMark(int row, int column) {
    FieldKind kind = kind(row, column);
    return kind == FieldKind.MARK
        || (kind == FieldKind.TEXT && FieldKind.isShortMark(text(row, column)));
  }

  /** Whether a row holds one text and nothing else. */
  public boolean isHeading(int row) {
    int[] filled = filled(row);
    return filled.length == 1 && kind(row, filled[0]) == FieldKind.TEXT;
  }

  /** The fields of a row that are words, as one text. */
  public String words(int row) {
    return IntStream.of(filled(row))
        .filter(column -> kind(row, column) == FieldKind.TEXT)
        .mapToObj(column -> normal(text(row, column)))
        .collect(Collectors.joining(" "));
  }

  /** The {@link Addresses#key} of each field of an area that is moved down and across. */
  public LongStream placesIn(Area some, int down, int across) {
    return IntStream.range(
            Math.max(0, some.top() + down),
            (int) Math.min((long) some.bottom() + down, grid.rows()))
        .boxed()
        .flatMapToLong(
            row ->
                IntStream.range(
                        Math.max(0, some.left() + across),
                        (int) Math.min((long) some.right() + across, grid.width(row)))
                    .mapToLong(column -> Addresses.key(row, column)));
  }

  /** Every row of the area. */
  public int[] rows() {
    return IntStream.range(top(), bottom()).toArray();
  }

  /** The columns of a row that are not empty. */
  public int[] filled(int row) {
    return IntStream.range(area.left(), usedWidth(row))
        .filter(column -> !text(row, column).isEmpty())
        .toArray();
  }

  boolean isBlank(int row) {
    if (area.left() == 0 && grid.startsFilled(row)) {
      return false;
    }
    for (int column = area.left(); column < usedWidth(row); column++) {
      if (!text(row, column).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** The first row from this one on that is not blank, or the bottom. */
  int nextFilled(int row) {
    while (row < bottom() && isBlank(row)) {
      row++;
    }
    return row;
  }

  /**
   * For each row, whether it is as wide as the one above, starts with a filled field and ends in a
   * plain number that is no year or date. It may say false of any row.
   */
  boolean[] endsInPlainAmount() {
    boolean[] plain = new boolean[bottom()];
    if (area.equals(Area.ALL)) {
      Chunks.ofRows(
          plain.length,
          (from, to) -> {
            int above = from == 0 ? -1 : grid.width(from - 1);
            for (int row = from; row < to; row++) {
              int width = grid.width(row);
              long number = plainNumber(row, width - 1, '.');
              number = number == PlainNumber.NONE ? plainNumber(row, width - 1, ',') : number;
              plain[row] =
                  width == above
                      && number != PlainNumber.NONE
                      && grid.startsFilled(row)
                      && !mayBeAPeriod(number);
              above = width;
            }
          });
    }
    return plain;
  }

  private static boolean mayBeAPeriod(long number) {
    long year = PlainNumber.scale(number) == 0 ? PlainNumber.digits(number) : 0;
    while (year >= 100_000) {
      year /= 100;
    }
    return year >= 1900 && year < 2100;
  }

  /** A refusal of the whole file. */
  public SheetException refuse(Object... message) {
    return new SheetException(Place.of(grid.name()), message);
  }

  /** A refusal that names a row. */
  public SheetException refuseRow(int row, Object... message) {
    return new SheetException(grid.place(row), message);
  }

  /** A refusal that names a field. */
  public SheetException refuseField(int row, int column, Object... message) {
    return new SheetException(grid.place(row, column), message);
  }
}
