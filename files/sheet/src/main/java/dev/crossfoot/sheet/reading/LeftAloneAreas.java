package dev.crossfoot.sheet.reading;

import dev.crossfoot.sheet.evidence.ColumnCodes;
import dev.crossfoot.sheet.evidence.LeftAlone;
import dev.crossfoot.sheet.evidence.Line;
import dev.crossfoot.sheet.evidence.Role;
import dev.crossfoot.sheet.grid.Area;
import dev.crossfoot.sheet.layout.Block;
import dev.crossfoot.sheet.layout.Column;
import dev.crossfoot.sheet.layout.Fields;
import dev.crossfoot.sheet.layout.Layout;
import dev.crossfoot.sheet.number.FieldKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lists the numbers of a searched sheet that are no amounts. */
final class LeftAloneAreas {
  private LeftAloneAreas() {}

  /** In a long block, a column that is left alone is given as one area, whatever lies in it. */
  static List<LeftAlone> of(Search search, Layout layout, ColumnCodes codes) {
    Fields fields = layout.fields;
    LeftAlone.Gatherer gathered = new LeftAlone.Gatherer();
    List<LeftAlone> columns = new ArrayList<>();
    layout.others.stream()
        .forEach(
            row ->
                IntStream.of(fields.filled(row))
                    .filter(column -> fields.kind(row, column) == FieldKind.NUMBER)
                    .forEach(column -> gathered.addHeading(row, column)));
    boolean isExcerpt =
        search.figures.panels.stream().mapToInt(panel -> panel.rows().size()).sum()
            < layout.blocks.get(0).rows.length;
    Map<Integer, Line> left = isExcerpt ? search.columnsLeft() : Map.of();
    for (Block block : layout.blocks) {
      for (Column column : block.columns) {
        Line line = left.get(column.index());
        Optional<String> reason =
            line == null
                ? codes.settled(column).filter(any -> !column.numbers().isEmpty())
                : line.cues.reason().or(() -> Optional.of("as you asked"));
        if (reason.isPresent() && isExcerpt) {
          Area area =
              new Area(
                  block.rows[0],
                  block.rows[block.rows.length - 1] + 1,
                  column.index(),
                  column.index() + 1);
          columns.add(
              new LeftAlone(
                  area, line == null ? Role.CODE : search.roles.roleOf(line), reason.get()));
        } else if (reason.isPresent()) {
          IntStream.of(block.rows)
              .filter(row -> fields.kind(row, column.index()) == FieldKind.NUMBER)
              .forEach(row -> gathered.add(row, column.index(), Role.CODE, reason.get()));
        }
      }
    }
    if (!isExcerpt) {
      search.roles.gather(gathered);
    }
    return Stream.concat(columns.stream(), gathered.areas().stream()).toList();
  }
}
