package dev.crossfoot.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crossfoot.Rules;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Remedy;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small sheets, one for each way in which a sheet shows its sums. In all texts, | ends a line. */
class ShownSumsTest {
  private static final String STATEMENT = "line,v|Sales,1250400|Costs,730600|Profit,519800|";

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          a difference => line,v|Sales,1250400|Costs,730600|Profit,519800| => B2:B4 => B4 = B2 - B3
          a trailing minus => line,v|Sales,8211.43|Returns,377.18-|Fees,1290.77|Rest,9125.02| => B2:B5 => B5 = B2:B4
          parents by indent => area,v|Isle,5931|  Hill,2718|    Top,1207|    Foot,1511|  Shore,3213| => B2:B6 => B2 = B3 + B6;B3 = B4:B5
          parents by code => code,v|K,98|K1,41|K11,17|K12,24|K2,57|K21,26|K22,31| => B2:B8 => B2 = B3 + B6;B3 = B4:B5;B6 = B7:B8
          parents in a tidy file => area,year,n|Isle,2030,5931|Hill,2030,2718|Shore,2030,3213|Isle,2031,6177|Hill,2031,1904|Shore,2031,4273| => C2:C7 => C2 C5 = C3:C4
          a unit in the header => ,2030,2029|,£000,£000|Sales,90417,88213|Costs,30772,29064|Profit,59645,59149| => B3:C5 => B5:C5 = B3 - B4
          a currency after the years => ,2030 EUR,2029 EUR|Sales,90417,88213|Costs,30772,29064|Profit,59645,59149| => B2:C4 => B4:C4 = B2 - B3
          a triangle for minus => k,v|Sales,821143|Returns,△37718|Fees,129077|Rest,912502| => B2:B5 => B5 = B2:B4
          references to notes => k,r,v|Sales,4,"9,041,733"|Costs,"5,6","3,077,218"|Profit,,"5,964,515"| => C2:C4 => C4 = C2 - C3
          a column for each level of code => a,b,name,v|600,,Roads,78211|,601,Paths,20433|,602,Lanes,31907|,603,Ways,25871|800,,Schools,52330|,801,Lower,11809|,802,Upper,40521| => D2:D8 => D2 = D3:D5;D6 = D7:D8
          a roll-forward with nil entries => k,a,b,c|Opening,1681709,5854694,6804365|Sold,(22990),-,(129319)|Closing,1658719,5854694,6675046| => B2:D4 => B4:D4 = B2:B3
          numbered columns => k,Men,Women,Both|(1),(2),(3),(4)|x,67233,73259,140492|y,5616,5328,10944|z,28915,41139,70054| => B3:D5 => D3:D5 = B3:C3
          shares under a vague name => k,n,Share|x,76337,28.2|y,80937,29.9|z,69053,25.5|w,44688,16.5|Isle,271015,100.0| => B2:B6 => B6 = B2:B5
          a total with a withheld part => k,a,b,Both|x,1312,2571,3883|y,4107,5236,9343|z,C,911,1722| => B2:D4 => D2:D3 = B2:C2
          a rate beside amounts => k,Sales,Margin %|x,8211,12.5|y,1290,33.1|z,9501,15.3|Costs,4077,|Profit,5424,| => B2:B6 => B4 = B2:B3;B6 = B4 - B5
          an item of one year => line,2030,2031,2032|a,482113,517090,533871|b,120457,98213,143306|c,,,71239|Gross,602570,615303,748416|d,88113,90420,75007|Net,514457,524883,673409| => B2:D7 => B5:D5 = B2:B4;B7:D7 = B5 - B6
          """)
  void findsTheAmountsAndTheirSums(String name, String text, String amounts, String sums) {
    Sheet sheet = Texts.read(text, 10);
    assertThat(Texts.guideLines(sheet, "amounts")).containsExactly(amounts);
    assertThat(Texts.guideLines(sheet, "(sum|far)")).containsExactly(sums.split(";", -1));
    assertThat(Texts.warnings(sheet.messages())).isEmpty();
  }

  @Test
  void aResultStillIsTheDifferenceAndGoesToNearest() {
    // Plain rounding gives 1250 - 731 = 520. Sales and costs are equally far from their other side.
    assertThat(Texts.rounded(Texts.read(STATEMENT, 1_000)))
        .isIn(
            "line,v|Sales,1251000|Costs,731000|Profit,520000|",
            "line,v|Sales,1250000|Costs,730000|Profit,520000|");
  }

  @ParameterizedTest
  @CsvSource({"1250000, 730000", "1251000, 731000"})
  void aPinByAddressHolds(long sales, long costs) {
    ReadOptions pinned =
        ReadOptions.detected().pins(Texts.input("pins.csv", "cell,value|B2," + sales));
    assertThat(Texts.rounded(Texts.read(STATEMENT, 1_000, pinned)))
        .isEqualTo("line,v|Sales," + sales + "|Costs," + costs + "|Profit,520000|");
  }

  @Test
  void ratesAndSharesInATidyFileAreLeftAlone() {
    String sheet =
        "unit,area,v|A,Isle,59317|A,Hill,27184|A,Shore,20026|A,Bay,12107|"
            + "C,Isle,100.0|C,Hill,45.8|C,Shore,33.8|C,Bay,20.4|D,Isle,8127|D,Hill,1904|D,Shore,4273|D,Bay,1950|E,Isle,33.0|E,Hill,34.6|E,Shore,31.2|E,Bay,32.5|";
    assertThat(Texts.rounded(Texts.read(sheet, 10)))
        .contains("A,Isle,59320", "C,Hill,45.8", "E,Isle,33.0");
  }

  @Test
  void aFlaggedNumberGetsAWarning() {
    assertThat(
            Texts.warnings(Texts.read(STATEMENT + "Tax,204.5*|Interest,8817|", 1_000).messages()))
        .anyMatch(warning -> warning.contains("'204.5*' under 'v' is not read as a number"));
  }

  @Test
  void aTotalOfOneLineStaysEqualToIt() {
    Sheet sheet =
        Texts.read(
            "k,v|Bank,68068.42|Savings,55609.80|Total cash,123678.22|Debtors,31742.66|Total"
                + " owed,31742.66|Total assets,155420.88|Loans,46646.06|Net,108774.82|",
            1);
    assertThat(Texts.rounded(sheet)).contains("Debtors,31743|Total owed,31743");
    assertThat(Texts.warnings(sheet.messages())).isEmpty();
  }

  @Test
  void keyFiguresToTheLeftOfATableAreNoCodes() {
    String sheet =
        "Sales,,Profit,,k,v|913377.26,,91255.75,,x,52013.25|,,,,y,39242.50|,,,,z,0|,,,,w,0|,,,,Total,91255.75|";
    assertThat(Texts.rounded(Texts.read(sheet, 1_000))).contains("913000,,91000,");
  }

  @Test
  void twoEqualSidesStayEqual() {
    String sheet =
        "item,v|Cash,2041|Stock,2038|Plant,2043|Total assets,6122|Loans,3059|Equity,3063|Total"
            + " claims,6122|";
    assertThat(Texts.rounded(Texts.read(sheet, 100)))
        .isEqualTo(
            "item,v|Cash,2000|Stock,2000|Plant,2100|Total assets,6100|Loans,3000|Equity,3100|Total"
                + " claims,6100|");
  }

  @Test
  void aStatedTotalIsRoundedFromItsOwnValue() {
    Sheet sheet =
        Sheet.read(
            Texts.input("in.csv", "k,v|a,33.33|b,33.33|c,33.33|Total,100.00|"),
            Rules.standard().base(new BigDecimal("0.1")),
            ReadOptions.detected());
    assertThat(Texts.rounded(sheet)).contains("33.4").endsWith("Total,100.0|");
  }

  @Test
  void aSmallCountAmongSmallCountsIsRounded() {
    String sheet = "k,n|p,12|q,13|Total,25|r,7|s,2|";
    assertThat(
            Texts.rounded(
                Texts.read(sheet, 5, ReadOptions.detected().sums(ReadOptions.Sums.SHOWN))))
        .isEqualTo("k,n|p,10|q,15|Total,25|r,5|s,0|");
  }

  @Test
  void warnsOfATotalWhosePartsAreNotFound() {
    Sheet sheet =
        Texts.read(
            "line,v|Sales,1250417|Costs,730662|Profit,519755|Total staff costs,301277|", 1_000);
    assertThat(sheet.messages())
        .filteredOn(Message::isWarning)
        .singleElement()
        .satisfies(
            warning -> {
              assertThat(warning.place().orElseThrow().line()).isEqualTo(5);
              assertThat(warning.remedies())
                  .extracting(Remedy::option)
                  .containsExactly(Remedy.Option.AMOUNTS, Remedy.Option.GUIDE);
            });
  }

  @Test
  void aGuideTakesThePlaceOfTheSearch() {
    ReadOptions guided =
        ReadOptions.detected()
            .guide(Texts.input("g", "guide 1|amounts B2:B3 B5  # not the count|sum B5 = B2 - B3"));
    assertThat(Texts.rounded(Texts.read("k,v|a,14|b,7|c,9|d,7|", 5, guided)))
        .isEqualTo("k,v|a,15|b,10|c,9|d,5|");
  }

  @Test
  void checkNamesTheSumThatPlainRoundingBreaks() {
    SheetVerdict verdict =
        Texts.read(STATEMENT, 1_000)
            .check(
                Texts.input("out.csv", "line,v|Sales,1250000|Costs,731000|Profit,520000|"),
                Texts.CROSSFOOT);
    assertThat(verdict.isBalanced()).isFalse();
    assertThat(verdict.verdict().movedSums()).singleElement().asString().contains("B4 = B2 - B3");
  }

  @Test
  void checkReadsATidyCopy() {
    Sheet sheet = Texts.read(STATEMENT, 1_000);
    String tidy = Texts.rounded(sheet, WriteOption.TIDY);
    assertThat(tidy).startsWith("cell,row,column,value|B2,Sales,v,");
    assertThat(sheet.check(Texts.input("out.csv", tidy), Texts.CROSSFOOT).isBalanced()).isTrue();
  }
}
