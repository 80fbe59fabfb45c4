package dev.crossfoot.run;

import dev.crossfoot.spi.Minimizer;
import dev.crossfoot.spi.Solver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;

/**
 * The installed solvers.
 *
 * @param solvers in order of id
 * @param minimizers in order of id
 * @param notes why any were left out
 * @param failures what those threw that were left out, by the name of a class
 */
public record Plugins(
    List<Plugin> solvers,
    List<Plugin> minimizers,
    List<String> notes,
    Map<String, Throwable> failures) {
  /** A service loader may fail again and again on one entry. */
  private static final int MOST_FAILURES = 100;

  /** Every provider that the loader can see, less those that fail to load or have a taken id. */
  public static Plugins load(ClassLoader loader) {
    Collector collector = new Collector();
    collector.addProviders(Solver.class, loader);
    collector.addProviders(Minimizer.class, loader);
    return collector.plugins();
  }

  /** These solvers, less those whose id is ill-formed or taken by an earlier one. */
  public static Plugins of(List<Solver> solvers) {
    Collector collector = new Collector();
    solvers.forEach(collector::add);
    return collector.plugins();
  }

  /** The solver with this id. */
  public Optional<Plugin> find(String id) {
    return solvers.stream().filter(plugin -> plugin.id().equals(id)).findFirst();
  }

  private static final class Collector {
    private final Map<String, Plugin> byId = new TreeMap<>();
    private final List<String> notes = new ArrayList<>();
    private final Map<String, Throwable> failures = new LinkedHashMap<>();

    void addProviders(Class<? extends Solver> service, ClassLoader loader) {
      Iterator<? extends Solver> providers = ServiceLoader.load(service, loader).iterator();
      for (int failed = 0; failed < MOST_FAILURES; ) {
        try {
          if (!providers.hasNext()) {
            return;
          }
          add(providers.next());
        } catch (ServiceConfigurationError | LinkageError e) {
          failures.put(service.getName() + " #" + ++failed, e);
          String cause =
              e.getCause() == null ? "" : " (" + PluginGuard.describe(e.getCause()) + ")";
          notes.add(
              "A plugin could not be loaded and is left out: "
                  + e.getMessage()
                  + cause
                  + ". Rebuild or remove it.");
        }
      }
    }

    void add(Solver solver) {
      String leftOut = "The plugin " + solver.getClass().getName() + " is left out: ";
      try {
        String id = solver.id();
        Plugin earlier = id == null ? null : byId.get(id);
        if (id == null || !id.matches("[a-z0-9][a-z0-9-]*")) {
          notes.add(
              leftOut + "its id is '" + id + "'. Use lower-case letters, digits and hyphens.");
        } else if (earlier != null) {
          notes.add(
              leftOut
                  + "its id '"
                  + id
                  + "' is taken by "
                  + earlier.solver().getClass().getName()
                  + ". Give it another id.");
        } else {
          byId.put(id, new Plugin(id, Set.copyOf(solver.traits()), solver));
        }
      } catch (Throwable thrown) {
        failures.put(solver.getClass().getName(), thrown);
        notes.add(leftOut + "asked for its id, it threw " + PluginGuard.describe(thrown) + ".");
      }
    }

    Plugins plugins() {
      return new Plugins(
          byId.values().stream().filter(plugin -> !(plugin.solver() instanceof Minimizer)).toList(),
          byId.values().stream().filter(plugin -> plugin.solver() instanceof Minimizer).toList(),
          List.copyOf(notes),
          Collections.unmodifiableMap(failures));
    }
  }
}
