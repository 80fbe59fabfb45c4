package dev.crossfoot;

import org.jspecify.annotations.Nullable;

/** A table, rule or setting that cannot be used. The message names the value and the fix. */
public class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /**
   * Reports bad input.
   *
   * @param message what is wrong and how to fix it, written for the user
   */
  public InvalidInputException(String message) {
    super(message);
  }

  /**
   * Reports bad input that another exception brought to light.
   *
   * @param message what is wrong and how to fix it, written for the user
   * @param cause that exception, or null if there is none
   */
  public InvalidInputException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
