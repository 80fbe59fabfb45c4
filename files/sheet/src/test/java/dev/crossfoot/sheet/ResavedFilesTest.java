package dev.crossfoot.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crossfoot.Rules;
import dev.crossfoot.Table;
import dev.crossfoot.sheet.io.Input;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as other programs and other countries save them. */
class ResavedFilesTest {
  private static Sheet read(String text, Charset charset) {
    return Sheet.read(
        Input.of("in.csv", text.replace('|', '\n').getBytes(charset)),
        Rules.standard(),
        ReadOptions.detected());
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1250, Łódzkie Śląskie Małopolskie",
    "windows-1250, Kraków Gdańsk Poznań",
    "windows-1250, Sprzedaż Koszty",
    "ISO-8859-2, Łódzkie Śląskie Małopolskie",
    "windows-1250, Tržby Náklady Výsledek Příjmy",
    "windows-1250, Győr Békés Csongrád",
    "windows-1254, İstanbul Muğla Eskişehir",
    "windows-1252, München Köln Gießen",
    "windows-1252, Coruña Málaga León",
    "windows-1252, Côte São Türkiye Åland Curaçao",
    "windows-1252, m³ m² £",
    "windows-1251, Москва Тверь Курск",
    "windows-1251, МОСКВА КУРСК ТУЛА",
    "KOI8-R, Москва Тверь Курск",
    "windows-1253, Αττική Κρήτη Θεσσαλία",
    "GBK, 北京 上海 广东",
    "GBK, 收入 支出",
    "Big5, 臺北市 高雄市 新竹縣",
    "windows-31j, 東京 大阪 北海道",
    "EUC-JP, 売上高 売上原価 その他の収益",
    "x-windows-949, 서울 부산 경기도"
  })
  void readsLabelsInTheirCodePage(String page, String labels) {
    assertThat(
            read("k,v|" + labels.replace(" ", ",1.5|") + ",1.5|", Charset.forName(page))
                .table()
                .labelsOf("k"))
        .containsExactlyInAnyOrder(labels.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          region,product,amount|name,name,kg|N,tea,1.4|N,rice,2.4|S,tea,3.4|S,rice,1.4; region product; 4
          region,amount|Unit,EUR million|N,1.4|S,2.4; region; 2
          region,Q1,Q2|unit,tonnes,tonnes|N,1.4,2.4|S,3.4,1.4|Total,4.8,3.8; region column; 4
          region,coal,ore,Total|,[t],[kt],[t]|N,1.4,2.4,3.8|S,3.4,1.4,4.8; region column; 4
          Place,,Sales|region,product,sold|N,tea,1.4|N,rice,2.4|S,tea,3.4|S,rice,1.4; region product; 4
          Place,Time,Sales|region,year,sold|N,2030,1.4|N,2031,2.4|S,2030,3.4|S,2031,1.4; region year; 4
          Q1,Q2,region|1.4,2.4,N|3.4,1.4,S|4.8,3.8,Total; region column; 4
          region,Q1,Q2,product|N,1.4,2.4,tea|N,3.4,1.4,rice|S,1.1,2.9,tea|S,2.6,1.3,rice; region product column; 8
          region,Q1,Q2,remark|N,1.4,2.4,late|S,3.4,1.4,early; region column; 4
          ```csv|region,amount|N,1.4|S,2.4|```; region; 2
          """)
  void readsOneCube(String text, String columns, int cells) {
    Table table = read(text, UTF_8).table();
    assertThat(table.columns()).containsExactly(columns.split(" ", -1));
    assertThat(table.size()).isEqualTo(cells);
  }

  @Test
  void aWordInTheFirstRowOfValuesIsNoSecondHeader() {
    assertThatThrownBy(
            () ->
                read("region,product,amount|N,tea,unknown|N,rice,2.4|S,tea,3.4|S,rice,1.4", UTF_8))
        .hasMessageContaining("line 2, column 3: 'unknown'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2031.0,2030.0", "\"2,031\",\"2,030\"", "2.031E+03,2030"})
  void aYearThatIsSavedAsAnyNumberIsNoAmount(String years) {
    assertThat(
            read(
                    "Bakery,,|,"
                        + years
                        + "|Sales,842610,790245|Costs,407790,371480|Profit,434820,418765",
                    UTF_8)
                .table()
                .size())
        .isEqualTo(6);
  }

  @Test
  void aReferenceNumberAboveATableIsNoAmount() {
    Sheet sheet =
        read(
            "Invoice"
                + " no,20417,|,,|Item,Net,Gross|Tea,462.15,554.58|Rice,98.10,117.72|Total,560.25,672.30",
            UTF_8);
    assertThat(sheet.guide()).contains("left alone: B1").doesNotContain("amounts B1");
  }
}
