package dev.crossfoot.cli;

import dev.crossfoot.network.Arc;
import dev.crossfoot.network.BalancingNetwork;
import dev.crossfoot.network.MultipleFlow;
import org.jspecify.annotations.Nullable;

/** A balancing network in Graphviz's language. Arcs read flow/capacity, per strand. */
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

  /** Without a flow, only the capacities are shown. */
  static String of(BalancingNetwork balancing, @Nullable MultipleFlow flow) {
    StringBuilder dot = new StringBuilder(OPENING);
    for (String vertex : balancing.network().vertices()) {
      dot.append("  %s [label=%s];\n".formatted(quote(vertex), quote(balancing.describe(vertex))));
    }
    for (Arc arc : balancing.network().arcs()) {
      String label = "label=" + quote((flow == null ? "" : flow.on(arc) + "/") + arc.capacity());
      String width = flow != null && flow.on(arc) > 0 ? ", penwidth=2" : "";
      if (arc.isMultiArc()) {
        String knot = "m" + arc.index();
        String style = "color=red, style=dashed" + width;
        dot.append("  %s [shape=point, color=red, x%s];\n".formatted(knot, label));
        arc.tails()
            .forEach(
                tail ->
                    dot.append(
                        "  %s -> %s [%s, arrowhead=none];\n".formatted(quote(tail), knot, style)));
        arc.heads()
            .forEach(head -> dot.append("  %s -> %s [%s];\n".formatted(knot, quote(head), style)));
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
