package dev.crossfoot.sheet.source;

import dev.crossfoot.InvalidInputException;
import dev.crossfoot.sheet.grid.CsvGrid;
import dev.crossfoot.sheet.grid.Grid;
import dev.crossfoot.sheet.grid.WorkbookFormat;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.stream.IntStream;

/**
 * A file's name and all its bytes.
 *
 * @param name as the user gave it
 * @param bytes its content
 */
public record Input(String name, byte[] bytes) {
  private static final long LARGEST = 2_000_000_000L;

  /** Reads a file, or standard input for {@code -}. */
  public static Input read(String name, InputStream standard) {
    try {
      if (name.equals("-")) {
        return new Input("standard input", standard.readAllBytes());
      }
      Path path = Path.of(name);
      if (Files.isDirectory(path)) {
        throw new InvalidInputException(name + " is a folder; name a file in it");
      }
      if (Files.size(path) > LARGEST) {
        throw new InvalidInputException(
            name + " is larger than the limit of 2 GB; split the table");
      }
      return new Input(name, Files.readAllBytes(path));
    } catch (NoSuchFileException | InvalidPathException e) {
      throw new InvalidInputException(
          "there is no file " + name + "; check the name and the folder");
    } catch (IOException e) {
      throw new InvalidInputException("cannot read " + name + ": " + Output.reason(e));
    }
  }

  /** The table in the file, by its format. */
  public Source open(ReadOptions options) {
    return Format.of(name).orElse(null) == Format.JJ
        ? new JjSource(this, options)
        : new GridSource(grid(options), options, (char) 0);
  }

  Grid grid(ReadOptions options) {
    if (startsWith(0xD0, 0xCF, 0x11, 0xE0)) {
      throw new InvalidInputException(
          name + " is an old .xls workbook or has a password; save it as a plain .xlsx or as CSV");
    }
    if (startsWith('P', 'K', 3, 4)) {
      return WorkbookFormat.load().read(name, bytes, options.sheet());
    }
    if (options.sheet() != null) {
      throw new InvalidInputException(
          name + " is no workbook, so it has no sheets; leave out --sheet");
    }
    return CsvGrid.read(name, bytes, options.charset(), options.delimiter());
  }

  private boolean startsWith(int... magic) {
    return bytes.length >= magic.length
        && IntStream.range(0, magic.length).allMatch(i -> bytes[i] == (byte) magic[i]);
  }
}
