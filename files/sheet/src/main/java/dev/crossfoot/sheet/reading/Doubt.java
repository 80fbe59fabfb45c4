package dev.crossfoot.sheet.reading;

import dev.crossfoot.sheet.evidence.Figure;
import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.sheet.grid.Area;
import dev.crossfoot.sheet.grid.Grid;
import dev.crossfoot.sheet.message.Message;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/**
 * A decision that was close, or a total whose parts were not found.
 *
 * @param kind what sort of doubt it is
 * @param sheet the sheet that it is about
 * @param cells where; they lie in at most three rows or three columns
 * @param message the warning, with the option that settles it
 */
public record Doubt(Kind kind, Grid sheet, List<Area> cells, Message message) {
  static final int MOST_LINES = 3;

  /** The sorts of doubt. Reports name them in lower case. */
  public enum Kind {
    MAY_BE_NO_AMOUNT,
    MAY_BE_AN_AMOUNT,
    PARTS_NOT_FOUND,
    MISSES_ITS_PARTS,
    SUM_NOT_KEPT,
    NOT_A_NUMBER,
    UNKNOWN_RESULT,
    NOTHING_CHANGED
  }

  /** A doubt about some figures, of which there is at least one. */
  public static Doubt about(Kind kind, Grid sheet, Collection<Figure> figures, Object... text) {
    return at(
        kind,
        sheet,
        figures.stream().mapToLong(figure -> Addresses.key(figure.row, figure.column)).toArray(),
        text);
  }

  /**
   * The same for fields. Where they lie in many rows and many columns, the first columns stand for
   * all.
   */
  static Doubt at(Kind kind, Grid sheet, long[] fields, Object... text) {
    boolean narrow = LongStream.of(fields).map(Addresses::row).distinct().count() <= MOST_LINES;
    Set<Long> columns =
        LongStream.of(fields)
            .map(Addresses::column)
            .distinct()
            .sorted()
            .limit(MOST_LINES)
            .boxed()
            .collect(Collectors.toSet());
    List<Area> cells =
        Addresses.cover(
            LongStream.of(fields)
                .filter(field -> narrow || columns.contains((long) Addresses.column(field)))
                .distinct()
                .toArray());
    return in(kind, sheet, cells, text);
  }

  static Doubt in(Kind kind, Grid sheet, List<Area> cells, Object... text) {
    return new Doubt(
        kind,
        sheet,
        cells,
        Message.of(text).at(sheet.place(cells.get(0).top(), cells.get(0).left())).asWarning());
  }
}
