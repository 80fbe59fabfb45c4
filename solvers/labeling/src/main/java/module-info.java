import org.jspecify.annotations.NullMarked;

/** The generalised labeling algorithm. */
@NullMarked
module dev.crossfoot.labeling {
  requires dev.crossfoot.core;
  requires dev.crossfoot.network;
  requires static com.google.auto.service;

  provides dev.crossfoot.spi.Solver with
      dev.crossfoot.labeling.LabelingSolver;
}
