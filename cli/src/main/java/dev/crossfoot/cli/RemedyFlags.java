package dev.crossfoot.cli;

import dev.crossfoot.sheet.Sheet;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Remedy;
import java.util.List;
import java.util.Locale;

/** Words the messages about files with the command line's flags. */
final class RemedyFlags {
  private RemedyFlags() {}

  static String text(Message message) {
    return message.text(RemedyFlags::of);
  }

  /** The flag with its value, as a shell takes them. */
  static String of(Remedy remedy) {
    String flag =
        switch (remedy.option()) {
          case PINS -> "--pin";
          case RATE_COLUMN -> "--multiply-by";
          case DIVISOR_COLUMN -> "--divide-by";
          case WEIGHT_COLUMN -> "--weight";
          default -> "--" + remedy.option().name().toLowerCase(Locale.ROOT).replace('_', '-');
        };
    String value = remedy.value();
    if (value.isEmpty()) {
      return flag;
    }
    return flag
        + " "
        + (value.matches("[\\p{L}\\p{N}.,:_/=-]+")
            ? value
            : "'" + value.replace("'", "'\\''") + "'");
  }

  /** The doubts about how a file was read. */
  static List<String> warnings(Sheet sheet) {
    return sheet.messages().stream().filter(Message::isWarning).map(RemedyFlags::text).toList();
  }
}
