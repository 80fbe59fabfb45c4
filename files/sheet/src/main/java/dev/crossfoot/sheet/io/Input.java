package dev.crossfoot.sheet.io;

import dev.crossfoot.InvalidInputException;
import dev.crossfoot.sheet.grid.Failures;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * A file's name and all its bytes.
 *
 * @param name as the user gave it
 * @param bytes its content
 */
public record Input(String name, byte[] bytes) {
  private static final long LARGEST = 2_000_000_000L;

  /** Reads a file, or standard input for {@code -}. */
  public static Input read(String name, InputStream standard) {
    try {
      if (name.equals("-")) {
        return new Input("standard input", standard.readAllBytes());
      }
      Path path = Path.of(name);
      if (Files.isDirectory(path)) {
        throw new InvalidInputException(name + " is a folder; name a file in it");
      }
      if (Files.size(path) > LARGEST) {
        throw new InvalidInputException(
            name + " is larger than the limit of 2 GB; split the table");
      }
      return new Input(name, Files.readAllBytes(path));
    } catch (NoSuchFileException | InvalidPathException e) {
      throw new InvalidInputException(
          "there is no file " + name + "; check the name and the folder");
    } catch (IOException e) {
      throw new InvalidInputException("cannot read " + name + ": " + Failures.reason(e));
    }
  }
}
