package dev.crossfoot.sheet.evidence;

import java.util.List;

/**
 * Figures that share a role. A figure lies in several lines, and is an amount if all of them are.
 */
public final class Line {
  /** What a line is. */
  public enum Shape {
    COLUMN,
    ROW,
    /** All rows that have one label, as in a tidy file. */
    SLICE,
    /** One figure whose format or formula differs from its row's and its column's. */
    CELL
  }

  public final Shape shape;

  /** What messages call it; may be empty. */
  public final String label;

  /**
   * The texts that name it, the outermost first. A text that other rows share names their slice.
   */
  public final List<String> texts;

  /** In reading order. */
  public final List<Figure> figures;

  public final Cues cues;

  /** The heading above a row; may be empty. */
  final String heading;

  /** Whether its cues outweighed amounts when they were last added up. */
  boolean isSuspect;

  Line(
      Shape shape,
      String label,
      List<String> texts,
      String heading,
      List<Figure> figures,
      Cues cues) {
    this.shape = shape;
    this.label = label;
    this.texts = texts;
    this.heading = heading;
    this.figures = figures;
    this.cues = cues;
  }
}
