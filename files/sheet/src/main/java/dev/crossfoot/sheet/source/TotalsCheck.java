package dev.crossfoot.sheet.source;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.Table;
import dev.crossfoot.sheet.layout.Axis;
import dev.crossfoot.sheet.layout.TotalLabels;
import dev.crossfoot.sheet.number.PrintedSum;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Compares the totals in a file with the cells that they sum. */
final class TotalsCheck {
  private final Entries entries;
  private final LabelSums<PrintedSum> sums;

  TotalsCheck(Entries entries) {
    this.entries = entries;
    int[] entryOf =
        entries.totals.isEmpty()
            ? new int[0]
            : IntStream.range(0, entries.cellOf.length)
                .filter(e -> entries.cellOf[e] >= 0)
                .toArray();
    sums =
        new LabelSums<>(
            entries.table,
            cell -> PrintedSum.of(requireNonNull(entries.value(entryOf[cell]))),
            PrintedSum::plus);
  }

  /** Refuses a total that is further off than printing explains, unless it is to be recomputed. */
  void requireSums(boolean recompute) {
    for (int entry : entries.totals) {
      BigDecimal total = requireNonNull(entries.value(entry));
      PrintedSum parts = parts(entry);
      Optional<String> doubtful = entries.doubtfulLabel(entry);
      if (doubtful.isPresent() && !parts.explains(total)) {
        throw entries.refuse(
            entry,
            ("'%s' reads like a total, but %s. If it sums only some of the others, remove it. If it"
                 + " sums them all, give --total-label with it and --recompute-totals. If it is a"
                 + " real category, give --total-label none")
                .formatted(doubtful.get(), parts.gapTo(total)));
      }
      if (!recompute && !parts.explains(total)) {
        throw entries.refuse(
            entry,
            ("the total %s, which is more than the printed precision explains (%s). Correct it, or"
                    + " give --recompute-totals to replace the totals. If the label is a real"
                    + " category, give --total-label none")
                .formatted(parts.gapTo(total), describe(entry)));
      }
    }
  }

  /** The totals that are not exactly their sums, in words. */
  List<String> inexact() {
    List<String> faults = new ArrayList<>();
    for (int entry : entries.totals) {
      BigDecimal total = requireNonNull(entries.value(entry));
      if (parts(entry).sum().compareTo(total) != 0) {
        faults.add(
            entries.layout.fields.grid().place(entries.row(entry), entries.column(entry)).words()
                + ": the total "
                + parts(entry).gapTo(total));
      }
    }
    return faults;
  }

  private PrintedSum parts(int entry) {
    return sums.of(entries.labels(entry)).orElse(PrintedSum.NOTHING);
  }

  private String describe(int entry) {
    return String.join(", ", entries.labels(entry)).replace(Axis.OVER_ALL, TotalLabels.TOTAL);
  }

  /**
   * A warning for each first or last label whose cells add up to all the others', as a total's do.
   */
  List<String> suspects() {
    Table table = entries.table;
    List<String> warnings = new ArrayList<>();
    // Files this long are written by programs, and the look would slow their reading.
    for (int column = 0; table.size() <= 50_000 && column < table.columns().size(); column++) {
      List<String> labels = table.labelsOf(table.columns().get(column));
      Map<String, Double> sizes = new HashMap<>();
      for (int cell = 0; labels.size() > 2 && cell < table.size(); cell++) {
        sizes.merge(table.labels(cell).get(column), table.value(cell).doubleValue(), Double::sum);
      }
      double all = sizes.values().stream().mapToDouble(Double::doubleValue).sum();
      for (String label :
          sizes.isEmpty()
              ? List.<String>of()
              : List.of(labels.get(0), labels.get(labels.size() - 1))) {
        if (Math.abs(2 * sizes.getOrDefault(label, 0.0) - all) < 1e-5 * Math.abs(all)) {
          warnings.add(
              "Warning: '%s' equals the sum of the others. If it is a total, give --total-label with it."
                  .formatted(label));
        }
      }
    }
    return warnings;
  }
}
