package dev.crossfoot.sheet.source;

import dev.crossfoot.RoundedTable;
import dev.crossfoot.Rules;
import dev.crossfoot.Table;
import dev.crossfoot.sheet.io.Format;
import dev.crossfoot.sheet.io.Input;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;

/** A file that has been read as a table. */
public interface Source {
  /**
   * The values of a rounded copy, in the order of the table's cells.
   *
   * @param values zero where the copy has no such cell
   * @param faults what is wrong with the copy besides them, such as a total that is not its sum
   */
  record Copy(List<BigDecimal> values, List<String> faults) {}

  /** Its cells, without totals. */
  Table table();

  /** The rules with what the file adds to them, such as weights. */
  Rules extend(Rules rules);

  /** How the file was understood, in a line or two. */
  List<String> understanding();

  /** Its own format. */
  Format format();

  /** What a tidy file calls its values. */
  String valueName();

  /** Reads a rounded copy of the table. */
  Copy readCopy(Input rounded);

  /** Writes the file again with the rounded numbers, and returns notes for the user. */
  List<String> write(RoundedTable rounded, boolean addTotals, Format format, OutputStream out)
      throws IOException;
}
