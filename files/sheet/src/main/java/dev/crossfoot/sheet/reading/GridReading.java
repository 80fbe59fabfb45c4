package dev.crossfoot.sheet.reading;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.evidence.LeftAlone;
import dev.crossfoot.sheet.layout.Fields;
import dev.crossfoot.sheet.layout.Numbers;
import dev.crossfoot.sheet.message.Message;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How one sheet is read. Immutable.
 *
 * @param fields the sheet
 * @param numbers how its numbers are written
 * @param cube the cube whose margins are all kept, if the sheet is one
 * @param found its amounts and sums; null if they are the cube's cells and printed totals
 * @param leftAlone its other numbers
 * @param doubts what is in doubt
 * @param notes what else the user should know
 */
public record GridReading(
    Fields fields,
    Numbers numbers,
    @Nullable Cube cube,
    @Nullable ShownSums found,
    List<LeftAlone> leftAlone,
    List<Doubt> doubts,
    List<Message> notes) {

  /** Its amounts, totals included, and the sums that it shows. For a cube they are listed anew. */
  public ShownSums shown() {
    return found != null ? found : requireNonNull(cube).shown(true);
  }

  /** The same with further doubts and notes. */
  public GridReading with(List<Doubt> moreDoubts, List<Message> moreNotes) {
    return new GridReading(
        fields,
        numbers,
        cube,
        found,
        leftAlone,
        Stream.concat(doubts.stream(), moreDoubts.stream()).toList(),
        Stream.concat(notes.stream(), moreNotes.stream()).toList());
  }
}
