package dev.crossfoot.sheet.jj;

import dev.crossfoot.sheet.grid.Encoding;
import dev.crossfoot.sheet.io.Format;
import dev.crossfoot.sheet.io.Input;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Place;
import dev.crossfoot.sheet.message.SheetException;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The text of a JJ file, as tau-Argus and sdcTable write it: cells, and equations between them. */
public final class JjFile {
  /**
   * One cell's line.
   *
   * @param line its index among the file's lines
   * @param value its value
   * @param cost its weight
   * @param lower the least it should be
   * @param upper the most
   */
  public record Cell(
      int line, BigDecimal value, BigDecimal cost, BigDecimal lower, BigDecimal upper) {}

  /**
   * A total and its parts.
   *
   * @param line its index among the file's lines
   * @param total the total's cell
   * @param parts the cells that are added
   * @param subtracted the cells that are subtracted, where both sides have several
   */
  public record Relation(int line, int total, int[] parts, int[] subtracted) {}

  private static final int MOST_NAMED = 5;
  private static final int OPENING_BYTES = 1024;

  private static final String NUMBER = "[ \\t]+[-+.\\d][-+.\\deE]*";

  /** A 0, the number of cells, and cell 0 with its value, cost, status and two bounds. */
  private static final Pattern OPENING =
      Pattern.compile(
          "\\s*0 *\\R\\s*\\d[\\d.eE+]* *\\R\\s*0(N){2}(\\s+[a-z])?(N){2}".replace("N", NUMBER));

  private static final Pattern VALUE = Pattern.compile("\\s*\\S+\\s+(\\S+)");
  private static final Pattern TERM =
      Pattern.compile("\\s*([\\d.eE+]{1,20})\\s*\\(\\s*([^\\s()]+)\\s*\\)");

  public final List<Cell> cells = new ArrayList<>();
  public final List<Relation> equations = new ArrayList<>();

  public final String name;
  private final Encoding encoding;

  /** The file's lines, each with its line ending. */
  private final String[] lines;

  /** The lines of any further copies of the problem, which sdcTable appends, by cell. */
  private final List<int[]> repeats = new ArrayList<>();

  private int at = -1;

  /** Whether a file is a JJ file by its name, or by its first three lines. */
  public static boolean isOne(Input input) {
    String start =
        new String(
            input.bytes(),
            0,
            Math.min(input.bytes().length, OPENING_BYTES),
            StandardCharsets.ISO_8859_1);
    // Without these bytes, UTF-8 and UTF-16 with or without their marks read alike.
    return Format.of(input.name()).orElse(null) == Format.JJ
        || OPENING.matcher(start.replaceAll("[\\x00\\xbb\\xbf\\xef\\xfe\\xff]", "")).lookingAt();
  }

  public JjFile(Input input, @Nullable Charset charset) {
    name = input.name();
    encoding = Encoding.detect(input.bytes(), charset);
    lines = encoding.decode(input.bytes(), name).split("(?<=\n)|(?<=\r)(?!\n)", -1);
    readProblem(cells, equations);
    while (IntStream.range(at + 1, lines.length).anyMatch(line -> !lines[line].isBlank())) {
      List<Cell> again = new ArrayList<>();
      int start = at + 1;
      readProblem(again, new ArrayList<>());
      if (!again.stream()
          .map(Cell::value)
          .toList()
          .equals(cells.stream().map(Cell::value).toList())) {
        throw refuse(start, "a second, different table starts here; keep one table in a file");
      }
      repeats.add(again.stream().mapToInt(Cell::line).toArray());
    }
  }

  private void readProblem(List<Cell> cellsRead, List<Relation> equationsRead) {
    if (count("the opening 0") != 0) {
      throw refuse(
          at,
          "a JJ file starts with a line that holds 0; check the file, or give it another"
              + " extension");
    }
    for (int index = 0, count = count("the number of cells"); index < count; index++) {
      cellsRead.add(cell(index));
    }
    if (cellsRead.isEmpty()) {
      throw refuse(at, "there are no cells; export the table again");
    }
    for (int left = count("the number of equations"); left > 0; left--) {
      equationsRead.add(equation(cellsRead.size()));
    }
  }

  private String next(String what) {
    do {
      at++;
    } while (at < lines.length && lines[at].isBlank());
    if (at == lines.length) {
      throw refuse(at - 1, "the file ends where " + what + " should follow; export it again");
    }
    return lines[at].strip();
  }

  private int count(String what) {
    String text = next(what);
    if (wholeNumber(text) < 0) {
      throw refuse(at, "expected " + what + " alone on this line; check the counts above");
    }
    return wholeNumber(text);
  }

  /** A count or a cell's number, which R writes as 1e+05 if that is shorter; or -1. */
  private static int wholeNumber(String text) {
    if (!text.matches("\\d{1,9}(\\.\\d{0,9})?([eE]\\+?0?\\d)?")) {
      return -1;
    }
    BigDecimal number = new BigDecimal(text).stripTrailingZeros();
    return number.scale() <= 0 && number.precision() - number.scale() <= 9 ? number.intValue() : -1;
  }

  private BigDecimal number(String text) {
    if (!text.matches("[-+]?(\\d{1,200}(\\.\\d{0,200})?|\\.\\d{1,200})([eE][-+]?\\d{1,3})?")) {
      throw refuse(
          at,
          "'" + text.substring(0, Math.min(40, text.length())) + "' is not a number; correct it");
    }
    return new BigDecimal(text);
  }

  private Cell cell(int index) {
    String[] words = next("cell " + index).split("\\s+", -1);
    int bounds = words.length > 3 && words[3].matches("\\p{Alpha}") ? 4 : 3;
    if (words.length < bounds + 2 || number(words[0]).compareTo(BigDecimal.valueOf(index)) != 0) {
      throw refuse(
          at,
          "expected cell "
              + index
              + " with its value, cost, status and bounds; check the number of cells");
    }
    BigDecimal cost = number(words[2]);
    if (cost.signum() < 0) {
      throw refuse(at, "the cost is " + cost + "; give zero or more");
    }
    return new Cell(at, number(words[1]), cost, number(words[bounds]), number(words[bounds + 1]));
  }

  private Relation equation(int cellCount) {
    String[] halves = next("an equation").split(":", 2);
    String[] head = halves[0].strip().split("\\s+", -1);
    if (halves.length < 2 || head.length != 2) {
      throw refuse(
          at,
          "expected an equation such as '0 3 : 0 (-1) 1 (1) 2 (1)'; check the number of equations");
    }
    List<Integer> plus = new ArrayList<>();
    List<Integer> minus = new ArrayList<>();
    for (Matcher term = TERM.matcher(halves[1]); term.find(); ) {
      int cell = wholeNumber(term.group(1));
      BigDecimal coefficient = number(term.group(2));
      if (cell < 0 || cell >= cellCount || coefficient.abs().compareTo(BigDecimal.ONE) != 0) {
        throw refuse(
            at,
            "the term '"
                + term.group().strip()
                + "' needs a cell below "
                + cellCount
                + " and a coefficient of 1 or -1");
      }
      (coefficient.signum() > 0 ? plus : minus).add(cell);
    }
    if (number(head[1]).compareTo(BigDecimal.valueOf((long) plus.size() + minus.size())) != 0) {
      throw refuse(
          at,
          "the equation announces "
              + head[1]
              + " terms, but has "
              + (plus.size() + minus.size())
              + "; correct it");
    }
    if (number(head[0]).signum() != 0 || plus.isEmpty() || minus.isEmpty()) {
      throw refuse(
          at,
          "an equation needs a total with (-1), its parts with (1), and a right side of 0; correct"
              + " it");
    }
    if (Stream.concat(plus.stream(), minus.stream()).distinct().count()
        < plus.size() + minus.size()) {
      throw refuse(at, "the equation names a cell twice; name it once");
    }
    List<Integer> totals = plus.size() == 1 && minus.size() > 1 ? plus : minus;
    List<Integer> parts = plus.size() == 1 && minus.size() > 1 ? minus : plus;
    return new Relation(
        at,
        totals.get(0),
        parts.stream().mapToInt(i -> i).toArray(),
        totals.stream().skip(1).mapToInt(i -> i).toArray());
  }

  public SheetException refuse(int line, Object... message) {
    return new SheetException(Place.of(name, line + 1), message);
  }

  /** Where a cell's line is. */
  public Place placeOf(int cell) {
    return Place.of(name, cells.get(cell).line() + 1);
  }

  /** A warning about the cells that these values take out of their bounds, if there are any. */
  public List<Message> boundsBrokenBy(List<BigDecimal> values) {
    List<String> outside =
        IntStream.range(0, cells.size())
            .filter(
                index ->
                    isWithin(index, cells.get(index).value())
                        && !isWithin(index, values.get(index)))
            .mapToObj(String::valueOf)
            .toList();
    return outside.isEmpty()
        ? List.of()
        : List.of(
            Message.of(
                    "rounding took "
                        + outside.size()
                        + (outside.size() == 1
                            ? " cell out of its bounds: "
                            : " cells out of their bounds: ")
                        + String.join(
                            ", ", outside.subList(0, Math.min(MOST_NAMED, outside.size())))
                        + (outside.size() > MOST_NAMED ? " and more." : "."))
                .asWarning());
  }

  private boolean isWithin(int index, BigDecimal value) {
    return value.compareTo(cells.get(index).lower()) >= 0
        && value.compareTo(cells.get(index).upper()) <= 0;
  }

  /** Writes the same text with other values. */
  public void write(List<BigDecimal> values, OutputStream out) throws IOException {
    String[] changed = lines.clone();
    for (int index = 0; index < cells.size(); index++) {
      replace(changed, cells.get(index).line(), values.get(index));
      for (int[] repeat : repeats) {
        replace(changed, repeat[index], values.get(index));
      }
    }
    out.write(
        ((encoding.marked() ? "\ufeff" : "") + String.join("", changed))
            .getBytes(encoding.charset()));
  }

  private static void replace(String[] lines, int line, BigDecimal value) {
    Matcher words = VALUE.matcher(lines[line]);
    if (words.lookingAt()) {
      lines[line] =
          lines[line].substring(0, words.start(1))
              + value.toPlainString()
              + lines[line].substring(words.end(1));
    }
  }
}
