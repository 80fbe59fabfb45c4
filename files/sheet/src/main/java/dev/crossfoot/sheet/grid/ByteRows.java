package dev.crossfoot.sheet.grid;

import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * The rows and fields of a regular CSV file, in its own bytes. It is <em>regular</em> if each line
 * is one row of few fields, all lines end alike, and quotes stand only round whole fields. Only
 * where each row starts is kept, and a field is found by a look through its row.
 */
final class ByteRows {
  private static final int MOST_FIELDS = 40;
  private static final byte QUOTE = '"';
  private static final int CHUNK = 1 << 15;

  final byte[] bytes;
  final int count;

  /** Whether every byte is ASCII. */
  final boolean isAscii;

  private final byte delimiter;
  private final int newlineLength;

  /** For each row and one more, where it starts. The last row counts as ended even if it is not. */
  private final int[] start;

  private final byte[] widths;

  private volatile boolean irregular;

  private ByteRows(byte[] bytes, int first, Dialect dialect, DoubleConsumer progress) {
    this.bytes = bytes;
    delimiter = (byte) dialect.delimiter();
    newlineLength = dialect.newline().length();
    isAscii = ByteScan.isAscii(bytes, first);
    int[] edges = edges(first);
    int[] firstRow = new int[edges.length];
    Chunks.each(
        edges.length - 1,
        chunk -> firstRow[chunk + 1] = ByteScan.newlines(bytes, edges[chunk], edges[chunk + 1]));
    for (int chunk = 1; chunk < edges.length; chunk++) {
      firstRow[chunk] += firstRow[chunk - 1];
    }
    count =
        firstRow[edges.length - 1] + (first < bytes.length && !dialect.endsWithNewline() ? 1 : 0);
    start = new int[count + 1];
    widths = new byte[count];
    start[0] = first;
    int chunks = edges.length - 1;
    for (int next = 0; next < chunks && !irregular; next += Chunks.wave(chunks)) {
      progress.accept((double) next / chunks);
      int done = next;
      Chunks.each(
          Math.min(Chunks.wave(chunks), chunks - done),
          chunk -> index(edges[done + chunk], edges[done + chunk + 1], firstRow[done + chunk]));
    }
  }

  /**
   * The rows from this byte on; empty if the file is not regular. The listener is told the share
   * done.
   */
  static Optional<ByteRows> of(byte[] bytes, int first, Dialect dialect, DoubleConsumer progress) {
    return Optional.of(new ByteRows(bytes, first, dialect, progress))
        .filter(rows -> !rows.irregular);
  }

  /** Where chunks of whole lines start, and last the file's end. */
  private int[] edges(int first) {
    IntStream.Builder edges = IntStream.builder().add(first);
    for (int edge = first; edge < bytes.length; edges.add(edge)) {
      edge = ByteScan.lineStart(bytes, edge + Math.min(CHUNK, bytes.length - edge));
    }
    return edges.build().toArray();
  }

  private void index(int from, int to, int firstRow) {
    for (int at = from, row = firstRow; at < to; start[++row] = at) {
      int end = endOfRegularRow(at, row);
      if (end < 0) {
        irregular = true;
        return;
      }
      at = end + newlineLength;
    }
  }

  /** Where a row's last field ends, or -1 if the row is not regular. Notes its width. */
  private int endOfRegularRow(int from, int row) {
    int width = 1;
    int at = from;
    for (; at < bytes.length; at++) {
      byte each = bytes[at];
      width += each == delimiter ? 1 : 0;
      if (each <= QUOTE) {
        if (each == '\n' || each == '\r') {
          break;
        }
        at =
            each == QUOTE && (at == from || bytes[at - 1] == delimiter)
                ? closingQuote(at)
                : each == QUOTE || each == 0 ? -1 : at;
        if (at < 0) {
          return -1;
        }
      }
    }
    widths[row] = (byte) (at == from ? 0 : width);
    return width <= MOST_FIELDS && (at == bytes.length || isNewline(at)) ? at : -1;
  }

  private boolean isNewline(int at) {
    return newlineLength == 1
        ? bytes[at] == '\n'
        : bytes[at] == '\r' && at + 1 < bytes.length && bytes[at + 1] == '\n';
  }

  /**
   * Where the field that this quote opens is closed, or -1 if that is not at its end and in its
   * line.
   */
  private int closingQuote(int opening) {
    for (int at = opening + 1;
        at < bytes.length && bytes[at] != '\n' && bytes[at] != '\r' && bytes[at] != 0;
        at++) {

      if (bytes[at] == QUOTE) {
        byte next = ++at < bytes.length ? bytes[at] : delimiter;
        if (next != QUOTE) {
          return next == delimiter || next == '\n' || next == '\r' ? at - 1 : -1;
        }
      }
    }
    return -1;
  }

  int width(int row) {
    return widths[row];
  }

  int start(int row) {
    return start[row];
  }

  /** Where a row ends, before its newline. */
  int end(int row) {
    return start[row + 1] - newlineLength;
  }

  /** Where one of a row's fields starts. */
  int start(int row, int column) {
    int at = start[row];
    for (int skipped = 0, end = end(row); skipped < column; skipped++) {
      at = endOfField(at, end) + 1;
    }
    return at;
  }

  /** Where the field that starts here ends, in a row that ends at {@code end}. */
  int endOfField(int from, int end) {
    int at = from;
    if (isQuoted(from, end)) {
      for (boolean inside = false; at < end && (inside || bytes[at] != delimiter); at++) {
        inside ^= bytes[at] == QUOTE;
      }
    }
    while (at < end && bytes[at] != delimiter) {
      at++;
    }
    return at;
  }

  boolean isQuoted(int from, int to) {
    return from < to && bytes[from] == QUOTE;
  }
}
