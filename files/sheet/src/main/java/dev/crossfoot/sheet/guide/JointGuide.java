package dev.crossfoot.sheet.guide;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.sheet.grid.Area;
import dev.crossfoot.sheet.grid.Grid;
import dev.crossfoot.sheet.grid.Link;
import dev.crossfoot.sheet.io.Input;
import dev.crossfoot.sheet.message.Place;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.message.SheetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A guide to one sheet or to several. One of version 2 has a section for each sheet, which starts
 * with its {@code sheet} line and is a guide of version 1, and {@code link} lines for the sums
 * between sheets. One of version 3 has the same parts, but only corrects the search.
 */
public final class JointGuide {
  /** The version of a guide to several sheets. */
  static final int VERSION = 2;

  /** The version of a guide that states only some things, and leaves the rest to the search. */
  static final int PARTIAL_VERSION = 3;

  private static final Pattern TERM =
      Pattern.compile(
          "\\G\\s*([-+=]?)\\s*([-+]?)\\s*('(?:[^']++|'')++'|[^\\s'!=+#-]++)!\\$?([A-Za-z]{1,3})\\$?([1-9]\\d{0,6})(?![\\w:])\\s*");

  /**
   * A sum between sheets.
   *
   * @param place its line in the guide
   * @param total the one number
   * @param parts the numbers that come to it
   */
  public record LinkLine(Place place, Link total, List<Link> parts) {}

  /** The sums between sheets. */
  public final List<LinkLine> links = new ArrayList<>();

  /** The sums between sheets that are not to be kept. */
  public final List<LinkLine> forbiddenLinks = new ArrayList<>();

  /** Whether it only corrects the search. */
  public final boolean isPartial;

  private final String name;
  private final List<Guide> sections = new ArrayList<>();

  /** Reads a guide of any version. */
  public JointGuide(Input file) {
    name = file.name();
    List<String> lines = file.text().lines().map(String::strip).toList();
    isPartial = hasVersion(lines, PARTIAL_VERSION);
    if (!isPartial && !hasVersion(lines, VERSION)) {
      sections.add(new Guide(name, lines, 1, false));
      return;
    }
    List<String> plain = new ArrayList<>(lines);
    for (int line = 0; line < lines.size(); line++) {
      if (lines.get(line).matches("(?is)link\\s.*")) {
        links.add(link(lines.get(line).substring("link".length()), Place.of(name, line + 1)));
      }
      if (isPartial && lines.get(line).matches("(?is)no\\s+link\\s.*")) {
        forbiddenLinks.add(
            link(lines.get(line).replaceFirst("(?i)no\\s+link", ""), Place.of(name, line + 1)));
        plain.set(line, "");
      }
      if (lines.get(line).matches("(?is)(link|guide)\\s.*")) {
        plain.set(line, "");
      }
    }
    int[] starts =
        IntStream.range(0, lines.size())
            .filter(line -> lines.get(line).matches("(?is)sheet\\s.*"))
            .toArray();
    for (int section = 0; section < Math.max(1, starts.length); section++) {
      int from = section == 0 ? 0 : starts[section];
      sections.add(
          new Guide(
              name,
              plain.subList(from, section + 1 < starts.length ? starts[section + 1] : lines.size()),
              from + 1,
              isPartial));
    }
  }

  private static boolean hasVersion(List<String> lines, int version) {
    return lines.stream().anyMatch(line -> line.matches("(?i)guide\\s+" + version + "(\\s+#.*)?"));
  }

  /** A guide that makes one correction, which a program has given as a line or two. */
  public static JointGuide ofCorrection(String lines) {
    return new JointGuide(
        Input.of("the correction", ("guide " + PARTIAL_VERSION + "\n" + lines).getBytes(UTF_8)));
  }

  /** The sections that correct the search of a sheet: those for it, and one that names none. */
  List<Guide> correcting(Grid grid) {
    return sections.stream()
        .filter(
            section ->
                isPartial
                    && section
                        .sheet()
                        .map(
                            sheet ->
                                sheet.equalsIgnoreCase(
                                    Addresses.inOneLine(grid.tabName().orElse(sheet)).strip()))
                        .orElse(true))
        .toList();
  }

  private static LinkLine link(String text, Place place) {
    List<Link> terms = new ArrayList<>();
    int end = 0;
    for (Matcher term = TERM.matcher(text);
        term.find() && term.group(1).equals("=") == (terms.size() == 1);
        end = term.end()) {
      String sheet = term.group(3);
      Area cell = Area.parse(term.group(4) + term.group(5) + ":" + term.group(4) + term.group(5));
      terms.add(
          new Link(
              sheet.startsWith("'")
                  ? sheet.substring(1, sheet.length() - 1).replace("''", "'")
                  : sheet,
              cell.top(),
              cell.left(),
              term.group(1).equals("-") != term.group(2).equals("-") ? -1 : 1));
    }
    if (terms.size() < 2
        || terms.get(0).sign() < 0
        || (end < text.length() && text.charAt(end) != '#')) {
      throw new SheetException(
          place,
          "a link names single cells with their sheets; write it like: link 'Cash flow'!B3 ="
              + " Income!B9 - Tax!C4");
    }
    return new LinkLine(place, terms.get(0), terms.subList(1, terms.size()));
  }

  /** The first line of a guide to several sheets. */
  public static String opening() {
    return "guide " + VERSION;
  }

  /** The sheets that it names. */
  public List<String> sheets() {
    return sections.stream().flatMap(section -> section.sheet().stream()).toList();
  }

  /** Refuses sheets other than those that it is for. A guide to one sheet fits any one. */
  public void requireFit(List<Grid> grids) {
    if (isPartial
        ? !grids.stream().flatMap(grid -> correcting(grid).stream()).toList().containsAll(sections)
        : grids.size() != sections.size()
            || (grids.size() > 1 && grids.stream().anyMatch(grid -> find(grid).isEmpty()))) {
      throw new SheetException(
          Place.of(name),
          "the guide is for "
              + (sections.size() == 1 && !isPartial
                  ? "one sheet"
                  : "the sheets " + String.join(", ", sheets()))
              + " of a workbook; leave out ",
          Option.SHEET,
          ", or make the guide again for the sheets that you round");
    }
  }

  /** The section for a sheet that fits. */
  public Guide of(Grid grid) {
    return sections.size() == 1 ? sections.get(0) : find(grid).orElseThrow();
  }

  private Optional<Guide> find(Grid grid) {
    return sections.stream()
        .filter(
            section ->
                section.sheet().orElse("").equalsIgnoreCase(grid.sheetName().orElse("").strip()))
        .findFirst();
  }
}
