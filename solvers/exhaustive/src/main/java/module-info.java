import org.jspecify.annotations.NullMarked;

/** Complete enumeration with pruning. */
@NullMarked
module dev.crossfoot.exhaustive {
  requires dev.crossfoot.core;
  requires static com.google.auto.service;

  provides dev.crossfoot.spi.Solver with
      dev.crossfoot.exhaustive.ExhaustiveSolver;
}
