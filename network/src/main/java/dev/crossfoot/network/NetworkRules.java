package dev.crossfoot.network;

import dev.crossfoot.InvalidInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What may enter and leave a vertex of a multiple network. */
final class NetworkRules {
  private NetworkRules() {}

  static void check(List<Arc> arcs, String source, String sink) {
    Map<String, List<Arc>> leaving = new LinkedHashMap<>();
    Map<String, List<Arc>> entering = new HashMap<>();
    for (Arc arc : arcs) {
      arc.tails()
          .forEach(tail -> leaving.computeIfAbsent(tail, vertex -> new ArrayList<>()).add(arc));
      arc.heads()
          .forEach(head -> entering.computeIfAbsent(head, vertex -> new ArrayList<>()).add(arc));
    }
    List<Arc> intoSink = entering.getOrDefault(sink, List.of());
    require(
        intoSink.size() == 1 && intoSink.get(0).kind() == Arc.Kind.JOIN,
        sink,
        "only one multi-arc may enter the sink, and one must");
    require(!leaving.containsKey(sink), sink, "no arc may leave the sink");
    require(!entering.containsKey(source), source, "no arc may enter the source");
    leaving.forEach(
        (vertex, out) -> {
          List<Arc> in = entering.getOrDefault(vertex, List.of());
          Arc first = out.get(0);
          boolean multiple = first.kind() == Arc.Kind.MULTIPLE;
          require(
              out.stream().allMatch(arc -> arc.kind() == first.kind())
                  && (!first.isMultiArc() || out.size() == 1),
              vertex,
              "what leaves a vertex is only multiple arcs, only one multi-arc, or only ordinary"
                  + " arcs");
          require(
              multiple || !vertex.equals(source),
              vertex,
              "only multiple arcs may leave the source");
          require(
              first.kind() != Arc.Kind.SPLIT || has(in, Arc.Kind.MULTIPLE),
              vertex,
              "a multiple arc must enter the shared tail of a multi-arc");
          require(
              multiple || !has(in, Arc.Kind.JOIN),
              vertex,
              "only multiple arcs may leave the shared head of a multi-arc");
        });
  }

  private static boolean has(List<Arc> arcs, Arc.Kind kind) {
    return arcs.stream().anyMatch(arc -> arc.kind() == kind);
  }

  private static void require(boolean holds, String vertex, String rule) {
    if (!holds) {
      throw new InvalidInputException("vertex '" + vertex + "' breaks a rule: " + rule);
    }
  }
}
