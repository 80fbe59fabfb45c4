package dev.crossfoot.sheet.jj;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Works each total of a JJ file down to the inner cells that it sums. */
public final class InnerCells {
  /** The file's cells that are no totals, ascending. */
  public final int[] inner;

  /** For each of the file's cells, the places in {@link #inner} of the cells that it sums. */
  public final int[][] members;

  public final BitSet isTotal = new BitSet();

  private InnerCells(JjFile file) {
    file.equations.forEach(equation -> isTotal.set(equation.total()));
    inner = IntStream.range(0, file.cells.size()).filter(index -> !isTotal.get(index)).toArray();
    members = new int[file.cells.size()][0];
    for (int place = 0; place < inner.length; place++) {
      members[inner[place]] = new int[] {place};
    }
  }

  /**
   * Empty unless all equations of each total agree on one set of cells, as they do not in linked
   * tables.
   */
  public static Optional<InnerCells> of(JjFile file) {
    InnerCells cells = new InnerCells(file);
    List<JjFile.Relation> waiting = file.equations;
    while (!waiting.isEmpty()) {
      List<JjFile.Relation> later = new ArrayList<>();
      for (JjFile.Relation equation : waiting) {
        if (IntStream.of(equation.parts()).anyMatch(part -> cells.members[part].length == 0)) {
          later.add(equation);
        } else if (!cells.expand(equation)) {
          return Optional.empty();
        }
      }
      if (later.size() == waiting.size()) {
        return Optional.empty();
      }
      waiting = later;
    }
    return Optional.of(cells);
  }

  private boolean expand(JjFile.Relation equation) {
    int[] cells =
        IntStream.of(equation.parts())
            .flatMap(part -> IntStream.of(members[part]))
            .sorted()
            .toArray();
    int[] known = members[equation.total()];
    members[equation.total()] = cells;
    return equation.subtracted().length == 0
        && (known.length == 0 || Arrays.equals(known, cells))
        && IntStream.of(cells).distinct().count() == cells.length;
  }
}
