package dev.crossfoot.sheet.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Set;

/**
 * A hidden file beside a target, which takes the target's place once it is written whole, and is
 * deleted otherwise.
 */
final class Draft implements AutoCloseable {
  private static final Set<Path> OPEN = new HashSet<>();
  private static boolean ending;

  private final Path file;
  private final Path target;

  private Draft(Path file, Path target) {
    this.file = file;
    this.target = target;
  }

  /** Makes an empty draft beside the file that a path leads to. */
  static synchronized Draft beside(Path path) throws IOException {
    if (ending) {
      throw new IOException("the process is ending");
    }
    Path target = Files.exists(path) ? path.toRealPath() : path;
    Path file =
        Files.createFile(
            target.resolveSibling(
                ".crossfoot-" + ProcessHandle.current().pid() + "-" + System.nanoTime()));
    OPEN.add(file);
    return new Draft(file, target);
  }

  /** Fails now if no draft could be made for this path later. */
  static void probe(Path path) throws IOException {
    beside(path).close();
  }

  /** Deletes every draft, and allows no more. For a process that is about to halt. */
  static synchronized void discardAll() {
    ending = true;
    OPEN.forEach(file -> file.toFile().delete());
  }

  /** Gives the draft the target's permissions, and opens it. */
  OutputStream open() throws IOException {
    if (Files.exists(target)
        && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(file, Files.getPosixFilePermissions(target));
    }
    return new BufferedOutputStream(Files.newOutputStream(file, StandardOpenOption.WRITE));
  }

  void replaceTarget() throws IOException {
    Files.move(file, target, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    synchronized (Draft.class) {
      OPEN.remove(file);
      Files.deleteIfExists(file);
    }
  }
}
