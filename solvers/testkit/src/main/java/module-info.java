import org.jspecify.annotations.NullMarked;

/** The contract tests that any solver plugin extends. */
@NullMarked
module dev.crossfoot.testkit {
  requires transitive dev.crossfoot.core;
  requires transitive org.junit.jupiter.api;

  exports dev.crossfoot.testkit;

  opens dev.crossfoot.testkit to
      org.junit.platform.commons;
}
