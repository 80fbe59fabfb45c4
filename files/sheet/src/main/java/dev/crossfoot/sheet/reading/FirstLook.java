package dev.crossfoot.sheet.reading;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.evidence.Vocabulary;
import dev.crossfoot.sheet.layout.TotalLabels;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Tells cheaply whether one dimension of a long file is worth a search. Any tree or statement has
 * an innermost sum: a run of neighbours, three of them with any signs, the codes under one prefix,
 * or all the other labels. It errs on the side of a search.
 */
final class FirstLook {
  private static final double LEAST_BITS = 6;
  private static final int LONGEST_RUN = 600;

  private final int places;
  private final Map<String, Integer> lineOf = new LinkedHashMap<>();

  /** For each label, its value in each place, or 0. */
  private final List<double[]> sizes = new ArrayList<>();

  private double digit = 1;

  FirstLook(int places) {
    this.places = places;
  }

  void add(int place, String label, BigDecimal value) {
    if (lineOf.putIfAbsent(label, sizes.size()) == null) {
      sizes.add(new double[places]);
    }
    sizes.get(requireNonNull(lineOf.get(label)))[place] = value.doubleValue();
    digit = Math.min(digit, Math.max(1e-6, value.ulp().doubleValue()));
  }

  boolean hasTellingLabel(TotalLabels words) {
    for (String label : lineOf.keySet()) {
      if (hasWord(label) && (words.mentions(label) || Vocabulary.namesShares(label))) {
        return true;
      }
    }
    return false;
  }

  /** Spares files of bare codes the cost of compiling the patterns. */
  private static boolean hasWord(String label) {
    int letters = 0;
    for (int at = 0; at < label.length(); at++) {
      char c = label.charAt(at);
      letters += c > '~' || c == '%' ? 3 : Character.isLetter(c) ? 1 : 0;
    }
    return letters > 2;
  }

  boolean showsASum() {
    double[] all = new double[places];
    Map<Integer, double[]> underPrefix = new HashMap<>();
    for (Map.Entry<String, Integer> line : lineOf.entrySet()) {
      add(all, sizes.get(line.getValue()), 1);
      for (int length = line.getKey().length() - 1; length > 0; length--) {
        Integer parent = lineOf.get(line.getKey().substring(0, length));
        if (parent != null) {
          underPrefix.putIfAbsent(parent, new double[places]);
          add(requireNonNull(underPrefix.get(parent)), sizes.get(line.getValue()), 1);
          break;
        }
      }
    }
    for (int line = 0; line < sizes.size(); line++) {
      double[] others = all.clone();
      add(others, sizes.get(line), -1);
      double[] children = underPrefix.get(line);
      if (meets(line, others, sizes.size())
          || (children != null && meets(line, children, 10))
          || endsARun(line, 1)
          || endsARun(line, -1)
          || isSignedSum(line)) {
        return true;
      }
    }
    return false;
  }

  private static void add(double[] sum, double[] line, int sign) {
    for (int place = 0; place < sum.length; place++) {
      sum[place] += sign * line[place];
    }
  }

  private boolean endsARun(int line, int step) {
    double[] total = sizes.get(line);
    double[] sum = new double[places];
    boolean covered = true;
    for (int length = 1, part = line + step;
        part >= 0 && part < sizes.size() && length < LONGEST_RUN && (covered || length < 12);
        length++, part += step) {
      add(sum, sizes.get(part), 1);
      if (length > 1 && meets(line, sum, length)) {
        return true;
      }
      covered = false;
      for (int place = 0; place < places; place++) {
        covered |= Math.abs(sum[place]) < Math.abs(total[place]);
      }
    }
    return false;
  }

  private boolean isSignedSum(int line) {
    for (int signs = 1; signs < 7 && line > 2; signs++) {
      double[] sum = new double[places];
      for (int back = 0; back < 3; back++) {
        add(sum, sizes.get(line - 1 - back), (signs >> back & 1) == 0 ? 1 : -1);
      }
      if (meets(line, sum, 3)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether the digits that agree outweigh the places that do not, and the number of lines that
   * were tried.
   */
  private boolean meets(int line, double[] sum, int parts) {
    double odds = 1;
    for (int place = 0; place < places; place++) {
      double total = sizes.get(line)[place];
      double gap = Math.abs(sum[place] - total);
      if (total != 0) {
        odds *=
            gap <= digit * (parts + 1) / 2 + Math.abs(total) * 1e-8
                ? Math.max(1, Math.abs(total) / (2 * gap + digit) / (1 + parts / 2.0))
                : 1.0 / 16;
      }
    }
    return odds > Math.pow(2, LEAST_BITS) * sizes.size();
  }
}
