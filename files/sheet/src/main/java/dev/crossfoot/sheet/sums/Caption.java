package dev.crossfoot.sheet.sums;

import java.util.List;
import java.util.stream.Collectors;

/**
 * What a sheet says about one line, besides its numbers.
 *
 * @param position the line's row or column in the grid; its first, if it has several
 * @param texts its label in each column or row of labels
 * @param depths how deep it lies, by each of the ways in which a sheet can show that
 * @param bold whether its label or figures are bold
 * @param opensSection whether a heading or a gap comes before it
 */
record Caption(int position, List<String> texts, int[] depths, boolean bold, boolean opensSection) {
  String label() {
    return texts.stream()
        .filter(text -> !text.isEmpty())
        .distinct()
        .collect(Collectors.joining(" "));
  }

  Caption opening(boolean opens) {
    return new Caption(position, texts, depths, bold, opens);
  }
}
