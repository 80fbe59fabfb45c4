import org.jspecify.annotations.NullMarked;

/** Multiple networks of any multiplicity k, and the networks whose flows are balanced tables. */
@NullMarked
@SuppressWarnings("module") // The modules that may search are built after this one.
module dev.crossfoot.network {
  requires transitive dev.crossfoot.core;
  requires transitive org.jgrapht.core;

  exports dev.crossfoot.network;
  exports dev.crossfoot.network.generate;
  // These solvers' own algorithms, which FlowSearch offers to everyone on exported types.
  exports dev.crossfoot.network.search to
      dev.crossfoot.flow,
      dev.crossfoot.labeling,
      dev.crossfoot.minimize;
  // Makes the exported FlowEvents from those algorithms' arrays.
  exports dev.crossfoot.network.trace to
      dev.crossfoot.labeling,
      dev.crossfoot.minimize;
}
