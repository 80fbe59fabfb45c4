package dev.crossfoot.sheet.plan;

import dev.crossfoot.RoundedSum;
import dev.crossfoot.RoundedTable;
import dev.crossfoot.Rules;
import dev.crossfoot.Sum;
import dev.crossfoot.Table;
import dev.crossfoot.sheet.evidence.Equation;
import dev.crossfoot.sheet.io.Format;
import dev.crossfoot.sheet.io.Input;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.reading.Doubt;
import dev.crossfoot.sheet.reading.GridReading;
import dev.crossfoot.sheet.write.TidyRows;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** A file that has been read as a table with its rules. Immutable. */
public interface Plan {
  /** A sum, with the names of its cells. */
  record NamedSum(Equation equation, IntFunction<String> nameOf) {}

  /** How each of its sheets is read; none for a JJ file. */
  default List<GridReading> readings() {
    return List.of();
  }

  /** The sums that its sheets show. */
  default List<NamedSum> sums() {
    return List.of();
  }

  /** The doubts that only this rounding of the table raises, about sums that it does not keep. */
  default List<Doubt> doubtsOn(RoundedTable rounded) {
    return List.of();
  }

  /** What is rounded. */
  Table table();

  /** How many values were read, without totals and missing values. */
  default int cells() {
    return table().size();
  }

  /** The user's rules with all that the file adds to them. */
  Rules rules();

  /** How the file was understood, and any doubts. */
  List<Message> understanding();

  /** The lines of a guide that says the same. */
  List<String> guide();

  /** Where its cells and sums stand in the file; empty if that is too large to show. */
  Optional<SheetMap> map();

  /** The cells of its table that are totals of others. */
  default int[] totalCells() {
    return new int[0];
  }

  /**
   * Whether the cells that went the far way are shaded. After a random rounding that would help to
   * undo it.
   */
  default boolean marksFar(Format format) {
    return format.isWorkbook() && !rules().isRandom();
  }

  /** The format that the file was read in. */
  Format format();

  /** The same without its weak sums, or else without its other wishes; empty if it has none. */
  default Optional<Plan> withoutWishes() {
    return Optional.empty();
  }

  /** Whether {@link #loosened} could ever give anything. */
  boolean canBeLoosened();

  /**
   * The same file with a little less asked of it, after no balanced table was found.
   *
   * @param conflict sums that cannot all hold; empty to loosen all that is doubtful at once
   * @param keepsSureSums whether only doubtful sums may be given up
   * @return empty if nothing can be loosened
   */
  Optional<Plan> loosened(List<Sum> conflict, boolean keepsSureSums);

  /** What the user should know about this rounding of the table. */
  List<Message> remarksOn(RoundedTable rounded);

  /** Each of the sums that a relaxed table has moved, in words. */
  default List<String> describe(List<RoundedSum> moved) {
    return moved.stream().map(RoundedSum::toString).toList();
  }

  /** Reads a rounded copy of the table. */
  RoundedCopy readCopy(Input rounded);

  /** The table as a tidy file. */
  TidyRows tidy();

  /** Refuses a file to which the sums cannot be added as totals. */
  void requireRoomForTotals();

  /** Refuses a format in which the file's layout cannot be written. */
  default void requireLayoutIn(Format format) {}

  /** Writes the file again with the rounded numbers, and returns notes for the user. */
  List<Message> write(RoundedTable rounded, boolean addTotals, Format format, OutputStream out)
      throws IOException;
}
