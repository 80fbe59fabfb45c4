package dev.crossfoot.sheet.grid;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;

/** Puts the file system's failures into words. */
public final class Failures {
  private Failures() {}

  /** Why a file could not be read or written. */
  public static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied, or another program has it open";
    }
    return e instanceof FileSystemException failed && failed.getReason() != null
        ? failed.getReason()
        : String.valueOf(e.getMessage());
  }
}
