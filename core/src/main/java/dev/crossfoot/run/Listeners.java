package dev.crossfoot.run;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The caller's listeners.
 *
 * @param progress hears of each better table or bound
 * @param events hear of solvers' own events, by their type
 */
public record Listeners(ProgressListener progress, Map<Class<?>, Consumer<Object>> events) {
  /** Nobody listens. */
  public static final Listeners NONE = new Listeners((solver, error, bound) -> {}, Map.of());

  /** These with another listener for progress. */
  public Listeners withProgress(ProgressListener other) {
    return new Listeners(other, events);
  }

  /** These with another listener for a type of event. */
  public <E> Listeners withEvents(Class<E> type, Consumer<? super E> listener) {
    Map<Class<?>, Consumer<Object>> more = new HashMap<>(events);
    more.put(type, event -> listener.accept(type.cast(event)));
    return new Listeners(progress, Map.copyOf(more));
  }
}
