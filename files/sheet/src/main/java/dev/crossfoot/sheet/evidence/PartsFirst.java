package dev.crossfoot.sheet.evidence;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Orders totals so that each comes after its parts, without recursion, as chains may be long. */
public final class PartsFirst {
  private PartsFirst() {}

  /**
   * The items that the starts lead to, each after its parts. A part that closes a cycle is passed
   * over.
   */
  public static int[] order(IntStream starts, IntFunction<int[]> partsOf) {
    IntStream.Builder order = IntStream.builder();
    BitSet seen = new BitSet();
    Deque<Integer> stack = new ArrayDeque<>();
    starts.forEachOrdered(
        start -> {
          for (stack.push(start); !stack.isEmpty(); ) {
            int item = stack.pop();
            if (item < 0) {
              order.add(~item);
            } else if (!seen.get(item)) {
              seen.set(item);
              stack.push(~item);
              IntStream.of(partsOf.apply(item))
                  .filter(part -> !seen.get(part))
                  .forEach(stack::push);
            }
          }
        });
    return order.build().toArray();
  }
}
