package dev.crossfoot.sheet.grid;

import dev.crossfoot.sheet.number.FieldKind;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.StringJoiner;

/** Writes fields in a dialect. */
public final class CsvOutput {
  private static final int BUFFER = 1 << 16;

  private final Dialect dialect;
  private final OutputStream out;
  private final StringBuilder pending = new StringBuilder();
  private boolean anyRow;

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
            && FieldKind.of(text) == FieldKind.TEXT;
    return formula ? Field.label("'" + field.text()) : field;
  }

  /** Writes a whole row. */
  public void row(List<Field> fields) throws IOException {
    if (pending.length() > BUFFER) {
      flush();
    }
    pending.append(anyRow ? dialect.newline() : "").append(joined(fields, dialect.delimiter()));
    anyRow = true;
  }

  /** A row as it is written, without its line's end. */
  static String joined(List<Field> fields, char delimiter) {
    StringJoiner row = new StringJoiner(String.valueOf(delimiter));
    fields.forEach(field -> row.add(escaped(field.text(), false, delimiter)));
    return row.toString();
  }

  /** A new text with the spaces that stood round an old one. */
  static String paddedLike(String old, String text) {
    int start = old.length() - old.stripLeading().length();
    return old.substring(0, start)
        + text
        + old.substring(Math.max(start, old.stripTrailing().length()));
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
