import org.jspecify.annotations.NullMarked;

/** The dissertation's choice between labeling and Gomory. */
@NullMarked
module dev.crossfoot.dissertation {
  requires dev.crossfoot.core;
  requires static com.google.auto.service;

  provides dev.crossfoot.spi.Solver with
      dev.crossfoot.dissertation.DissertationSolver;
}
