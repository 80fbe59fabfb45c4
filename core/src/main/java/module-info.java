import org.jspecify.annotations.NullMarked;

/** Tables, the rules for rounding them, the exact checker, and the SPI that solvers implement. */
@NullMarked
@SuppressWarnings("module") // The modules that are named here are built after this one.
module dev.crossfoot.core {
  requires static transitive org.jspecify;

  exports dev.crossfoot;
  exports dev.crossfoot.spi;

  // Takes over a reader's arrays unchecked, so that ten million cells are not copied.
  exports dev.crossfoot.bulk to
      dev.crossfoot.sheet;
  // One implementation of Gomory's algorithm for two modules. It knows nothing of tables or runs.
  exports dev.crossfoot.simplex to
      dev.crossfoot.gomory,
      dev.crossfoot.network;

  uses dev.crossfoot.spi.Solver;
  uses dev.crossfoot.spi.Minimizer;
}
