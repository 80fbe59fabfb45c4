package dev.crossfoot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A workbook's formulas show its sums, and stay live. */
class FormulasTest {
  @TempDir Path folder;

  private Cli cli() {
    return new Cli(folder);
  }

  /** Writes one labelled line for each entry, which is a number or else a formula. */
  private void write(String name, List<?> entries) throws IOException {
    try (Workbook workbook = WorkbookFactory.create(name.endsWith(".xlsx"));
        OutputStream out = Files.newOutputStream(cli().path(name))) {
      Sheet sheet = workbook.createSheet("Data");
      sheet.createRow(0).createCell(0).setCellValue("item");
      sheet.getRow(0).createCell(1).setCellValue("amount");
      for (int index = 0; index < entries.size(); index++) {
        Row row = sheet.createRow(index + 1);
        row.createCell(0).setCellValue("item " + index);
        if (entries.get(index) instanceof Number number) {
          row.createCell(1).setCellValue(number.doubleValue());
        } else {
          row.createCell(1).setCellFormula(entries.get(index).toString());
        }
      }
      workbook.write(out);
    }
  }

  private List<Cell> amounts(String name) throws IOException {
    try (Workbook workbook =
        WorkbookFactory.create(new ByteArrayInputStream(Files.readAllBytes(cli().path(name))))) {
      Sheet sheet = workbook.getSheetAt(0);
      return IntStream.rangeClosed(1, sheet.getLastRowNum())
          .mapToObj(row -> sheet.getRow(row).getCell(1))
          .toList();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls"})
  void sumsInAnyMixStayLiveAndAQuotientIsLeftAlone(String extension) throws IOException {
    write(
        "in." + extension,
        List.of(14, 13, "SUBTOTAL(9,B2:B3)", 6, 2, "B4-SUM(B5:B6)", "+B7", "B7/B4"));
    Cli.Ran ran = cli().run("round @in.X --base 10 -o @out.X".replace("X", extension));
    assertThat(ran.err()).contains("balanced").doesNotContain("Warning");
    List<Cell> cells = amounts("out." + extension);
    assertThat(cells.subList(0, 7))
        .map(Cell::getNumericCellValue)
        .containsExactly(20.0, 10.0, 30.0, 10.0, 0.0, 20.0, 20.0);
    assertThat(cells)
        .filteredOn(cell -> cell.getCellType() == CellType.FORMULA)
        .map(Cell::getCellFormula)
        .containsExactly("SUBTOTAL(9,B2:B3)", "B4-SUM(B5:B6)", "+B7", "B7/B4");
    assertThat(cli().run("check @in.X @out.X --base 10".replace("X", extension)).code()).isZero();
  }

  @Test
  void formulasThatReferToThemselvesDoNotCrash() throws IOException {
    write("in.xlsx", List.of(14, 13, "SUM(B2:B4)", "B6+B2", "B5-B2"));
    Cli.Ran ran = cli().run("round @in.xlsx --base 10 -o @out.xlsx");
    assertThat(ran.code()).as(ran.err()).isIn(0, 2);
    assertThat(ran.err()).doesNotContain("Exception");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aChainThousandsDeepIsRounded(boolean downwards) throws IOException {
    int depth = 4_000;
    List<Object> entries = new ArrayList<>();
    IntStream.range(0, depth).forEach(index -> entries.add("B" + (index + (downwards ? 2 : 3))));
    entries.add(downwards ? 0 : depth, 17);
    write("in.xlsx", entries);
    Cli.Ran ran = cli().run("round @in.xlsx --base 10 -o @out.xlsx");
    assertThat(ran.code()).as(ran.err()).isZero();
    assertThat(amounts("out.xlsx")).map(Cell::getNumericCellValue).containsOnly(20.0);
  }

  @Test
  void aLongColumnOfRunningTotalsStaysLive() throws IOException {
    Random random = new Random(1);
    Books.save(
        cli().path("in.xlsx"),
        workbook ->
            Books.fill(
                workbook,
                "Data",
                "item;amount;so far"
                    + IntStream.range(2, 300)
                        .mapToObj(
                            row ->
                                "|i"
                                    + row
                                    + ";"
                                    + (100 + random.nextInt(90_000)) / 100.0
                                    + ";=SUM(B$2:B"
                                    + row
                                    + ")")
                        .collect(Collectors.joining())));
    assertThat(cli().run("round @in.xlsx -o @out.xlsx").err())
        .contains("balanced")
        .doesNotContain("formula");
    assertThat(Books.stored(cli().path("out.xlsx"), "Data", "C2:C299"))
        .matches("(=\\d+\\|?)+")
        .isEqualTo(Books.recalculated(cli().path("out.xlsx"), "Data", "C2:C299"));
  }

  @Test
  void aSumThatItsFormulaRoundsStillHolds() throws IOException {
    Books.save(
        cli().path("in.xlsx"),
        workbook -> {
          Books.fill(
              workbook,
              "Data",
              ";FY|Product;219501.16|Service;640538.89|Licences;899533.17|Total;=ROUND(SUM(B2:B4),0)|Less:"
                  + " tax;424037.71|Net;=TRUNC(B5-B6)");
          Books.fill(workbook, "Top", ";FY|Licences;=ROUND(Data!B4,0)|Other;1520600.12|Sum;=B2+B3");
        });
    assertThat(cli().run("round @in.xlsx --sheet all --base 1000 -o @out.xlsx").err())
        .contains("with 2 sums among", "1 sum between")
        .doesNotContain("formula");
    assertThat(Books.recalculated(cli().path("out.xlsx"), "Data", "B2:B7"))
        .isEqualTo("220000|641000|899000|=1760000|424000|=1336000");
    cli().run("explain @in.xlsx --sheet all --base 1000 -o @in.guide");
    assertThat(cli().run("check @in.xlsx @out.xlsx --base 1000 --guide @in.guide").code()).isZero();
    // At cents the whole total is a figure of its own, which must not move to its parts' sum.
    assertThat(cli().run("round @in.xlsx --sheet Data --sums shown --base 0.01").out())
        .contains("Total,1759573.00");
  }

  @Test
  void theReportListsTheFormulasThatAreNowValues() throws IOException {
    Books.save(
        cli().path("in.xlsx"),
        workbook -> Books.fill(workbook, "Data", "k;v|a;=14.2+0*RAND()|b;=2*6.7|Total;=B2+B3"));
    assertThat(cli().run("round @in.xlsx -o @out.xlsx --report -").out().replaceAll("\\s", ""))
        .contains("\"formulas\":[{\"kind\":\"replaced\",\"sheet\":\"Data\",\"cells\":[\"B2\"]}]");
  }

  @Test
  void twoEqualHalvesNeedNoWarning() throws IOException {
    Books.copy(cli(), "halves.xlsx");
    assertThat(cli().run("round @halves.xlsx --base 0.01 -o @out.xlsx").err())
        .contains("balanced")
        .doesNotContain("Warning");
    assertThat(Books.recalculated(cli().path("out.xlsx"), "bills", "B2:D2"))
        .isIn("23.17;=11.58;=11.59", "23.17;=11.59;=11.58");
  }

  @Test
  @Tag("slow")
  void aMovedTotalIsToldByItsLabelAndWithTheReason() throws IOException {
    Books.copy(cli(), "level-roll-forward.xlsx");
    assertThat(cli().run("round @level-roll-forward.xlsx --base 10 --relax").err())
        .containsPattern(
            "I5 \\('Closing', 'A'\\) goes from 4696 to \\d+, since it must equal I2 \\+ I3 - I4"
                + " after rounding")
        .doesNotContain("cell=", "must be");
  }
}
