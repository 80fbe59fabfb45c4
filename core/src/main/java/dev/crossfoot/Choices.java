package dev.crossfoot;

import java.util.Map;

/**
 * How each cell of a table is rounded.
 *
 * @param up for each free cell, whether it is at its ceiling
 * @param moves by the table's cell, the further steps by which a total cell goes past floor or
 *     ceiling
 */
record Choices(boolean[] up, Map<Integer, Integer> moves) {
  Choices(boolean[] up) {
    this(up, Map.of());
  }
}
