package dev.crossfoot.sheet.io;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A kind of file, as its extension names it. */
public enum Format {
  CSV,
  TSV,
  XLSX,
  JJ;

  /** The format that a file's name asks for, if any. */
  public static Optional<Format> of(String file) {
    return Stream.of(values())
        .filter(format -> file.toUpperCase(Locale.ROOT).endsWith("." + format))
        .findFirst();
  }
}
