package dev.crossfoot.cli;

import dev.crossfoot.Crossfoot;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose the solver, and say what will do if it finds no balanced table. */
final class SolverOptions {
  @Option(
      names = "--solver",
      paramLabel = "ID",
      description = "Run only this solver. See 'crossfoot solvers'.")
  @Nullable String solver;

  @Option(
      names = "--relax",
      description =
          "If no balanced table is found, move as few sums as possible past their floor or"
              + " ceiling.")
  boolean relax;

  Crossfoot apply(Crossfoot crossfoot) {
    Crossfoot chosen = solver == null ? crossfoot : crossfoot.solver(solver);
    return relax ? chosen.relax() : chosen;
  }
}
