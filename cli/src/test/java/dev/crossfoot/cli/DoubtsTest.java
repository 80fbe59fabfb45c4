package dev.crossfoot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Doubts, what is left alone, and the options that correct a reading. */
class DoubtsTest {

  private static final String STATEMENT =
      "line,Q1,Q2|Sales,821143,790312|Costs,407718,388190|Profit,413425,402122|Margin %,50.3,50.9|";

  /** Its total has a part that is not shown. */
  private static final String UNSURE =
      "line,2030,2031|Rent,48211,51709|Wages,120457,98213|Total"
          + " costs,181133,168420|Sales,390117,402233|";

  @TempDir Path folder;

  private Cli cli() {
    return new Cli(folder);
  }

  private String compact(String name) throws IOException {
    return Files.readString(cli().path(name)).replaceAll("\\s", "");
  }

  @Test
  void aSureReadingHasNoDoubtAndListsWhatIsLeftAlone() throws IOException {
    Cli.Ran ran = cli().round(STATEMENT, "--base 1000 --strict --report @r.json");
    assertThat(ran.code()).isZero();
    assertThat(ran.err()).contains("the table is balanced").doesNotContain("Warning", "doubt");
    assertThat(compact("r.json"))
        .contains("\"doubts\":[]", "\"left_alone\":[{\"sheet\":null,\"cells\":[\"B5:C5\"],");
  }

  @Test
  void aDoubtIsInTheSummaryTheReportAndThePage() throws IOException {
    Cli.Ran ran = cli().round(UNSURE, "--base 1000 --report @r.json --report @r.html");
    assertThat(ran.code()).isZero();
    assertThat(ran.err()).containsPattern("(?m)^Warning: .*'Total costs'.*--");
    assertThat(ran.err().strip().lines().reduce((one, next) -> next).orElseThrow())
        .contains("doubt");
    assertThat(compact("r.json")).contains("\"sheet\":null,\"cells\":[\"B4:C4\"],\"text\":");
    assertThat(Files.readString(cli().path("r.html"))).contains("1 doubt");
  }

  @Test
  void strictWritesNoTableWhileThereIsADoubt() {
    assertThat(cli().round(UNSURE, "--base 1000 --strict -o @out.csv").code()).isEqualTo(5);
    assertThat(cli().path("out.csv")).doesNotExist();
    assertThat(cli().round(UNSURE, "--base 1000 --strict").out()).isEmpty();
    assertThat(cli().round(UNSURE, "--base 1000 --strict --amounts B4:C4").code()).isZero();
  }

  @Test
  void aRunThatChangesNothingBesideNumbersLeftAloneIsADoubt() {
    String sheet = "item,code,v|Rent,0041,400|Wages,0057,700|Fuel,0093,200|";
    assertThat(cli().round(sheet, "--base 100 --strict").code()).isEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          --leave Q1 => Sales,821143,790000|
          --leave B2:B4 => Sales,821143,790000|
          --amounts B5:C5 => Margin %,0,0|
          --leave Q1 --leave Costs => Costs,407718,388190|
          """)
  void anOptionCorrectsALine(String options, String line) {
    assertThat(cli().rounded(STATEMENT, "--base 1000 " + options)).contains(line);
  }

  @Test
  void aLabelWinsOverAnAddressUnlessThatIsARange() {
    String sheet = "line,B2,v|Rent,4821,5170|Wages,1204,9821|";
    assertThat(cli().rounded(sheet, "--base 100 --leave B2")).contains("Rent,4821,", "Wages,1204,");
    assertThat(cli().rounded(sheet, "--base 100 --leave B2:B2"))
        .contains("Rent,4821,", "Wages,1200,");
  }

  @ParameterizedTest
  @CsvSource({"--leave", "--amounts"})
  void aLabelThatTheSheetLacksIsRefusedWithTheNearest(String option) {
    Cli.Ran ran = cli().round(STATEMENT, option + " Profti");
    assertThat(ran.code()).isEqualTo(2);
    assertThat(ran.err()).contains("'Profti'", "'Profit'");
  }

  @Test
  void aPartialGuideChangesOneThingAndTheSearchFindsTheRest() {
    cli().write("in.csv", STATEMENT);
    cli().write("guide", "guide 3|leave C2:C4|");
    assertThat(cli().run("explain @in.csv --guide @guide").out())
        .contains("amounts B2:B4", "sum B4 = B2 - B3");
    cli().write("guide", "guide 3|no sum B4:C4|");
    assertThat(cli().run("explain @in.csv --guide @guide").out())
        .contains("amounts B2:C4")
        .doesNotContain("sum B4");
  }

  @Test
  void columnsMayHaveDifferentDecimalMarks() {
    assertThat(cli().rounded("k;a;b|x;1,25;10.75|y;2,5;20.125|", "--sums shown"))
        .isIn("k;a;b|x;1;11|y;3;20|", "k;a;b|x;1;11|y;2;20|");
  }
}
