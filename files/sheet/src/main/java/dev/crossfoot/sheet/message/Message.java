package dev.crossfoot.sheet.message;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A sentence or two for the user. Its place and its remedies are data, so that a program can act on
 * them, or name them as its own interface does. Immutable.
 */
public final class Message {
  /**
   * All the cells of one sheet that a message is about, of which its text may name only the first.
   *
   * @param kind what is said of them: "replaced" for formulas that became their values, "adjusted"
   *     for those that add a difference from rounding, and "stale" for those that need
   *     recalculation; later releases may add more
   * @param sheet the sheet's name
   * @param areas such as B2:C9
   */
  public record Cells(String kind, String sheet, List<String> areas) {
    /**
     * Copies the list.
     *
     * @param kind what is said of them
     * @param sheet the sheet
     * @param areas the areas
     */
    public Cells {
      areas = List.copyOf(areas);
    }
  }

  private final boolean warning;
  private final List<Cells> cells;
  private final @Nullable Place place;

  /** Each is a string or a remedy. */
  private final List<Object> parts;

  private Message(boolean warning, @Nullable Place place, List<Object> parts, List<Cells> cells) {
    this.cells = cells;
    this.warning = warning;
    this.place = place;
    this.parts = parts;
  }

  /**
   * Joins parts into a message.
   *
   * @param parts remedies, options and other messages, which stay data; all else becomes text
   * @return the message
   */
  public static Message of(Object... parts) {
    List<Object> flat = new ArrayList<>();
    for (Object part : parts) {
      if (part instanceof Message message) {
        flat.add(message.place == null ? "" : message.place + ": ");
        flat.addAll(message.parts);
      } else if (part instanceof Remedy.Option option) {
        flat.add(option.with(""));
      } else {
        flat.add(part instanceof Remedy ? part : part.toString());
      }
    }
    return new Message(false, null, List.copyOf(flat), List.of());
  }

  /**
   * The same message about a place.
   *
   * @param place where the matter is
   * @return the changed message
   */
  public Message at(Place place) {
    return new Message(warning, place, parts, cells);
  }

  /**
   * The same message about many cells.
   *
   * @param all the cells, by sheet
   * @return the changed message
   */
  public Message about(List<Cells> all) {
    return new Message(warning, place, parts, List.copyOf(all));
  }

  /** {@return the cells that it is about, if it is about many} */
  public List<Cells> cells() {
    return cells;
  }

  /** {@return the same message as a warning} */
  public Message asWarning() {
    return new Message(true, place, parts, cells);
  }

  /** {@return whether it tells of a real doubt, such as a total whose parts were not found} */
  public boolean isWarning() {
    return warning;
  }

  /** {@return where the matter is, if the message is about one place} */
  public Optional<Place> place() {
    return Optional.ofNullable(place);
  }

  /** {@return the options that the message names, in its order} */
  public List<Remedy> remedies() {
    return parts.stream().filter(Remedy.class::isInstance).map(Remedy.class::cast).toList();
  }

  /**
   * The whole message, which opens with "Warning" if it is one, and then with its place.
   *
   * @param nameOf what to call each remedy
   * @return the text
   */
  public String text(Function<Remedy, String> nameOf) {
    StringBuilder text = new StringBuilder(warning ? "Warning: " : "");
    text.append(place == null ? "" : place + ": ");
    parts.forEach(part -> text.append(part instanceof Remedy remedy ? nameOf.apply(remedy) : part));
    return text.toString();
  }

  @Override
  public String toString() {
    return text(Remedy::toString);
  }
}
