package dev.crossfoot.sheet.evidence;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * What the labels and the numbers of one view show. Views are searched side by side.
 *
 * @param lines the view
 * @param relations the sums among its lines
 * @param missedParents the parents in a tree whose children do not add up to them
 */
record ViewSums(Lines lines, List<Relation> relations, BitSet missedParents) {
  static ViewSums find(Lines lines, List<Figure> figures, Views.Depth depth, Runnable stopIfAsked) {
    TreeSums trees = new TreeSums(lines);
    List<Relation> relations = new ArrayList<>(trees.found);
    if (depth != Views.Depth.NONE) {
      List<Equation> equal = Repeats.sure(figures, lines);
      relations.addAll(
          NumberSums.find(
              lines,
              trees.firm,
              depth == Views.Depth.ANY_SIGNS,
              stopIfAsked,
              everywhere -> new Independent(lines, figures, equal, trees.firm, everywhere)));
    }
    return new ViewSums(lines, relations, trees.missed);
  }
}
