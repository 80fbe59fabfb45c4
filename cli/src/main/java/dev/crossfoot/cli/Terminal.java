package dev.crossfoot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crossfoot.InvalidInputException;
import dev.crossfoot.sheet.io.Input;
import dev.crossfoot.sheet.io.Output;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;

/** A command's standard streams, its line of progress, and its Ctrl-C. */
final class Terminal {

  final InputStream in;
  final OutputStream out;
  final PrintWriter err;
  final ProgressLine progress;
  final Interruption interruption = new Interruption();

  /** Progress is shown only if someone is watching standard error. */
  Terminal(InputStream in, OutputStream out, OutputStream err, boolean watched) {
    this.in = in;
    this.out = out;
    this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8), true);
    progress = new ProgressLine(this.err, watched);
  }

  /** A line on standard error. Control characters from a file's labels are not passed on. */
  void say(String line) {
    progress.clear();
    err.println(line.replaceAll("\\p{Cc}", " "));
  }

  /** A file, or standard input for {@code -}. */
  Input read(String name) {
    try {
      return name.equals("-")
          ? Input.of("standard input", in.readAllBytes())
          : Input.read(Path.of(name));
    } catch (IOException e) {
      throw new InvalidInputException("cannot read standard input: " + e.getMessage(), e);
    }
  }

  /** Lines of data on standard output. */
  void print(List<String> lines) {
    write(new Output(null, out), String.join("\n", lines) + "\n");
  }

  /** Writes a text to an output, in UTF-8. */
  void write(Output output, String text) {
    progress.clear();
    output.write(stream -> stream.write(text.getBytes(UTF_8)));
  }
}
