package dev.crossfoot.sheet.message;

import dev.crossfoot.InvalidInputException;

/** A file that cannot be read or written as asked. */
public final class SheetException extends InvalidInputException {
  private static final long serialVersionUID = 1L;

  private final transient Message detail;

  /**
   * Refuses with a message.
   *
   * @param detail what is wrong, and what to do
   */
  public SheetException(Message detail) {
    super(detail.toString());
    this.detail = detail;
  }

  /**
   * Refuses with a message about a place.
   *
   * @param place where the fault is
   * @param parts what is wrong, and what to do, as for {@link Message#of}
   */
  public SheetException(Place place, Object... parts) {
    this(Message.of(parts).at(place));
  }

  /** {@return the message, with its place and remedies as data} */
  public Message detail() {
    return detail;
  }

  /**
   * Keeps the exception that brought the fault to light. It may be called once.
   *
   * @param cause that exception
   * @return this exception
   */
  public SheetException causedBy(Throwable cause) {
    initCause(cause);
    return this;
  }
}
