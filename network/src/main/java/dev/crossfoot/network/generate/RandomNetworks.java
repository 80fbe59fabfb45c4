package dev.crossfoot.network.generate;

import dev.crossfoot.InvalidInputException;
import dev.crossfoot.network.MultipleNetwork;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Seeded networks of any multiplicity, with cycles in the common part and in the others, and joins
 * that lead back to the common part. Costs are from −2 to 9.
 *
 * <p>A network is made of blocks, whose arcs end in any block. Each has three splits, one join that
 * leads back, and three vertices and four arcs in each part: 8 + 4k arcs in all.
 */
public final class RandomNetworks {
  private final int k;
  private final int blocks;
  private final int capacity;
  private final Random random;
  private final MultipleNetwork.Builder network;

  private RandomNetworks(int k, int blocks, int capacity, long seed) {
    if (blocks < 1 || capacity < 1 || 3L * blocks * capacity > Integer.MAX_VALUE) {
      throw new InvalidInputException(
          "got %d blocks and the capacity %d; give 1 or more of each, and a product below 700 million"
              .formatted(blocks, capacity));
    }
    this.k = k;
    this.blocks = blocks;
    this.capacity = capacity;
    random = new Random(new SplittableRandom(seed).nextLong());
    network = MultipleNetwork.builder(k, "s", "t");
  }

  /**
   * Makes a network that splits into k parts.
   *
   * @param multiplicity k
   * @param blocks its size
   * @param capacity the greatest capacity of most arcs; those that many share have more
   * @param seed the same seed gives the same network
   * @return the network
   * @throws InvalidInputException if a number is out of range
   */
  public static MultipleNetwork splitting(int multiplicity, int blocks, int capacity, long seed) {
    return new RandomNetworks(multiplicity, blocks, capacity, seed).withParts().network.build();
  }

  /**
   * Makes the same network with three more arcs for each block, which mix its parts so that it does
   * not split.
   *
   * @param multiplicity k
   * @param blocks its size
   * @param capacity as for {@link #splitting}
   * @param seed the same seed gives the same network
   * @return the network
   * @throws InvalidInputException if a number is out of range
   */
  public static MultipleNetwork mixed(int multiplicity, int blocks, int capacity, long seed) {
    return new RandomNetworks(multiplicity, blocks, capacity, seed)
        .withParts()
        .withMixingArcs()
        .network
        .build();
  }

  private RandomNetworks withParts() {
    network.multiple("s", "hub", 2 * blocks * capacity(), cost());
    for (int block = 0; block < blocks; block++) {
      String own = "." + block;
      for (int split = 0; split < 3; split++) {
        network
            .multiple(split == 0 ? "s" : "hub", "f" + split + own, capacity(), cost())
            .split(
                "f" + split + own,
                ends(() -> pick("v0", "v0", "v1", "v1", "back")),
                capacity(),
                cost());
      }
      network
          .join(ends(() -> "back" + own), "again" + own, capacity(), cost())
          .multiple("again" + own, pick("hub", "f0", "f1"), capacity(), cost());
    }
    network.join(ends(() -> "end"), "t", 3 * blocks * capacity, cost());
    for (int block = 0; block < blocks; block++) {
      for (int part = 0; part < k; part++) {
        String p = "p" + part;
        network
            .ordinary(p + "v0." + block, p + pick("v1", "back", "end"), capacity(), cost())
            .ordinary(p + "v1." + block, p + pick("v0", "back"), capacity(), cost())
            .ordinary(p + "v0." + block, p + pick("v1", "end", "end"), capacity(), cost())
            .ordinary(p + "v1." + block, p + "end", capacity(), cost());
      }
    }
    return this;
  }

  private RandomNetworks withMixingArcs() {
    for (int block = 0; block < blocks; block++) {
      network.ordinary(
          "p0v" + random.nextInt(2) + "." + block,
          pick("hub", "again", "f2"),
          2 * capacity,
          cost());
      network.ordinary(
          "p0v" + random.nextInt(2) + "." + block,
          "p" + random.nextInt(k) + "end",
          capacity(),
          cost());
      network.multiple(
          "hub",
          "p" + random.nextInt(k) + "v" + random.nextInt(2) + "." + block,
          capacity(),
          cost());
    }
    return this;
  }

  private List<String> ends(Supplier<String> vertex) {
    List<String> ends =
        IntStream.range(0, k)
            .mapToObj(part -> "p" + part + vertex.get())
            .collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(ends, random);
    return ends;
  }

  /** One of these vertices, in any block. All blocks share the hub and the ends. */
  private String pick(String... choices) {
    String vertex = choices[random.nextInt(choices.length)];
    return vertex.equals("hub") || vertex.equals("end")
        ? vertex
        : vertex + "." + (blocks == 1 ? 0 : random.nextInt(blocks));
  }

  private int capacity() {
    return 1 + random.nextInt(capacity);
  }

  private long cost() {
    return random.nextInt(12) - 2L;
  }
}
