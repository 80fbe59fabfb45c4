package dev.crossfoot.sheet.evidence;

import static dev.crossfoot.sheet.evidence.Role.CODE;
import static dev.crossfoot.sheet.evidence.Role.QUANTITY;
import static dev.crossfoot.sheet.evidence.Role.RATE;
import static dev.crossfoot.sheet.evidence.Role.SHARE;

import java.util.Set;

/**
 * Every cue's weight, in bits. A cue about a line names the roles that it speaks for, or against if
 * it is negative. A line's score for a role is the sum of those cues.
 */
public enum Weight {
  // Every line starts as amounts.

  /** A number is an amount unless there is evidence against it. */
  AMOUNT_FIRST(-3, "", CODE, RATE, SHARE, QUANTITY),

  // Codes, by their look and place.

  /** No one writes an amount as 007. */
  LEADING_ZEROS(13, "codes", CODE),
  /** Such as 20310331, in every row. */
  DATES(13, "dates", CODE),
  /** Amounts seldom all lie between 1900 and 2099. */
  YEARS(6, "years", CODE),
  /** One year that opens a section may be the header of a single column. */
  LONE_YEAR(2, "years", CODE),
  /** For each step of 1, 2, 3, up to seven of them. */
  COUNTS_UP(2, "line numbers", CODE),
  /** Small numbers that go deeper one step at a time. */
  LEVELS(6, "level numbers", CODE),
  /** Rising numbers of one width, beside amounts that are in no order. */
  IN_ORDER(3.5, "codes", CODE),
  /** Codes have one number of digits, and amounts mostly several. */
  SAME_WIDTH(1.25, "codes", CODE),
  /** A few small, rising numbers between the labels and far larger amounts. */
  REFERENCES(3, "note numbers", CODE),
  /** Amounts stand to the right of their labels. */
  BEFORE_LABELS(4.5, "codes", CODE),
  /** The same with labels on both sides, as the amounts of tables side by side have too. */
  BETWEEN_LABELS(1.5, "codes", CODE),

  /** The rows have no other names than this first column. */
  ONLY_LABELS(4.5, "labels", CODE),
  /** The column also holds a word for total. */
  AMONG_LABELS(4.5, "codes", CODE),
  /** A setting, such as a count of decimals. */
  CONSTANT(4.5, "the same in every row", CODE),
  /** A tidy file names its one column of values. */
  BESIDE_VALUES(6, "labels", CODE),
  /** The rows can be told apart only with this column. */
  COMPLETES_THE_KEY(6, "labels", CODE),

  // Words. They match whole words, and arithmetic outweighs each.

  /** The name begins or ends with a word such as "code". */
  CODE_WORD(5.5, "codes", CODE),
  /** "No" and "Note" head votes and banknotes too. */
  CODE_OR_COUNT_WORD(1.5, "codes", CODE),
  /** A word such as "year", over numbers that suit it. */
  PERIOD_WORD(6, "periods", CODE),
  /** Over numbers that are small enough for percentages. */
  PERCENT_WORD(7, "named as percentages", RATE, SHARE),
  /** Such figures can add up, as earnings per share do. */
  PER_UNIT_WORD(6.5, "named as figures per head or unit", RATE, SHARE),
  /** "Share" and "margin" label money too. */
  SHARE_WORD(4.5, "named as shares or ratios", RATE, SHARE),
  /** A sum along the line speaks against it. */
  RATE_WORD(5, "named as rates or indexes", RATE),
  /** At either end of a name, "average" labels little else. */
  MEAN_WORD(8, "named as averages", RATE),
  /** A word for a price counts as much as one for a rate. */
  PRICE_WORD(5.5, "named as prices", RATE),
  /** Only where another line is money. */
  QUANTITY_WORD(5.5, "quantities beside money", QUANTITY),
  /** Statistics round counts beside money, and accounts do not. */
  COUNT_WORD(0.75, "counts beside money", QUANTITY),
  /** A heading also stands over later rows that it is not meant for. */
  HEADING_WORD(3, "under a heading for rates or percentages", RATE, SHARE),
  /** The same for a heading such as "By units", where another line is money. */
  QUANTITY_HEADING(3.5, "under a heading for quantities", QUANTITY),
  /** A word, sign or format for money. */
  MONEY(-4, "", CODE, QUANTITY),

  // Size and decimals. Size alone says nothing: it only backs a word or a formula.

  /** A named line differs from the amounts in size or decimals. */
  UNLIKE_THE_AMOUNTS(2, "", RATE, SHARE, QUANTITY),
  /** A named row looks like the amounts above and below it, as "Water rate" does. */
  LIKE_THE_AMOUNTS(-3.5, "", RATE, SHARE, QUANTITY),
  /** Among the many places or products of a list, some have such a word by chance. */
  ONE_NAME_AMONG_MANY(-1, "", RATE, SHARE, QUANTITY),
  /** Decimals suggest a rate, as counts have none. */
  DECIMALS(4.5, "small figures with decimals among whole amounts", RATE),
  /** Whole numbers with no sign of money, beside money with cents or a currency sign. */
  WHOLE_BESIDE_MONEY(1.5, "counts beside money", QUANTITY),
  /** Where no word says that the far larger figures with decimals are money. */
  SMALL_WHOLE_NUMBERS(2, "small whole numbers beside large figures with decimals", QUANTITY),

  // Formats and formulas.

  /** In the field or its format. */
  PERCENT_SIGN(16, "percentages", RATE, SHARE),
  /** A cost divided by months is an amount, so the size must back it. */
  DIVIDING_FORMULA(3, "divided or averaged by a formula", RATE, SHARE),
  /** It counts or ranks cells. */
  COUNTING_FORMULA(5, "counted by a formula", QUANTITY),

  // Arithmetic.

  /** For each bit by which the digits agree. */
  QUOTIENT(0.6, "one line divided by another", RATE, SHARE),
  /** The product is the amount. */
  FACTOR(9, "a quantity, price or rate that an amount is the product of", RATE, QUANTITY),
  /** It keeps close to a price or rate that varies widely, as a year's highest price does. */
  FOLLOWS_A_RATE(3.75, "of one size with a price or rate beside it", RATE),
  /** It is the product of two other lines. */
  PRODUCT(-5, "", CODE, RATE, SHARE, QUANTITY),
  /** Beside lines that do not. */
  ADDS_UP_TO_100(5.5, "shares that add up to 100", SHARE),
  /** No sum of positive parts does that. */
  MEAN(7, "rates or means, whose total lies among its parts", CODE, RATE, SHARE),
  /** Its total misses its parts, but as a sum does when a part is not shown. */
  EXCEEDS_ITS_PARTS(-2.5, "", CODE, RATE),
  /** Its own figures add up. */
  SUMMED(-7, "", CODE, RATE),
  /** Counts of different things, with no money beside them, are all amounts. */
  SUMMED_WITHOUT_MONEY(-7, "", QUANTITY),
  /** The totals beside it are blank in this line. */
  NO_TOTAL(1.5, "left out of the totals", CODE, RATE, QUANTITY),
  /** The user has left a line of its sum alone. */
  BESIDE_A_LEFT_LINE(2.5, "in a sum with a line that is left alone", RATE, SHARE, QUANTITY),
  /** No one line counts for more when it would take the lines of its sums with it. */
  MOST_IN_A_GROUP(4),
  /** The most that a repeated figure ties two lines' roles, where a sum ties them by its bits. */
  EQUAL_LINES(3),

  // Sums: what a caption adds to a total, and what a sum's shape costs.

  /** A word that nearly always means a total. */
  TOTAL_WORD(4),
  /** The label opens as "All ages" does. */
  ALL_WORD(3.5),
  /** Bold, where most lines are not. */
  BOLD(3),
  /** A word such as "net" or "profit". */
  RESULT_WORD(2),
  /** A word in both labels, where a figure stands on two sheets. */
  SHARED_WORD(4),
  /** The sum belongs to a tree of indents or codes in which most sums hold. */
  TREE(3),
  /** Two columns that net to zero seldom share a row, as debit and credit do. */
  SEPARATE_SIDES(3),
  /** A first or last line that sums all the others is no choice among many. */
  ALL_OTHERS(3),
  /** The cost of taking a line for a total at all. */
  BEING_A_TOTAL(2),
  /** The cost of each added line in a sum with any signs. */
  ADDED_TERM(0.9),
  /** The cost of each subtracted one. */
  SUBTRACTED_TERM(1.5),
  /** The cost of reaching over a line. */
  SKIPPED_LINE(2.2),
  /** The same for a rate or an "of which" line. */
  SKIPPED_ASIDE(0.2),
  /** The cost of taking such a line as a term. */
  USED_ASIDE(2),
  /** The cost of a term that is already part of another sum, and is a total. */
  REUSED_TOTAL(3.5),
  /** The same for one that is no total. */
  REUSED_PART(5),

  // Levels of evidence.

  /** A role that wins by less is a doubt. */
  CLOSE(1.25),
  /** A sum with less says nothing about the roles of its figures. */
  TELLING(3),
  /** A sum with this much takes its parts out of the search for outer sums. */
  FIRM(4),
  /** A sum with less is only a wish. */
  BINDING(8),
  /** Beyond doubt: the search looks no further, and a miss of this sum is a doubt. */
  SURE(10),
  /**
   * Sums beyond a cube's totals need this much together, as a false one would change a right
   * result.
   */
  AGAINST_A_CUBE(12);

  public final double bits;

  /** What the user is told of numbers that are left alone for this cue. */
  public final String reason;

  @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
  private final Set<Role> roles;

  Weight(double bits) {
    this(bits, "");
  }

  Weight(double bits, String reason, Role... roles) {
    this.bits = bits;
    this.reason = reason;
    this.roles = Set.of(roles);
  }

  boolean bearsOn(Role role) {
    return roles.contains(role);
  }
}
