package dev.crossfoot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * A workbook comes back with nothing changed but its amounts, their shading, and the results that
 * depend on them.
 */
class WholeWorkbookTest {
  @TempDir Path folder;
  private Cli cli;

  @BeforeEach
  void start() {
    cli = new Cli(folder);
  }

  private Cli.Ran round(String name, String options) {
    Cli.Ran ran =
        cli.run("round @" + name + " -o @out" + name.substring(name.indexOf('.')) + " " + options);
    assertThat(ran.code()).as(ran.err()).isZero();
    return ran;
  }

  private static Document parse(String part) throws Exception {
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(part.getBytes(StandardCharsets.ISO_8859_1)));
  }

  private static List<Element> all(Document document, String name) {
    NodeList nodes = document.getElementsByTagName(name);
    return IntStream.range(0, nodes.getLength()).mapToObj(at -> (Element) nodes.item(at)).toList();
  }

  /** The places of the elements of one name that differ. All else in the part must be the same. */
  private static List<String> differing(
      String before, String after, String name, Function<Element, String> placeOf)
      throws Exception {
    Document one = parse(before);
    Document other = parse(after);
    List<Element> old = all(one, name);
    List<Element> now = all(other, name);
    assertThat(now).hasSameSizeAs(old);
    List<String> places =
        IntStream.range(0, old.size())
            .filter(at -> !old.get(at).isEqualNode(now.get(at)))
            .mapToObj(at -> placeOf.apply(old.get(at)))
            .toList();
    Stream.concat(old.stream(), now.stream())
        .forEach(cell -> cell.getParentNode().removeChild(cell));
    assertThat(one.getDocumentElement().isEqualNode(other.getDocumentElement()))
        .as("all but the cells")
        .isTrue();
    return places;
  }

  @ParameterizedTest
  @CsvSource({
    "spill.xlsx, '', sheet1, A2 B2 C2 A3 B3 C3",
    "arraytotal.xlsx, --sheet Plan, sheet1, B2 C2 B3 C3 B4 C4",
    "percent.xlsx, '', sheet1, B2 B3 B4",
    "veryhidden.xlsx, '', sheet2, B2 C2 B3 C3",
    "lettotal.xlsx, --sheet Plan, sheet1, B2 B3 B4 B5",
    "hidden.xlsx, '', sheet1, B2 B3 B4 B5 B6",
    "chain800.xlsx, --sheet Plan, sheet1, B2 C2 B3 C3",
    "isodate.xlsx, '', sheet1, B2 B3",
    "lastrow.xlsx, '', sheet1, B2 C2 B3 C3",
    "times.xlsx, '', sheet1, B2 B3 B4",
    "tables.xlsx, --range A1:C3, sheet1, B2 C2 B3 C3",
    "chart.xlsx, --range A1:C3, sheet1, B2 C2 B3 C3",
    "macro.xlsm, '', sheet1, B2 C2 B3 C3",
    "strict.xlsx, '', sheet1, B2 C2 B3 C3"
  })
  void onlyTheAmountsAndTheirShadingChange(String name, String options, String sheet, String cells)
      throws Exception {
    Books.copy(cli, name);
    round(name, options);
    Path out = cli.path("out" + name.substring(name.indexOf('.')));
    String part = "xl/worksheets/" + sheet + ".xml";
    assertThat(Books.changedParts(cli.path(name), out))
        .contains(part)
        .isSubsetOf(part, "xl/styles.xml");
    assertThat(
            differing(
                Books.parts(cli.path(name)).get(part),
                Books.parts(out).get(part),
                "c",
                cell -> cell.getAttribute("r")))
        .containsExactly(cells.split(" ", -1));
    for (String list : List.of("xf", "fill", "font")) {
      List<Element> old = all(parse(Books.parts(cli.path(name)).get("xl/styles.xml")), list);
      List<Element> now = all(parse(Books.parts(out).get("xl/styles.xml")), list);
      IntStream.range(0, old.size())
          .forEach(at -> assertThat(old.get(at).isEqualNode(now.get(at))).isTrue());
    }
    assertThat(cli.run("check @" + name + " @" + out.getFileName() + " " + options).code())
        .isZero();
  }

  @Test
  void otherSheetsChangeOnlyInTheResultsThatDependOnTheAmounts() throws Exception {
    Books.copy(cli, "model.xlsx");
    Cli.Ran ran = round("model.xlsx", "--sheet Sales --base 1000");
    Map<String, String> before = Books.parts(cli.path("model.xlsx"));
    Map<String, String> after = Books.parts(cli.path("out.xlsx"));
    String cashFlow = "xl/worksheets/sheet5.xml";
    assertThat(Books.changedParts(cli.path("model.xlsx"), cli.path("out.xlsx")))
        .isSubsetOf(
            "xl/worksheets/sheet3.xml",
            "xl/worksheets/sheet4.xml",
            cashFlow,
            "xl/charts/chart1.xml",
            "xl/styles.xml",
            "xl/workbook.xml");
    assertThat(
            differing(
                before.get(cashFlow), after.get(cashFlow), "c", cell -> cell.getAttribute("r")))
        .containsExactly("B2", "B5", "B7", "B8");
    assertThat(Books.stored(cli.path("out.xlsx"), "Cash flow", "B2:B7"))
        .isEqualTo(Books.recalculated(cli.path("out.xlsx"), "Cash flow", "B2:B7"));
    // Its last formula has LET, which POI does not know.
    assertThat(ran.err()).containsPattern("1 formula depends on the amounts.*'Cash flow'!B9");
    assertThat(after.get("xl/workbook.xml")).contains("fullCalcOnLoad=\"1\"");
  }

  @Test
  void anOpenDocumentFileChangesOnlyInItsCells() throws Exception {
    Books.copy(cli, "model.ods");
    round("model.ods", "--sheet all --base 1000");
    assertThat(Books.changedParts(cli.path("model.ods"), cli.path("out.ods")))
        .containsExactlyInAnyOrder(
            "content.xml",
            "Object 1/content.xml",
            "ObjectReplacements/Object 1",
            "META-INF/manifest.xml");
    String after = Books.parts(cli.path("out.ods")).get("content.xml");
    String withoutShading =
        after.replaceAll("<style:style [^>]*style:name=\"shaded.*?</style:style>", "");
    assertThat(withoutShading).isNotEqualTo(after);
    // 28 amounts, a margin, a note, and a result that is left to be recalculated.
    assertThat(
            differing(
                Books.parts(cli.path("model.ods"))
                    .get("content.xml")
                    .replaceAll("<draw:image [^>]*ObjectReplacements[^>]*/>", ""),
                withoutShading,
                "table:table-cell",
                Element::getTextContent))
        .hasSize(31);
    assertThat(after).contains("of:=SUM([.B2:.B4])", "<office:annotation");
    assertThat(cli.run("check @model.ods @out.ods --sheet all --base 1000").code()).isZero();
  }

  @Test
  void repeatedCellsOfAnOpenDocumentFileAreTakenApart() throws Exception {
    cli.rounded("a,p,q|x,1,2|", "-o @in.ods");
    String row =
        "<table:table-row table:number-rows-repeated=\"2\"><table:table-cell"
            + " office:value-type=\"string\"><text:p>y</text:p></table:table-cell><table:table-cell"
            + " table:number-columns-repeated=\"2\" office:value-type=\"float\""
            + " office:value=\"0.5\"/><table:table-cell"
            + " table:number-columns-repeated=\"9000\"/></table:table-row><table:table-row"
            + " table:number-rows-repeated=\"1000000\"><table:table-cell/></table:table-row></table:table>";
    Books.editParts(
        cli.path("in.ods"),
        parts -> parts.compute("content.xml", (name, xml) -> xml.replace("</table:table>", row)));
    round("in.ods", "--layout cross --totals");
    assertThat(cli.run("round @out.ods --layout cross").out())
        .matches("a,p,q,Total\nx,1,2,3\n(y,[01],[01],[012]\n){2}Total,2,3,5\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls"})
  void anArrayFormulaKeepsItsValuesOrStaysLive(String extension) throws IOException {
    Books.save(
        cli.path("in." + extension),
        workbook -> {
          Books.fill(workbook, "Data", "red;1.4;2.4|blue;3.4;2.8");
          Books.fill(workbook, "Plan", "item;Q1;Q2")
              .setArrayFormula("Data!A1:C2", CellRangeAddress.valueOf("A2:C3"));
          Books.fill(workbook, "Twice", "twice")
              .setArrayFormula("2*Plan!B2:C2", CellRangeAddress.valueOf("A2:B2"));
        });
    round("in." + extension, "--sheet Plan");
    assertThat(Books.stored(cli.path("out." + extension), "Plan", "A2:C3"))
        .isEqualTo("red;1;2|blue;4;3");
    assertThat(Books.stored(cli.path("out." + extension), "Twice", "A2:B2")).isEqualTo("=2;=4");
  }

  @Test
  void aSharedFormulaOutlivesItsFirstCell() throws IOException {
    Books.save(
        cli.path("in.xlsx"),
        workbook ->
            Books.fill(
                workbook, "Plan", "item;amount;;rate|a;=D2*2;;0.7|b;=D3*2;;1.5|c;=D4*2;;2.5"));
    Books.editParts(
        cli.path("in.xlsx"),
        parts ->
            parts.compute(
                "xl/worksheets/sheet1.xml",
                (name, xml) ->
                    xml.replace("<f>D2*2</f>", "<f t=\"shared\" ref=\"B2:B4\" si=\"0\">D2*2</f>")
                        .replaceAll("<f>D[34]\\*2</f>", "<f t=\"shared\" si=\"0\"/>")));
    round("in.xlsx", "--range A1:B4");
    assertThat(Books.recalculated(cli.path("out.xlsx"), "Plan", "B2:B4")).isEqualTo("=1|=3|=5");
  }

  @Test
  void aTotalThatCannotBeWorkedOutBecomesItsRoundedValue() throws IOException {
    Books.copy(cli, "lettotal.xlsx");
    round("lettotal.xlsx", "--sheet Plan");
    assertThat(Books.stored(cli.path("out.xlsx"), "Plan", "B5:B5")).isEqualTo("7");
  }

  @Test
  void aSubtotalDoesNotCountOneThatHasBecomeANumber() throws IOException {
    Books.save(
        cli.path("in.xlsx"),
        workbook ->
            Books.fill(
                workbook,
                "Plan",
                "item;amount|a;1231.4|b;2472.4|Subtotal;=SUBTOTAL(9,B2:B3)+0*RAND()|c;3813.4|Total;=SUBTOTAL(9,B2:B5)"));
    cli.write("in.guide", "amounts B2:B6|sum B4 = B2:B3|sum B6 = B4:B5|");
    round("in.xlsx", "--guide @in.guide");
    assertThat(Books.recalculated(cli.path("out.xlsx"), "Plan", "B4:B6"))
        .isEqualTo("3704|3813|=7517");
  }

  @Test
  void aTotalOfVisibleRowsHoldsAndTheHiddenOnesAreNamed() throws IOException {
    Books.copy(cli, "hidden.xlsx");
    assertThat(round("hidden.xlsx", "").err()).contains("Hidden rows: 5.");
    try (Workbook workbook = Books.open(cli.path("out.xlsx"))) {
      assertThat(Books.recalculated(cli.path("out.xlsx"), workbook.getSheetName(0), "B2:B6"))
          .matches("(2\\|2\\|3|1\\|3\\|3|1\\|2\\|4)\\|0\\|=7");
    }
  }

  @Test
  void newTotalsMoveAllThatRefersToTheRowsBelow() throws IOException {
    Books.save(
        cli.path("in.xlsx"),
        workbook -> {
          Sheet plan =
              Books.fill(
                  workbook,
                  "My plan",
                  "item;Q1;Q2|red;1.4;2.4|blue;3.4;2.8||note|u;1|v;=B6+1;=\"B6\"&B2");
          plan.addMergedRegion(CellRangeAddress.valueOf("A5:C5"));
          plan.getRow(5)
              .getCell(1)
              .setCellComment(
                  plan.createDrawingPatriarch()
                      .createCellComment(workbook.getCreationHelper().createClientAnchor()));
          var formats = plan.getSheetConditionalFormatting();
          formats.addConditionalFormatting(
              new CellRangeAddress[] {CellRangeAddress.valueOf("B6:B7")},
              formats.createConditionalFormattingRule("$B$6>0"));
          Books.fill(workbook, "Other", "=SUM('My plan'!B6:B7);=B6");
          Books.fill(workbook, "Apart", "=B6");
          var name = workbook.createName();
          name.setNameName("below");
          name.setRefersToFormula("'My plan'!$B$6:$B$7");
        });
    round("in.xlsx", "--sheet 1 --range A1:C3 --totals");
    assertThat(Books.recalculated(cli.path("out.xlsx"), "My plan", "A3:D8"))
        .isEqualTo("blue;4;3;7|Total;5;5;10|;;;|note;;;|u;1;;|v;=2;=B61;");
    assertThat(Books.changedParts(cli.path("in.xlsx"), cli.path("out.xlsx")))
        .doesNotContain("xl/worksheets/sheet3.xml", "xl/sharedStrings.xml");
    try (Workbook workbook = Books.open(cli.path("out.xlsx"))) {
      Sheet plan = workbook.getSheetAt(0);
      assertThat(plan.getMergedRegion(0).formatAsString()).isEqualTo("A6:C6");
      assertThat(plan.getRow(6).getCell(1).getCellComment()).isNotNull();
      var format = plan.getSheetConditionalFormatting().getConditionalFormattingAt(0);
      assertThat(
              format.getFormattingRanges()[0].formatAsString()
                  + " "
                  + format.getRule(0).getFormula1())
          .isEqualTo("B7:B8 $B$7>0");
      assertThat(workbook.getSheet("Other").getRow(0))
          .map(Cell::getCellFormula)
          .containsExactly("SUM('My plan'!B7:B8)", "B6");
      assertThat(workbook.getName("below").getRefersToFormula()).isEqualTo("'My plan'!$B$7:$B$8");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "tables.xlsx, xl/tables/table2.xml, A7:B9",
    "chart.xlsx, xl/charts/chart1.xml, $B$8:$B$9",
    "lastrow.xlsx, xl/worksheets/sheet1.xml, <c r=\"D4\"><v>10</v>"
  })
  void tablesAndChartsFollowTheirRows(String name, String part, String expected)
      throws IOException {
    Books.copy(cli, name);
    round(name, "--range A1:C3 --totals");
    assertThat(Books.parts(cli.path("out.xlsx")).get(part))
        .contains(expected)
        .doesNotContain("1048577");
  }

  @Test
  void macrosComeBackAndTheTypeAgreesWithTheExtension() throws IOException {
    Books.copy(cli, "macro.xlsm");
    Books.editParts(
        cli.path("macro.xlsm"),
        parts -> {
          parts.put("xl/vbaProject.bin", "code");
          parts.compute(
              "xl/_rels/workbook.xml.rels",
              (name, xml) ->
                  xml.replace(
                      "</Relationships>",
                      "<Relationship Id=\"m\""
                          + " Type=\"http://schemas.microsoft.com/office/2006/relationships/vbaProject\""
                          + " Target=\"vbaProject.bin\"/></Relationships>"));
        });
    round("macro.xlsm", "");
    assertThat(Books.parts(cli.path("out.xlsm"))).containsEntry("xl/vbaProject.bin", "code");
    assertThat(cli.run("round @macro.xlsm -o @plain.xlsx").err())
        .contains("Warning: an .xlsx file cannot hold the workbook's macros");
    assertThat(Books.parts(cli.path("plain.xlsx")).toString())
        .doesNotContain("macroEnabled", "vbaProject");
    assertThat(cli.run("round @plain.xlsx -o @again.xlsm").code()).isZero();
    assertThat(Books.parts(cli.path("again.xlsm")).get("[Content_Types].xml"))
        .contains("macroEnabled");
  }

  @Test
  void newTotalsGoAboveTheNotesAndARangeThatTakesThemInIsNamed() throws IOException {
    Books.save(
        cli.path("in.xlsx"),
        workbook -> {
          Books.fill(
              workbook,
              "Plan",
              "item;Q1;Q2|red;1.4;2.4|blue;3.4;2.8||Source: survey|Prepared by;JS");
          Books.fill(workbook, "Other", "=SUM(Plan!B2:B3);=SUM(Plan!B:B)");
        });
    assertThat(round("in.xlsx", "--sheet Plan --totals").err())
        .contains("sheet 'Other', cell B1: this formula's range takes in the new totals");
    assertThat(Books.stored(cli.path("out.xlsx"), "Plan", "A4:B7"))
        .isEqualTo("Total;5|;|Source: survey;|Prepared by;JS");
  }
}
