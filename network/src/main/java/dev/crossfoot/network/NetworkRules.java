package dev.crossfoot.network;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What may enter and leave a vertex of a multiple network. */
final class NetworkRules {
  private static final String INTO_SINK = "only one multi-arc may enter the sink, and one must";

  private NetworkRules() {}

  /**
   * The first rule that is broken, with the vertex and an arc that breaks it, or no arc if one is
   * missing.
   */
  record BrokenRule(String vertex, @Nullable Arc arc, String rule) {
    @Override
    public String toString() {
      return "vertex '" + vertex + "' breaks a rule: " + rule;
    }
  }

  static Optional<BrokenRule> firstBroken(List<Arc> arcs, String source, String sink) {
    Map<String, Arc> firstLeaving = new HashMap<>();
    Map<String, List<Arc>> entering = new HashMap<>();
    for (Arc arc : arcs) {
      arc.tails().forEach(tail -> firstLeaving.putIfAbsent(tail, arc));
      arc.heads()
          .forEach(head -> entering.computeIfAbsent(head, vertex -> new ArrayList<>()).add(arc));
    }
    for (Arc arc : arcs) {
      if (arc.heads().contains(source)) {
        return Optional.of(new BrokenRule(source, arc, "no arc may enter the source"));
      }
      if (arc.heads().contains(sink)
          && (arc.kind() != Arc.Kind.JOIN
              || requireNonNull(entering.get(sink)).stream()
                  .anyMatch(
                      other -> other.kind() == Arc.Kind.JOIN && other.index() < arc.index()))) {
        return Optional.of(new BrokenRule(sink, arc, INTO_SINK));
      }
      for (String tail : arc.tails()) {
        String rule =
            tail.equals(sink)
                ? "no arc may leave the sink"
                : ruleOfLeaving(
                    arc,
                    requireNonNull(firstLeaving.get(tail)),
                    entering.getOrDefault(tail, List.of()),
                    tail.equals(source));
        if (rule != null) {
          return Optional.of(new BrokenRule(tail, arc, rule));
        }
      }
    }
    return entering.containsKey(sink)
        ? Optional.empty()
        : Optional.of(new BrokenRule(sink, null, INTO_SINK));
  }

  private static @Nullable String ruleOfLeaving(
      Arc arc, Arc first, List<Arc> entering, boolean isSource) {
    if (isSource && arc.kind() != Arc.Kind.MULTIPLE) {
      return "only multiple arcs may leave the source";
    }
    if (arc.index() != first.index()) {
      return (arc.kind() != first.kind() || arc.isMultiArc())
          ? "what leaves a vertex is only multiple arcs, only one multi-arc, or only ordinary arcs"
          : null;
    }
    if (arc.kind() != Arc.Kind.MULTIPLE && has(entering, Arc.Kind.JOIN)) {
      return "only multiple arcs may leave the shared head of a multi-arc";
    }
    return (arc.kind() == Arc.Kind.SPLIT && !has(entering, Arc.Kind.MULTIPLE))
        ? "a multiple arc must enter the shared tail of a multi-arc"
        : null;
  }

  private static boolean has(List<Arc> arcs, Arc.Kind kind) {
    return arcs.stream().anyMatch(arc -> arc.kind() == kind);
  }
}
