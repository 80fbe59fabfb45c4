package dev.crossfoot.sheet.grid;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Place;
import dev.crossfoot.sheet.message.SheetException;
import dev.crossfoot.sheet.number.FieldKind;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Any delimited text file, as FastCSV reads it, with all its fields in one array. */
final class CsvGrid extends TextGrid {
  private static final int ROWS_A_REPORT = 1 << 12;

  private final byte[] bytes;
  private final char[] characters;
  private final BitSet quoted = new BitSet();
  private int[] fieldStart = new int[1024];
  private int[] rowStart = new int[256];
  private int[] lineOf = new int[256];
  private int fields;
  private int rows;

  private CsvGrid(
      String name, byte[] bytes, Dialect dialect, String text, DoubleConsumer progress) {
    super(name, dialect, progress);
    this.bytes = bytes;
    characters = new char[text.length()];

    int from = dialect.opening().length();
    int line = dialect.opening().isEmpty() ? 1 : 2;
    CsvReader.CsvReaderBuilder reader =
        lenientReader(dialect.delimiter(), text).allowUnclosedQuote(false);
    while (from < text.length()) {
      Collector collector = new Collector(line);
      try {
        StringReader rest = new StringReader(text);
        rest.skip(from);
        reader.build(collector, rest).forEach(row -> {});
        return;
      } catch (CsvParseException strayQuote) {
        if (strayQuote.getCause() instanceof OutOfMemoryError error) {
          throw error;
        }
        for (; line < collector.line(); line++) {
          from = nextLine(text, from);
        }
        int next = nextLine(text, from);
        keepAsText(text.substring(from, next).replaceFirst("[\r\n]+$", ""), line++);
        from = next;
      } catch (IOException impossibleForAString) {
        throw new UncheckedIOException(impossibleForAString);
      }
    }
  }

  private static int nextLine(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
      at++;
    }
    return Math.min(text.length(), at + (text.startsWith("\r\n", at) ? 2 : 1));
  }

  /**
   * Takes a line whose quotes do not pair as one field, which is written back as it stands. That
   * suits a title or a note, but would lose the numbers of a row of values.
   */
  private void keepAsText(String text, int line) {
    List<String> pieces =
        Stream.of(text.split(Pattern.quote(String.valueOf(dialect.delimiter())), -1))
            .map(piece -> piece.replace("\"", "").strip())
            .filter(piece -> !piece.isEmpty())
            .toList();
    if (pieces.size() > 1 && FieldKind.of(pieces.get(pieces.size() - 1)) != FieldKind.TEXT) {
      throw new SheetException(
          Place.of(name(), line),
          "a quoted field is not closed, or goes on after its closing quote; close it at its end,"
              + " and write a quote inside a field as \"\"");
    }
    fields = rowStart[rows];
    store(text.toCharArray(), 0, text.length(), false);
    quoted.clear(fields - 1, Math.max(fields, quoted.length()));
    endRow(line);
  }

  private void store(char[] buffer, int offset, int length, boolean isQuoted) {
    if (fields + 1 == fieldStart.length) {
      fieldStart = Arrays.copyOf(fieldStart, fields + fields / 2);
    }
    System.arraycopy(buffer, offset, characters, fieldStart[fields], length);
    if (isQuoted) {
      quoted.set(fields);
    }
    fieldStart[fields + 1] = fieldStart[fields] + length;
    fields++;
  }

  private void endRow(int line) {
    if (rows + 1 == rowStart.length) {
      rowStart = Arrays.copyOf(rowStart, rows + rows / 2);
      lineOf = Arrays.copyOf(lineOf, rowStart.length);
    }
    lineOf[rows] = line;
    rowStart[++rows] = fields;
    if (rows % ROWS_A_REPORT == 0) {
      progress.accept(Math.min(1, (double) (fieldStart[fields] + fields) / characters.length));
    }
  }

  static Grid of(
      String name,
      byte[] bytes,
      Encoding encoding,
      @Nullable Character delimiter,
      DoubleConsumer progress) {
    String text = encoding.decode(bytes, name);
    return new CsvGrid(name, bytes, Dialect.detect(text, encoding, delimiter), text, progress);
  }

  static CsvReader.CsvReaderBuilder lenientReader(char delimiter, String text) {
    return CsvReader.builder()
        .fieldSeparator(delimiter)
        .skipEmptyLines(false)
        .allowUnclosedQuote(true)
        .trimWhitespacesAroundQuotes(
            delimiter != ' '
                && (text.contains(delimiter + " \"") || text.contains("\" " + delimiter)))
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE);
  }

  private final class Collector extends AbstractBaseCsvCallbackHandler<Boolean> {
    private final int firstLine;

    Collector(int firstLine) {
      this.firstLine = firstLine;
    }

    /** The line on which the row that is being read starts. */
    int line() {
      return firstLine + (int) getStartingLineNumber() - 1;
    }

    @Override
    protected void handleField(int index, char[] buffer, int offset, int length, boolean isQuoted) {
      store(buffer, offset, length, isQuoted);
    }

    @Override
    protected Boolean buildRecord() {
      endRow(line());
      return true;
    }
  }

  @Override
  int lineOf(int row) {
    return lineOf[row];
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public int width(int row) {
    return rowStart[row + 1] - rowStart[row];
  }

  @Override
  public String text(int row, int column) {
    if (column >= width(row)) {
      return "";
    }
    int field = rowStart[row] + column;
    return new String(characters, fieldStart[field], fieldStart[field + 1] - fieldStart[field]);
  }

  @Override
  public List<Message> rewrite(Edits edits, String extension, OutputStream out) throws IOException {
    String text = dialect.encoding().decode(bytes, name());
    Writer copy = new BufferedWriter(new OutputStreamWriter(out, dialect.encoding().charset()));
    copy.append(dialect.encoding().marked() ? Encoding.MARK : "").append(dialect.opening());
    for (int row = 0, from = dialect.opening().length(); row < rows; row++) {
      if (row % ROWS_A_REPORT == 0) {
        progress.accept((double) row / rows);
      }
      int end = rewriteFields(row, text, from, edits, copy);
      from = nextLine(text, end);
      String newline = text.substring(end, from).replaceFirst("^[^\r\n]+", "");
      for (List<Field> added : row == edits.lastRow() ? edits.newRows() : List.<List<Field>>of()) {
        copy.append(newline.isEmpty() ? dialect.newline() : newline)
            .append(CsvOutput.joined(added, dialect.delimiter()));
      }
      copy.write(text, end, from - end);
    }
    copy.flush();
    return List.of();
  }

  /** Copies a row's own text with the edits, and returns where its last field ends. */
  private int rewriteFields(int row, String text, int start, Edits edits, Writer copy)
      throws IOException {
    int done = start;
    for (int column = 0; column < width(row); column++) {
      String own = text(row, column);
      boolean isQuoted = quoted.get(rowStart[row] + column);
      int from = column == 0 ? done : text.indexOf(dialect.delimiter(), done) + 1;
      from = isQuoted ? text.indexOf('"', from) : from;
      int to = from + (isQuoted ? CsvOutput.escaped(own, true, dialect.delimiter()) : own).length();
      Field replacement = edits.replacement(row, column);
      copy.write(text, done, (replacement == null ? to : from) - done);
      if (replacement != null) {
        copy.write(
            CsvOutput.escaped(
                CsvOutput.paddedLike(own, replacement.text()), isQuoted, dialect.delimiter()));
      }
      for (Field added : column == edits.lastColumn() ? edits.newFields(row) : List.<Field>of()) {
        copy.append(dialect.delimiter())
            .append(CsvOutput.escaped(added.text(), isQuoted, dialect.delimiter()));
      }
      done = to;
    }
    return done;
  }
}
