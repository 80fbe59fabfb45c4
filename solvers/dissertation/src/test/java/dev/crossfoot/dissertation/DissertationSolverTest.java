package dev.crossfoot.dissertation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.Result;
import dev.crossfoot.Table;
import dev.crossfoot.gomory.GomorySolver;
import dev.crossfoot.labeling.LabelingSolver;
import dev.crossfoot.spi.Outcome;
import dev.crossfoot.spi.Problem;
import dev.crossfoot.spi.Search;
import dev.crossfoot.spi.Solver;
import dev.crossfoot.testkit.SolverContract;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class DissertationSolverTest extends SolverContract {
  @Override
  protected Solver solver() {
    return new DissertationSolver();
  }

  @Override
  protected Promise promise() {
    return Promise.A_TABLE_OR_A_PROOF;
  }

  @Override
  protected Crossfoot crossfoot() {
    return Crossfoot.of(solver(), new LabelingSolver(), new GomorySolver()).solver("dissertation");
  }

  /** Notes that it was called, and spends its whole budget. */
  private record Idle(String id, List<String> calls) implements Solver {
    @Override
    public Optional<String> declines(Problem problem) {
      return Optional.empty();
    }

    @Override
    public Outcome solve(Problem problem, Search search) {
      calls.add(search.spend(0) ? id : "no budget");
      search.spend(search.budget());
      return Outcome.STOPPED;
    }
  }

  private List<String> callsFor(double value) {
    List<String> calls = new ArrayList<>();
    Table table = Table.of(new double[][] {{value, value}, {value, value}});
    assertThat(
            Crossfoot.of(solver(), new Idle("gomory", calls), new Idle("labeling", calls))
                .solver("dissertation")
                .round(table))
        .isInstanceOf(Result.Unknown.class);
    return calls;
  }

  @Test
  void choosesByTheShareOfWholeSumsAndFallsBackOnTheOther() {
    assertThat(callsFor(0.5)).containsExactly("gomory", "labeling");
    assertThat(callsFor(0.3)).containsExactly("labeling", "gomory");
  }
}
