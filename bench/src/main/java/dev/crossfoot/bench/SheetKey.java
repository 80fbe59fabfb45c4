package dev.crossfoot.bench;

import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.sheet.grid.Area;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A text file beside a sheet that says what its right rounding is. Its lines are those of a guide,
 * with {@code file NAME}, {@code options ...} and, for a text file, {@code csv ENCODING DELIMITER
 * MARK}.
 */
final class SheetKey {
  private static final Pattern TERM = Pattern.compile("([-+]?)\\s*([A-Z][A-Z\\d:]*)");
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");

  /** A field that is added or subtracted. */
  record Term(long field, int sign) {}

  final String name;
  final Path file;
  private final List<String> lines;

  SheetKey(Path path) throws IOException {
    name = path.getFileName().toString().replaceFirst("\\.key$", "");
    lines =
        Files.readAllLines(path).stream()
            .map(line -> line.replaceFirst("(^|\\s)#.*", "").strip())
            .toList();
    file = path.resolveSibling(said("file").get(0));
  }

  /** The rest of each line that starts with a word. */
  List<String> said(String word) {
    return lines.stream()
        .filter(line -> line.startsWith(word + " "))
        .map(line -> line.substring(word.length()).strip())
        .toList();
  }

  /** What the sheet's user would type, split as a shell would. */
  List<String> options() {
    return WORD.matcher(String.join(" ", said("options")))
        .results()
        .map(word -> word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 3))
        .toList();
  }

  /** The number that an option gives, or 1. */
  BigDecimal number(String option) {
    int at = options().indexOf(option);
    return at < 0 ? BigDecimal.ONE : new BigDecimal(options().get(at + 1));
  }

  /** The fields of all lines that start with a word. */
  Set<Long> fields(String word) {
    return new LinkedHashSet<>(fieldsIn(String.join(" ", said(word))));
  }

  /** The fields of some areas that spaces separate. */
  static List<Long> fieldsIn(String areas) {
    List<Long> fields = new ArrayList<>();
    for (String text : Stream.of(areas.split("\\s+", -1)).filter(t -> !t.isEmpty()).toList()) {
      Area area = Area.parse(text.contains(":") ? text : text + ":" + text);
      for (int row = area.top(); row < area.bottom(); row++) {
        for (int column = area.left(); column < area.right(); column++) {
          fields.add(Addresses.key(row, column));
        }
      }
    }
    return fields;
  }

  /**
   * The sums of one kind of line that hold among the amounts, to within half a last digit for each
   * number. Each is given as terms that come to zero, its total first.
   */
  List<List<Term>> sums(String word, Map<Long, BigDecimal> amounts) {
    List<List<Term>> sums = new ArrayList<>();
    for (String line : said(word)) {
      String[] sides = line.split("=", -1);
      List<Long> totals = fieldsIn(sides[0]);
      List<Term> parts = new ArrayList<>();
      for (Matcher term = TERM.matcher(sides[1]); term.find(); ) {
        int sign = term.group(1).equals("-") ? -1 : 1;
        fieldsIn(term.group(2)).forEach(field -> parts.add(new Term(field, sign)));
      }
      for (long total : totals.stream().filter(amounts::containsKey).toList()) {
        List<Term> sum = new ArrayList<>(List.of(new Term(total, -1)));
        parts.stream()
            .map(part -> new Term(part.field + total - totals.get(0), part.sign))
            .filter(part -> amounts.containsKey(part.field))
            .forEach(sum::add);
        if (sum.size() > 1 && holds(sum, amounts)) {
          sums.add(sum);
        }
      }
    }
    return sums;
  }

  private static boolean holds(List<Term> sum, Map<Long, BigDecimal> amounts) {
    int decimals =
        sum.stream()
            .mapToInt(term -> valueOf(term, amounts).stripTrailingZeros().scale())
            .reduce(0, Math::max);
    BigDecimal reach =
        BigDecimal.valueOf(5L * sum.size(), Math.min(6, decimals) + 1)
            .add(valueOf(sum.get(0), amounts).abs().movePointLeft(8));
    return gap(sum, amounts).compareTo(reach) <= 0;
  }

  private static BigDecimal valueOf(Term term, Map<Long, BigDecimal> values) {
    return values.getOrDefault(term.field, BigDecimal.ZERO).multiply(BigDecimal.valueOf(term.sign));
  }

  /** How far a total is from its parts. */
  static BigDecimal gap(List<Term> sum, Map<Long, BigDecimal> values) {
    return sum.stream()
        .map(term -> valueOf(term, values))
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .abs();
  }
}
