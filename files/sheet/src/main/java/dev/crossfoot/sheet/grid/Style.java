package dev.crossfoot.sheet.grid;

/**
 * What a field's formatting says about its meaning.
 *
 * @param bold whether its font is bold
 * @param indent its indent, in steps of about one space
 * @param percent whether it is shown as a percentage
 * @param timesHundred whether that multiplies it by 100, and does not only add the sign
 * @param currency whether it is shown with a currency sign
 */
public record Style(
    boolean bold, int indent, boolean percent, boolean timesHundred, boolean currency) {
  /** The style of every field of a text file. */
  public static final Style PLAIN = new Style(false, 0, false, false, false);
}
