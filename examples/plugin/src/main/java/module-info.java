import org.jspecify.annotations.NullMarked;

/** A small solver, as a pattern for your own. */
@NullMarked
module example.remainder {
  requires dev.crossfoot.core;
  requires static com.google.auto.service;

  provides dev.crossfoot.spi.Solver with
      example.remainder.LargestRemainder;
}
