package dev.crossfoot.run;

import dev.crossfoot.spi.Solver;
import dev.crossfoot.spi.Trait;
import java.util.Set;

/**
 * An installed solver or minimiser.
 *
 * @param id its id, which is asked for only once
 * @param traits what it promises, likewise
 * @param solver the plugin's own object, any call of which may throw
 */
public record Plugin(String id, Set<Trait> traits, Solver solver) {
  boolean has(Trait trait) {
    return traits.contains(trait);
  }

  boolean provesExactly() {
    return has(Trait.EXACT_PROOFS);
  }
}
