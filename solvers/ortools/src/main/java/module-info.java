import org.jspecify.annotations.NullMarked;

/** Proofs through OR-Tools. Optional, and the only native code. */
@NullMarked
module dev.crossfoot.ortools {
  requires dev.crossfoot.core;
  requires ortools.java;
  requires com.google.protobuf;
  requires com.sun.jna;
  requires static com.google.auto.service;

  provides dev.crossfoot.spi.Solver with
      dev.crossfoot.ortools.OrToolsSolver;
}
