package dev.crossfoot.table;

/**
 * A table or rule that cannot be used. The exported types rethrow it as {@code
 * InvalidInputException}, which the inner packages cannot name without a cycle.
 */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Takes a message for the user, which names the value and the fix. */
  public InputException(String message) {
    super(message);
  }
}
