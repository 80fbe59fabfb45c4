package dev.crossfoot.ortools;

import static java.util.Objects.requireNonNull;

import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * Unpacks native libraries into one folder for each build of them, which all of a user's processes
 * share. One process at a time unpacks, under a file lock, and each library appears whole or not at
 * all.
 */
final class NativeCache {
  private static final long POLL_NANOS = 20_000_000;

  private NativeCache() {}

  /** Crossfoot's folder among the user's caches. */
  static Path inHome() throws IOException {
    String chosen = System.getenv(Platform.isWindows() ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
    Path caches =
        chosen != null && !chosen.isEmpty()
            ? Path.of(chosen)
            : Path.of(
                System.getProperty("user.home"), Platform.isMac() ? "Library/Caches" : ".cache");
    if (!caches.isAbsolute()) {
      throw new IOException("the user has no home folder");
    }
    return Files.createDirectories(caches.resolve("crossfoot"));
  }

  /**
   * A folder of the user's own among the temporary files. Code is loaded from it, so one that
   * another user has made is refused.
   */
  static Path inTemporaryFolder() throws IOException {
    Path own = Files.createTempDirectory("crossfoot-");
    try {
      Path folder =
          own.resolveSibling("crossfoot-" + Files.getOwner(own).getName().replaceAll("\\W", "_"));
      boolean posix = own.getFileSystem().supportedFileAttributeViews().contains("posix");
      if (!Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
        if (posix) {
          Files.createDirectories(
              folder, PosixFilePermissions.asFileAttribute(Files.getPosixFilePermissions(own)));
        } else {
          Files.createDirectories(folder);
        }
      }
      if (!Files.getOwner(folder, LinkOption.NOFOLLOW_LINKS).equals(Files.getOwner(own))) {
        throw new IOException(folder + " belongs to another user");
      }
      return folder.toAbsolutePath();
    } finally {
      Files.delete(own);
    }
  }

  /**
   * Returns a folder that holds a library and all those beside it in its jar.
   *
   * @throws CancellationException if the run is stopped first
   */
  static Path unpack(URL library, Path cache, BooleanSupplier cancelled) throws IOException {
    if (!(library.openConnection() instanceof JarURLConnection connection)) {
      return folderOf(library);
    }
    connection.setUseCaches(false);
    try (JarFile jar = connection.getJarFile()) {
      String prefix = connection.getEntryName().replaceFirst("[^/]*$", "");
      List<JarEntry> entries =
          jar.stream()
              .filter(entry -> !entry.isDirectory() && entry.getName().startsWith(prefix))
              .toList();
      long build =
          entries.stream().mapToLong(JarEntry::getCrc).reduce(0, (hash, crc) -> 31 * hash + crc);
      Path folder =
          Files.createDirectories(
              cache.resolve(prefix.replace("/", "-") + Long.toHexString(build)));
      if (!entries.stream().allMatch(entry -> isUnpacked(entry, folder))) {
        unpackMissing(jar, entries, folder, cancelled);
      }
      return folder;
    }
  }

  private static void unpackMissing(
      JarFile jar, List<JarEntry> entries, Path folder, BooleanSupplier cancelled)
      throws IOException {
    // Closing the channel releases the lock.
    try (FileChannel lock =
        FileChannel.open(
            folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      while (lock.tryLock() == null) {
        requireRunning(cancelled);
        LockSupport.parkNanos(POLL_NANOS);
      }
      Path draft = folder.resolve("draft");
      for (JarEntry entry : entries) {
        requireRunning(cancelled);
        if (!isUnpacked(entry, folder)) {
          try (InputStream content = jar.getInputStream(entry)) {
            Files.copy(content, draft, StandardCopyOption.REPLACE_EXISTING);
          }
          Files.move(draft, fileOf(entry, folder), StandardCopyOption.ATOMIC_MOVE);
        }
      }
    }
  }

  private static void requireRunning(BooleanSupplier cancelled) {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
  }

  private static boolean isUnpacked(JarEntry entry, Path folder) {
    return fileOf(entry, folder).toFile().length() == entry.getSize();
  }

  private static Path fileOf(JarEntry entry, Path folder) {
    return folder.resolve(entry.getName().replaceFirst(".*/", ""));
  }

  /** For a class path on which the jar is unpacked already. */
  private static Path folderOf(URL library) throws IOException {
    try {
      return requireNonNull(Path.of(library.toURI()).getParent());
    } catch (URISyntaxException | RuntimeException e) {
      throw new IOException("cannot unpack " + library, e);
    }
  }
}
