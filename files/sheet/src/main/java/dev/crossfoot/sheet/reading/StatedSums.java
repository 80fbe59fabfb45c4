package dev.crossfoot.sheet.reading;

import dev.crossfoot.sheet.evidence.Equation;
import dev.crossfoot.sheet.evidence.Figure;
import java.util.List;
import java.util.function.Predicate;

/** The sums that a user adds to those that the search finds, and those that are not to be kept. */
public interface StatedSums {
  /** The added sums, among these figures. One that does not hold is refused. */
  List<Equation> added(List<Figure> figures);

  /** A test for the sums that are not to be kept. */
  Predicate<Equation> forbidden(List<Figure> figures);

  /** Whether any sum is added or forbidden. */
  boolean isEmpty();
}
