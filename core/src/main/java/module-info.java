import org.jspecify.annotations.NullMarked;

/** Tables, the rules for rounding them, the exact checker, and the SPI that solvers implement. */
@NullMarked
@SuppressWarnings("module") // The solvers are built after this module.
module dev.crossfoot.core {
  requires static transitive org.jspecify;

  exports dev.crossfoot;
  exports dev.crossfoot.spi;
  exports dev.crossfoot.problem.bound to
      dev.crossfoot.exhaustive,
      dev.crossfoot.lagrange,
      dev.crossfoot.ortools,
      dev.crossfoot.testkit;
  exports dev.crossfoot.problem.graph to
      dev.crossfoot.lagrange,
      dev.crossfoot.ortools;
  exports dev.crossfoot.simplex to
      dev.crossfoot.gomory,
      dev.crossfoot.network;

  uses dev.crossfoot.spi.Solver;
  uses dev.crossfoot.spi.Minimizer;
}
