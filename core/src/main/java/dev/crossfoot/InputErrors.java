package dev.crossfoot;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.table.InputException;
import java.util.function.Supplier;

/** Turns the inner packages' {@link InputException} into the exported exception. */
final class InputErrors {
  private InputErrors() {}

  static InvalidInputException exported(InputException inner) {
    return new InvalidInputException(requireNonNull(inner.getMessage()), inner);
  }

  static <T> T exported(Supplier<T> call) {
    try {
      return call.get();
    } catch (InputException e) {
      throw exported(e);
    }
  }

  static void exported(Runnable call) {
    try {
      call.run();
    } catch (InputException e) {
      throw exported(e);
    }
  }
}
