package dev.crossfoot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/** Runs the command in this process, with its files in a folder. */
final class Cli {
  record Ran(int code, String out, String err) {}

  private final Path folder;

  Cli(Path folder) {
    this.folder = folder;
  }

  /** An @ that starts a word, or follows =, names a file in the folder. */
  Ran run(String line) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] args =
        Stream.of(line.strip().split(" +", -1))
            .map(
                word ->
                    word.replaceFirst(
                        "(^|=)@", "$1" + Matcher.quoteReplacement(folder + File.separator)))
            .toArray(String[]::new);
    int code =
        CrossfootCommand.run(args, new Terminal(InputStream.nullInputStream(), out, err, false));
    Ran ran = new Ran(code, out.toString(UTF_8), err.toString(UTF_8));
    assertThat(code).as(ran.err).isNotEqualTo(CrossfootCommand.INTERNAL_FAULT);
    return ran;
  }

  /** Rounds a text in which | ends a line. */
  Ran round(String text, String options) {
    write("in.csv", text);
    return run("round @in.csv " + options);
  }

  /** The same, which must succeed; the output has | for line ends too. */
  String rounded(String text, String options) {
    Ran ran = round(text, options);
    assertThat(ran.code).as(ran.err).isZero();
    return ran.out.replace('\n', '|');
  }

  Path path(String name) {
    return folder.resolve(name);
  }

  void write(String name, String text) {
    write(name, text.replace('|', '\n').getBytes(UTF_8));
  }

  void write(String name, byte[] bytes) {
    try {
      Files.write(path(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
