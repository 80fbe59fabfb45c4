package dev.crossfoot.sheet.io;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.InvalidInputException;
import dev.crossfoot.sheet.grid.Failures;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A place to write: a file, which gets its content whole or not at all, or standard output. */
public final class Output {
  /** Writes the content. */
  public interface Content {
    /**
     * Writes all of it.
     *
     * @param out where to write; it is not closed
     * @throws IOException if the stream fails
     */
    void writeTo(OutputStream out) throws IOException;
  }

  private final String name;
  private final @Nullable Path path;
  private final OutputStream standard;

  /**
   * Checks now, before any work is done, that the file can be written.
   *
   * @param name the file; null or {@code -} for standard output
   * @param standard the stream that is standard output
   * @throws InvalidInputException if it cannot be written
   */
  public Output(@Nullable String name, OutputStream standard) {
    this.name = name == null ? "-" : name;
    this.standard = standard;
    path = this.name.equals("-") ? null : Path.of(this.name).toAbsolutePath();
    if (this.name.toLowerCase(Locale.ROOT).matches(".*\\.(xlsb|xltx|xltm|ots|fods|numbers)")) {
      throw new InvalidInputException(
          "cannot write " + name + " in that format; end the name in .xlsx, .xls, .ods or .csv");
    }
    if (path != null && Files.isDirectory(path)) {
      throw new InvalidInputException(name + " is a folder; name a file to write");
    }
    if (path != null && !Files.isDirectory(requireNonNull(path.getParent()))) {
      throw new InvalidInputException(
          "cannot write " + name + ": its folder does not exist; make it first");
    }
    if (path != null && Files.exists(path) && !Files.isWritable(path)) {
      throw new InvalidInputException(
          "cannot write " + name + ": permission denied; choose another place");
    }
    if (path != null && !isStream(path)) {
      try {
        Draft.probe(path);
      } catch (IOException e) {
        throw new InvalidInputException(
            "cannot write "
                + name
                + ", as no file can be made in its folder: "
                + Failures.reason(e),
            e);
      }
    }
  }

  /** {@return the format that the name asks for, if any} */
  public Optional<Format> format() {
    return Format.of(name);
  }

  /** {@return whether this is standard output} */
  public boolean isStandard() {
    return path == null;
  }

  /**
   * Refuses to write over a file that is read, or to append to it.
   *
   * @param input that file, or null; {@code -} is standard input, which a shell may have taken from
   *     a file
   * @param what what the refusal calls it
   */
  public void requireApartFrom(@Nullable String input, String what) {
    if (input != null) {
      requireApartFrom(
          input.equals("-") ? Path.of("/dev/stdin") : Path.of(input).toAbsolutePath(), what);
    }
  }

  /**
   * Refuses to write over another output. Two outputs may both append to one stream.
   *
   * @param other that output
   * @param what what the refusal calls it
   */
  public void requireApartFrom(Output other, String what) {
    if (!isAppended() || !other.isAppended()) {
      requireApartFrom(other.place(), what);
    }
  }

  private void requireApartFrom(Path other, String what) {
    try {
      boolean same =
          (Files.exists(place()) && Files.exists(other))
              ? (Files.isRegularFile(other) && Files.isSameFile(place(), other))
              : (!isAppended() && place().normalize().equals(other.normalize()));
      if (same) {
        throw new InvalidInputException(
            (path == null ? "standard output" : name)
                + " is also "
                + what
                + ", which would be lost; write to another file");
      }
    } catch (IOException e) {
      throw new InvalidInputException("cannot write " + name + ": " + Failures.reason(e), e);
    }
  }

  private Path place() {
    return path == null ? Path.of("/dev/stdout") : path;
  }

  private boolean isAppended() {
    return path == null || isStream(path);
  }

  /**
   * Whether a path is a device, a pipe, or one of this process's open streams, which may lead to a
   * regular file.
   */
  private static boolean isStream(Path path) {
    return path.normalize().toString().matches("/dev/std(in|out|err)|/(dev|proc/[^/]+)/fd/\\d+")
        || (Files.exists(path) && !Files.isRegularFile(path));
  }

  /** Deletes the files that are half written, and allows no more. For a process about to halt. */
  public static void discardUnfinished() {
    Draft.discardAll();
  }

  /**
   * Writes the content.
   *
   * @param content what to write
   * @throws InvalidInputException if the writing fails
   */
  public void write(Content content) {
    try {
      if (path == null
          || path.normalize().toString().matches("/dev/stdout|/(dev|proc/self)/fd/1")) {
        content.writeTo(standard);
        standard.flush();
      } else if (isStream(path)) {
        try (OutputStream out =
            new BufferedOutputStream(Files.newOutputStream(path, StandardOpenOption.APPEND))) {
          content.writeTo(out);
        }
      } else {
        try (Draft draft = Draft.beside(path)) {
          try (OutputStream out = draft.open()) {
            content.writeTo(out);
          }
          draft.replaceTarget();
        }
      }
    } catch (IOException e) {
      // A reader such as head may close the pipe once it has seen enough.
      if (path != null || !"Broken pipe".equals(e.getMessage())) {
        throw new InvalidInputException(
            "cannot write " + (path == null ? "the output" : name) + ": " + Failures.reason(e), e);
      }
    }
  }
}
