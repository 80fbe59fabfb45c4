package dev.crossfoot.cli;

import dev.crossfoot.network.AugmentingPath;
import dev.crossfoot.network.FlowChange;
import dev.crossfoot.network.FlowEvent;
import dev.crossfoot.network.GeneralisedPath;
import dev.crossfoot.network.MultipleCycle;
import java.util.List;

/** The events of labeling and the minimiser, each as a line in the table's own labels. */
final class TraceText {
  private TraceText() {}

  static String of(FlowEvent event) {
    if (event instanceof FlowEvent.Started started) {
      return title(started.stage()) + ", from a flow of value " + started.flow().value();
    }
    FlowEvent.Changed changed = (FlowEvent.Changed) event;
    FlowChange change = changed.change();
    String kind =
        change instanceof GeneralisedPath
            ? "path"
            : change instanceof AugmentingPath
                ? "augmenting path"
                : change instanceof MultipleCycle ? "cycle" : "cycle that moves the total";
    String cells = cells("up", changed.cellsUp()) + cells("down", changed.cellsDown());
    return "  "
        + kind
        + ", cost "
        + Summary.steps(changed.cost())
        + ":"
        + (cells.isEmpty() ? " moves flow on to main arcs" : cells);
  }

  static String title(FlowEvent.Stage stage) {
    return switch (stage) {
      case COMPLETE_FLOW -> "Stage 1: a complete flow";
      case AUGMENTATION -> "Stage 2: augmenting paths";
      case CORRECTION -> "Stage 3: cycles that fill the main arcs";
      case SLICE_CYCLES -> "Minimiser: negative cycles in slices";
      case ALL_CYCLES -> "Minimiser: any negative cycle";
    };
  }

  private static String cells(String direction, List<String> names) {
    return names.isEmpty() ? "" : " " + direction + " (" + String.join(") (", names) + ")";
  }
}
