package dev.crossfoot.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.Rules;
import dev.crossfoot.sheet.ReadOptions;
import dev.crossfoot.sheet.io.Format;
import dev.crossfoot.sheet.io.Input;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** All that is no amount comes back as it was, and the file stays one that spreadsheets open. */
class UndamagedTest {
  private static final String TYPES = "[Content_Types].xml";

  @ParameterizedTest
  @CsvSource({
    "date-short-year.xlsx, B2:B4",
    "date-by-era.xlsx, B2:B4",
    "dates-as-headers.xlsx, B1:D1",
    "table-headers.xlsx, B1:D1",
    "table-total-label.xlsx, B5"
  })
  void datesAndATablesLabelsNeverChange(String name, String cells) throws IOException {
    Workbook in = Workbook.named(name);
    Workbook out = in.rounded(Workbook.THOUSANDS);
    assertThat(out.cells(0, cells)).isEqualTo(in.cells(0, cells));
    assertThat(out.cells(0, "A2:D2")).contains("12000");
  }

  @Test
  void aContentTypeThatIsGivenByExtensionChangesBothWays() throws IOException {
    Workbook macros =
        Workbook.named("default-type.xlsx")
            .rounded(Workbook.THOUSANDS, ReadOptions.detected(), Format.XLSM);
    assertThat(macros.parts().get(TYPES)).contains("macroEnabled").doesNotContain("sheet.main+xml");
    Workbook byDefault =
        Workbook.named("default-type.xlsx")
            .with(
                TYPES,
                xml ->
                    xml.replace(
                        "vnd.openxmlformats-officedocument.spreadsheetml.sheet.main",
                        "vnd.ms-excel.sheet.macroEnabled.main"));
    assertThat(byDefault.open().extension()).isEqualTo(".xlsm");
    assertThat(byDefault.rounded(Workbook.THOUSANDS).parts().get(TYPES))
        .doesNotContain("macroEnabled");
  }

  @Test
  void aSignatureIsDroppedWithAWarning() throws IOException {
    Workbook excel = Workbook.named("signed.xlsx").rounded(Workbook.THOUSANDS);
    assertThat(excel.parts().keySet()).noneMatch(part -> part.contains("signatures"));
    assertThat(excel.parts().get("_rels/.rels") + excel.parts().get(TYPES))
        .doesNotContain("_xmlsignatures");
    Workbook open =
        Workbook.named("prefix.ods")
            .with("META-INF/documentsignatures.xml", any -> "<a/>")
            .rounded(Workbook.THOUSANDS);
    assertThat(open.parts()).doesNotContainKey("META-INF/documentsignatures.xml");
    assertThat(List.of(excel.said(), open.said()))
        .allMatch(said -> said.contains("Warning: any change voids"));
  }

  @Test
  void anOldWorkbookLosesItsSignatureToo() throws IOException {
    ByteArrayOutputStream signed = new ByteArrayOutputStream();
    try (POIFSFileSystem file =
        new POIFSFileSystem(new ByteArrayInputStream(Workbook.of("k;v|a;1400|b;2300").bytes()))) {
      file.createDocument(new ByteArrayInputStream(new byte[8]), "_signatures");
      file.writeFilesystem(signed);
    }
    Workbook out =
        new Workbook("in.xls", signed.toByteArray(), List.of()).rounded(Workbook.THOUSANDS);
    try (POIFSFileSystem file = new POIFSFileSystem(new ByteArrayInputStream(out.bytes()))) {
      assertThat(file.getRoot().getEntryNames()).doesNotContain("_signatures");
    }
    assertThat(out.said()).contains("signature");
  }

  @Test
  void namespacesMayHaveAnyPrefixes() throws IOException {
    Workbook out =
        Workbook.named("prefix.ods")
            .with(
                "content.xml",
                xml ->
                    xml.replace("<table:", "<")
                        .replace("</table:", "</")
                        .replace(
                            "xmlns:table=",
                            "xmlns=\"urn:oasis:names:tc:opendocument:xmlns:table:1.0\" xmlns:t=")
                        .replace(" table:", " t:"))
            .rounded(Workbook.THOUSANDS);
    assertThat(out.cells(0, "B2:B5")).isEqualTo("12000|23000|35000|SUM(B2:B4)=70000");
    assertThat(out.parts().get("content.xml")).doesNotContain("12340");
  }

  @ParameterizedTest
  @ValueSource(strings = {"highlight-rule.xls", "short-index.xls", "long-records.xls"})
  void anOldWorkbookWithAnOddRecordIsRounded(String name) throws IOException {
    Workbook in = Workbook.named(name);
    Rules tens = Rules.standard().base(10);
    Workbook out = in.rounded(tens);
    assertThat(out.cells(0, "B2:B3")).isNotEqualTo(in.cells(0, "B2:B3"));
    assertThat(
            in.read(tens, ReadOptions.detected())
                .check(Input.of(out.name(), out.bytes()), Crossfoot.load())
                .isBalanced())
        .isTrue();
  }

  @Test
  void aRecordThatPoiRejectsKeepsItsBytes() throws IOException {
    Workbook in = Workbook.named("highlight-rule.xls");
    String stream = records(in);
    // The rule's header and the rule, of 22 and 19 bytes.
    int start = stream.indexOf("\u00b0\u0001\u0016\u0000");
    assertThat(records(in.rounded(Workbook.THOUSANDS)))
        .contains(stream.substring(start, start + 4 + 22 + 4 + 19));
  }

  private static String records(Workbook workbook) throws IOException {
    try (POIFSFileSystem file = new POIFSFileSystem(new ByteArrayInputStream(workbook.bytes()))) {
      return new String(
          file.createDocumentInputStream("Workbook").readAllBytes(),
          java.nio.charset.StandardCharsets.ISO_8859_1);
    }
  }

  @Test
  void aLineBreakInASheetsNameStaysTextInTheGuide() throws IOException {
    Workbook in = Workbook.named("sheet-newline.xlsx");
    String guide = in.read(Workbook.THOUSANDS, ReadOptions.detected().sheet("all")).guide();
    assertThat(guide.lines())
        .contains("sheet x free B2")
        .noneMatch(line -> line.startsWith("free"));
    assertThat(
            in.read(
                    Workbook.THOUSANDS,
                    ReadOptions.detected().guide(Input.of("guide", guide.getBytes(UTF_8))))
                .reading()
                .sums())
        .hasSize(3);
  }

  @Test
  void aRefusalNamesTheHiddenSheetsAndNoDelimiter() throws IOException {
    Workbook in =
        Workbook.named("other-results.xlsx")
            .with(
                "xl/workbook.xml", xml -> xml.replace("name=\"S\"", "name=\"S\" state=\"hidden\""))
            .with("xl/worksheets/sheet2.xml", xml -> xml.replaceAll("<row.*</row>", ""));
    assertThatThrownBy(() -> in.read(Workbook.THOUSANDS, ReadOptions.detected()))
        .hasMessageContaining("give sheet(S): the numbers are on hidden sheets")
        .hasMessageNotContaining("delimiter");
  }
}
