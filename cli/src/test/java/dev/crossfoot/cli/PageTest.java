package dev.crossfoot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the HTML report holds. The browser's test has what it does. */
class PageTest {
  private static final String STATEMENT =
      "Bakery|,2031|Bread,842610|Cakes,407790|Revenue,1250400|Cost of sales,730600|Gross"
          + " profit,519800|Margin %,41.6|";
  private static final String KNOT = "a,b,c,v|n,t,x,0.5|n,j,y,0.5|s,t,y,0.5|s,j,x,0.5|";

  @TempDir Path folder;
  private Cli cli;

  @BeforeEach
  void start() {
    cli = new Cli(folder);
  }

  private Document page(String command, String text, String options) throws IOException {
    cli.write("in.csv", text);
    cli.run(command + " @in.csv " + options + " --report @page.html");
    assertThat(Files.size(cli.path("page.html"))).isLessThan(2_000_000);
    Document page = Jsoup.parse(cli.path("page.html").toFile());
    assertThat(page.select("[src], link, iframe")).isEmpty();
    page.select("[href]")
        .forEach(
            link -> assertThat(page.getElementById(link.attr("href").substring(1))).isNotNull());
    return page;
  }

  /** The rounded values of the cells that an element lights up, after their signs. */
  private static List<String> parts(Element source) {
    return Stream.of(source.attr("data-parts").split(" ", -1))
        .map(
            part ->
                part.charAt(0)
                    + source.ownerDocument().getElementById("a" + part.substring(1)).ownText())
        .toList();
  }

  @Test
  void showsAStatementWithItsSumsAndWritesJsonToo() throws IOException {
    Document page = page("round", STATEMENT, "--base 1000 --report @report.json");
    assertThat(page.select(".status").text())
        .contains("It adds up (optimal)", "proved the least possible", "One step is 1000");
    assertThat(page.select("td.total").eachText())
        .containsExactly("1251000 1250400", "520000 519800");
    assertThat(parts(page.select("td.total").last())).containsExactly("+1251000", "-731000");
    assertThat(page.select("td.up").eachText()).containsExactly("1251000 1250400");
    assertThat(page.select("td.left").eachText()).containsExactly("41.6");
    assertThat(page.select("details").text())
        .contains("plain rounding would have broken: 2", "B5 = B3 + B4");
    assertThat(cli.path("report.json")).content().contains("\"broken_by_plain_rounding\" : 2");
  }

  @Test
  void linksAConflictAndAMovedSumToTheirCells() throws IOException {
    Document page = page("round", KNOT, "");
    assertThat(page.select(".status").text()).contains("infeasible");
    assertThat(page.select("td.conflict")).isNotEmpty();
    assertThat(parts(page.selectFirst("details a"))).containsExactly("+0.5", "+0.5");
    Element moved = page("round", KNOT, "--relax").selectFirst("details:contains(were moved) a");
    assertThat(parts(moved)).isIn(List.of("+1", "+1"), List.of("+0", "+0"));
  }

  @Test
  void linksAWarningToItsCell() throws IOException {
    Document page = page("explain", STATEMENT + "Total staff costs,99999|", "--base 1000");
    assertThat(page.select(".status").text()).contains("Not rounded yet", "Read the warning");
    assertThat(page.selectFirst(page.selectFirst("a:contains(Warning)").attr("href")).text())
        .isEqualTo("99999");
  }

  @Test
  void showsTheWrongTotalOfACheckedCopy() throws IOException {
    cli.write("copy.csv", "k,v|a,1|b,3|Total,5|");
    Document page = page("check", "k,v|a,1.4|b,2.7|Total,4.1|", "@copy.csv --report @report.json");
    assertThat(page.select(".status").text()).contains("not balanced");
    assertThat(page.select("td.off").eachText()).containsExactly("5 4.1");
    assertThat(cli.path("report.json")).content().contains("\"balanced\" : false", "the total 5");
  }

  @Test
  void setsASpreadsPeriodsSideBySide() throws IOException {
    Document page = page("spread", "k,v|a,7|b,3|", "--periods 3");
    assertThat(page.select(".periods tbody tr").eachText())
        .satisfiesExactly(
            a -> assertThat(a).matches("a 7 (3 2 2|2 3 2|2 2 3)"),
            b -> assertThat(b).isEqualTo("b 3 1 1 1"),
            total -> assertThat(total).startsWith("Total 10"));
    assertThat(page.selectFirst("svg polyline.worst").attr("points").split(" ", -1)).hasSize(4);
  }

  @Test
  void labelsStayText() throws IOException {
    String label = "</td></script><script>alert(1)</script><img src=x onerror='y'>&lt;";
    for (String command : List.of("round", "spread --periods 2")) {
      Document page = page(command, "<b>k,v|" + label + ",0.5|b,0.5|Total,1|", "");
      assertThat(page.select("script")).hasSize(1);
      assertThat(page.select("img, b")).isEmpty();
      assertThat(page.select("td, th").eachText()).contains(label, "<b>k");
    }
  }

  @ParameterizedTest
  @CsvSource({"12000, 1", "2500, 190"})
  void aLargeTableGetsHistogramsAndStaysSmall(int cells, int ampersands) throws IOException {
    Random random = new Random(cells);
    String rows =
        IntStream.range(0, cells)
            .mapToObj(
                cell ->
                    "&".repeat(ampersands)
                        + "r"
                        + cell / 50
                        + ",c"
                        + cell % 50
                        + ","
                        + (1 + random.nextInt(899))
                        + "."
                        + (1 + random.nextInt(9))
                        + "|")
            .collect(Collectors.joining());
    Document page = page("round", "a,b,v|" + rows, "--goal first");
    assertThat(page.select("table.sheet")).isEmpty();
    List<Long> counted =
        page.select("svg.chart").stream()
            .map(
                chart ->
                    chart.select("title").stream()
                        .mapToLong(bar -> Long.parseLong(bar.text().replaceAll(".*: |\\D", "")))
                        .sum())
            .toList();
    assertThat(counted.get(0)).isEqualTo(cells);
    assertThat(page.select("h3").eachText()).contains(cells / 50 + 51 + " sums");
    assertThat(page.select("table.list tbody tr")).hasSize(30);
  }

  @Test
  void refusesTwoReportsOfOneKindAndAReportOverAnInput() {
    assertThat(cli.round(KNOT, "--report @a.html --report @b.HTML").err())
        .contains("twice for one kind");
    assertThat(cli.run("explain @in.csv --report @in.csv").err()).contains("is also the input");
  }
}
