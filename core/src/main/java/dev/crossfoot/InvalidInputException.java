package dev.crossfoot;

/** A table, rule or setting that cannot be used. The message names the value and the fix. */
public class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Takes a message written for the user. */
  public InvalidInputException(String message) {
    super(message);
  }
}
