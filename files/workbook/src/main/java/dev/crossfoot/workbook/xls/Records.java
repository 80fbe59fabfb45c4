package dev.crossfoot.workbook.xls;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Set;
import org.apache.poi.hssf.record.RecordFactory;
import org.apache.poi.hssf.record.RecordInputStream;

/**
 * Gets a workbook's stream of records through POI, which rejects a file for any one record that it
 * finds odd.
 *
 * <p>Only the records that cells need are shown to POI, each at the length that it expects. Every
 * other gets a number that no record has, so that POI carries it along unread, and has its own
 * number back once the workbook is written.
 */
final class Records {
  private static final int HEADER = 4;
  private static final int UNREAD = 0x4000;
  private static final int MOST_MISSING = 32;
  private static final int BOF = 0x809;
  private static final int EOF = 0x0A;
  private static final int CONTINUE = 0x3C;
  private static final int CHART_CACHE = 0x1065;

  /** The record that says that a sheet's filter is at work. */
  static final short FILTER_MODE = 0x9B;

  /** By their numbers in Microsoft's [MS-XLS]. */
  private static final Set<Integer> NEEDED =
      Set.of(
          BOF,
          EOF,
          // The workbook's code page, sheet numbers, window, dates, country and recalculation.
          0x42,
          0x13D,
          0x3D,
          0x22,
          0x8C,
          0x1C1,
          // Fonts, formats, styles, sheets, links, names and shared strings with their index.
          0x31,
          0x41E,
          0xE0,
          0x85,
          0x1AE,
          0x23,
          0x59,
          0x5A,
          0x17,
          0x18,
          0x894,
          0xFC,
          0xFF,
          // A sheet's index, recalculation, defaults, columns, size, window, merged cells and
          // filter.
          0x20B,
          0x5E,
          0x80,
          0x81,
          0x225,
          0x55,
          0x7D,
          0x200,
          0x23E,
          0xE5,
          (int) FILTER_MODE,
          // Rows and cells.
          0x208,
          0xD7,
          0x201,
          0xBE,
          0x203,
          0x27E,
          0xBD,
          0xFD,
          0x204,
          0x205,
          // Formulas, with their texts, arrays, shared formulas and what-if tables.
          0x06,
          0x207,
          0x221,
          0x4BC,
          0x236);

  private Records() {}

  /** A stream as POI is to see it. */
  static byte[] forPoi(byte[] stream) {
    ByteBuffer in = ByteBuffer.wrap(stream).order(ByteOrder.LITTLE_ENDIAN);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    boolean needed = false;
    for (int at = 0, depth = 0;
        at + HEADER <= stream.length && (depth > 0 || number(in, at) == BOF);
        at = next(in, at)) {
      int number = number(in, at);
      depth += number == BOF ? 1 : 0;
      // A chart inside a sheet has records of its own between its BOF and EOF.
      needed = number == CONTINUE ? needed : depth == 1 && NEEDED.contains(number);
      depth -= number == EOF ? 1 : 0;
      byte[] data = Arrays.copyOfRange(stream, at + HEADER, next(in, at));
      boolean whole =
          number != CONTINUE
              && (next(in, at) + HEADER > stream.length || number(in, next(in, at)) != CONTINUE);
      out.writeBytes(
          needed && whole
              ? atExpectedLength(number, data)
              : record(needed ? number : number | UNREAD, data));
    }
    return out.toByteArray();
  }

  /** Gives the records that POI has carried along their own numbers again. */
  static void restore(byte[] stream) {
    ByteBuffer records = ByteBuffer.wrap(stream).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = 0; at + HEADER <= stream.length; at = next(records, at)) {
      records.putShort(at, (short) (number(records, at) & ~UNREAD));
    }
  }

  /** Whether some chart in a stream has a copy of its cells. */
  static boolean hasChartCaches(byte[] stream) {
    ByteBuffer records = ByteBuffer.wrap(stream).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = 0; at + HEADER <= stream.length; at = next(records, at)) {
      if ((number(records, at) & ~UNREAD) == CHART_CACHE) {
        return true;
      }
    }
    return false;
  }

  private static int number(ByteBuffer records, int at) {
    return Short.toUnsignedInt(records.getShort(at));
  }

  private static int next(ByteBuffer records, int at) {
    return at + HEADER + Short.toUnsignedInt(records.getShort(at + 2));
  }

  private static byte[] record(int number, byte[] data) {
    return ByteBuffer.allocate(HEADER + data.length)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putShort((short) number)
        .putShort((short) data.length)
        .put(data)
        .array();
  }

  /**
   * Spreadsheets pass over the bytes that a record has too many, and take those that it lacks for
   * zeros.
   */
  private static byte[] atExpectedLength(int number, byte[] data) {
    for (int length = data.length; length <= data.length + MOST_MISSING; length++) {
      RecordInputStream in =
          new RecordInputStream(
              new ByteArrayInputStream(record(number, Arrays.copyOf(data, length))));
      try {
        in.nextRecord();
        RecordFactory.createSingleRecord(in);
        return record(number, Arrays.copyOf(data, length - in.remaining()));
      } catch (RuntimeException tooShort) {
        // One more byte may do.
      }
    }
    return record(number, data);
  }
}
