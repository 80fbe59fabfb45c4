package dev.crossfoot.sheet.plan;

import dev.crossfoot.RoundedTable;
import dev.crossfoot.Rules;
import dev.crossfoot.sheet.evidence.Equation;
import dev.crossfoot.sheet.evidence.Origin;
import dev.crossfoot.sheet.jj.JjFile;
import dev.crossfoot.sheet.layout.Settings;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Remedy.Option;
import dev.crossfoot.sheet.number.PrintedSum;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * A JJ file whose equations are kept as they stand. Every one of its cells counts in the error, at
 * its cost.
 */
final class JjLinkedTables extends JjPlan implements EquationPlan {
  private final EquationSystem system;
  private final Rules rules;

  JjLinkedTables(JjFile file, Settings settings, Rules given) {
    this(file, settings, given, system(file, settings, given));
  }

  private JjLinkedTables(JjFile file, Settings settings, Rules given, EquationSystem system) {
    super(file, settings, given);
    this.system = system;
    rules =
        finished(
            system.table,
            start ->
                system.extend(
                    start.weights(file.cells.stream().map(JjFile.Cell::cost).toList()),
                    new int[0],
                    total -> true,
                    cell -> 0));
  }

  private static EquationSystem system(JjFile file, Settings settings, Rules rules) {
    List<BigDecimal> values = file.cells.stream().map(JjFile.Cell::value).toList();
    List<Equation> holding = new ArrayList<>();
    List<Equation> wrong = new ArrayList<>();
    for (JjFile.Relation line : file.equations) {
      Equation equation =
          new Equation(
              line.total(),
              line.parts(),
              line.subtracted(),
              Origin.stated(Origin.Source.FILE, "line " + (line.line() + 1)));
      PrintedSum parts = equation.printedSum(values::get);
      boolean holds = parts.explains(values.get(line.total()));
      if (!holds && !settings.recomputeTotals) {
        throw file.refuse(
            line.line(),
            "cell "
                + line.total()
                + ", the total "
                + parts.gapTo(values.get(line.total()))
                + "; correct it, or give ",
            Option.RECOMPUTE_TOTALS);
      }
      (holds ? holding : wrong).add(equation);
    }
    return EquationSystem.of(
        new EquationSystem.Printed(values, String::valueOf, file::placeOf), holding, wrong, rules);
  }

  @Override
  public EquationSystem system() {
    return system;
  }

  @Override
  public Rules rules() {
    return rules;
  }

  @Override
  public Plan with(EquationSystem other) {
    return new JjLinkedTables(file, settings, given, other);
  }

  @Override
  public List<Message> remarksOn(RoundedTable rounded) {
    return system.remarksOn(rounded, given);
  }

  @Override
  List<BigDecimal> allValues(RoundedTable rounded) {
    return rounded.values();
  }

  @Override
  RoundedCopy copyOf(List<BigDecimal> values) {
    return new RoundedCopy(values, List.of());
  }
}
