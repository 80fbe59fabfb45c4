package dev.crossfoot.sheet.layout;

import dev.crossfoot.sheet.number.FieldKind;
import java.util.Collection;
import java.util.List;

/**
 * What one column of a block holds. In a long block this is told from a sample of its rows.
 *
 * @param index its column in the grid
 * @param names its text in each header row, top down; a text that spans columns is in all of them
 * @param name its lowest text in the header, other than a unit
 * @param numbers the texts of its numbers
 * @param texts its other texts, without the usual marks for missing values
 * @param holdsWords whether it is a column of labels by its words alone
 */
public record Column(
    int index,
    List<String> names,
    String name,
    List<String> numbers,
    List<String> texts,
    boolean holdsWords) {

  /** Whether any of its header's texts is one of these. */
  public boolean isNamed(Collection<String> wanted) {
    return wanted.stream().anyMatch(each -> names.contains(Fields.normal(each)));
  }

  /** Whether it has no name, or only one that pandas or R made up. */
  public boolean isUnnamed() {
    return name.isEmpty() || name.startsWith("Unnamed: 0") || name.equals("...1");
  }

  /** How many of its texts are words, as against short marks. */
  public long words() {
    return texts.stream().filter(text -> !FieldKind.isShortMark(text)).count();
  }

  /** Whether all its numbers are written as bare digits. */
  public boolean isWhole() {
    return numbers.stream().allMatch(Words::isDigits);
  }

  /** Whether its header is a year, a month or a number, as over a cross-tab's column. */
  public boolean isUnderACategory() {
    return !name.isEmpty()
        && (Character.isDigit(name.charAt(0)) || new Wording(name).opensWith(Meaning.MONTH));
  }
}
