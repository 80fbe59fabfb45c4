package dev.crossfoot.sheet.grid;

import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.number.PlainNumber;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A delimited text file that is regular, as {@link ByteRows} defines that and as nearly all long
 * files are. It is read and written in its own bytes, and takes five more for each row. It has the
 * fields that a {@link CsvGrid} would have.
 */
final class ByteGrid extends TextGrid {
  /** This much of a file's start tells its dialect. */
  private static final int HEAD = 1 << 18;

  private static final int ROWS_WRITTEN_AT_ONCE = 1 << 12;

  private final ByteRows rows;
  private final byte[] bytes;
  private final Charset charset;

  private ByteGrid(String name, Dialect dialect, ByteRows rows, DoubleConsumer progress) {
    super(name, dialect, progress);
    this.rows = rows;
    bytes = rows.bytes;
    charset = dialect.encoding().charset();
  }

  /** Empty if the file is not regular, or has bytes that its encoding cannot read. */
  static Optional<Grid> of(
      String name,
      byte[] bytes,
      Encoding encoding,
      @Nullable Character delimiter,
      DoubleConsumer progress) {
    int first = encoding.markLength();
    if (!encoding.extendsAscii() || bytes.length == first) {
      return Optional.empty();
    }
    int end = ByteScan.lineStart(bytes, Math.min(bytes.length, HEAD));
    Dialect dialect =
        Dialect.detect(
                new String(bytes, first, end - first, encoding.charset()), encoding, delimiter)
            .ending(bytes[bytes.length - 1] == '\n');
    if (dialect.delimiter() > '~'
        || "\"\r\n".indexOf(dialect.delimiter()) >= 0
        || dialect.newline().equals("\r")) {
      return Optional.empty();
    }
    return ByteRows.of(
            bytes, first + dialect.opening().getBytes(encoding.charset()).length, dialect, progress)
        .filter(rows -> rows.count > 0 && (rows.isAscii || encoding.reads(bytes)))
        .map(rows -> new ByteGrid(name, dialect, rows, progress));
  }

  @Override
  int lineOf(int row) {
    return row + (dialect.opening().isEmpty() ? 1 : 2);
  }

  @Override
  public int rows() {
    return rows.count;
  }

  @Override
  public int width(int row) {
    return rows.width(row);
  }

  @Override
  public String text(int row, int column) {
    if (column >= width(row)) {
      return "";
    }
    int from = rows.start(row, column);
    return decode(from, rows.endOfField(from, rows.end(row)));
  }

  private String decode(int from, int to) {
    return rows.isQuoted(from, to)
        ? new String(bytes, from + 1, to - from - 2, charset).replace("\"\"", "\"")
        : new String(bytes, from, to - from, charset);
  }

  @Override
  public Labels labels(int[] chosen, int column) {
    Labels[] parts = new Labels[(chosen.length + Chunks.ROWS - 1) / Chunks.ROWS];
    Chunks.ofRows(
        chosen.length, (from, to) -> parts[from / Chunks.ROWS] = labels(chosen, from, to, column));
    return Labels.joined(List.of(parts));
  }

  private Labels labels(int[] chosen, int first, int last, int column) {
    Labels labels = new Labels(last - first);
    ByteCodes codes = new ByteCodes(bytes, (from, to) -> labels.codeOf(decode(from, to)));
    for (int place = first; place < last; place++) {
      int end = rows.end(chosen[place]);
      int from = column < width(chosen[place]) ? rows.start(chosen[place], column) : end;
      labels.setCode(place - first, codes.of(from, rows.endOfField(from, end)));
    }
    return labels;
  }

  @Override
  public long plainNumber(int row, int column, char mark) {
    if (column >= width(row)) {
      return PlainNumber.NONE;
    }
    int from = rows.start(row, column);
    int to = rows.endOfField(from, rows.end(row));
    int quotes = rows.isQuoted(from, to) ? 1 : 0;
    return PlainNumber.parse(bytes, from + quotes, to - quotes, mark);
  }

  @Override
  public boolean startsFilled(int row) {
    int at = rows.start(row) + (rows.isQuoted(rows.start(row), rows.end(row)) ? 1 : 0);
    return at < rows.end(row) && bytes[at] > '"' && bytes[at] != dialect.delimiter();
  }

  @Override
  public List<Message> rewrite(Edits edits, String extension, OutputStream out) throws IOException {
    int chunks = (rows.count + ROWS_WRITTEN_AT_ONCE - 1) / ROWS_WRITTEN_AT_ONCE;
    BytePatches[] patched = new BytePatches[edits.isConcurrent() ? Chunks.wave(chunks) : 1];
    Arrays.setAll(patched, index -> new BytePatches(bytes, dialect));
    out.write(bytes, 0, rows.start(0));
    for (int next = 0; next < chunks; next += patched.length) {
      progress.accept((double) next / chunks);
      int first = next;
      int count = Math.min(patched.length, chunks - first);
      Chunks.each(
          count,
          index -> rewriteChunk((first + index) * ROWS_WRITTEN_AT_ONCE, edits, patched[index]));
      for (int index = 0; index < count; index++) {
        patched[index].writeTo(out);
      }
    }
    return List.of();
  }

  private void rewriteChunk(int first, Edits edits, BytePatches patches) {
    int last = Math.min(rows.count, first + ROWS_WRITTEN_AT_ONCE);
    patches.startAt(rows.start(first));
    for (int row = first; row < last; row++) {
      rewriteRow(row, edits, patches);
      if (row == edits.lastRow()) {
        for (List<Field> added : edits.newRows()) {
          patches.insertRow(rows.end(row), added);
        }
      }
    }
    patches.copyUpTo(Math.min(bytes.length, rows.start(last)));
  }

  private void rewriteRow(int row, Edits edits, BytePatches patches) {
    int end = rows.end(row);
    for (int column = 0, from = rows.start(row), width = width(row); column < width; column++) {
      int to = rows.endOfField(from, end);
      Field replacement = edits.replacement(row, column);
      if (replacement != null) {
        // A space or a quote, and no digit, at either end.
        boolean mayBePadded = from < to && (bytes[from] <= '"' || bytes[to - 1] <= '"');
        patches.replace(
            from,
            to,
            mayBePadded
                ? CsvOutput.paddedLike(decode(from, to), replacement.text())
                : replacement.text(),
            rows.isQuoted(from, to));
      }
      if (column == edits.lastColumn()) {
        for (Field added : edits.newFields(row)) {
          patches.insertField(to, added, rows.isQuoted(from, to));
        }
      }
      from = to + 1;
    }
  }
}
