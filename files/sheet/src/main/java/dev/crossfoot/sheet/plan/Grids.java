package dev.crossfoot.sheet.plan;

import dev.crossfoot.sheet.grid.Grid;
import dev.crossfoot.sheet.grid.TextGrid;
import dev.crossfoot.sheet.grid.WorkbookFormat;
import dev.crossfoot.sheet.io.Input;
import dev.crossfoot.sheet.layout.Settings;
import dev.crossfoot.sheet.message.Place;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.message.SheetException;
import java.util.List;
import java.util.stream.IntStream;

/** Opens a file as a grid, by what its first bytes say that it is. */
final class Grids {
  private Grids() {}

  /** The chosen sheets of a workbook, or a text file's one grid. */
  static List<Grid> of(Input input, Settings settings) {
    if (isWorkbook(input)) {
      return WorkbookFormat.load()
          .read(input.name(), input.bytes(), settings.sheets, settings.progress);
    }
    OtherFormats.refuse(input);
    if (!settings.sheets.isEmpty() && !settings.namesAllSheets()) {
      throw new SheetException(
          Place.of(input.name()),
          "it is no workbook, so it has no sheets; leave out ",
          Option.SHEET);
    }
    return List.of(
        TextGrid.read(
            input.name(), input.bytes(), settings.charset, settings.delimiter, settings.progress));
  }

  /** A rounded copy, which may hold the chosen sheet alone and under another name. */
  static List<Grid> ofCopy(Input input, Settings settings) {
    try {
      return of(input, settings);
    } catch (SheetException noSuchSheet) {
      if (settings.sheets.isEmpty()) {
        throw noSuchSheet;
      }
      Settings any = settings.copy();
      any.sheets = List.of();
      Grid grid = of(input, any).get(0);
      if (grid.sheetName().isPresent()) {
        throw noSuchSheet;
      }
      return List.of(grid);
    }
  }

  static boolean isWorkbook(Input input) {
    return startsWith(input.bytes(), 0xD0, 0xCF, 0x11, 0xE0)
        || startsWith(input.bytes(), 'P', 'K', 3, 4);
  }

  private static boolean startsWith(byte[] bytes, int... magic) {
    return bytes.length >= magic.length
        && IntStream.range(0, magic.length).allMatch(i -> bytes[i] == (byte) magic[i]);
  }
}
