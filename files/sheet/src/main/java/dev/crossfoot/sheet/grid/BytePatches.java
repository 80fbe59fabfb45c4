package dev.crossfoot.sheet.grid;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;

/**
 * Copies a stretch of a text file's bytes, with fields replaced and put in. The changes must come
 * in the file's order.
 */
final class BytePatches {
  private final byte[] original;
  private final Dialect dialect;
  private byte[] buffer = new byte[1 << 12];
  private int filled;

  /** How many of the original's bytes have been dealt with. */
  private int done;

  BytePatches(byte[] original, Dialect dialect) {
    this.original = original;
    this.dialect = dialect;
  }

  /** Forgets what it has made, and goes on at this byte of the original. */
  void startAt(int from) {
    filled = 0;
    done = from;
  }

  void replace(int from, int to, String text, boolean quoted) {
    copyUpTo(from);
    write(CsvOutput.escaped(text, quoted, dialect.delimiter()));
    done = to;
  }

  /** Puts a field in after the one that ends here. */
  void insertField(int end, Field field, boolean quoted) {
    copyUpTo(end);
    write(dialect.delimiter() + CsvOutput.escaped(field.text(), quoted, dialect.delimiter()));
  }

  /** Puts a row in after the one that ends here, before its newline. */
  void insertRow(int end, List<Field> fields) {
    copyUpTo(end);
    write(dialect.newline() + CsvOutput.joined(fields, dialect.delimiter()));
  }

  void writeTo(OutputStream out) throws IOException {
    out.write(buffer, 0, filled);
  }

  void copyUpTo(int end) {
    write(original, done, end - done);
    done = end;
  }

  private void write(String text) {
    byte[] encoded = text.getBytes(dialect.encoding().charset());
    write(encoded, 0, encoded.length);
  }

  private void write(byte[] bytes, int from, int length) {
    if (filled + length > buffer.length) {
      buffer = Arrays.copyOf(buffer, Math.max(filled + length, 2 * filled));
    }
    System.arraycopy(bytes, from, buffer, filled, length);
    filled += length;
  }
}
