package dev.crossfoot.sheet.evidence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Keeps the relations that say something new in some place, given those before them. */
final class Independent {

  private final Lines lines;
  private final List<Figure> figures;
  private final boolean everywhere;
  private final Basis basis = new Basis();

  /** The same without the equalities, which never displace a plain sum. */
  private final Basis plain = new Basis();

  private final boolean hasEqualities;

  /**
   * Starts from the equalities among the lines' figures, and from relations that are given. It
   * looks in every place, or in a sample.
   */
  Independent(
      Lines lines,
      List<Figure> figures,
      List<Equation> equalities,
      List<Relation> given,
      boolean everywhere) {
    this.everywhere = everywhere;
    this.lines = lines;
    this.figures = figures;
    hasEqualities = !equalities.isEmpty();
    equalities.forEach(basis::add);
    given.forEach(this::add);
  }

  /**
   * Adds relations, and returns those that are new. Of several that say the same, the most natural
   * is kept.
   */
  List<Relation> addAll(List<Relation> relations) {
    List<Relation> ordered = new ArrayList<>(relations);
    ordered.sort(
        Comparator.<Relation>comparingDouble(relation -> -lines.cues.bonus[relation.total()])
            .thenComparingInt(relation -> relation.terms().length)
            .thenComparing(Relation::subtracts)
            .thenComparingDouble(relation -> -relation.score()));
    List<Relation> kept = new ArrayList<>();
    for (Relation relation : ordered) {
      if (add(relation)) {
        kept.add(relation);
      }
    }
    return kept;
  }

  private boolean add(Relation relation) {
    boolean isNew = false;
    boolean onlyEqualities = true;
    for (int place : everywhere ? lines.places[relation.total()] : lines.sample(relation.total())) {
      Equation whole = relation.in(lines, place, Origin.UNWEIGHED);
      if (whole.holdsAmong(figures)) {
        Optional<Equation> equation = whole.withoutZeros(figures);
        isNew |= equation.isPresent() && basis.add(equation.get());
        isNew |=
            equation.isPresent()
                && hasEqualities
                && !relation.subtracts()
                && plain.add(equation.get());
        onlyEqualities &= equation.isEmpty() || equation.get().parts().count() == 1;
      }
    }
    return isNew || (onlyEqualities && lines.cues.bonus[relation.total()] > 0);
  }
}
