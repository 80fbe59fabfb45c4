package dev.crossfoot.sheet.guide;

import dev.crossfoot.sheet.grid.Area;
import dev.crossfoot.sheet.layout.Words;
import dev.crossfoot.sheet.message.Place;
import dev.crossfoot.sheet.message.SheetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The text of a guide: which numbers of a sheet are amounts, and which sums hold among them. */
public final class Guide {
  /** The version of a guide to one sheet. */
  static final int VERSION = 1;

  private static final String AREA = "[A-Z]{1,3}[1-9]\\d{0,8}(?::[A-Z]{1,3}[1-9]\\d{0,8})?";
  private static final Pattern TERM =
      Pattern.compile("\\G\\s*([-+]?)\\s*(" + AREA + ")(?![\\w:])\\s*");

  /** A block of fields that is added or subtracted. */
  record Term(Area area, int sign) {}

  /** The areas that one line names. */
  record Areas(int line, List<Area> areas) {}

  /** A sum, written for the first of its totals and filled over the rest. */
  record SumLine(int line, List<Area> totals, List<Term> terms, boolean optional) {}

  final String name;
  final List<Areas> amounts = new ArrayList<>();
  final List<Areas> free = new ArrayList<>();
  final List<Areas> nearest = new ArrayList<>();
  final List<SumLine> sums = new ArrayList<>();

  /**
   * In a guide that only corrects the search: areas or labels to round and to leave, and sums not
   * to keep.
   */
  final List<String> toRound = new ArrayList<>();

  final List<String> toLeave = new ArrayList<>();
  final List<SumLine> forbidden = new ArrayList<>();

  private @Nullable String sheet;
  private boolean keepsMargins;

  /** Reads lines of a file, the first of which has this number. */
  Guide(String name, List<String> lines, int firstLine, boolean isPartial) {
    this.name = name;

    for (int line = firstLine; line < firstLine + lines.size(); line++) {
      String text = lines.get(line - firstLine).strip();
      // A sheet's name may hold the sign that starts a comment elsewhere.
      String[] words =
          (text.startsWith("sheet ") ? text : text.replaceFirst("(^|\\s)#.*", "").strip())
              .split("\\s+", 2);
      String rest = words.length > 1 ? words[1] : "";
      if (!isPartial || !readCorrection(line, words[0], rest)) {
        read(line, words[0], rest);
      }
    }
    if (amounts.isEmpty() && !isPartial) {
      throw new SheetException(
          Place.of(name),
          "the guide names no amounts"
              + (sheet == null ? "" : " for the sheet '" + sheet + "'")
              + "; add a line such as 'amounts B2:C9'");
    }
  }

  /**
   * Reads a line as a guide that corrects the search has it, unless it is the same as in any other.
   */
  private boolean readCorrection(int line, String word, String rest) {
    String unquoted = rest.replaceFirst("^'(.*)'$", "$1");
    switch (word.toLowerCase(Locale.ROOT)) {
      case "amounts" -> toRound.add(unquoted);
      case "leave", "free" -> toLeave.add(unquoted);
      case "no" -> {
        String[] sides = rest.replaceFirst("(?i)^sum\\s", "").split("=", 2);
        forbidden.add(
            new SumLine(
                line,
                areas(line, sides[0]),
                sides.length > 1 ? terms(line, sides[1]) : List.of(),
                false));
      }
      case "sums", "nearest" ->
          throw refuse(
              line,
              "a guide of version "
                  + JointGuide.PARTIAL_VERSION
                  + " only corrects the search; remove this line, or state all amounts and sums in"
                  + " one of version "
                  + VERSION);
      default -> {
        return false;
      }
    }
    return true;
  }

  private void read(int line, String word, String rest) {
    switch (word.toLowerCase(Locale.ROOT)) {
      case "", "file", "csv", "options" -> {}
      case "guide" -> {
        if (!rest.equals(String.valueOf(VERSION))) {
          throw refuse(
              line,
              "this Crossfoot reads guides of version "
                  + VERSION
                  + ", "
                  + JointGuide.VERSION
                  + " and "
                  + JointGuide.PARTIAL_VERSION
                  + ", not "
                  + Words.quote(rest)
                  + "; use a later Crossfoot, or make the guide again");
        }
      }
      case "sheet" -> sheet = rest;
      case "sums" -> {
        if (!Set.of("all", "shown").contains(rest)) {
          throw refuse(line, "write 'sums all' or 'sums shown'");
        }
        keepsMargins = rest.equals("all");
      }
      case "amounts" -> amounts.add(new Areas(line, areas(line, rest)));
      case "free" -> free.add(new Areas(line, areas(line, rest)));
      case "nearest" -> nearest.add(new Areas(line, areas(line, rest)));
      case "sum", "far" -> {
        String[] sides = rest.split("=", -1);
        if (sides.length != 2) {
          throw refuse(line, "a sum needs one '='; write it like 'sum B9:C9 = B4:B7 - B8'");
        }
        sums.add(
            new SumLine(
                line, areas(line, sides[0]), terms(line, sides[1]), word.equalsIgnoreCase("far")));
      }
      default ->
          throw refuse(
              line,
              Words.quote(word)
                  + " starts no line of a guide; write 'amounts' or 'sum', or start a comment with"
                  + " #");
    }
  }

  private List<Area> areas(int line, String text) {
    List<Term> terms = terms(line, text);
    if (terms.stream().anyMatch(term -> term.sign < 0)) {
      throw refuse(line, "only the right side of a sum takes signs; write a range as B2:C9");
    }
    return terms.stream().map(Term::area).toList();
  }

  private List<Term> terms(int line, String text) {
    String plain = text.replace("$", "").replace('−', '-').toUpperCase(Locale.ROOT);
    List<Term> terms = new ArrayList<>();
    int end = 0;
    for (Matcher term = TERM.matcher(plain); term.find(); end = term.end()) {
      String area =
          term.group(2).contains(":") ? term.group(2) : term.group(2) + ":" + term.group(2);
      try {
        terms.add(new Term(Area.parse(area), term.group(1).equals("-") ? -1 : 1));
      } catch (SheetException backwards) {
        throw refuse(line, area + " runs backwards; give its top left first, as in B2:C9")
            .causedBy(backwards);
      }
    }
    if (terms.isEmpty() || end < plain.length()) {
      throw refuse(
          line,
          "expected a cell such as B9 or a range such as B2:C9, but found "
              + Words.quote(plain.substring(end).strip())
              + "; correct it");
    }
    return terms;
  }

  /** The workbook's sheet that it is for, if it says. */
  public Optional<String> sheet() {
    return Optional.ofNullable(sheet);
  }

  /** Whether it asks for every margin, where its amounts and sums are those of a cube. */
  public boolean keepsMargins() {
    return keepsMargins;
  }

  SheetException refuse(int line, Object... message) {
    return new SheetException(Place.of(name, line), message);
  }
}
