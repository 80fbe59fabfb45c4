package dev.crossfoot.sheet.source;

import dev.crossfoot.sheet.grid.CsvGrid;
import dev.crossfoot.sheet.grid.Grid;
import dev.crossfoot.sheet.grid.WorkbookFormat;
import dev.crossfoot.sheet.io.Format;
import dev.crossfoot.sheet.io.Input;
import dev.crossfoot.sheet.message.Place;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.message.SheetException;
import java.util.stream.IntStream;

/** Opens a file as a grid, by what its first bytes say that it is. */
public final class Grids {
  private Grids() {}

  /** The table in the file, by its format. */
  public static Source open(Input input, Settings options) {
    return Format.of(input.name()).orElse(null) == Format.JJ
        ? new JjSource(input, options)
        : new CubeSource(of(input, options), options, (char) 0);
  }

  static Grid of(Input input, Settings options) {
    String name = input.name();
    byte[] bytes = input.bytes();

    if (startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0) || startsWith(bytes, 'P', 'K', 3, 4)) {
      return WorkbookFormat.load().read(name, bytes, options.sheet());
    }
    if (options.sheet() != null) {
      throw new SheetException(
          Place.of(name), "it is no workbook, so it has no sheets; leave out ", Option.SHEET);
    }
    return CsvGrid.read(name, bytes, options.charset(), options.delimiter());
  }

  private static boolean startsWith(byte[] bytes, int... magic) {
    return bytes.length >= magic.length
        && IntStream.range(0, magic.length).allMatch(i -> bytes[i] == (byte) magic[i]);
  }
}
