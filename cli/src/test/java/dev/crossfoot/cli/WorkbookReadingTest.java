package dev.crossfoot.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.Rules;
import dev.crossfoot.sheet.ReadOptions;
import dev.crossfoot.sheet.RoundedSheet;
import dev.crossfoot.sheet.io.Format;
import dev.crossfoot.sheet.io.Input;
import dev.crossfoot.spi.Goal;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A workbook is read as its user sees it. */
class WorkbookReadingTest {
  @TempDir Path folder;
  private Cli cli;

  @BeforeEach
  void start() {
    cli = new Cli(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          percent.xlsx; ''; party,share|A,0.34|B,0.33|C,0.33|
          percent.xlsx; --base 1; party,share|A,1|B,0|C,0|
          percent.xlsx; --base 0.001; party,share|A,0.334|B,0.333|C,0.333|
          percent.xlsx; --multiply-by 100; party,share|A,34|B,33|C,33|
          veryhidden.xlsx; ''; item,Q1,Q2|red,1,2|blue,4,3|
          strict.xlsx; ''; item,Q1,Q2|red,1,2|blue,4,3|
          isodate.xlsx; --base 0.1; day,amount|2024-01-01,1.4|2024-01-02,2.4|
          times.xlsx; --base 0.1; shift,amount|00:00,1.4|08:00,2.4|16:30,2.4|
          """)
  void readsWhatIsShown(String name, String options, String expected) throws IOException {
    Books.copy(cli, name);
    assertThat(cli.run("round @" + name + " " + options).out().replace('\n', '|'))
        .isEqualTo(expected);
  }

  @Test
  void warnsOfAFormatThatHidesTheRoundedDigitsAndItsAdviceWorks() throws IOException {
    Books.copy(cli, "thousands.xlsx");
    assertThat(cli.run("round @thousands.xlsx --divide-by 1000 -o @out.xlsx").err())
        .containsPattern("Warning: .*give --base 1000 ");
    assertThat(cli.run("round @thousands.xlsx --base 1000 -o @out.xlsx").err())
        .doesNotContain("Warning");
    assertThat(Books.stored(cli.path("out.xlsx"), "Plan", "B2:B5"))
        .isEqualTo("1000|2000|4000|=7000");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls", "ods"})
  void labelsComeBackFromAWorkbookAsTheyWent(String extension) {
    String controls = extension.equals("ods") ? "" : "a\u0001b,1|a\u0002b,2|";
    String text =
        "k,value|"
            + controls
            + "_x0041_,3|A,4|_x005F_x0041_,5|  two  spaces"
            + " ,6|<b>&amp;,7|\"new|line\",8|\ud83e\uddfe\ttab,9|";
    cli.rounded(text, "-o @made." + extension);
    assertThat(cli.run("round @made." + extension).out().replace('\n', '|')).isEqualTo(text);
  }

  @Test
  void readsAWorkbookOfOverAThousandSheets() throws IOException {
    Books.save(cli.path("many.xlsx"), workbook -> Books.fill(workbook, "First", "k;v|a;1.5|b;2.5"));
    Books.editParts(
        cli.path("many.xlsx"),
        parts -> {
          for (int sheet = 2; sheet <= 1_100; sheet++) {
            String number = String.valueOf(sheet);
            parts.put(
                "xl/worksheets/sheet" + number + ".xml",
                parts.get("xl/worksheets/sheet1.xml").replace("1.5", number));
            parts.compute(
                "xl/workbook.xml",
                (name, xml) ->
                    xml.replace(
                        "</sheets>",
                        "<sheet name=\"S#\" sheetId=\"#\" r:id=\"s#\"/></sheets>"
                            .replace("#", number)));
            parts.compute(
                "xl/_rels/workbook.xml.rels",
                (name, xml) ->
                    xml.replace(
                        "</Relationships>",
                        "<Relationship Id=\"s#\" Type=\"x/worksheet\" Target=\"/xl/worksheets/sheet#.xml\"/></Relationships>"
                            .replace("#", number)));
          }
        });
    assertThat(cli.run("round @many.xlsx --sheet S1100 -o @out.xlsx").code()).isZero();
    assertThat(Books.changedParts(cli.path("many.xlsx"), cli.path("out.xlsx")))
        .containsExactly("xl/worksheets/sheet1100.xml");
  }

  @Test
  void refusesOtherFormatsByTheirNames() throws IOException {
    Books.copy(cli, "pc-axis.px");
    assertThat(cli.run("round @pc-axis.px").err())
        .contains("it is a PC-Axis file (.px)", ".xlsx or CSV");
    assertThat(cli.round("<html><table><tr><td>1.5</td></tr></table></html>", "").err())
        .contains("it is a web page");
    Books.copy(cli, "times.xlsx");
    Books.editParts(cli.path("times.xlsx"), parts -> parts.put("xl/workbook.bin", ""));
    assertThat(cli.run("round @times.xlsx").err()).contains("(.xlsb)");
  }

  @Test
  void aDamagedSheetIsNamed() throws IOException {
    Books.copy(cli, "times.xlsx");
    Books.editParts(
        cli.path("times.xlsx"),
        parts ->
            parts.compute(
                "xl/worksheets/sheet1.xml", (name, xml) -> xml.replace("</sheetData>", "")));
    assertThat(cli.run("round @times.xlsx").err()).contains("sheet 'Plan': it is damaged");
  }

  @ParameterizedTest
  @CsvSource({"in.xlsx, XLSX", "in.ods, ODS", "in.xls, XLS", "in.csv, XLSX", "in.csv, ODS"})
  void aFullDiskIsTheStreamsOwnFailure(String name, Format format) {
    cli.rounded("k,v|a,1.5|b,2.5|", "--base 0.1 -o @" + (name.endsWith("csv") ? "copy.csv" : name));
    RoundedSheet rounded =
        dev.crossfoot.sheet.Sheet.read(cli.path(name), Rules.standard()).round(Crossfoot.load());
    OutputStream full =
        new OutputStream() {
          private int room = 700;

          @Override
          public void write(int next) throws IOException {
            if (room-- <= 0) {
              throw new IOException("No space left on device");
            }
          }
        };
    assertThatThrownBy(() -> rounded.write(full, format))
        .isInstanceOf(IOException.class)
        .hasMessage("No space left on device");
  }

  @ParameterizedTest
  @ValueSource(strings = {"big.csv", "big.xlsx", "big.ods"})
  void tellsHowFarReadingAndWritingAre(String name) {
    cli.rounded(
        "k,v|"
            + IntStream.range(0, 9_000)
                .mapToObj(row -> "row " + row + "," + (row * 7919 % 10_007) + "|")
                .collect(Collectors.joining()),
        "--sums all -o @" + name);
    List<Double> shares = new ArrayList<>();
    var sheet =
        dev.crossfoot.sheet.Sheet.read(
            Input.read(cli.path(name)),
            Rules.standard().base(5),
            ReadOptions.detected().onProgress(shares::add));
    assertThat(shares).isSorted().anyMatch(share -> share > 0.2 && share < 0.95).endsWith(1.0);
    shares.clear();
    sheet.round(Crossfoot.load().goal(Goal.FIRST)).write(cli.path("out-" + name));
    assertThat(shares).isSorted().anyMatch(share -> share > 0.2 && share < 0.95);
  }
}
