package dev.crossfoot.sheet.message;

/**
 * Where in a file something is.
 *
 * @param file the file's name, with the sheet's if it is a workbook
 * @param line the line of a text file or the row of a sheet, from 1; 0 if the whole file is meant
 * @param column the column, from 1; 0 if the whole line is meant
 * @param words the line and column as the user knows them, such as "cell B7"; empty for a whole
 *     file
 */
public record Place(String file, int line, int column, String words) {
  /**
   * A whole file.
   *
   * @param file its name
   * @return the place
   */
  public static Place of(String file) {
    return new Place(file, 0, 0, "");
  }

  /**
   * A line of a text file.
   *
   * @param file its name
   * @param line the line, from 1
   * @return the place
   */
  public static Place of(String file, int line) {
    return new Place(file, line, 0, "line " + line);
  }

  @Override
  public String toString() {
    return words.isEmpty() ? file : file + ", " + words;
  }
}
