package dev.crossfoot.ortools;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import com.sun.jna.Platform;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Loads OR-Tools' native code, once, and only when a run first needs it. OR-Tools' own loader is
 * not used: it unpacks 70 MB for each process, and leaves them behind on Windows or when the
 * process is stopped.
 */
final class NativeLibraries {
  private static final String MAIN_LIBRARY = "jniortools";

  private static boolean loaded;
  private static @Nullable String failure;

  private NativeLibraries() {}

  /**
   * Loads the code unless that has been tried before.
   *
   * @return why it did not load, or empty if it did
   * @throws CancellationException if the run was stopped first; a later call goes on
   */
  static synchronized Optional<String> load(BooleanSupplier cancelled) {
    if (!loaded && failure == null) {
      try {
        loadFromAnywhere(cancelled);
        // A library that does not fit shows only at the first native call.
        MPSolver.infinity();
        loaded = true;
      } catch (IOException | LinkageError e) {
        if (cancelled.getAsBoolean()) {
          throw new CancellationException();
        }
        failure = e.toString();
      }
    }
    return Optional.ofNullable(failure);
  }

  @SuppressWarnings("LockOnNonEnclosingClassLiteral") // It is the lock that guards the flag.
  private static void loadFromAnywhere(BooleanSupplier cancelled) throws IOException {
    // Other code in this JVM may use OR-Tools' own loader, and two copies of the library must not
    // be loaded. So the two share its flag.
    synchronized (Loader.class) {
      try {
        Field isLoaded = Loader.class.getDeclaredField("loaded");
        isLoaded.setAccessible(true);
        if (!isLoaded.getBoolean(null)) {
          loadInstalledOrFromJar(cancelled);
          isLoaded.setBoolean(null, true);
        }
      } catch (ReflectiveOperationException | InaccessibleObjectException anotherVersion) {
        Loader.loadNativeLibraries();
      }
    }
  }

  private static void loadInstalledOrFromJar(BooleanSupplier cancelled) throws IOException {
    try {
      System.loadLibrary(MAIN_LIBRARY);
    } catch (UnsatisfiedLinkError notInstalled) {
      loadFromJar(cancelled);
    }
  }

  private static void loadFromJar(BooleanSupplier cancelled) throws IOException {
    String platform = "ortools-" + Platform.RESOURCE_PREFIX;
    URL library =
        MPSolver.class
            .getClassLoader()
            .getResource(platform + "/" + System.mapLibraryName(MAIN_LIBRARY));
    if (library == null) {
      throw new IOException("the jar " + platform + " is not on the class path");
    }
    try {
      loadFrom(NativeCache.unpack(library, NativeCache.inHome(), cancelled));
    } catch (IOException | UnsatisfiedLinkError homeIsOfNoUse) {
      loadFrom(NativeCache.unpack(library, NativeCache.inTemporaryFolder(), cancelled));
    }
  }

  private static void loadFrom(Path folder) throws IOException {
    if (Platform.isWindows()) {
      // Windows does not look beside a library for those that it needs, so they are loaded first,
      // in whatever order works.
      List<Path> left;
      try (Stream<Path> files = Files.list(folder)) {
        left = new ArrayList<>(files.filter(file -> file.toString().endsWith(".dll")).toList());
      }
      for (int passes = left.size(); passes > 0; passes--) {
        left.removeIf(NativeLibraries::loads);
      }
    }
    System.load(folder.resolve(System.mapLibraryName(MAIN_LIBRARY)).toString());
  }

  private static boolean loads(Path library) {
    try {
      System.load(library.toString());
      return true;
    } catch (UnsatisfiedLinkError needsAnother) {
      return false;
    }
  }
}
