import org.jspecify.annotations.NullMarked;

/** The fast solver: a first table at once, a true lower bound, then a table close to it. */
@NullMarked
module dev.crossfoot.lagrange {
  requires dev.crossfoot.core;
  requires static com.google.auto.service;

  provides dev.crossfoot.spi.Solver with
      dev.crossfoot.lagrange.LagrangeSolver;
}
