package dev.crossfoot.sheet.write;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.InvalidInputException;
import dev.crossfoot.sheet.grid.Failures;
import dev.crossfoot.sheet.io.Format;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A place to write: a file, which gets its content whole or not at all, or standard output. */
public final class Output {
  /** Writes the content. */
  public interface Content {
    /** Writes all of it, and does not close the stream. */
    void writeTo(OutputStream out) throws IOException;
  }

  private final String name;
  private final @Nullable Path path;
  private final OutputStream standard;

  /**
   * Checks now, before any work is done, that the file can be written. A null name is standard
   * output.
   */
  public Output(@Nullable String name, OutputStream standard) {
    this.name = name == null ? "-" : name;
    this.standard = standard;
    path = this.name.equals("-") ? null : Path.of(this.name).toAbsolutePath();
    if (this.name.toLowerCase(Locale.ROOT).matches(".*\\.(xlsm|xlsb|ods)")) {
      throw new InvalidInputException(
          "cannot write " + name + " in that format; end the name in .xlsx, .xls or .csv");
    }
    if (path != null && Files.isDirectory(path)) {
      throw new InvalidInputException(name + " is a folder; name a file to write");
    }
    if (path != null && !Files.isDirectory(requireNonNull(path.getParent()))) {
      throw new InvalidInputException(
          "cannot write " + name + ": its folder does not exist; make it first");
    }
    if (path != null
        && !Files.isWritable(Files.exists(path) ? path : requireNonNull(path.getParent()))) {
      throw new InvalidInputException(
          "cannot write " + name + ": permission denied; choose another place");
    }
  }

  /** The format that the name asks for, if any. */
  public Optional<Format> format() {
    return Format.of(name);
  }

  /** Whether this is standard output. */
  public boolean isStandard() {
    return path == null;
  }

  /** Refuses to write over a file that is still needed. */
  public void requireApartFrom(@Nullable String other, String what) {
    if (path == null || other == null || other.equals("-") || isDevice(path)) {
      return;
    }
    Path otherPath = Path.of(other).toAbsolutePath();
    try {
      if ((Files.exists(path) && Files.exists(otherPath))
          ? Files.isSameFile(path, otherPath)
          : path.normalize().equals(otherPath.normalize())) {
        throw new InvalidInputException(
            name + " is also " + what + ", which would be lost; write to another file");
      }
    } catch (IOException e) {
      throw new InvalidInputException("cannot write " + name + ": " + Failures.reason(e), e);
    }
  }

  private static boolean isDevice(Path path) {
    // A name such as /dev/stdout may lead to a regular file, which must still not be replaced.
    return path.toString().matches("/dev/(std\\w+|fd/\\d+)")
        || (Files.exists(path) && !Files.isRegularFile(path));
  }

  /** Writes the content. */
  public void write(Content content) {
    try {
      if (path == null) {
        content.writeTo(standard);
        standard.flush();
      } else if (isDevice(path)) {
        writeTo(path, content);
      } else {
        replace(Files.exists(path) ? path.toRealPath() : path, content);
      }
    } catch (IOException e) {
      // A reader such as head may close the pipe once it has seen enough.
      if (path != null || !"Broken pipe".equals(e.getMessage())) {
        throw new InvalidInputException(
            "cannot write " + (path == null ? "the output" : name) + ": " + Failures.reason(e), e);
      }
    }
  }

  private static void replace(Path target, Content content) throws IOException {
    Path draft =
        target.resolveSibling(
            ".crossfoot-" + ProcessHandle.current().pid() + "-" + System.nanoTime());
    try {
      Files.createFile(draft);
      if (Files.exists(target)
          && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      writeTo(draft, content);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void writeTo(Path file, Content content) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      content.writeTo(out);
    }
  }
}
