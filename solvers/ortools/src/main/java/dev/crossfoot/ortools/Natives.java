package dev.crossfoot.ortools;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import java.util.Optional;

/** Loads OR-Tools' native code, once, and only when a run first needs it. */
final class Natives {
  /** Why it did not load, if it did not. */
  static final Optional<String> FAILURE = load();

  private Natives() {}

  private static Optional<String> load() {
    try {
      Loader.loadNativeLibraries();
      // The loader hides its failures until the first native call.
      MPSolver.infinity();
      return Optional.empty();
    } catch (RuntimeException | LinkageError e) {
      return Optional.of(e.getClass().getSimpleName());
    }
  }
}
