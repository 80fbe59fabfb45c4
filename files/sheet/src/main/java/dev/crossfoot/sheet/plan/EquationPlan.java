package dev.crossfoot.sheet.plan;

import dev.crossfoot.Sum;
import dev.crossfoot.Table;
import java.util.List;
import java.util.Optional;

/** A source in which every number is a cell of the table, and equations hold among them. */
interface EquationPlan extends Plan {
  /** The numbers and their equations. */
  EquationSystem system();

  /** The same file with other equations or totals. */
  Plan with(EquationSystem other);

  @Override
  default Table table() {
    return system().table;
  }

  @Override
  default int[] totalCells() {
    return system().totals();
  }

  @Override
  default int cells() {
    return table().size() - totalCells().length;
  }

  @Override
  default boolean canBeLoosened() {
    return system().canBeLoosened();
  }

  @Override
  default Optional<Plan> loosened(List<Sum> conflict, boolean keepsSureSums) {
    return system().loosened(conflict, keepsSureSums).map(this::with);
  }

  @Override
  default Optional<Plan> withoutWishes() {
    return system().withoutWishes().map(this::with);
  }
}
