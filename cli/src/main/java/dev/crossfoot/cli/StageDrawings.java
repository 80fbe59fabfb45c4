package dev.crossfoot.cli;

import dev.crossfoot.network.FlowEvent;
import dev.crossfoot.network.MultipleFlow;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Follows labeling and the minimiser, and draws the flow at the end of each stage that changed it.
 */
final class StageDrawings implements Consumer<FlowEvent> {
  /** A stage's last flow in Graphviz's language, with the arcs that it changed marked. */
  record Drawing(FlowEvent.Stage stage, String dot) {}

  private final List<FlowEvent.Started> starts = new ArrayList<>();
  private final List<MultipleFlow> ends = new ArrayList<>();

  @Override
  public synchronized void accept(FlowEvent event) {
    if (event instanceof FlowEvent.Started started) {
      starts.add(started);
      ends.add(started.flow());
    } else if (event instanceof FlowEvent.Changed changed) {
      ends.add(ends.remove(ends.size() - 1).plus(changed.change()));
    }
  }

  synchronized List<Drawing> all() {
    return IntStream.range(0, starts.size())
        .filter(index -> !starts.get(index).flow().equals(ends.get(index)))
        .mapToObj(index -> draw(starts.get(index), ends.get(index)))
        .toList();
  }

  private static Drawing draw(FlowEvent.Started start, MultipleFlow end) {
    return new Drawing(
        start.stage(),
        Dot.of(
            end.network().capacitiesOnly(),
            start.network()::describe,
            end,
            arc -> end.on(arc) != start.flow().on(arc)));
  }
}
