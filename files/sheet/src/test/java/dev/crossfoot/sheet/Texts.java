package dev.crossfoot.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.Rules;
import dev.crossfoot.sheet.io.Format;
import dev.crossfoot.sheet.io.Input;
import dev.crossfoot.sheet.message.Message;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** Reads and rounds CSV texts in which | ends a line. */
final class Texts {
  static final Crossfoot CROSSFOOT = Crossfoot.load().threads(1);

  private Texts() {}

  static Input input(String name, String text) {
    return Input.of(name, text.replace('|', '\n').getBytes(UTF_8));
  }

  static Sheet read(String text, long base, ReadOptions options) {
    return Sheet.read(input("in.csv", text), Rules.standard().base(base), options);
  }

  static Sheet read(String text, long base) {
    return read(text, base, ReadOptions.detected());
  }

  static String written(RoundedSheet rounded, Format format, WriteOption... options) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      rounded.write(out, format, options);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString(UTF_8);
  }

  static String rounded(Sheet sheet, WriteOption... options) {
    return written(sheet.round(CROSSFOOT), sheet.format(), options).replace('\n', '|');
  }

  /** The guide's lines of one kind, without that word and without comments. */
  static List<String> guideLines(Sheet sheet, String word) {
    return sheet
        .guide()
        .lines()
        .filter(line -> line.matches(word + " .*"))
        .map(line -> line.replaceFirst(word, "").replaceFirst("#.*", "").strip())
        .toList();
  }

  static List<String> warnings(List<Message> messages) {
    return messages.stream().filter(Message::isWarning).map(Message::toString).toList();
  }
}
