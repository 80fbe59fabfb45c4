package dev.crossfoot.run;

/** Hears of each better table or bound. */
public interface ProgressListener {
  /** The error is infinite while there is no table. */
  void changed(String solver, double error, double lowerBound);
}
