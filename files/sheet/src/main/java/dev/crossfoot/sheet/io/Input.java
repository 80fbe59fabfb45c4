package dev.crossfoot.sheet.io;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.InvalidInputException;
import dev.crossfoot.sheet.grid.Encoding;
import dev.crossfoot.sheet.grid.Failures;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * A file's name and all its bytes. The name stands in messages, and the extension .jj marks a JJ
 * file.
 */
public final class Input {
  private static final long LARGEST = 2_000_000_000L;
  private static final int PIECE = 1 << 18;

  private final String name;
  private final byte[] bytes;

  private Input(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  /**
   * Takes a file's content, which must not be changed afterwards.
   *
   * @param name what to call it
   * @param bytes its content
   * @return the input
   */
  public static Input of(String name, byte[] bytes) {
    return new Input(requireNonNull(name), requireNonNull(bytes));
  }

  /**
   * Reads a file.
   *
   * @param file its path
   * @return the input
   * @throws InvalidInputException if it cannot be read, or is larger than 2 GB
   */
  public static Input read(Path file) {
    try {
      if (Files.isDirectory(file)) {
        throw new InvalidInputException(file + " is a folder; name a file in it");
      }
      if (Files.size(file) > LARGEST) {
        throw new InvalidInputException(
            file + " is larger than the limit of 2 GB; split the table");
      }
      return new Input(file.toString(), bytesOf(file));
    } catch (NoSuchFileException e) {
      throw new InvalidInputException(
          "there is no file " + file + "; check the name and the folder", e);
    } catch (IOException e) {
      throw new InvalidInputException("cannot read " + file + ": " + Failures.reason(e), e);
    }
  }

  /**
   * Reads in pieces, as Java would otherwise hold the whole file a second time outside the heap.
   */
  private static byte[] bytesOf(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return Files.readAllBytes(file);
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = new byte[(int) Files.size(file)];
      int size = 0;
      for (int got = 1; got > 0; size += got) {
        got = in.readNBytes(bytes, size, Math.min(PIECE, bytes.length - size));
      }
      // The file may have changed its size.
      byte[] rest = in.readAllBytes();
      if (size == bytes.length && rest.length == 0) {
        return bytes;
      }
      byte[] all = Arrays.copyOf(bytes, size + rest.length);
      System.arraycopy(rest, 0, all, size, rest.length);
      return all;
    }
  }

  /** {@return the file's name} */
  public String name() {
    return name;
  }

  /** {@return its content, which must not be changed} */
  public byte[] bytes() {
    return bytes;
  }

  /**
   * {@return its content as text, in the encoding that its bytes show}
   *
   * @throws InvalidInputException if it is no text
   */
  public String text() {
    return Encoding.detect(bytes, null).decode(bytes, name);
  }
}
