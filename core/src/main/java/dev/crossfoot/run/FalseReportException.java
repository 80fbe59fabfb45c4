package dev.crossfoot.run;

import org.jspecify.annotations.Nullable;

/**
 * A solver's report that the checks have shown to be false. The message follows the solver's name.
 */
final class FalseReportException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  FalseReportException(String message) {
    super(message);
  }

  static <T> T unlessNull(@Nullable T answer) {
    if (answer == null) {
      throw new FalseReportException("returned null");
    }
    return answer;
  }
}
