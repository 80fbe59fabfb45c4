package dev.crossfoot.sheet.evidence;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Proposes sums from the trees that labels show: indents, outline levels, level columns, bold, and
 * codes that extend their parent's. A tree is believed as a whole if most of its sums hold, which
 * is what a single column of small or rounded figures needs.
 */
final class TreeSums {

  private static final int MOST_LEVELS = 8;

  /** In a longer list, chance sums can hide its total from a sweep. */
  private static final int LONG_LIST = 40;

  /** The sums that hold. */
  final List<Relation> found = new ArrayList<>();

  /** Those of them that hold in most places, and so close their parts for the search by numbers. */
  final List<Relation> firm = new ArrayList<>();

  /** The parents in a believed tree whose children do not add up to them. */
  final BitSet missed = new BitSet();

  private final BitSet partial = new BitSet();
  private final Lines lines;
  private final Set<Map<Integer, List<Integer>>> tried = new HashSet<>();

  TreeSums(Lines lines) {
    this.lines = lines;
    List<List<String>> columns =
        IntStream.range(
                0,
                Stream.of(lines.captions)
                    .mapToInt(caption -> caption.texts().size())
                    .min()
                    .orElse(0))
            .mapToObj(
                column ->
                    Stream.of(lines.captions).map(caption -> caption.texts().get(column)).toList())
            .toList();

    List<List<String>> codes =
        columns.stream()
            .map(texts -> texts.stream().map(TreeSums::code).toList())
            .filter(own -> 2 * own.stream().filter(code -> !code.isEmpty()).count() > own.size())
            .toList();
    for (List<String> own : codes) {
      byPrefix(own, UnaryOperator.identity());
      byPrefix(own, TreeSums::withoutLastZeros);
    }
    for (int way = 0; lines.count() > 0 && way < lines.captions[0].depths().length; way++) {
      int chosen = way;
      byDepth(Stream.of(lines.captions).mapToInt(caption -> caption.depths()[chosen]).toArray());
    }
    byDepth(Stream.of(lines.captions).mapToInt(caption -> caption.bold() ? 0 : 1).toArray());
    columns.forEach(texts -> levelsIn(texts).ifPresent(this::byDepth));
    codes.forEach(
        own -> byDepth(own.stream().mapToInt(code -> withoutLastZeros(code).length()).toArray()));
    byLargest();
    partial.andNot(new KnownSums(lines.count(), found).parts);
    partial.stream().forEach(line -> lines.cues.isOfWhich[line] = true);
  }

  /**
   * Whether the largest line sums all the others, wherever it stands and however sparse they are.
   */
  private void byLargest() {
    int[] candidates =
        IntStream.range(0, lines.count()).filter(line -> !lines.cues.isAside[line]).toArray();
    double[] sizes =
        Stream.of(lines.figures)
            .mapToDouble(
                line ->
                    Stream.of(line)
                        .filter(figure -> !figure.isSuspect())
                        .mapToDouble(figure -> Math.abs(figure.number))
                        .sum())
            .toArray();
    int largest =
        IntStream.of(candidates)
            .reduce((one, other) -> sizes[other] > sizes[one] ? other : one)
            .orElse(-1);
    if (candidates.length > (lines.shape == Lines.Shape.OTHER ? 3 : LONG_LIST)) {
      int[] others = IntStream.of(candidates).filter(line -> line != largest).toArray();
      Judge.Agreement agreement = Judge.weigh(lines, largest, others, lines.sample(largest));
      if (agreement.bits() > Weight.SURE.bits
          && agreement.held() == lines.sample(largest).length
          && !new KnownSums(lines.count(), found).imply(largest, others)) {
        found.add(new Relation(largest, others, agreement.bits(), Origin.Source.NUMBERS));
        firm.add(found.get(found.size() - 1));
      }
    }
  }

  /**
   * Sets the children of a tree aside as "of which" lines, if they never add up to their parents
   * and never exceed them.
   */
  private void setAsideIfPartial(
      Map<Integer, List<Integer>> children, Map<Integer, Judge.Agreement> agreements) {
    List<Integer> open =
        children.keySet().stream()
            .filter(parent -> !requireNonNull(agreements.get(parent)).holdsMostly())
            .toList();
    Predicate<Integer> covers =
        parent ->
            IntStream.of(lines.sample(parent))
                .filter(place -> !requireNonNull(lines.at(parent, place)).isSuspect())
                .allMatch(
                    place ->
                        requireNonNull(children.get(parent)).stream()
                            .allMatch(
                                child ->
                                    Math.abs(lines.number(child, place))
                                        <= Math.abs(lines.number(parent, place))));
    if (open.size() > 1 && 10 * open.stream().filter(covers).count() >= 9L * open.size()) {
      open.stream()
          .filter(covers)
          .forEach(parent -> requireNonNull(children.get(parent)).forEach(partial::set));
    }
  }

  /** A label's first word, if it has a digit or is in capitals. */
  private static String code(String label) {
    int end = label.indexOf(' ');
    String word = end < 0 ? label : label.substring(0, end);
    boolean isCode =
        word.chars().anyMatch(Character::isDigit)
            || (word.length() < 4 && word.equals(word.toUpperCase(Locale.ROOT)));
    return isCode ? word : "";
  }

  private static String withoutLastZeros(String code) {
    int end = code.length();
    while (end > 0 && (code.charAt(end - 1) == '0' || code.charAt(end - 1) == '.')) {
      end--;
    }
    return code.substring(0, end);
  }

  /** A column of a few values as levels: digits by their size, and words with the rarest on top. */
  private static Optional<int[]> levelsIn(List<String> texts) {
    Map<String, Long> counts =
        texts.stream()
            .collect(Collectors.groupingBy(text -> text, TreeMap::new, Collectors.counting()));
    if (counts.size() > MOST_LEVELS || counts.size() == texts.size()) {
      return Optional.empty();
    }
    List<String> order = new ArrayList<>(counts.keySet());
    if (!order.stream().allMatch(text -> text.length() == 1 && Character.isDigit(text.charAt(0)))) {
      order.sort(Comparator.comparingLong(text -> counts.getOrDefault(text, 0L)));
    }
    return Optional.of(texts.stream().mapToInt(order::indexOf).toArray());
  }

  private void byDepth(int[] depths) {
    for (int step : new int[] {1, -1}) {
      Map<Integer, List<Integer>> children = new TreeMap<>();
      Deque<Integer> above = new ArrayDeque<>();
      for (int line = step > 0 ? 0 : depths.length - 1;
          line >= 0 && line < depths.length;
          line += step) {
        if (lines.cues.isAside[line] && lines.figures[line][0].isSuspect()) {
          continue;
        }
        while (!above.isEmpty() && depths[above.getFirst()] >= depths[line]) {
          above.pop();
        }
        if (!above.isEmpty()) {
          children.computeIfAbsent(above.getFirst(), parent -> new ArrayList<>()).add(line);
        }
        above.push(line);
      }
      children.values().forEach(Collections::sort);
      judge(children, Origin.Source.LEVELS);
    }
  }

  private void byPrefix(List<String> codes, UnaryOperator<String> stemOf) {
    Map<String, Integer> lineOf = new HashMap<>();
    for (int line = 0; line < codes.size(); line++) {
      if (!codes.get(line).isEmpty() && lineOf.put(stemOf.apply(codes.get(line)), line) != null) {
        return;
      }
    }
    Map<Integer, List<Integer>> children = new TreeMap<>();
    for (int line = 0; line < codes.size(); line++) {
      String stem = stemOf.apply(codes.get(line));
      for (int length = stem.length() - 1; length >= 0; length--) {
        Integer parent = lineOf.get(stem.substring(0, length));
        if (parent != null) {
          children.computeIfAbsent(parent, any -> new ArrayList<>()).add(line);
          break;
        }
      }
    }
    judge(children, Origin.Source.CODES);
  }

  private static int[] terms(List<Integer> children) {
    return children.stream().mapToInt(line -> line).toArray();
  }

  private void judge(Map<Integer, List<Integer>> children, Origin.Source source) {
    if (children.isEmpty() || !tried.add(children)) {
      return;
    }
    Map<Integer, Judge.Agreement> agreements = new TreeMap<>();
    children.forEach(
        (parent, own) ->
            agreements.put(parent, Judge.weigh(lines, parent, terms(own), lines.sample(parent))));
    setAsideIfPartial(children, agreements);
    List<Judge.Agreement> held =
        agreements.values().stream()
            .filter(each -> each.holdsMostly() || each.bits() > Weight.TREE.bits)
            .toList();
    long failed =
        agreements.values().stream()
            .filter(each -> each.failed() > 0)
            .filter(each -> !each.holdsMostly() && each.bits() <= Weight.TREE.bits)
            .count();
    boolean believed =
        held.size() > failed && held.stream().mapToDouble(Judge.Agreement::bits).sum() > 1 + failed;
    long severalParts =
        agreements.entrySet().stream()
            .filter(
                each ->
                    each.getValue().holdsMostly()
                        && requireNonNull(children.get(each.getKey())).size() > 1)
            .count();
    KnownSums known = new KnownSums(lines.count(), found);
    agreements.forEach(
        (parent, agreement) -> {
          int[] terms = terms(requireNonNull(children.get(parent)));
          boolean rival = IntStream.of(terms).anyMatch(known.parts::get);
          boolean convinces =
              (agreement.bits() > Weight.SURE.bits && (terms.length > 1 || agreement.holdsMostly()))
                  || (believed
                      && !rival
                      && (agreement.holdsMostly() || (agreement.bits() > 0 && terms.length > 1)));
          if (!agreement.isLocal() && convinces) {
            if (!known.imply(parent, terms)) {
              found.add(
                  new Relation(
                      parent,
                      terms,
                      agreement.bits() + (believed ? Weight.TREE.bits : -Weight.TREE.bits),
                      source));
              if (agreement.holdsMostly() || believed) {
                firm.add(found.get(found.size() - 1));
              }
            }
          } else if (believed && !rival && terms.length > 1 && severalParts > 2 * failed) {
            missed.set(parent);
          }
        });
  }
}
