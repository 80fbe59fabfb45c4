package dev.crossfoot.cli;

import dev.crossfoot.network.Arc;
import dev.crossfoot.network.MultipleFlow;
import dev.crossfoot.network.MultipleNetwork;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A multiple network in Graphviz's language. Arcs read flow/capacity per strand, and then their
 * cost if they have one.
 */
final class Dot {
  private static final String OPENING =
      """
      digraph network {
        rankdir=LR;
        node [shape=box, style=rounded, fontname=Helvetica];
        edge [fontname=Helvetica];
        label="Double blue: multiple arc. Dashed red, through a dot: multi-arc. Black: ordinary arc.";
      """;

  private Dot() {}

  /**
   * Without a flow, only the capacities are shown. Changed arcs are drawn heavier, with larger
   * figures.
   */
  static String of(
      MultipleNetwork network,
      UnaryOperator<String> nameOf,
      @Nullable MultipleFlow flow,
      Predicate<Arc> changed) {
    StringBuilder dot = new StringBuilder(OPENING);
    for (String vertex : network.vertices()) {
      dot.append("  %s [label=%s];\n".formatted(quote(vertex), quote(nameOf.apply(vertex))));
    }
    for (Arc arc : network.arcs()) {
      String label =
          "label="
              + quote(
                  (flow == null ? "" : flow.on(arc) + "/")
                      + arc.capacity()
                      + (network.cost(arc) == 0 ? "" : " at " + network.cost(arc)))
              + (changed.test(arc) ? ", fontcolor=darkgreen, fontsize=24" : "");
      String width =
          changed.test(arc)
              ? ", penwidth=4"
              : (flow != null && flow.on(arc) > 0) ? ", penwidth=2" : "";
      if (arc.isMultiArc()) {
        String junction = "m" + arc.index();
        String style = "color=red, style=dashed" + width;
        dot.append("  %s [shape=point, color=red, x%s];\n".formatted(junction, label));
        arc.tails()
            .forEach(
                tail ->
                    dot.append(
                        "  %s -> %s [%s, arrowhead=none];\n"
                            .formatted(quote(tail), junction, style)));
        arc.heads()
            .forEach(
                head -> dot.append("  %s -> %s [%s];\n".formatted(junction, quote(head), style)));
      } else {
        String color = arc.kind() == Arc.Kind.MULTIPLE ? "\"blue:invis:blue\"" : "black";
        dot.append(
            "  %s -> %s [%s, color=%s%s];\n"
                .formatted(
                    quote(arc.tails().get(0)), quote(arc.heads().get(0)), label, color, width));
      }
    }
    return dot.append("}\n").toString();
  }

  /** Graphviz reads backslash escapes and HTML entities even inside quotes. */
  private static String quote(String text) {
    return '"'
        + text.replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("&", "&amp;")
            .replaceAll("\\p{Cc}", " ")
        + '"';
  }
}
