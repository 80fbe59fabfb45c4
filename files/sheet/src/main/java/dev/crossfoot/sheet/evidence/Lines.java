package dev.crossfoot.sheet.evidence;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.layout.TotalLabels;
import dev.crossfoot.sheet.number.Tolerance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A sheet's figures seen as lines in order, each with a figure in some places. */
final class Lines {
  /** What the lines are. */
  enum Shape {
    /** Rows, whose places are columns. */
    ROWS,
    /** Columns, whose places are rows. */
    COLUMNS,
    /** Any other arrangement. */
    OTHER
  }

  /** One line as it is handed in, with its figures by place. */
  record Entry(Caption caption, TreeMap<Integer, Figure> figures) {
    Entry(Caption caption) {
      this(caption, new TreeMap<>());
    }
  }

  private static final int SAMPLE = 32;
  private static final int FULLEST = 8;
  private static final int LEAST_EVEN = 4;
  private static final int HANDFUL = 5;

  final Shape shape;

  /** Whether the lines follow one another down the sheet. */
  final boolean isDown;

  final Caption[] captions;
  final int[][] places;
  final Figure[][] figures;
  final CaptionCues cues;

  /** How much neighbouring lines usually differ, as a share of the larger. */
  final double roughness;

  /** The unit to which the figures were rounded already, such as 5; else 1. */
  private final int unit;

  /** The lines that are, with their neighbours, evenly spaced in every place. */
  final BitSet evenlySpaced = new BitSet();

  private final double[] someSizes;
  private final Map<Double, Boolean> usualUnits = new HashMap<>();
  private final int[] fullness;
  private final int[] @Nullable [] samples;
  private final int[] @Nullable [] pivots;

  Lines(Shape shape, boolean isDown, Collection<Entry> given, TotalLabels totals) {

    this.shape = shape;
    this.isDown = isDown;

    List<Entry> kept = new ArrayList<>();
    boolean opens = false;
    for (Entry line : given) {
      opens |= line.caption.opensSection();
      if (line.figures.values().stream().anyMatch(figure -> figure.number != 0)
          || (!line.figures.isEmpty() && totals.mentions(line.caption.label()))) {
        kept.add(new Entry(line.caption.opening(opens), line.figures));
        opens = false;
      }
    }
    int[] used =
        kept.stream()
            .flatMap(line -> line.figures.keySet().stream())
            .mapToInt(place -> place)
            .sorted()
            .distinct()
            .toArray();
    captions = kept.stream().map(Entry::caption).toArray(Caption[]::new);
    figures =
        kept.stream()
            .map(line -> line.figures.values().toArray(Figure[]::new))
            .toArray(Figure[][]::new);
    places =
        kept.stream()
            .map(
                line ->
                    line.figures.keySet().stream()
                        .mapToInt(place -> Arrays.binarySearch(used, place))
                        .toArray())
            .toArray(int[][]::new);
    fullness = new int[used.length];
    Stream.of(places).flatMapToInt(IntStream::of).forEach(place -> fullness[place]++);
    samples = new int[kept.size()][];
    pivots = new int[kept.size()][];
    cues = new CaptionCues(captions, figures, totals);
    roughness = roughness();
    someSizes =
        IntStream.range(0, SAMPLE)
            .filter(k -> count() > 0)
            .mapToObj(
                k -> {
                  Figure[] line = figures[k * count() / SAMPLE];
                  return line[k % line.length];
                })
            .filter(figure -> figure.number != 0 && !figure.isSuspect())
            .mapToDouble(figure -> figure.number)
            .toArray();
    unit =
        IntStream.of(10, 5, 3)
            .filter(
                each ->
                    DoubleStream.of(someSizes).distinct().count() > HANDFUL
                        && DoubleStream.of(someSizes).allMatch(size -> size % each == 0))
            .findFirst()
            .orElse(1);
    for (int line = 0; line + LEAST_EVEN <= count(); line++) {
      if (areEvenlySpaced(line)) {
        evenlySpaced.set(line, line + LEAST_EVEN);
      }
    }
  }

  private boolean areEvenlySpaced(int first) {
    for (int place : places[first]) {
      double step = number(first + 1, place) - number(first, place);
      for (int line = first + 2;
          line < first + LEAST_EVEN && !requireNonNull(at(first, place)).isSuspect();
          line++) {
        if (at(line, place) != null
            && Math.abs(number(line, place) - number(line - 1, place) - step) > 1e-6) {
          return false;
        }
      }
    }
    return at(first + LEAST_EVEN - 1, places[first][0]) != null
        && at(first + 2, places[first][0]) != null
        && !cues.isAside[first];
  }

  /** How far a total may be from so many parts if the figures were each rounded already; else 0. */
  double slackOfRounded(int parts, double total) {
    return unit > 1 && total % unit == 0 ? Tolerance.ofRounded(unit, parts) : 0;
  }

  int count() {
    return captions.length;
  }

  int placeCount() {
    return fullness.length;
  }

  @Nullable Figure at(int line, int place) {
    int[] own = places[line];
    int index =
        place >= 0 && place < own.length && own[place] == place
            ? place
            : Arrays.binarySearch(own, place);
    return index < 0 ? null : figures[line][index];
  }

  /** The line's value in a place, or 0 if it has none. */
  double number(int line, int place) {
    Figure figure = at(line, place);
    return figure == null ? 0 : figure.number;
  }

  /** Whether three in four figures are multiples of a unit. A handful may be so by chance. */
  boolean areMostlyMultiplesOf(double unit) {
    return (long) count() * placeCount() > HANDFUL
        && usualUnits.computeIfAbsent(
            unit,
            any ->
                4
                        * DoubleStream.of(someSizes)
                            .filter(size -> Math.abs(size / unit - Math.rint(size / unit)) < 1e-6)
                            .count()
                    >= 3L * someSizes.length);
  }

  private double roughness() {
    DoubleStream.Builder changes = DoubleStream.builder();
    for (int line = 1; line < count(); line += 1 + count() / 200) {
      for (int k = 0; k < places[line].length; k += 1 + places[line].length / 4) {
        double one = figures[line][k].number;
        double other = number(line - 1, places[line][k]);
        if (one != 0 && other != 0) {
          changes.add(Math.abs(one - other) / Math.max(Math.abs(one), Math.abs(other)));
        }
      }
    }
    double[] sorted = changes.build().sorted().toArray();
    return sorted.length == 0 ? 0 : Math.min(0.5, sorted[(sorted.length - 1) / 2]);
  }

  /**
   * The places by which candidates for this total are judged: some evenly spread, and the fullest.
   */
  int[] sample(int line) {
    int[] sample = samples[line];
    if (sample == null) {
      int[] nonZero =
          IntStream.of(places[line]).filter(place -> number(line, place) != 0).toArray();
      int[] all = nonZero.length > 0 ? nonZero : places[line];
      sample =
          all.length <= SAMPLE + FULLEST
              ? all
              : IntStream.concat(
                      IntStream.range(0, SAMPLE)
                          .map(k -> all[(int) ((long) k * (all.length - 1) / (SAMPLE - 1))]),
                      IntStream.of(all)
                          .boxed()
                          .sorted(Comparator.comparingInt(place -> -fullness[place]))
                          .limit(FULLEST)
                          .mapToInt(place -> place))
                  .sorted()
                  .distinct()
                  .toArray();
      samples[line] = sample;
    }
    return sample;
  }

  /**
   * The few places in which candidates for this total are first looked for, the most telling first.
   */
  int[] pivots(int line) {
    int[] chosen = pivots[line];
    if (chosen == null) {
      chosen = pivotsAmong(line, sample(line));
      pivots[line] = chosen;
    }
    return chosen;
  }

  int[] pivotsAmong(int line, int[] among) {
    if (among.length < 2) {
      return among;
    }
    int[] undoubted =
        IntStream.of(among).filter(place -> !requireNonNull(at(line, place)).isSuspect()).toArray();
    int[] usable = undoubted.length > 0 ? undoubted : among;
    int fullest = usable[0];
    int largest = usable[0];
    for (int place : usable) {
      double size = Math.abs(number(line, place));
      if (fullness[place] > fullness[fullest]
          || (fullness[place] == fullness[fullest] && size > Math.abs(number(line, fullest)))) {
        fullest = place;
      }
      largest = size > Math.abs(number(line, largest)) ? place : largest;
    }
    return IntStream.of(
            fullest, largest, usable[0], usable[usable.length / 2], usable[usable.length - 1])
        .distinct()
        .limit(4)
        .toArray();
  }

  /** Whether two lines have the same figures in the first one's sample. */
  boolean areEqual(int one, int other) {
    for (int place : sample(one)) {
      Figure figure = requireNonNull(at(one, place));
      if (figure.number != number(other, place) && (!figure.isSuspect() || cues.isAside[one])) {
        return false;
      }
    }
    return true;
  }
}
