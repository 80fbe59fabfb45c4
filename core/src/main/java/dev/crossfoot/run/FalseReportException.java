package dev.crossfoot.run;

/**
 * A solver's report that the checks have shown to be false. The message follows the solver's name.
 */
final class FalseReportException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  FalseReportException(String message) {
    super(message);
  }
}
