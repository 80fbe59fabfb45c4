package dev.crossfoot.sheet.grid;

import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Place;
import dev.crossfoot.sheet.message.Remedy.Option;
import java.nio.charset.Charset;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** A delimited text file, however it is held. */
public abstract sealed class TextGrid implements Grid permits CsvGrid, ByteGrid {

  final Dialect dialect;
  final DoubleConsumer progress;
  private final String name;

  TextGrid(String name, Dialect dialect, DoubleConsumer progress) {
    this.name = name;
    this.dialect = dialect;
    this.progress = progress;
  }

  /**
   * Reads a file's bytes; what is not named is detected. The listener is told what share has been
   * read, and later what share has been written.
   */
  public static Grid read(
      String name,
      byte[] bytes,
      @Nullable Charset charset,
      @Nullable Character delimiter,
      DoubleConsumer progress) {
    Encoding encoding = Encoding.detect(bytes, charset);
    return ByteGrid.of(name, bytes, encoding, delimiter, progress)
        .orElseGet(() -> CsvGrid.of(name, bytes, encoding, delimiter, progress));
  }

  /** The line on which a row starts, from 1. */
  abstract int lineOf(int row);

  @Override
  public String name() {
    return name;
  }

  @Override
  public char delimiter() {
    return dialect.delimiter();
  }

  @Override
  public Place place(int row) {
    return Place.of(name, lineOf(row));
  }

  @Override
  public Place place(int row, int column) {
    return new Place(
        name, lineOf(row), column + 1, place(row).words() + ", column " + (column + 1));
  }

  @Override
  public String extension() {
    return delimiter() == '\t' ? ".tsv" : ".csv";
  }

  @Override
  public String format() {
    return dialect.describe();
  }

  @Override
  public boolean hasGuessedEncoding() {
    return dialect.encoding().guessed();
  }

  @Override
  public Message adviceIfEmpty() {
    return Message.of("check the file, and ", Option.DELIMITER);
  }
}
