package dev.crossfoot.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crossfoot.Rules;
import dev.crossfoot.sheet.ReadOptions;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Charts get the rounded figures, and the run says where exact ones stay. */
class ExactFiguresTest {
  private static List<Double> numbersIn(String xml, String pattern) {
    return Pattern.compile(pattern)
        .matcher(xml)
        .results()
        .map(match -> Double.valueOf(match.group(1)))
        .toList();
  }

  @Test
  void anExcelChartGetsTheRoundedFigures() throws IOException {
    Workbook in =
        Workbook.named("chart.xlsx")
            .with(
                "xl/charts/chart1.xml",
                xml ->
                    xml.replaceFirst(
                        "(?s)<(\\w+:)?val>.*?</(\\w+:)?val>",
                        "<$1val><$1numRef><$1f>'SHEET'!\\$B\\$2:\\$B\\$3</$1f><$1numCache><$1pt"
                            + " idx=\"0\"><$1v>0.1</$1v></$1pt><$1pt"
                            + " idx=\"1\"><$1v>0.2</$1v></$1pt></$1numCache></$1numRef></$1val>"));
    String sheet = in.open().tabs().get(0).name();
    Workbook out =
        in.with("xl/charts/chart1.xml", xml -> xml.replace("SHEET", sheet))
            .rounded(Rules.standard(), ReadOptions.detected().range("A1:C3"));
    assertThat(numbersIn(out.parts().get("xl/charts/chart1.xml"), "v>([\\d.]+)<"))
        .startsWith(
            Stream.of(out.cells(0, "B2:B3").split("\\|", -1))
                .map(Double::valueOf)
                .toArray(Double[]::new));
  }

  @Test
  void anOpenDocumentChartGetsThemAndLosesItsOldPicture() throws IOException {
    Workbook in = Workbook.named("model.ods");
    Workbook out = in.rounded(Workbook.THOUSANDS, ReadOptions.detected().sheet("all"));
    String values = "office:value=\"([\\d.]+)\"";
    assertThat(numbersIn(in.parts().get("Object 1/content.xml"), values))
        .anyMatch(value -> value % 1000 != 0);
    assertThat(numbersIn(out.parts().get("Object 1/content.xml"), values))
        .isNotEmpty()
        .allMatch(value -> value % 1000 == 0);
    assertThat(out.parts()).doesNotContainKey("ObjectReplacements/Object 1");
    assertThat(out.parts().get("content.xml") + out.parts().get("META-INF/manifest.xml"))
        .doesNotContain("ObjectReplacements");
  }

  @Test
  void oneNoteNamesAHiddenSheetAndAPivotCache() throws IOException {
    Workbook out =
        Workbook.named("data-table.xlsx")
            .with(
                "xl/workbook.xml",
                xml -> xml.replace("name=\"What\"", "name=\"What\" state=\"hidden\""))
            .with("xl/pivotCache/pivotCacheRecords1.xml", any -> "<a/>")
            .rounded(Workbook.THOUSANDS);
    assertThat(out.messages())
        .filteredOn(message -> message.toString().startsWith("Exact figures"))
        .singleElement()
        .asString()
        .contains("the hidden sheet 'What'", "a pivot table's cache");
  }

  @Test
  void nothingIsSaidIfNoneStay() throws IOException {
    assertThat(Workbook.named("default-type.xlsx").rounded(Workbook.THOUSANDS).said())
        .doesNotContain("Exact");
  }
}
