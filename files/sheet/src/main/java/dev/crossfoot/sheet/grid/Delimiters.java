package dev.crossfoot.sheet.grid;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.crossfoot.sheet.number.FieldKind;
import java.util.Iterator;
import java.util.List;

/** Picks the separator under which most of a file's first rows hold a number. */
final class Delimiters {
  private static final int SAMPLE = 1 << 16;
  private static final int ROWS = 200;
  private static final int MOST_TITLES = 30;

  /** The comma is last and counts half, as it also splits "a;1,5" into a label and a number. */
  private static final List<Character> USUAL = List.of('\t', ';', '|', ',');

  private Delimiters() {}

  static char detect(String text) {
    int cut = text.length() <= SAMPLE ? -1 : text.indexOf('\n', SAMPLE);
    String sample = cut < 0 ? text : text.substring(0, cut);
    char best = ',';
    long most = 0;
    for (char delimiter : USUAL) {
      long score = score(sample, delimiter, 0) * (delimiter == ',' ? 1 : 2);
      if (score > most) {
        most = score;
        best = delimiter;
      }
    }
    return most == 0 && score(sample, ' ', 0) >= ROWS ? ' ' : best;
  }

  /** Rows with a number count most; rows that only split decide where no value can be read. */
  private static long score(String sample, char delimiter, int titles) {
    if (sample.indexOf(delimiter) < 0) {
      return 0;
    }
    long split = 0;
    long numeric = 0;
    Iterator<CsvRecord> rows =
        CsvGrid.lenientReader(delimiter, sample).ofCsvRecord(sample).iterator();
    try {
      for (int row = 0; row < ROWS && rows.hasNext(); row++) {
        List<String> fields = rows.next().getFields();
        if (fields.size() > 1) {
          split++;
          numeric +=
              fields.stream().anyMatch(field -> FieldKind.of(field.strip()) == FieldKind.NUMBER)
                  ? 1
                  : 0;
        }
      }
    } catch (CsvParseException strayQuote) {
      // The rows before it still count. If none has a number, it is in a title, and the table comes
      // later.
      int next = sample.indexOf('\n') + 1;
      if (numeric == 0 && next > 0 && titles < MOST_TITLES) {
        return Math.max(1, score(sample.substring(next), delimiter, titles + 1));
      }
      split++;
    }
    return numeric > 0 ? numeric * ROWS : split;
  }
}
