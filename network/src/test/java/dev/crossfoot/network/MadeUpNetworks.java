package dev.crossfoot.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Seeded legal networks, with cycles in the common part and in the others, and joins that lead back
 * to the common part.
 */
final class MadeUpNetworks {
  private final int k;
  private final int capacity;
  private final Random random;
  private final MultipleNetwork.Builder network;

  private MadeUpNetworks(int k, long seed, int capacity) {
    this.k = k;
    this.capacity = capacity;
    random = new Random(new SplittableRandom(seed).nextLong());
    network = MultipleNetwork.builder(k, "s", "t");
  }

  static MultipleNetwork of(int k, long seed, int capacity, boolean splits) {
    return new MadeUpNetworks(k, seed, capacity).build(splits);
  }

  private MultipleNetwork build(boolean splits) {
    network.multiple("s", "hub", 2 * capacity(), cost());
    for (int split = 0; split < 3; split++) {
      network
          .multiple(split == 0 ? "s" : "hub", "f" + split, capacity(), cost())
          .split("f" + split, ends(() -> pick("v0", "v0", "v1", "v1", "back")), capacity(), cost());
    }
    network
        .join(ends(() -> "back"), "again", capacity(), cost())
        .multiple("again", pick("hub", "f0", "f1"), capacity(), cost());
    network.join(ends(() -> "end"), "t", 3 * capacity, cost());
    for (int part = 0; part < k; part++) {
      String p = "p" + part;
      network
          .ordinary(p + "v0", p + pick("v1", "back", "end"), capacity(), cost())
          .ordinary(p + "v1", p + pick("v0", "back"), capacity(), cost());
      network
          .ordinary(p + "v0", p + pick("v1", "end", "end"), capacity(), cost())
          .ordinary(p + "v1", p + "end", capacity(), cost());
    }
    if (!splits) {
      network.ordinary("p0v" + random.nextInt(2), pick("hub", "again", "f2"), 2 * capacity, cost());
      network.ordinary(
          "p0v" + random.nextInt(2), "p" + random.nextInt(k) + "end", capacity(), cost());
      network.multiple(
          "hub", "p" + random.nextInt(k) + "v" + random.nextInt(2), capacity(), cost());
    }
    return network.build();
  }

  private List<String> ends(Supplier<String> vertex) {
    List<String> ends =
        IntStream.range(0, k)
            .mapToObj(part -> "p" + part + vertex.get())
            .collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(ends, random);
    return ends;
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private int capacity() {
    return 1 + random.nextInt(capacity);
  }

  private long cost() {
    return random.nextInt(12) - 2L;
  }
}
