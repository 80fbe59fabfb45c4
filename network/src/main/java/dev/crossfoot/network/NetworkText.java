package dev.crossfoot.network;

import dev.crossfoot.InvalidInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Reads and writes a network as text, with one statement a line.
 *
 * <pre>
 * multiplicity 3
 * source s
 * sink t
 * multiple s u 4 5    # capacity 4 on each strand, at a cost of 5
 * split u a,b,c 4
 * ordinary a d 2
 * join d,b,c t 9
 * </pre>
 *
 * <p>An arc has its kind, its tails, its heads, its capacity, and maybe a whole cost. A capacity
 * such as {@code 2..4} has a lower bound. A vertex's name has no space, comma or {@code #}. The
 * statements may come in any order.
 */
public final class NetworkText {
  private static final List<String> SETTINGS = List.of("multiplicity", "source", "sink");

  private record Statement(int line, List<String> words) {}

  private final String name;
  private final Map<String, Statement> settings = new HashMap<>();
  private final List<Statement> arcs = new ArrayList<>();

  private NetworkText(String name) {
    this.name = name;
  }

  /**
   * Reads a network.
   *
   * @param name what messages call the text, such as its file's name
   * @param text the statements
   * @return the network
   * @throws InvalidInputException with the line at fault, and the vertex if one breaks a rule
   */
  public static MultipleNetwork read(String name, String text) {
    NetworkText reader = new NetworkText(name);
    List<String> lines = text.replace("\ufeff", "").lines().toList();
    for (int line = 0; line < lines.size(); line++) {
      String statement =
          lines.get(line).split("#", 2)[0].replaceAll("\\h+", " ").replaceAll(" ?, ?", ",").strip();
      if (!statement.isEmpty()) {
        reader.take(new Statement(line + 1, List.of(statement.split(" ", -1))));
      }
    }
    return reader.build();
  }

  /**
   * Writes a network so that {@link #read} gives it back.
   *
   * @param network the network
   * @return its statements, each on a line
   * @throws InvalidInputException if a vertex's name cannot be written
   */
  public static String write(MultipleNetwork network) {
    network.vertices().stream()
        .filter(vertex -> !vertex.matches("[^\\h\\v,#\\ufeff]+"))
        .findFirst()
        .ifPresent(
            vertex -> {
              throw new InvalidInputException(
                  "vertex '" + vertex + "' cannot be written; name it without spaces, commas or #");
            });
    StringBuilder text =
        new StringBuilder(
            "multiplicity "
                + network.multiplicity()
                + "\nsource "
                + network.source()
                + "\nsink "
                + network.sink()
                + "\n");
    for (Arc arc : network.arcs()) {
      long cost = network.cost(arc);

      text.append(arc.inWords())
          .append(' ')
          .append(network.lowerBound(arc) == 0 ? "" : network.lowerBound(arc) + "..")
          .append(arc.capacity())
          .append(cost == 0 ? "" : " " + cost)
          .append('\n');
    }
    return text.toString();
  }

  private void take(Statement statement) {
    String word = statement.words.get(0).toLowerCase(Locale.ROOT);
    if (SETTINGS.contains(word)) {
      if (statement.words.size() != 2 || statement.words.get(1).contains(",")) {
        throw fault(statement, "give just one value, as in '" + example(word) + "'");
      }
      Statement earlier = settings.put(word, statement);
      if (earlier != null) {
        throw fault(
            statement,
            "the "
                + word
                + " is given on line "
                + earlier.line
                + " already; remove one of the two");
      }
    } else if (!word.matches("ordinary|multiple|split|join")) {
      throw fault(
          statement,
          "'"
              + word.substring(0, Math.min(40, word.length()))
              + "' is no statement; use multiplicity, source, sink, ordinary, multiple, split or"
              + " join");
    } else if (statement.words.size() < 4 || statement.words.size() > 5) {
      throw fault(
          statement,
          "an arc has its tails, its heads, a capacity and maybe a cost, as in '"
              + example(word)
              + "'");
    } else {
      arcs.add(statement);
    }
  }

  private static String example(String word) {
    return word
        + switch (word) {
          case "multiplicity" -> " 2";
          case "source" -> " s";
          case "sink" -> " t";
          case "split" -> " u a,b 4";
          case "join" -> " a,b t 4";
          default -> " u v 4";
        };
  }

  private MultipleNetwork build() {
    int multiplicity =
        (int)
            number(
                setting("multiplicity"),
                setting("multiplicity").words.get(1),
                "multiplicity",
                1,
                Integer.MAX_VALUE);
    String source = setting("source").words.get(1);
    Statement sink = setting("sink");
    if (source.equals(sink.words.get(1))) {
      throw fault(sink, "vertex '" + source + "' is the source too; name another sink");
    }
    MultipleNetwork.Builder builder =
        MultipleNetwork.builder(multiplicity, source, sink.words.get(1));
    arcs.forEach(arc -> add(arc, builder));
    builder
        .brokenRule()
        .ifPresent(
            broken -> {
              Arc arc = broken.arc();
              throw fault(arc == null ? sink : arcs.get(arc.index()), broken.toString());
            });
    return builder.build();
  }

  private void add(Statement arc, MultipleNetwork.Builder builder) {
    String[] range = arc.words.get(3).split("\\.\\.", 2);
    int capacity = (int) number(arc, range[range.length - 1], "capacity", 0, Integer.MAX_VALUE);
    int least = range.length > 1 ? (int) number(arc, range[0], "lower bound", 0, capacity) : 0;
    long cost =
        arc.words.size() > 4
            ? number(arc, arc.words.get(4), "cost", Long.MIN_VALUE, Long.MAX_VALUE)
            : 0;
    List<String> tails = List.of(arc.words.get(1).split(",", -1));
    List<String> heads = List.of(arc.words.get(2).split(",", -1));
    if (tails.contains("") || heads.contains("")) {
      throw fault(arc, "a vertex has no name; remove the extra comma");
    }
    try {
      builder
          .add(
              Arc.Kind.valueOf(arc.words.get(0).toUpperCase(Locale.ROOT)),
              tails,
              heads,
              capacity,
              cost)
          .atLeast(least);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(place(arc) + e.getMessage(), e);
    }
  }

  private Statement setting(String word) {
    Statement statement = settings.get(word);
    if (statement == null) {
      throw new InvalidInputException(
          name + ": the " + word + " is missing; add a line such as '" + example(word) + "'");
    }
    return statement;
  }

  private long number(Statement statement, String text, String what, long least, long most) {
    if (!text.matches("-?\\d{1,18}")
        || Long.parseLong(text) < least
        || Long.parseLong(text) > most) {
      throw fault(
          statement,
          "the "
              + what
              + " is '"
              + text
              + "'; give a whole number "
              + (most == Long.MAX_VALUE
                  ? "of at most 18 digits"
                  : "from " + least + " to " + most));
    }
    return Long.parseLong(text);
  }

  private InvalidInputException fault(Statement statement, String message) {
    return new InvalidInputException(place(statement) + message);
  }

  private String place(Statement statement) {
    return name + ", line " + statement.line + ": ";
  }
}
