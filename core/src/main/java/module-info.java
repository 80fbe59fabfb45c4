import org.jspecify.annotations.NullMarked;

/** Tables, the rules for rounding them, the exact checker, and the SPI that solvers implement. */
@NullMarked
module dev.crossfoot.core {
  requires static transitive org.jspecify;

  exports dev.crossfoot;
  exports dev.crossfoot.spi;

  uses dev.crossfoot.spi.Solver;
  uses dev.crossfoot.spi.Minimizer;
}
