package dev.crossfoot.workbook.cells;

import dev.crossfoot.sheet.message.Place;
import dev.crossfoot.sheet.message.SheetException;
import java.io.IOException;
import org.apache.poi.EncryptedDocumentException;

/** Turns whatever a library throws at a faulty file into a refusal. */
public final class Unreadable {
  private Unreadable() {}

  /** Reads a part of a file. */
  public interface PartReader<T> {
    /** Gives the part's content. */
    T read() throws IOException;
  }

  /** What the reading gives; a failure is blamed on this place. */
  public static <T> T refusedAt(Place place, PartReader<T> reading) {
    try {
      return reading.read();
    } catch (EncryptedDocumentException e) {
      throw hasPassword(place).causedBy(e);
    } catch (SheetException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new SheetException(
              place,
              "it is damaged, or is no workbook of Excel 97 or later; open it and save it again as"
                  + " .xlsx or CSV")
          .causedBy(e);
    }
  }

  /** The refusal of an encrypted file. */
  public static SheetException hasPassword(Place place) {
    return new SheetException(place, "it has a password; save a copy without one");
  }
}
