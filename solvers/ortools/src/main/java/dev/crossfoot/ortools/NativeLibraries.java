package dev.crossfoot.ortools;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Loads OR-Tools' native code, once, and only when a run first needs it. */
final class NativeLibraries {
  /** On a thread of its own, as interrupting a solver would break off the unpacking for good. */
  private static final CompletableFuture<Optional<String>> LOADED =
      CompletableFuture.supplyAsync(
          NativeLibraries::load, task -> new Thread(task, "ortools-loader").start());

  private NativeLibraries() {}

  /** Why it did not load, if it did not. */
  static Optional<String> failure() {
    return LOADED.join();
  }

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
