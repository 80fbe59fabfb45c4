import org.jspecify.annotations.NullMarked;

/** One and two dimensions by minimum-cost flow. */
@NullMarked
module dev.crossfoot.flow {
  requires dev.crossfoot.core;
  requires dev.crossfoot.network;
  requires static com.google.auto.service;

  provides dev.crossfoot.spi.Solver with
      dev.crossfoot.flow.FlowSolver;
}
