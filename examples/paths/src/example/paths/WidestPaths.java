package example.paths;

import dev.crossfoot.network.Arc;
import dev.crossfoot.network.FlowSearch;
import dev.crossfoot.network.GeneralisedPath;
import dev.crossfoot.network.MultipleFlow;
import dev.crossfoot.network.NetworkText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.NullMarked;

/** A new rule for building a complete flow, at any k: always take the widest generalised path. */
@NullMarked
public final class WidestPaths {
  private static final FlowSearch SEARCH = FlowSearch.create();

  private WidestPaths() {}

  /** Takes the name of a network's file. */
  public static void main(String[] args) throws IOException {
    MultipleFlow flow =
        MultipleFlow.zero(NetworkText.read(args[0], Files.readString(Path.of(args[0]))));
    for (Optional<GeneralisedPath> path = widest(flow); path.isPresent(); path = widest(flow)) {
      int width = path.get().timesItFits(flow);
      flow = flow.plus(path.get(), width);
      System.out.println(width + " along " + path.get().in(0).stream().map(Arc::heads).toList());
    }
    System.out.println(
        "complete at "
            + flow.value()
            + ", of a maximum of "
            + flow.network().maximumFlow().value());
  }

  /** Asks for a path whose arcs all have as much room as some arc has, the most room first. */
  private static Optional<GeneralisedPath> widest(MultipleFlow flow) {
    return flow.network().arcs().stream()
        .map(flow::room)
        .distinct()
        .sorted(Comparator.reverseOrder())
        .map(width -> SEARCH.generalisedPath(flow, arc -> flow.room(arc) >= width))
        .flatMap(Optional::stream)
        .findFirst();
  }
}
