package dev.crossfoot.lagrange;

/** A seeded xorshift generator: the same on every JDK, and cheap enough for inner loops. */
final class Xorshift {
  private long state;

  Xorshift(long seed, long stream) {
    state = ((seed * 0x9E3779B97F4A7C15L) ^ ((stream + 1) * 0xBF58476D1CE4E5B9L)) | 1;
    next();
  }

  long next() {
    state ^= state >>> 12;
    state ^= state << 25;
    state ^= state >>> 27;
    return state * 0x2545F4914F6CDD1DL;
  }

  /** A whole number from 0 to before the limit. */
  int below(int limit) {
    return (int) (((next() >>> 32) * limit) >>> 32);
  }

  /** A number from 0 to before 1. */
  double unit() {
    return (next() >>> 11) * 0x1.0p-53;
  }
}
