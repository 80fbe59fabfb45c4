package dev.crossfoot.workbook.formula;

import dev.crossfoot.sheet.grid.Area;
import dev.crossfoot.workbook.cells.Book;
import dev.crossfoot.workbook.cells.CellFormula;
import dev.crossfoot.workbook.cells.SheetCells;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Tells from a formula's text which cells it may read. It errs towards too many. */
final class Precedents {

  private final Scope scope;

  Precedents(Scope scope) {
    this.scope = scope;
  }

  /** The blocks that a formula on this sheet refers to, also through names and tables. */
  Set<BookRange> of(String formula, int sheet) {
    Set<BookRange> blocks = new LinkedHashSet<>();
    if (formula.isEmpty()) {
      // A what-if table has no text, and may depend on anything.
      addAllSheets(blocks);
    }
    Set<Integer> namesSeen = new HashSet<>();
    Deque<Book.Name> open = new ArrayDeque<>(List.of(new Book.Name("", sheet, formula)));
    while (!open.isEmpty()) {
      Book.Name next = open.pop();
      boolean anywhere = !next.name().isEmpty() && Scope.isRelative(next);
      List<References.Mention> mentions = References.in(next.formula());
      anywhere |= mentions.stream().anyMatch(mention -> mention.text().equalsIgnoreCase("OFFSET"));
      for (References.Mention mention : mentions) {
        String[] ends = mention.sheet().split(":", -1);
        int[] sheets =
            mention.sheet().isEmpty()
                ? new int[] {sheet}
                : scope.sheets(ends[0], ends[ends.length - 1]).toArray();
        for (int each : sheets) {
          int name = mention.isArea() ? -1 : scope.name(mention.text(), each);
          Book.NamedTable table = mention.isArea() ? null : scope.table(mention.text());
          if (mention.isArea()) {
            blocks.add(
                new BookRange(each, anywhere ? Area.ALL : References.areaOf(mention.text())));
          } else if (name >= 0 && namesSeen.add(name)) {
            open.push(scope.book.names().get(name));
          } else if (table != null) {
            blocks.add(new BookRange(table.sheet(), table.area()));
          } else if (mention.text().equalsIgnoreCase("INDIRECT")) {
            addAllSheets(blocks);
          }
        }
      }
    }
    return blocks;
  }

  private void addAllSheets(Set<BookRange> blocks) {
    IntStream.range(0, scope.book.tabs().size())
        .forEach(any -> blocks.add(new BookRange(any, Area.ALL)));
  }

  /** These sheets, those with a volatile formula, and all whose formulas lead to one of them. */
  BitSet sheetsThatDependOn(Set<Integer> changed) {
    Deque<Integer> open = new ArrayDeque<>(changed);
    Map<Integer, Set<Integer>> readers = new HashMap<>();
    for (int sheet = 0; sheet < scope.book.tabs().size(); sheet++) {
      SheetCells cells = scope.book.cells(sheet);
      for (int index = 0;
          cells.hasFormulas() && !changed.contains(sheet) && index < cells.size();
          index++) {
        CellFormula formula = cells.formula(index);
        // A shared formula names the same sheets in each of its cells.
        if (formula != null
            && formula.column() == cells.column(index)
            && formula.row() == cells.row(index)) {
          if (scope.isVolatile(formula.text(), sheet)) {
            open.add(sheet);
          }
          for (BookRange block : of(formula.text(), sheet)) {
            readers.computeIfAbsent(block.sheet(), any -> new HashSet<>()).add(sheet);
          }
        }
      }
    }
    BitSet reached = new BitSet();
    while (!open.isEmpty()) {
      int sheet = open.pop();
      if (!reached.get(sheet)) {
        reached.set(sheet);
        open.addAll(readers.getOrDefault(sheet, Set.of()));
      }
    }
    return reached;
  }
}
