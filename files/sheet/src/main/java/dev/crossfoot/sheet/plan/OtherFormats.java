package dev.crossfoot.sheet.plan;

import dev.crossfoot.sheet.io.Input;
import dev.crossfoot.sheet.message.Place;
import dev.crossfoot.sheet.message.SheetException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Knows the files that users may bring in place of a table, so that each is refused by its name.
 */
final class OtherFormats {
  private static final int BYTES_LOOKED_AT = 2_048;
  private static final String START = "(?:\u00ef\u00bb\u00bf)?\\s*";

  /** A format, by how its bytes start, and what to do with such a file. */
  private record Known(String start, String name, String advice) {}

  private static final String SAVE_AGAIN = "open it in a spreadsheet, and save it as .xlsx or CSV";
  private static final String EXPORT = "export the table as CSV";
  private static final String UNPACK = "unpack it first";

  private static final List<Known> KNOWN =
      List.of(
          new Known(
              START
                  + "(?:CHARSET|AXIS-VERSION|CODEPAGE|LANGUAGE|CREATION-DATE|DECIMALS|MATRIX|TITLE)=(?:\"[^\"]*\"|\\d+);\\s*[A-Z-]+[=(\\[]",
              "a PC-Axis file (.px)",
              "save the table as .xlsx or CSV, as PxWeb and PxWin can"),
          new Known(
              START + "<\\?xml.*urn:schemas-microsoft-com:office:spreadsheet",
              "an XML spreadsheet of Excel 2003",
              SAVE_AGAIN),
          new Known(
              START + "<\\?xml.*<office:document\\s",
              "a flat OpenDocument file (.fods)",
              "open it in LibreOffice, and save it as .ods"),
          new Known(
              START
                  + "(?:<\\?xml[^>]*>\\s*)?(?i:<!doctype"
                  + " html|<html[\\s>]|<table[\\s>]|MIME-Version:)",
              "a web page",
              SAVE_AGAIN),
          new Known(START + "<\\?xml\\s", "an XML file", EXPORT),
          new Known(START + "(?:\\[\\s*)?\\{\\s*\"[^\"]*\"\\s*:", "a JSON file", EXPORT),
          new Known("ID;P[^\\r\\n]*[\\r\\n]+[A-Z];[A-Z]", "a SYLK file", SAVE_AGAIN),
          new Known(
              "\\x09[\\x00\\x02\\x04][\\x04\\x06]\\x00",
              "a sheet of Excel 4 or earlier",
              SAVE_AGAIN),
          new Known(
              "%PDF-",
              "a PDF file", "copy the table into a spreadsheet, and save it as .xlsx or CSV"),
          new Known("PAR1\\x15", "a Parquet file", EXPORT),
          new Known("\\$FL[23]@", "an SPSS file", EXPORT),
          new Known("<stata_dta>", "a Stata file", EXPORT),
          new Known("SQLite format 3\\x00", "an SQLite database", EXPORT),
          new Known("\\x1f\\x8b", "packed with gzip", UNPACK));

  private OtherFormats() {}

  static void refuse(Input input) {
    String start =
        new String(
            input.bytes(),
            0,
            Math.min(BYTES_LOOKED_AT, input.bytes().length),
            StandardCharsets.ISO_8859_1);
    for (Known format : KNOWN) {
      if (Pattern.compile(format.start, Pattern.DOTALL).matcher(start).lookingAt()) {
        throw new SheetException(
            Place.of(input.name()),
            "it is " + format.name + ", which Crossfoot does not read; " + format.advice);
      }
    }
  }
}
