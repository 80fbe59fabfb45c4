package dev.crossfoot.sheet.layout;

import dev.crossfoot.sheet.message.SheetException;

/** Why a grid cannot be read as one cube. It may still be rounded by the sums that it shows. */
public final class NotACube extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** What stands in the way. */
  public enum Cause {
    /** The labels are missing or repeat, which equations do not mind. */
    LABELS,
    /** It is unclear which columns of numbers are labels. */
    COLUMNS,
    /** A field or a row is faulty, if the grid is otherwise one cube. */
    FIELDS
  }

  /** What stands in the way. */
  public final Cause why;

  /** What the user is told if nothing but a cube will do. */
  public final SheetException refusal;

  /** Takes the cause, and the refusal that words it. */
  public NotACube(Cause why, SheetException refusal) {
    super(refusal);
    this.why = why;
    this.refusal = refusal;
  }
}
