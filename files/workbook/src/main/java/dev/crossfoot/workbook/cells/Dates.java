package dev.crossfoot.workbook.cells;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import org.apache.poi.ss.usermodel.DateUtil;

/** Turns dates, times of day and lengths of time into labels. */
public final class Dates {
  private static final int SECONDS_A_DAY = 86_400;

  private Dates() {}

  /** Whether a number can be shown as a date: from the first day to the end of the year 9999. */
  public static boolean isSerial(double number) {
    return number >= 0 && number < 2_958_466;
  }

  /** The label of a serial number, which counts days. Less than one day is a time alone. */
  public static String label(double serial, boolean isLength, boolean startsIn1904) {
    return isLength || serial < 1
        ? clock(Math.round(serial * SECONDS_A_DAY))
        : label(DateUtil.getLocalDateTime(serial, startsIn1904, true));
  }

  /** A date, a time or a length of time, as ISO 8601 writes it. */
  public static Value parse(String text, boolean startsIn1904) {
    String local = text.replaceFirst("(?<=:\\d\\d)(\\.\\d+)?(Z|[-+]\\d\\d:\\d\\d)?$|Z$", "");
    if (local.contains("P") || local.matches("T?\\d\\d:.*")) {
      long seconds =
          local.contains("P")
              ? Duration.parse(local).plusMillis(500).toSeconds()
              : LocalTime.parse(local.replace("T", "")).toSecondOfDay();
      return new Value(
          Value.Type.DATE, Value.of((double) seconds / SECONDS_A_DAY).number(), clock(seconds));
    }
    LocalDateTime time =
        local.contains("T") ? LocalDateTime.parse(local) : LocalDate.parse(local).atStartOfDay();
    return new Value(
        Value.Type.DATE, Value.of(DateUtil.getExcelDate(time, startsIn1904)).number(), label(time));
  }

  private static String label(LocalDateTime time) {
    return time.toLocalTime().toSecondOfDay() == 0
        ? time.toLocalDate().toString()
        : time.toString();
  }

  private static String clock(long seconds) {
    long size = Math.abs(seconds);
    return String.format(
            Locale.ROOT, "%s%02d:%02d", seconds < 0 ? "-" : "", size / 3600, size / 60 % 60)
        + (size % 60 == 0 ? "" : String.format(Locale.ROOT, ":%02d", size % 60));
  }
}
