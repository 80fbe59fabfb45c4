package dev.crossfoot.sheet.evidence;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * What the labels and the numbers of one view show. Views are searched side by side.
 *
 * @param lines the view
 * @param relations the sums among its lines
 * @param equalities the figures that are surely repeated
 * @param missedParents the parents in a tree whose children do not add up to them
 */
record ViewSums(
    Lines lines, List<Relation> relations, List<Equation> equalities, BitSet missedParents) {
  static ViewSums find(Lines lines, List<Figure> figures, boolean byNumbers) {
    TreeSums trees = new TreeSums(lines);
    List<Relation> relations = new ArrayList<>(trees.found);
    List<Equation> equal = Repeats.sure(figures, lines);
    if (byNumbers) {
      relations.addAll(
          NumberSums.find(
              lines,
              trees.firm,
              everywhere -> new Independent(lines, figures, equal, trees.firm, everywhere)));
    }
    return new ViewSums(lines, relations, equal, trees.missed);
  }
}
