package dev.crossfoot.sheet.layout;

/** What a word in a label can mean. The lists in {@code words/} give the words for each. */
public enum Meaning {
  /** A total, even beside other words, as in "North total". */
  TOTAL,
  /** A total only as the whole label, as "All" or "Somme". */
  TOTAL_ALONE,
  /** The total of a group whose name stands beside it, and a result elsewhere. */
  CLOSES_GROUP,
  /** The code of a group of countries. */
  AGGREGATE,
  /** Opens the label of a total, as in "All ages". */
  ALL,
  /** A difference, such as a profit. */
  RESULT,
  /** A part of the line before, which no total counts again. */
  OF_WHICH,
  PERCENT,
  /** The first word of "per share". */
  PER,
  /** The second word of "per share". */
  DENOMINATOR,
  /** A quotient that can add up, such as a share. */
  SHARE,
  /** A quotient that cannot, such as a rate or an index. */
  RATE,
  MEAN,
  PRICE,
  /** What is sold or spent, such as units or hours. */
  QUANTITY,
  /** People who are counted. */
  COUNT,
  MONEY,
  CODE,
  /** Heads codes as often as counts, as "No" and "Number" do. */
  CODE_OR_COUNT,
  PERIOD,
  MONTH,
  /** Heads the values of a tidy file. */
  VALUE,
  /** May stand in a header's row of units. */
  UNIT,
  /** Thousands, millions and the like. */
  MAGNITUDE,
  /** Opens a footnote. */
  NOTE,
  /** Means nothing itself, but shows that a text is in the language of this list. */
  LANGUAGE;

  @SuppressWarnings("EnumOrdinal") // The bits are never stored.
  int bit() {
    return 1 << ordinal();
  }
}
