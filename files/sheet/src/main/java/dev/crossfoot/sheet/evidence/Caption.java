package dev.crossfoot.sheet.evidence;

import dev.crossfoot.sheet.layout.Axis;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a sheet says about one line, besides its numbers.
 *
 * @param position the line's row or column in the grid; its first, if it has several
 * @param label what messages call it
 * @param texts its label in each column or row of labels
 * @param depths how deep it lies, by each of the ways in which a sheet can show that
 * @param bold whether its label or figures are bold
 * @param opensSection whether a heading or a gap comes before it
 */
record Caption(
    int position,
    String label,
    List<String> texts,
    int[] depths,
    boolean bold,
    boolean opensSection) {
  Caption(int position, List<String> texts, int[] depths, boolean bold, boolean opensSection) {
    this(
        position,
        texts.stream().filter(text -> !text.isEmpty()).distinct().collect(Collectors.joining(" ")),
        texts,
        depths,
        bold,
        opensSection);
  }

  Caption opening(boolean opens) {
    return new Caption(position, label, texts, depths, bold, opens);
  }

  /** The caption of all the rows or columns that share this label of the first one. */
  Caption sharing(String shared) {
    boolean own = texts.contains(shared);
    return new Caption(
        position,
        shared.isBlank() || !(own || shared.length() > 2)
            ? label
            : shared.replace(Axis.OVER_ALL, " "),
        own ? texts : Stream.concat(texts.stream(), Stream.of(shared)).toList(),
        depths,
        bold,
        false);
  }
}
