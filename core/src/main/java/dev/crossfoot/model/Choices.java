package dev.crossfoot.model;

import java.util.Map;

/**
 * How each cell of a table is rounded.
 *
 * @param up for each free cell, whether it is at its ceiling
 * @param moves by the table's cell, the further steps by which a total cell goes past floor or
 *     ceiling
 */
public record Choices(boolean[] up, Map<Integer, Integer> moves) {
  public Choices(boolean[] up) {
    this(up, Map.of());
  }
}
