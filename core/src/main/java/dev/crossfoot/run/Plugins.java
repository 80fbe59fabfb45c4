package dev.crossfoot.run;

import dev.crossfoot.spi.Minimizer;
import dev.crossfoot.spi.Solver;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;

/**
 * The installed solvers.
 *
 * @param solvers by id
 * @param minimizers by id
 * @param notes why any were left out
 */
public record Plugins(List<Solver> solvers, List<Solver> minimizers, List<String> notes) {
  private static final int MOST_FAILURES = 100;

  /** Every provider that the loader can see, less those that fail to load or have a taken id. */
  public static Plugins load(ClassLoader loader) {
    List<Solver> found = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    drain(ServiceLoader.load(Solver.class, loader).iterator(), found, notes);
    drain(ServiceLoader.load(Minimizer.class, loader).iterator(), found, notes);
    return of(found, notes);
  }

  private static void drain(
      Iterator<? extends Solver> providers, List<Solver> found, List<String> notes) {
    for (int failures = 0; failures < MOST_FAILURES; ) {
      try {
        if (!providers.hasNext()) {
          return;
        }
        found.add(providers.next());
      } catch (ServiceConfigurationError | LinkageError e) {
        failures++;
        String cause = e.getCause() == null ? "" : " (" + e.getCause() + ")";
        notes.add(
            "A plugin could not be loaded and is left out: "
                + e.getMessage()
                + cause
                + ". Rebuild or remove it.");
      }
    }
  }

  /** These solvers, less those whose id is ill-formed or taken by an earlier one. */
  public static Plugins of(List<? extends Solver> found, List<String> earlierNotes) {
    List<String> notes = new ArrayList<>(earlierNotes);
    Map<String, Solver> byId = new TreeMap<>();
    for (Solver solver : found) {
      String leftOut = "The plugin " + solver.getClass().getName() + " is left out: ";
      try {
        String id = solver.id();
        if (id == null || !id.matches("[a-z0-9][a-z0-9-]*")) {
          notes.add(
              leftOut + "its id is '" + id + "'. Use lower-case letters, digits and hyphens.");
        } else if (byId.containsKey(id)) {
          notes.add(
              leftOut
                  + "its id '"
                  + id
                  + "' is taken by "
                  + byId.get(id).getClass().getName()
                  + ". Give it another id.");
        } else {
          byId.put(id, solver);
        }
      } catch (RuntimeException | LinkageError e) {
        notes.add(leftOut + "asked for its id, it threw " + e + ".");
      }
    }
    return new Plugins(
        byId.values().stream().filter(solver -> !(solver instanceof Minimizer)).toList(),
        byId.values().stream().filter(solver -> solver instanceof Minimizer).toList(),
        List.copyOf(notes));
  }

  /** The solver with this id. */
  public Optional<Solver> find(String id) {
    return solvers.stream().filter(solver -> solver.id().equals(id)).findFirst();
  }
}
