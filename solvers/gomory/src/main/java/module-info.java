import org.jspecify.annotations.NullMarked;

/** Gomory's first algorithm, in exact arithmetic. */
@NullMarked
module dev.crossfoot.gomory {
  requires dev.crossfoot.core;
  requires static com.google.auto.service;

  provides dev.crossfoot.spi.Solver with
      dev.crossfoot.gomory.GomorySolver;
}
