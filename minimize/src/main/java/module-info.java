import org.jspecify.annotations.NullMarked;

/** Lowers a balanced table's error by cancelling negative cycles. */
@NullMarked
module dev.crossfoot.minimize {
  requires dev.crossfoot.core;
  requires dev.crossfoot.network;
  requires static com.google.auto.service;

  provides dev.crossfoot.spi.Minimizer with
      dev.crossfoot.minimize.CycleMinimizer;
}
