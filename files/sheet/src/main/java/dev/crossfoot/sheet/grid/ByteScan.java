package dev.crossfoot.sheet.grid;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Looks at many bytes, eight at a time. */
final class ByteScan {
  private static final long LOW_BITS = 0x7f7f7f7f7f7f7f7fL;
  private static final long NEWLINES = 0x0a0a0a0a0a0a0a0aL;

  private ByteScan() {}

  /** Whether no byte from this one on is above 127. */
  static boolean isAscii(byte[] bytes, int from) {
    ByteBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
    long seen = 0;
    int at = from;
    for (; at <= bytes.length - Long.BYTES; at += Long.BYTES) {
      seen |= words.getLong(at);
    }
    for (; at < bytes.length; at++) {
      seen |= bytes[at];
    }
    return (seen & ~LOW_BITS) == 0;
  }

  /**
   * The first place from this one on, which must be above 0, where a line starts or the bytes end.
   */
  static int lineStart(byte[] bytes, int from) {
    int at = from;
    while (at < bytes.length && bytes[at - 1] != '\n') {
      at++;
    }
    return at;
  }

  /** The number of line feeds from one byte to before another. */
  static int newlines(byte[] bytes, int from, int to) {
    ByteBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
    int count = 0;
    int at = from;
    for (; at <= to - Long.BYTES; at += Long.BYTES) {
      long differences = words.getLong(at) ^ NEWLINES;
      // Leaves the top bit of just those bytes that are zero.
      count += Long.bitCount(~(((differences & LOW_BITS) + LOW_BITS) | differences | LOW_BITS));
    }
    for (; at < to; at++) {
      count += bytes[at] == '\n' ? 1 : 0;
    }
    return count;
  }
}
