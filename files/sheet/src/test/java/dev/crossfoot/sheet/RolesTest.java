package dev.crossfoot.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which lines are amounts. */
class RolesTest {

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          hours and a wage => Pers.-Nr.;Name;Stunden;Stundenlohn;Brutto;Steuer;Netto|1041;Adler;152;18,50;2.812,00;421,80;2.390,20|1077;Brandt;160;22,75;3.640,00;618,80;3.021,20|1102;Celik;84,5;16,20;1.368,90;95,82;1.273,08|1230;Dorn;171;31,00;5.301,00;1.219,23;4.081,77|;Summe;567,5;;13.121,90;2.355,65;10.766,25| => E2:G6
          money at varying rates => Item,EUR,Rate,USD|Hotel,812.40,1.0834,880.15|Flights,1490.00,1.0911,1625.74|Meals,233.75,1.0790,252.22|Total,2536.15,,2758.11| => B2:B5 D2:D5
          a quantity with a total, and no known word => ka,ke,ki,ko|p,12,45,540|q,7,130,910|r,25,18,450|s,3,275,825|zuzu,47,,2725| => D2:D6
          account numbers => Konto,Nazwa,Wn,Ma|100,Kasa,12450.30,|130,Bank,88210.75,|201,Odbiorcy,34120.00,|202,Dostawcy,,41877.15|401,Towary,56310.40,|701,Zysk,,129214.30|801,Fundusz,,20000.00|,Razem,191091.45,191091.45| => C2:D9
          a small line among large ones => k,Plan,Actual,Gap|Sales,1250300,1311870,61570|Wages,640200,655110,14910|Phone,420,287,-133|Profit,609680,656473,46793| => B2:D5
          small counts that count up by chance => k,p,q,r|w,3,1,0|x,0,2,2|y,2,3,1|z,3,4,3| => B2:D5
          a word for mean in another language => k,v|Teachers,3371|Media and design,2|Tutors,195|Aides,1220|Total,4788| => B2:B6
          a word for mean within a label => k,v|Teachers,3371|Staff of the median strip and verges,176|Tutors,195|Aides,1220|Total,4962| => B2:B6
          """)
  void theseAreTheAmounts(String name, String text, String amounts) {
    Sheet sheet = Texts.read(text, 100);
    assertThat(Texts.guideLines(sheet, "amounts")).containsExactly(amounts);
    assertThat(sheet.reading().doubts()).isEmpty();
  }

  @Test
  void aTotalThatExceedsItsPartsEverywhereIsNotRefused() {
    String sheet =
        "k,p,q,Total|a,138,66,14847|b,2397,633,130306|c,315,102,38271|d,210,78,25737|e,27,6,4449|"
            + "Total,3087,885,213610|";
    assertThat(Texts.rounded(Texts.read(sheet, 100))).containsPattern("a,[12]00,(0|100),14[89]00");
  }

  @Test
  void aWholeTotalThatItsWholePartsMissByOneStays() {
    String sheet =
        "k,n,v|a,412,8211.4|b,288,1290.3|c,246,4077.9|Total,945,13579.6|Costs,300,5002.2|Rest,645,8577.4|";
    assertThat(Texts.rounded(Texts.read(sheet, 1))).contains("Total,945,", "Rest,645,");
  }

  @Test
  void aGrandTotalSumsTheSubtotalsThoughItHasAnotherLabel() {
    StringBuilder text = new StringBuilder("area,size,v|");
    int all = 0;
    for (int area = 0; area < 5; area++) {
      int small = 1_013 + 7_919 * area * area % 4_001;
      int large = 20_411 + 3_307 * area * area * area % 9_973;
      text.append(
          "a%d,small,%d|a%d,large,%d|a%d,area total,%d|"
              .formatted(area, small, area, large, area, small + large));
      all += small + large;
    }
    assertThat(Texts.guideLines(Texts.read(text + "all,grand total," + all + "|", 100), "sum"))
        .anyMatch(line -> line.startsWith("C17 = "));
  }

  @Test
  void aColumnThatFollowsThePricesIsLeftAloneWithADoubt() {
    Sheet sheet =
        Texts.read(
            "k,qty,price,value,top|a,12,140.25,1683.00,171.10|b,7,803.50,5624.50,990.15|"
                + "c,30,21.15,634.50,26.40|d,4,2310.75,9243.00,2999.95|e,9,64.05,576.45,70.20|",
            100);
    assertThat(Texts.guideLines(sheet, "amounts")).containsExactly("D2:D6");
    assertThat(sheet.reading().doubts()).singleElement().asString().contains("E2:E6");
  }

  @Test
  void aTotalUnderThePricesLeavesThemAlone() {
    String sheet =
        "item,price,qty,amount|a,437.34,1,437.34|b,538.33,1,538.33|c,120.88,1,120.88|"
            + "d,394.32,2,788.64|e,96.63,1,96.63|f,17.01,2,34.02|Total,2015.84,,|";
    ReadOptions stated =
        ReadOptions.detected().guide(Texts.input("guide", "guide 3|sum B8 = D2:D7"));
    assertThat(Texts.rounded(Texts.read(sheet, 100, stated))).contains("a,437.34,1,", "Total,2000");
  }

  @Test
  void smallWholeNumbersWithoutATotalAreNoAmountsBesideCents() {
    Sheet sheet =
        Texts.read(
            "Thing,Span,Start,Change,End|Shed,5,68139.37,1361.97,69501.34|Van,3,22741.57,19.56,22761.13|Lathe,25,57802.97,2139.16,59942.13|Total,,148683.91,3520.69,152204.60|",
            1000);
    assertThat(Texts.rounded(sheet)).contains("Shed,5,", "Lathe,25,");
  }

  @Test
  void wordsAmongManyNamesAreChance() {
    Random random = new Random(3);
    StringBuilder text = new StringBuilder("station,season,value|");
    for (int station = 0; station < 90; station++) {
      String name =
          station == 7
              ? "Hours Bridge"
              : station == 40
                  ? "Dollar Glen"
                  : "Halt " + (char) ('a' + station / 26) + (char) ('a' + station % 26);
      for (String season : List.of("dry", "wet", "cold")) {
        text.append(name + "," + season + "," + (1_000 + random.nextInt(90_000)) + "|");
      }
    }
    Reading reading = Texts.read(text.toString(), 10).reading();
    assertThat(reading.doubts()).isEmpty();
    assertThat(reading.leftAlone()).isEmpty();
  }
}
