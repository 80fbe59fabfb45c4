package dev.crossfoot.sheet.guide;

import dev.crossfoot.sheet.grid.Grid;
import dev.crossfoot.sheet.grid.TextGrid;
import dev.crossfoot.sheet.io.Input;
import dev.crossfoot.sheet.layout.Fields;
import dev.crossfoot.sheet.layout.Hierarchy;
import dev.crossfoot.sheet.layout.Words;
import dev.crossfoot.sheet.message.Place;
import dev.crossfoot.sheet.message.SheetException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads a hierarchy: tau-Argus's .hrc, with an @ for each level down, or rows of parent and child.
 */
public final class HierarchyFile {
  private static final Pattern HEADER = Pattern.compile("(?ius).*(parent|child).*");
  private static final Pattern HEADER_WORD =
      Pattern.compile("(?ius)(.*[^a-z])?(parent|child)(id|code|name|[^a-z].*)?");

  private final String name;
  private final Hierarchy hierarchy;

  /** The line that put each code in its place. */
  private final Map<String, Integer> lineOf = new HashMap<>();

  private HierarchyFile(String name) {
    this.name = name;
    hierarchy = new Hierarchy(name);
  }

  /**
   * The hierarchy in a file. It is an .hrc by its name, by its @ signs, or by having one column.
   */
  public static Hierarchy read(Input input) {
    HierarchyFile file = new HierarchyFile(input.name());
    List<String> lines = input.text().lines().toList();
    if (input.name().toLowerCase(Locale.ROOT).endsWith(".hrc")
        || lines.stream().anyMatch(line -> line.stripLeading().startsWith("@"))
        || lines.stream().noneMatch(line -> line.matches(".*[,;\t].*"))) {
      file.readLevels(lines);
    } else {
      String first =
          lines.stream().filter(line -> line.matches(".*[,;\t].*")).findFirst().orElseThrow();
      file.readPairs(
          TextGrid.read(
              input.name(),
              input.bytes(),
              null,
              first.contains("\t") ? '\t' : first.contains(";") ? ';' : ',',
              share -> {}));
    }
    if (file.hierarchy.codes().isEmpty()) {
      throw new SheetException(
          Place.of(input.name()),
          "the hierarchy has no codes; write one on each line, with an @ for each level down");
    }
    return file.hierarchy;
  }

  private void readLevels(List<String> lines) {
    List<String> above = new ArrayList<>();
    for (int line = 1; line <= lines.size(); line++) {
      String text = lines.get(line - 1).strip();
      int depth = (int) text.chars().takeWhile(c -> c == '@').count();
      String code = Fields.normal(text.substring(depth));
      if (text.isEmpty()) {
        continue;
      }
      if (code.isEmpty() || depth > above.size()) {
        throw refuse(
            line,
            code.isEmpty()
                ? "there is no code after the @; write it, or remove the line"
                : Words.quote(code)
                    + " has no parent on the level above; add its parent before it, or remove an"
                    + " @");
      }
      above.subList(depth, above.size()).clear();
      put(line, depth == 0 ? "" : above.get(depth - 1), code);
      above.add(code);
    }
  }

  private void readPairs(Grid grid) {
    boolean childFirst = false;
    boolean first = true;
    for (int row = 0; row < grid.rows(); row++) {
      String left = Fields.normal(grid.text(row, 0));
      String right = Fields.normal(grid.text(row, 1));
      if (left.isEmpty() && right.isEmpty()) {
        continue;
      }
      if (first && isHeader(grid, row, left, right)) {
        childFirst = right.toLowerCase(Locale.ROOT).contains("parent");
      } else if ((childFirst ? left : right).isEmpty()) {
        throw refuse(
            grid.place(row).line(),
            "this row has no child; write a parent and its child, and leave the parent empty for a"
                + " code at the top");
      } else {
        put(grid.place(row).line(), childFirst ? right : left, childFirst ? left : right);
      }
      first = false;
    }
  }

  /**
   * A header speaks of a parent or a child, and unlike a code such as "Children" comes in no later
   * row.
   */
  private static boolean isHeader(Grid grid, int row, String left, String right) {
    return (Stream.of(left, right).allMatch(HEADER.asMatchPredicate())
            || Stream.of(left, right).anyMatch(HEADER_WORD.asMatchPredicate()))
        && IntStream.range(row + 1, grid.rows())
            .mapToObj(
                later ->
                    List.of(Fields.normal(grid.text(later, 0)), Fields.normal(grid.text(later, 1))))
            .noneMatch(codes -> (!left.isEmpty() && codes.contains(left)) || codes.contains(right));
  }

  private void put(int line, String parent, String code) {
    if (!parent.isEmpty() && hierarchy.path(parent).contains(code)) {
      List<String> path = hierarchy.path(parent);
      throw refuse(
          line,
          Words.quote(code)
              + " would be its own ancestor ("
              + String.join(" > ", path.subList(path.indexOf(code), path.size()))
              + " > "
              + code
              + "); remove a line of this cycle");
    }
    String earlier = hierarchy.parentOf(code).orElse("");
    if (lineOf.containsKey(code) && !earlier.equals(parent)) {
      throw refuse(
          line,
          Words.quote(code)
              + " has two parents: "
              + describe(parent)
              + " here, and "
              + describe(earlier)
              + " on line "
              + lineOf.get(code)
              + "; remove one of the two lines");
    }
    hierarchy.put(parent, code);
    hierarchy.noteLine(parent, line);
    hierarchy.noteLine(code, line);
    lineOf.put(code, line);
  }

  private static String describe(String parent) {
    return parent.isEmpty() ? "the top" : Words.quote(parent);
  }

  private SheetException refuse(int line, String message) {
    return new SheetException(Place.of(name, line), message);
  }
}
