import org.jspecify.annotations.NullMarked;

/** Tables, the rules for rounding them, the exact checker, and the SPI that solvers implement. */
@NullMarked
@SuppressWarnings("module") // The modules that are named here are built after this one.
module dev.crossfoot.core {
  requires static transitive org.jspecify;

  exports dev.crossfoot;
  exports dev.crossfoot.spi;
  exports dev.crossfoot.problem.bound to
      dev.crossfoot.exhaustive,
      dev.crossfoot.flow,
      dev.crossfoot.lagrange,
      dev.crossfoot.ortools,
      dev.crossfoot.testkit;
  exports dev.crossfoot.problem.graph to
      dev.crossfoot.lagrange,
      dev.crossfoot.ortools;
  exports dev.crossfoot.bulk to
      dev.crossfoot.sheet;
  exports dev.crossfoot.simplex to
      dev.crossfoot.gomory,
      dev.crossfoot.network;

  uses dev.crossfoot.spi.Solver;
  uses dev.crossfoot.spi.Minimizer;
}
