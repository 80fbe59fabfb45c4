package dev.crossfoot.sheet.grid;

import java.util.function.IntBinaryOperator;

/**
 * Remembers a code for each distinct stretch of some bytes, so that a text which repeats is decoded
 * once.
 */
final class ByteCodes {
  /** A slot holds where a stretch starts, its length plus one, its hash and its code. */
  private static final int WORDS = 4;

  private final byte[] bytes;
  private final IntBinaryOperator newCode;
  private int[] slots = new int[WORDS << 10];
  private int size;

  /** {@code newCode} is given the two ends of each stretch that is new. */
  ByteCodes(byte[] bytes, IntBinaryOperator newCode) {
    this.bytes = bytes;
    this.newCode = newCode;
  }

  int of(int from, int to) {
    int hash = 0;
    for (int at = from; at < to; at++) {
      hash = (Integer.rotateLeft(hash, 7) + bytes[at]) * 0x9E3779B1;
    }
    int slot = firstSlot(hash);
    for (; slots[slot + 1] > 0; slot = (slot + WORDS) & (slots.length - 1)) {
      if (slots[slot + 2] == hash
          && slots[slot + 1] == to - from + 1
          && areEqual(slots[slot], from, to - from)) {
        return slots[slot + 3];
      }
    }
    int code = newCode.applyAsInt(from, to);
    System.arraycopy(new int[] {from, to - from + 1, hash, code}, 0, slots, slot, WORDS);
    if (2L * WORDS * ++size > slots.length) {
      grow();
    }
    return code;
  }

  private int firstSlot(int hash) {
    return WORDS * (hash >>> Integer.numberOfLeadingZeros(slots.length / WORDS - 1));
  }

  private boolean areEqual(int one, int other, int length) {
    int differences = 0;
    for (int at = 0; at < length; at++) {
      differences |= bytes[one + at] ^ bytes[other + at];
    }
    return differences == 0;
  }

  private void grow() {
    int[] old = slots;
    slots = new int[2 * old.length];
    for (int from = 0; from < old.length; from += WORDS) {
      if (old[from + 1] > 0) {
        int slot = firstSlot(old[from + 2]);
        while (slots[slot + 1] > 0) {
          slot = (slot + WORDS) & (slots.length - 1);
        }
        System.arraycopy(old, from, slots, slot, WORDS);
      }
    }
  }
}
