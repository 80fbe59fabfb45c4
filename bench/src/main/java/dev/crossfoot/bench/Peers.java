package dev.crossfoot.bench;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;

/**
 * Prints a Markdown table of Crossfoot, CP-SAT, SCIP and HiGHS on each case, and the mean ratios.
 */
final class Peers {
  private static final double NEAR = 1.0005;
  private static final int LARGE = 10_000;

  private final Path folder;
  private final int limit;
  private final List<Double> nearRatios = new ArrayList<>();
  private final List<Double> proofRatios = new ArrayList<>();

  Peers(Path folder, int limit) {
    this.folder = folder;
    this.limit = limit;
  }

  void run(List<Case> cases) throws IOException {
    System.out.println(
        "| case | free cells | pure Java | default | `--goal optimal` | CP-SAT | SCIP | HiGHS |\n"
            + "|---|--:|---|---|---|---|---|---|");
    for (Case each : cases) {
      run(each);
    }
    summarise("Time to 0.05%, pure Java, 3-D cases of 10,000 free cells or more", nearRatios);
    summarise("Time to a proof, cases that the best peer proves in over a second", proofRatios);
  }

  private void run(Case chosen) throws IOException {
    Table table = chosen.table();
    int cells = Crossfoot.problem(table, chosen.rules()).cells();
    Heat java = new Heat(folder, chosen, "java", limit);
    Heat standard = new Heat(folder, chosen, "default", limit);
    Heat cpSat = new Heat(folder, chosen, "CP-SAT", limit);
    // These two use one core each, so they run side by side.
    CompletableFuture<Heat> scip =
        CompletableFuture.supplyAsync(() -> new Heat(folder, chosen, "SCIP", limit));
    Heat highs = new Heat(folder, chosen, "HiGHS", limit);
    List<Heat> peers = List.of(cpSat, scip.join(), highs);
    double peerProof = peers.stream().mapToDouble(peer -> peer.proofSeconds).min().orElseThrow();
    String proof = "";
    if (peerProof > 1 && Double.isFinite(peerProof)) {
      Heat ours = new Heat(folder, chosen, "proof", limit);
      proof = describe(ours, chosen);
      proofRatios.add(peerProof / Math.min(limit, ours.proofSeconds));
    }
    double target = chosen.bestError() * NEAR;
    if (cells >= LARGE && table.dimensions().size() == 3) {
      double peerNear =
          peers.stream().mapToDouble(peer -> peer.secondsTo(target)).reduce(limit, Math::min);
      nearRatios.add(peerNear / Math.min(limit, java.secondsTo(target)));
    }
    System.out.printf(
        Locale.ROOT,
        "| %s | %,d | %s | %s | %s | %s |%n",
        chosen.name().replaceAll(".*/|\\.csv", ""),
        cells,
        describe(java, chosen),
        describe(standard, chosen),
        proof,
        peers.stream().map(peer -> describe(peer, chosen)).collect(Collectors.joining(" | ")));
  }

  /** The excess over the best known error, the time to 0.05% of it, and the time to a proof. */
  private static String describe(Heat heat, Case chosen) {
    String proof =
        Double.isFinite(heat.proofSeconds)
            ? String.format(Locale.ROOT, " **%.2f**", heat.proofSeconds)
            : "";
    if (Double.isInfinite(heat.error)) {
      return "none" + proof;
    }
    if (Double.isNaN(chosen.bestError())) {
      return String.format(Locale.ROOT, "error %.1f", heat.error) + proof;
    }
    double near = heat.secondsTo(chosen.bestError() * NEAR);
    double excess = Math.round(1e5 * (heat.error / chosen.bestError() - 1)) / 1e3;
    return String.format(Locale.ROOT, "%+.3f%%", excess)
        + (Double.isFinite(near) ? String.format(Locale.ROOT, " (%.2f)", near) : "")
        + proof;
  }

  private static void summarise(String what, List<Double> ratios) {
    if (!ratios.isEmpty()) {
      double mean = Math.exp(ratios.stream().mapToDouble(Math::log).average().orElseThrow());
      System.out.printf(
          Locale.ROOT,
          "%n%s: the best peer's over ours is %.1f in geometric mean, and %.2f at least (%d"
              + " cases).%n",
          what,
          mean,
          Collections.min(ratios),
          ratios.size());
    }
  }
}
