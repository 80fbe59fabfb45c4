package dev.crossfoot.cli;

import java.time.Duration;

/** What Ctrl-C and other signals mean to a command, which depends on what it is doing. */
final class Interruption {
  /** What a command is doing, and how long a signal then lets it go on. */
  enum Stage {
    /** Nothing would be lost, so the process ends at once. */
    PREPARING(Duration.ZERO),
    /** The search stops, and its best table is written. */
    SEARCHING(Duration.ofMinutes(2)),
    /** An output that is nearly written is finished. */
    WRITING(Duration.ofSeconds(1));

    private final long graceNanos;

    Stage(Duration grace) {
      graceNanos = grace.toNanos();
    }
  }

  private volatile Stage stage = Stage.PREPARING;
  private volatile boolean given;

  void enter(Stage next) {
    stage = next;
  }

  /** Gives the signal, and says for how many nanoseconds the command may go on. */
  long give() {
    long grace = stage.graceNanos;
    given = true;
    return grace;
  }

  boolean isGiven() {
    return given;
  }
}
