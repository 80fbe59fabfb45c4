package dev.crossfoot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sheets that are rounded together keep the sums and references between them. */
class SeveralSheetsTest {
  private static final String INCOME =
      ";2031|Sales;950400|Wages;420600|Rent;88600|Profit;=B2-B3-B4";

  @TempDir Path folder;
  private Cli cli;

  @BeforeEach
  void start() {
    cli = new Cli(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "xlsx, =Income!B5",
    "xls, =Income!B5",
    "xlsx, =Work!A1",
    "xlsx, '=VLOOKUP(\"Profit\",Income!A1:B5,2,FALSE)'",
    "xlsx, 441200"
  })
  void aProfitIsTheSameOnBothSheets(String extension, String carried) throws IOException {
    Path in = cli.path("in." + extension);
    Books.save(
        in,
        workbook -> {
          Books.fill(workbook, "Income", INCOME);
          Books.fill(workbook, "Work", "=Income!B5");
          Books.fill(
              workbook,
              "Cash",
              ";2031|Profit;" + carried + "|Loan;70150|Stock;12160|Cash in;=SUM(B2:B4)");
        });
    // On its own, the cash flow takes its profit up, and the income statement takes it down.
    cli.write("pins.csv", "cell,value|B3,70000|B4,12000|");
    assertThat(
            cli.run(
                    "round @in."
                        + extension
                        + " --sheet Cash --sums shown --base 1000 --pin @pins.csv")
                .out())
        .contains("Profit,442000");
    cli.write("pins.csv", "cell,value|Cash!B3,70000|Cash!B4,12000|");
    String options = " --sheet Income --sheet Cash --base 1000 --pin @pins.csv";
    Cli.Ran ran = cli.run("round @in." + extension + " -o @out." + extension + options);
    assertThat(ran.err())
        .contains("with 1 sum between them")
        .doesNotContain("Warning", "now its value");
    Path out = cli.path("out." + extension);
    assertThat(Books.recalculated(out, "Cash", "B2:B2").replace("=", ""))
        .isEqualTo(Books.recalculated(out, "Income", "B5:B5").replace("=", ""));
    assertThat(cli.run("check @in." + extension + " @out." + extension + options).code()).isZero();
  }

  @Test
  void allLeavesCoversAndRatesAndFollowsConditionalSums() throws IOException {
    Books.copy(cli, "model.xlsx");
    Cli.Ran ran = cli.run("round @model.xlsx --sheet all --base 1000 -o @out.xlsx");
    assertThat(ran.err())
        .contains(
            "Not rounded: sheet 'Cover' (no amounts)",
            "Not rounded: sheet 'Rates' (most numbers",
            "The 3 sheets are rounded together");
    assertThat(Books.changedParts(cli.path("model.xlsx"), cli.path("out.xlsx")))
        .doesNotContain("xl/worksheets/sheet1.xml", "xl/worksheets/sheet2.xml");
    // The products' sales are SUMIF and SUMIFS over the sheet of sales.
    assertThat(Books.stored(cli.path("out.xlsx"), "Income statement", "B2:B5"))
        .matches("(=\\d+000\\|?){4}");
    assertThat(cli.run("round @model.xlsx --sheet all --sheet Rates --base 1000 --tidy").out())
        .contains("Rates!B2");
  }

  @Test
  void aSheetStaysTheSumOfItsNeighboursAndEachCubeKeepsItsMargins() throws IOException {
    Books.copy(cli, "persons.xlsx");
    assertThat(cli.run("round @persons.xlsx --sheet all --base 100 -o @out.xlsx").err())
        .contains("15 sums between them");
    Map<String, int[]> values = new HashMap<>();
    for (String sheet : List.of("Men", "Women", "Persons")) {
      values.put(
          sheet,
          Stream.of(Books.stored(cli.path("out.xlsx"), sheet, "B2:D6").split("[;|]", -1))
              .mapToInt(Integer::parseInt)
              .toArray());
      assertThat(
              cli.run(
                      "check @persons.xlsx @out.xlsx --base 100 --grand-total either --sheet "
                          + sheet)
                  .code())
          .isZero();
    }
    assertThat(
            IntStream.range(0, 15)
                .map(at -> values.get("Men")[at] + values.get("Women")[at])
                .toArray())
        .isEqualTo(values.get("Persons"));
  }

  @Test
  void checkSeesSheetsThatWereRoundedApart() throws IOException {
    Books.copy(cli, "persons.xlsx");
    cli.run("round @persons.xlsx --base 100 --sheet Men -o @1.xlsx");
    cli.run("round @1.xlsx --base 100 --sheet Women -o @2.xlsx");
    cli.run("round @2.xlsx --base 100 --sheet Persons -o @3.xlsx");
    assertThat(cli.run("check @persons.xlsx @3.xlsx --base 100 --sheet all").out())
        .contains("not balanced")
        .containsPattern("Persons!\\w+ = Men!\\w+ \\+ Women!\\w+ is off by 100");
  }

  @Test
  void theGuideGivesTheSameRoundingAndAWrongLinkIsRefused() throws IOException {
    Books.copy(cli, "model.xlsx");
    String guide = cli.run("explain @model.xlsx --sheet all --base 1000").out();
    assertThat(guide)
        .startsWith("guide 2\n")
        .contains("\nsheet Cash flow\n", "\nlink 'Cash flow'!B2 = 'Income statement'!B10  #");
    cli.write("model.guide", guide);
    String byGuide = "round @model.xlsx --base 1000 --tidy --guide @model.guide";
    assertThat(cli.run(byGuide).out())
        .contains("'Cash flow'!B7")
        .isEqualTo(cli.run("round @model.xlsx --base 1000 --tidy --sheet all").out());
    assertThat(cli.run(byGuide + " --sheet Sales").err()).contains("the guide is for the sheets");
    cli.write(
        "model.guide", guide.replace("'Income statement'!B10  #", "'Income statement'!B9  #"));
    assertThat(cli.run(byGuide).err()).containsPattern("line \\d+: this link does not hold");
  }

  @ParameterizedTest
  @CsvSource({
    "'', name an output that ends in .xlsx",
    "-o @out.xlsx --totals, one sheet at a time",
    "-o @out.xlsx --keep-sums area, one --sheet at a time"
  })
  void refusesWhatOnlyOneSheetCanDo(String options, String advice) throws IOException {
    Books.copy(cli, "persons.xlsx");
    Cli.Ran ran = cli.run("round @persons.xlsx --sheet all " + options);
    assertThat(ran.code()).isEqualTo(2);
    assertThat(ran.err()).contains(advice);
  }

  @Test
  void aSheetInThousandsFollowsItsFormulasAndIsNamed() throws IOException {
    Books.save(
        cli.path("in.xlsx"),
        workbook -> {
          Books.fill(
              workbook,
              "Face",
              "in thousands;2031|Sales;=Income!B2/1000|Wages;=Income!B3/1000|Rent;=ROUND(Income!B4*0.001,0)|Profit;=B2-B3-B4");
          Books.fill(
              workbook, "Income", INCOME.replace("950400", "9950400").replace("420600", "4420600"));
        });
    assertThat(cli.run("round @in.xlsx --sheet all --base 1000 -o @out.xlsx").err())
        .contains("Not rounded: sheet 'Face' (its formulas follow other sheets");
    assertThat(Books.stored(cli.path("out.xlsx"), "Face", "B2:B5"))
        .matches("=9950\\|=442[01]\\|=8[89]\\|=5441");
  }

  @Test
  void aBottomLineGoesToNearestThoughAnotherSheetUsesIt() throws IOException {
    // The least error would take the profit of 441,400 up, with the three parts at nearest.
    Books.save(
        cli.path("in.xlsx"),
        workbook -> {
          Books.fill(
              workbook, "Income", ";2031|Sales;950800|Wages;420200|Rent;89200|Profit;=B2-B3-B4");
          Books.fill(
              workbook,
              "Equity",
              ";2031|Brought forward;1200300|Profit;=Income!B5|Carried forward;=B2+B3");
        });
    assertThat(cli.run("round @in.xlsx --sheet all --base 1000 -o @out.xlsx").err())
        .contains("proved the least possible with the most bottom lines at nearest");
    assertThat(Books.stored(cli.path("out.xlsx"), "Income", "B5:B5")).isEqualTo("=441000");
  }
}
