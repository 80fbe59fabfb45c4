package dev.crossfoot.sheet.grid;

import dev.crossfoot.sheet.number.Kind;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/**
 * Writes fields in a dialect. Each field keeps the quotes it came with, which no CSV library
 * offers.
 */
public final class CsvOutput {
  private static final int BUFFER = 1 << 16;

  private final Dialect dialect;
  private final OutputStream out;
  private final StringBuilder pending = new StringBuilder();
  private boolean anyRow;
  private boolean anyField;

  /** Starts a file. */
  public CsvOutput(Dialect dialect, OutputStream out) {
    this.dialect = dialect;
    this.out = out;
    pending.append(dialect.encoding().marked() ? Encoding.MARK : "").append(dialect.opening());
  }

  /** Text that a spreadsheet would run as a formula, made text again by a leading apostrophe. */
  public static Field defused(Field field) {
    String text = field.text().stripLeading();
    boolean formula =
        field.number() == null
            && !text.isEmpty()
            && "=+-@".indexOf(text.charAt(0)) >= 0
            && Kind.of(text) == Kind.TEXT;
    return formula ? Field.label("'" + field.text()) : field;
  }

  /** Writes a whole row. */
  public void row(List<Field> fields) throws IOException {
    startRow();
    fields.forEach(field -> field(field.text(), false));
  }

  void startRow() throws IOException {
    if (pending.length() > BUFFER) {
      flush();
    }
    pending.append(anyRow ? dialect.newline() : "");
    anyRow = true;
    anyField = false;
  }

  /** Writes a field exactly as it was read. */
  void copy(char[] characters, int from, int to, boolean quoted) {
    if (quoted) {
      field(new String(characters, from, to - from), true);
    } else {
      separate();
      pending.append(characters, from, to - from);
    }
  }

  void field(String text, boolean quoted) {
    separate();
    pending.append(escaped(text, quoted, dialect.delimiter()));
  }

  /** A field as it is written: in quotes if it had them, or needs them. */
  static String escaped(String text, boolean quoted, char delimiter) {
    boolean needsQuotes = quoted;
    for (int at = 0; at < text.length() && !needsQuotes; at++) {
      char c = text.charAt(at);
      needsQuotes = c == delimiter || c == '"' || c == '\n' || c == '\r';
    }
    return needsQuotes ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }

  private void separate() {
    if (anyField) {
      pending.append(dialect.delimiter());
    }
    anyField = true;
  }

  /** Ends the file. */
  public void finish() throws IOException {
    pending.append(dialect.endsWithNewline() ? dialect.newline() : "");
    flush();
  }

  private void flush() throws IOException {
    out.write(pending.toString().getBytes(dialect.encoding().charset()));
    pending.setLength(0);
  }
}
