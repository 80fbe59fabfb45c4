package dev.crossfoot.sheet.io;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A kind of file, as its extension names it. */
public enum Format {
  /** Comma-separated text. A file that is written back keeps its own separator. */
  CSV,
  /** Tab-separated text. */
  TSV,
  /** An Excel workbook. */
  XLSX,
  /** A workbook of Excel 97 to 2003. */
  XLS,
  /** The exchange format of tau-Argus and sdcTable. */
  JJ,
  /**
   * An Excel workbook that may have macros. Only a workbook that was read as XLSX or XLSM is
   * written so.
   */
  XLSM,
  /** An OpenDocument spreadsheet, as LibreOffice saves it. */
  ODS;

  /** {@return whether the format is a workbook's} */
  public boolean isWorkbook() {
    return this == XLSX || this == XLS || this == XLSM || this == ODS;
  }

  /**
   * The format that a file's name asks for.
   *
   * @param file the name
   * @return the format of its extension, if that is known
   */
  public static Optional<Format> of(String file) {
    return Stream.of(values())
        .filter(format -> file.toUpperCase(Locale.ROOT).endsWith("." + format))
        .findFirst();
  }
}
