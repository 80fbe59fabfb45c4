package dev.crossfoot.sheet.evidence;

import dev.crossfoot.sheet.layout.Block;
import dev.crossfoot.sheet.layout.Column;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The part of a block that has one set of row labels. Blocks that stand side by side are several.
 *
 * @param block its block
 * @param side the number of its stretch of columns, from the left; the same in every block
 * @param labels the columns that hold labels or codes
 * @param values the columns that hold figures
 * @param rows the rows that hold figures or marks
 */
public record Panel(
    Block block, int side, List<Column> labels, List<Column> values, List<Row> rows) {
  /**
   * One row of a panel.
   *
   * @param index its row in the grid
   * @param labels its text in each column of labels
   * @param figures its figures, from the left
   */
  public record Row(int index, List<String> labels, List<Figure> figures) {
    /** Its labels as one text. */
    public String label() {
      return labels.size() == 1
          ? labels.get(0)
          : labels.stream().filter(label -> !label.isEmpty()).collect(Collectors.joining(" "));
    }
  }
}
