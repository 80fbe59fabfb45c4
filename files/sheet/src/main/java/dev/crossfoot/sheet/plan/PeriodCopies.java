package dev.crossfoot.sheet.plan;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.grid.CsvOutput;
import dev.crossfoot.sheet.grid.Dialect;
import dev.crossfoot.sheet.grid.Field;
import dev.crossfoot.sheet.grid.Grid;
import dev.crossfoot.sheet.io.Input;
import dev.crossfoot.sheet.layout.Fields;
import dev.crossfoot.sheet.layout.Settings;
import dev.crossfoot.sheet.layout.Words;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a spread's tidy file as one rounded copy of the plan for each period. */
public final class PeriodCopies {
  private PeriodCopies() {}

  /** The copies, in the order of these names. A period without rows is all zeros. */
  public static List<RoundedCopy> read(Input file, List<String> names, Plan plan) {
    Grid grid = Grids.of(file, new Settings()).get(0);
    Fields fields = new Fields(grid, false);
    List<Field> header = plan.tidy().header(List.of("period"));
    String wanted = header.get(header.size() - 2).text();
    int column =
        IntStream.range(0, grid.rows() == 0 ? 0 : grid.usedWidth(0))
            .filter(at -> fields.label(0, at).equals(wanted))
            .findFirst()
            .orElseThrow(
                () ->
                    fields.refuse(
                        "its first row has no column '"
                            + wanted
                            + "'; give a file as a spread writes it"));
    Map<String, List<Integer>> rowsOf = new HashMap<>();
    for (String name : names) {
      rowsOf.put(name, new ArrayList<>());
      rowsOf.putIfAbsent(CsvOutput.defused(Field.label(name)).text(), rowsOf.get(name));
    }
    for (int row = 1; row < grid.rows(); row++) {
      List<Integer> own = rowsOf.get(fields.label(row, column));
      if (own != null) {
        own.add(row);
      } else if (!fields.label(row, column).isEmpty() || !fields.label(row, 0).isEmpty()) {
        throw fields.refuseField(
            row,
            column,
            "there is no period "
                + Words.quote(fields.text(row, column))
                + "; give the periods that the plan was spread over");
      }
    }
    return names.stream()
        .map(
            name -> {
              List<Integer> rows = requireNonNull(rowsOf.get(name));
              return rows.isEmpty()
                  ? new RoundedCopy(
                      Collections.nCopies(plan.table().size(), BigDecimal.ZERO), List.of())
                  : plan.readCopy(
                      Input.of(file.name() + ", period " + name, without(column, grid, rows)));
            })
        .toList();
  }

  /** The header and some rows as a text file, without one column. */
  private static byte[] without(int column, Grid grid, List<Integer> rows) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    CsvOutput csv =
        new CsvOutput(Dialect.standard(grid.delimiter() == 0 ? ',' : grid.delimiter()), bytes);
    try {
      for (int row : Stream.concat(Stream.of(0), rows.stream()).toList()) {
        csv.row(
            IntStream.range(0, grid.width(row))
                .filter(at -> at != column)
                .mapToObj(at -> Field.label(grid.text(row, at)))
                .toList());
      }
      csv.finish();
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
    return bytes.toByteArray();
  }
}
