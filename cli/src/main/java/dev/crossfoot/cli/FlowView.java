package dev.crossfoot.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.crossfoot.Result;
import dev.crossfoot.Run;
import dev.crossfoot.network.Cut;
import dev.crossfoot.network.FlowResult;
import dev.crossfoot.network.MultipleFlow;
import dev.crossfoot.network.MultipleNetwork;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A network's flow as the command {@code flow} tells it.
 *
 * @param result the flow and its bounds
 * @param cut a minimum cut
 * @param stoppedBy why the search ended
 */
record FlowView(FlowResult result, Cut cut, Run.StoppedBy stoppedBy) {
  private MultipleNetwork network() {
    return result.flow().network();
  }

  private long valueBound() {
    return Math.min(
        result.valueBound(), cut.capacity() - cut.capacity() % network().multiplicity());
  }

  Result.Status status() {
    if (!result.flow().meetsLowerBounds()) {
      return result.stopped() ? Result.Status.UNKNOWN : Result.Status.INFEASIBLE;
    }
    return (result.flow().value() == valueBound() && result.isCheapest())
        ? Result.Status.OPTIMAL
        : Result.Status.FEASIBLE;
  }

  /**
   * A line for each arc, in the file's order: its kind and ends, and its flow and capacity per
   * strand.
   */
  String arcs() {
    return network().arcs().stream()
        .map(
            arc ->
                ResultView.word(arc.kind())
                    + " "
                    + String.join(",", arc.tails())
                    + " "
                    + String.join(",", arc.heads())
                    + " "
                    + result.flow().on(arc)
                    + "/"
                    + arc.capacity()
                    + "\n")
        .collect(Collectors.joining());
  }

  List<String> summary() {
    MultipleFlow flow = result.flow();
    List<String> lines = new ArrayList<>();
    lines.add(
        ResultView.word(status())
            + (flow.meetsLowerBounds()
                ? ":"
                : (result.stopped() ? ": no flow was found that meets" : ": no flow meets")
                    + " the lower bounds. Without them,")
            + " the value is "
            + flow.value()
            + (flow.value() == valueBound()
                ? ", proved the greatest"
                : ", and none is above " + valueBound())
            + ". The cost is "
            + flow.cost()
            + (result.isCheapest()
                ? ", proved the least at that value."
                : ", and none at that value is below " + result.costBound() + "."));
    lines.add("The minimum cut is " + cut.capacity() + ".");
    if (stoppedBy != Run.StoppedBy.PROOF) {
      lines.add(
          stoppedBy == Run.StoppedBy.INTERRUPT
              ? "The search was interrupted."
              : "The time limit ended the search.");
    }
    return lines;
  }

  /** The report. Fields may be added, but none is ever removed or changed in meaning. */
  void writeJson(OutputStream out, double seconds) throws IOException {
    try (JsonGenerator json = JsonReport.open(out)) {
      json.writeStartObject();
      json.writeStringField("status", ResultView.word(status()));
      json.writeNumberField("value", result.flow().value());
      json.writeNumberField("minimum_cut", cut.capacity());
      json.writeNumberField("cost", result.flow().cost());
      json.writeNumberField("value_bound", valueBound());
      json.writeNumberField("cost_bound", result.costBound());
      json.writeStringField("stopped_by", ResultView.word(stoppedBy));
      JsonReport.number(json, "seconds", seconds, 3);
      json.writeFieldName("flows");
      json.writeArray(
          network().arcs().stream().mapToInt(result.flow()::on).toArray(),
          0,
          network().arcs().size());
      json.writeFieldName("source_side");
      json.writeArray(cut.sourceSide().toArray(String[]::new), 0, cut.sourceSide().size());
      json.writeEndObject();
    }
    out.write('\n');
  }
}
