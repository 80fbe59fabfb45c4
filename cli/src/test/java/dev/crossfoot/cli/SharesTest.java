package dev.crossfoot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Any amount is shared out: by percentages, to totals from a column, and within bounds. */
class SharesTest {
  @TempDir Path folder;
  private Cli cli;

  @BeforeEach
  void start() {
    cli = new Cli(folder);
  }

  @Test
  void aPercentageAsARateIsItsHundredth() throws IOException {
    String text = "who,share,amount|a,33%,812.50|b,33%,812.50|c,34%,812.50|";
    Cli.Ran ran = cli.round(text, "--multiply-by share --base 0.01");
    assertThat(ran.out()).contains("a,33%,268.13", "b,33%,268.12", "c,34%,276.25");
    assertThat(ran.err()).doesNotContain("Warning");
    Books.save(cli.path("in.xlsx"), workbook -> Books.fill(workbook, "S", text.replace(',', ';')));
    assertThat(cli.run("round @in.xlsx --multiply-by share --base 0.01").out())
        .contains("c,34%,276.25");
    assertThat(cli.rounded("k,share,v|a,50%,10|", "--divide-by share")).contains("a,50%,20");
    assertThat(cli.rounded("k,v|a,200|", "--multiply-by 19%")).contains("a,38");
  }

  private void assertChecks(String text, String options) {
    cli.write("out.csv", cli.round(text, options).out());
    Cli.Ran check = cli.run("check @in.csv @out.csv --seed 3 " + options);
    assertThat(check.code()).as(check.err()).isZero();
  }

  private String refusal(String text, String options) {
    Cli.Ran ran = cli.round(text, options);
    assertThat(ran.code()).as(ran.err()).isEqualTo(CrossfootCommand.BAD_INPUT);
    return ran.err();
  }

  @Test
  void eachGroupTakesItsTotalFromAColumn() {
    String text = "order,line,kg,freight|A,x,1,10.00|A,y,2,10.00|B,x,3,-0.50|B,y,3,|B,z,3,|";
    String options = "--each order --scale-to freight --base 0.01";
    assertThat(cli.rounded(text, options))
        .endsWith("A,x,3.33,10.00|A,y,6.67,10.00|B,x,-0.17,-0.50|B,y,-0.17,|B,z,-0.16,|");
    assertChecks(text, options);
    assertThat(cli.rounded(text, options + " --tidy")).contains("A,y,6.67");
    assertThat(refusal(text.replace("2,10.00", "2,11.00"), options))
        .contains("line 3", "11.00", "10.00");
  }

  @Test
  void cellsAreHeldAtABoundAndTheOthersShareTheRest() {
    String text = "stratum,size|a,700|b,200|c,95|d,5|";
    assertThat(cli.rounded(text, "--scale-to 50 --at-least 2")).endsWith("a,34|b,10|c,4|d,2|");
    assertThat(cli.rounded(text, "--scale-to 60 --at-most 20")).endsWith("a,20|b,20|c,19|d,1|");
    assertChecks(text, "--scale-to 50 --at-least 2");
    cli.write("out.csv", "stratum,size\na,35\nb,10\nc,5\nd,0\n");
    assertThat(cli.run("check @in.csv @out.csv --scale-to 50").code()).isZero();
    assertThat(cli.run("check @in.csv @out.csv --scale-to 50 --at-least 2").code()).isNotZero();
  }

  @Test
  void aColumnGivesEachRowItsBound() {
    assertThat(cli.rounded("who,asked,cap|a,60,30|b,30,|c,10,|", "--scale-to 90 --at-most cap"))
        .endsWith("a,30,30|b,45,|c,15,|");
  }

  @Test
  void withoutATotalBoundsOnlyChooseBetweenFloorAndCeiling() {
    assertThat(cli.rounded("k,v|a,0.2|b,5.7|c,4.1|", "--at-least 1")).endsWith("a,1|b,5|c,4|");
    Cli.Ran ran = cli.round("k,v|a,0.2|b,5.7|", "--at-least 2");
    assertThat(ran.code()).isNotZero();
    assertThat(ran.err()).contains("k=a", "at least 2");
  }

  @Test
  void boundsThatLeaveNoRoomAreNamed() {
    assertThat(refusal("k,v|a,1|b,2|c,3|", "--scale-to 5 --at-least 2"))
        .contains("6", "5", "least");
    assertThat(refusal("k,v|a,1|b,2|c,3|", "--scale-to 7 --at-most 2")).contains("6", "7", "most");
  }

  @Test
  void aFitKeepsItsBounds() {
    cli.write("totals.csv", "a,b,v\nx,Total,100\ny,Total,100\nTotal,p,100\nTotal,q,100\n");
    String text = "a,b,v|x,p,99|x,q,1|y,p,1|y,q,99|";
    assertThat(cli.rounded(text, "--fit @totals.csv --at-least 10"))
        .endsWith("x,p,90|x,q,10|y,p,10|y,q,90|");
    assertChecks(text, "--fit @totals.csv --at-least 10");
  }

  @Test
  void totalsThatDisagreeAreNamedWithTheirGapOrMoved() {
    cli.write("totals.csv", "a,b,v\nx,Total,600\ny,Total,400\nTotal,p,300\nTotal,q,703\n");
    String text = "a,b,v|x,p,3|x,q,4|y,p,2|y,q,5|";
    assertThat(refusal(text, "--fit @totals.csv")).contains("1000", "1003", "gap of 3", "--relax");
    assertThat(cli.round(text, "--fit @totals.csv --relax").err())
        .contains("relaxed:")
        .containsOnlyOnce("is given as");
  }

  @Test
  void durationsAreRoundedToADuration() {
    String text = "job,Mon,Tue,Total|a,1:05,0:35,1:40|b,0:20,25:10,25:30|Total,1:25,25:45,27:10|";
    assertThat(cli.rounded(text, "--base 0:15"))
        .endsWith("a,1:15,0:30,1:45|b,0:15,25:15,25:30|Total,1:30,25:45,27:15|");
    assertChecks(text, "--base 0:15");
    assertThat(cli.rounded("k,v|a,1:00|b,2:00|", "--base 0:30 --scale-to 8:00 --at-least 3:00"))
        .endsWith("a,3:00|b,5:00|");
    assertThat(refusal(text, "")).contains("--base 0:15");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls"})
  void aWorkbookKeepsItsDurationsAndTheirFormulas(String kind) throws IOException {
    Books.save(
        cli.path("in." + kind),
        workbook -> {
          CellStyle hours = workbook.createCellStyle();
          hours.setDataFormat(workbook.createDataFormat().getFormat("[h]:mm"));
          var sheet =
              Books.fill(workbook, "S", "job;time|a;0|b;0|c;=(B2+B3)/2+0.01|Total;=SUM(B2:B4)");
          sheet.getRow(1).getCell(1).setCellValue(65.0 / 1440);
          sheet.getRow(2).getCell(1).setCellValue(1510.0 / 1440);
          IntStream.rangeClosed(1, 4)
              .forEach(row -> sheet.getRow(row).getCell(1).setCellStyle(hours));
        });
    Cli.Ran ran = cli.run("round @in." + kind + " --base 0:15 -o @out." + kind);
    assertThat(ran.code()).as(ran.err()).isZero();
    try (var out = Books.open(cli.path("out." + kind))) {
      var evaluator = out.getCreationHelper().createFormulaEvaluator();
      assertThat(
              IntStream.rangeClosed(1, 4)
                  .mapToObj(row -> evaluator.evaluate(out.getSheetAt(0).getRow(row).getCell(1)))
                  .map(value -> Math.round(value.getNumberValue() * 86_400) / 60.0))
          .containsExactly(60.0, 1515.0, 795.0, 2370.0);
      assertThat(out.getSheetAt(0).getRow(3).getCell(1).getCellFormula()).contains("B2+B3");
    }
  }

  @Test
  void aTotalThatIsTheSameInEveryRowIsStillTheTotal() {
    Random random = new Random(4);
    StringBuilder counts = new StringBuilder("Item,Low,Mid,High,Seen|");
    for (char item = 'a'; item < 'i'; item++) {
      int low = 11 + random.nextInt(150);
      int mid = 11 + random.nextInt(150);
      counts.append("x%s,%d,%d,%d,413|".formatted(item, low, mid, 413 - low - mid));
    }
    assertThat(cli.round(counts.toString(), "--each row --scale-to 100").out().lines().skip(1))
        .hasSize(8)
        .allMatch(line -> line.endsWith(",100"));
  }

  @Test
  void percentagesBesideWholeCountsAreTheAmounts() {
    assertThat(
            cli.rounded(
                "Item,Yes,No,Unsure,Asked,Check|a,33.40%,33.35%,33.25%,90,100%"
                    + "|b,10.60%,20.70%,68.70%,90,100%|c,51.20%,40.10%,8.70%,90,100%|",
                ""))
        .contains("a,33%,34%,33%,90,100%", "b,11%,20%,69%,90,100%");
  }

  @Test
  void theSummarySaysThatSumsAcrossGroupsAreNotKept() {
    assertThat(cli.round("k,a,b|x,13,1|y,13,7|Total,26,8|", "--each row --base 5").err())
        .contains("sums across groups are not kept");
  }

  @Test
  void aColumnCanBeBothTheRateAndTheGroup() {
    assertThat(
            cli.rounded(
                "line,rate,net|a,0.2,1.02|b,0.2,1.02|c,0.05,1.10|",
                "--value net --multiply-by rate --each rate --base 0.01"))
        .endsWith("a,0.2,0.21|b,0.2,0.20|c,0.05,0.06|");
  }

  @Test
  void aTieIsANoteAndNoWarning() {
    Cli.Ran ran = cli.round("party,seats|a,0.5|b,0.5|", "--strict");
    assertThat(ran.code()).isZero();
    assertThat(ran.err()).contains("There is a tie").doesNotContain("Warning");
    assertThat(cli.round("party,seats|a,0.6|b,0.4|", "").err()).doesNotContain("tie");
  }

  @Test
  void aCodeThatSoundsLikeAHeaderIsACode() {
    cli.write("tree.csv", "Children,Boys\nChildren,Girls\nParents,Men\nParents,Women\n");
    assertThat(
            cli.rounded(
                "who,n|Boys,2|Girls,3|Men,6|Women,4|",
                "--base 5 --totals --hierarchy who=@tree.csv"))
        .contains("Children,5", "Parents,10");
  }

  @Test
  void aListWithTooManyMarginsIsRefused() {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("a,b,c,d,e,f,g,h,i,j,k,l,m,value|");
    for (int row = 0; row < 60; row++) {
      text.append(
              random
                  .ints(13, 0, 3)
                  .mapToObj(at -> "xyz".charAt(at) + ",")
                  .collect(Collectors.joining()))
          .append(random.nextInt(900) / 10.0)
          .append('|');
    }
    assertThat(refusal(text.toString(), "")).contains("too many", "--keep-sums");
    assertThat(cli.round(text.toString(), "--keep-sums a").code()).isZero();
  }

  @Test
  void groupsThatNetToZeroKeepTheOtherMargins() {
    String[] accounts = {"Cash", "Stock", "Loans"};
    String[] months = {"Jan", "Feb", "Mar", "Apr", "May", "Jun"};
    Random random = new Random(2);
    long[][] cents = new long[3][6];
    for (int month = 0; month < 6; month++) {
      cents[0][month] = 100L * random.nextInt(9000) + 40;
      cents[1][month] = -100L * random.nextInt(9000) + 40;
      cents[2][month] = -cents[0][month] - cents[1][month];
    }
    StringBuilder text = new StringBuilder("account,month,movement|");
    for (int at = 0; at < 18; at++) {
      text.append(
          accounts[at / 6] + "," + months[at % 6] + "," + cents[at / 6][at % 6] / 100.0 + "|");
    }
    long[] rounded =
        cli.round(text.toString(), "")
            .out()
            .lines()
            .skip(1)
            .mapToLong(line -> Long.parseLong(line.substring(line.lastIndexOf(',') + 1)))
            .toArray();
    for (int account = 0; account < 3; account++) {
      long whole = Arrays.stream(rounded, 6 * account, 6 * account + 6).sum();
      assertThat(Math.abs(100 * whole - Arrays.stream(cents[account]).sum())).isLessThan(100);
    }
    IntStream.range(0, 6)
        .forEach(
            month ->
                assertThat(rounded[month] + rounded[6 + month] + rounded[12 + month]).isZero());
  }

  @Test
  void aTotalIsNotSharedOverColumnsOfDifferentThings() {
    String text = "order,item,pieces,kg,freight|A,x,3,12.5,40|A,y,1,3.5,|B,x,2,4.5,10|B,z,2,5.5,|";
    assertThat(refusal(text, "--each order --scale-to freight"))
        .contains("pieces, kg", "--value kg");
    assertThat(cli.rounded(text, "--each order --scale-to freight --value kg"))
        .contains("A,x,3,31,40");
  }

  @Test
  void aLineThatATotalLeavesOutIsNamedAndTheTotalIsNotBlamed() {
    String text =
        "Crop,North,South,Total|Grain,41233,30127,71360|of which"
            + " rye,20111,9377,29488|Fruit,12877,8341,21218|Hay,9123,2217,11340|Total,63233,40685,103918|";
    assertThat(refusal(text, "--each column --scale-to 100"))
        .contains("line 3", "--leave B3:D3")
        .doesNotContain("recompute");
    assertThat(cli.rounded(text, "--each column --scale-to 100 --leave B3:D3"))
        .contains("Grain,65,74,69");
  }
}
