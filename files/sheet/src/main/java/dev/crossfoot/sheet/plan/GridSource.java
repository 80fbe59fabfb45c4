package dev.crossfoot.sheet.plan;

import dev.crossfoot.sheet.guide.GuideWriter;
import dev.crossfoot.sheet.guide.ShownSums;
import java.util.List;

/** A source that is one grid. */
interface GridSource extends Plan {
  /** Its amounts, totals included, and the sums that it shows among them. */
  ShownSums shown();

  /** Whether it is a cube, whose margins are kept even where they are not shown. */
  boolean keepsMargins();

  @Override
  default List<String> guide() {
    return GuideWriter.write(shown(), keepsMargins());
  }
}
