package dev.crossfoot.run;

import dev.crossfoot.spi.Minimizer;
import dev.crossfoot.spi.Solver;
import dev.crossfoot.spi.Trait;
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
 * @param skipSmallTables whether they were found as services, and none wants to see a small table
 */
public record Plugins(
    List<Plugin> solvers,
    List<Plugin> minimizers,
    List<String> notes,
    Map<String, Throwable> failures,
    boolean skipSmallTables) {
  /** A service loader may fail again and again on one entry. */
  private static final int MOST_FAILURES = 100;

  /** Crossfoot's own solvers by id, only to notice a jar that has them and does not list them. */
  private static final Map<String, String> BUNDLED =
      Map.of(
          "cycles", "dev/crossfoot/minimize/CycleMinimizer",
          "dissertation", "dev/crossfoot/dissertation/DissertationSolver",
          "exhaustive", "dev/crossfoot/exhaustive/ExhaustiveSolver",
          "flow", "dev/crossfoot/flow/FlowSolver",
          "gomory", "dev/crossfoot/gomory/GomorySolver",
          "labeling", "dev/crossfoot/labeling/LabelingSolver",
          "lagrange", "dev/crossfoot/lagrange/LagrangeSolver",
          "ortools", "dev/crossfoot/ortools/OrToolsSolver");

  /** Every provider that the loader can see, less those that fail to load or have a taken id. */
  public static Plugins load(ClassLoader loader) {
    Collector collector = new Collector();
    collector.addProviders(Solver.class, loader);
    collector.addProviders(Minimizer.class, loader);
    collector.noteUnregistered(loader);
    return collector.plugins(true);
  }

  /** These solvers, less those whose id is ill-formed or taken by an earlier one. */
  public static Plugins of(List<Solver> solvers) {
    Collector collector = new Collector();
    solvers.forEach(collector::add);
    return collector.plugins(false);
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

    void noteUnregistered(ClassLoader loader) {
      List<String> lost = new ArrayList<>();
      new TreeMap<>(BUNDLED)
          .forEach(
              (id, type) -> {
                if (!byId.containsKey(id) && loader.getResource(type + ".class") != null) {
                  lost.add(id);
                }
              });
      if (!lost.isEmpty() && failures.isEmpty()) {
        notes.add(
            "These solvers are on the class path, but META-INF/services does not list them: "
                + String.join(", ", lost)
                + ". A shaded jar must merge those files, as Maven's ServicesResourceTransformer"
                + " does.");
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

    Plugins plugins(boolean asServices) {
      List<Plugin> solvers =
          byId.values().stream().filter(plugin -> !(plugin.solver() instanceof Minimizer)).toList();
      return new Plugins(
          solvers,
          byId.values().stream().filter(plugin -> plugin.solver() instanceof Minimizer).toList(),
          List.copyOf(notes),
          Collections.unmodifiableMap(failures),
          asServices
              && !solvers.isEmpty()
              && solvers.stream().allMatch(plugin -> plugin.has(Trait.SKIPS_SMALL_TABLES)));
    }
  }
}
