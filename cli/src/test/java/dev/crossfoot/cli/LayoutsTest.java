package dev.crossfoot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as people keep them: what is read, and what comes back. */
class LayoutsTest {
  @TempDir Path folder;

  private Cli cli() {
    return new Cli(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          a,v|x,1|y,2| => `` => a,v|x,1|y,2|
          sep=;|a;v|x;1.000,0|y;2| => `` => a,v|x,1000|y,2|
          Sales, by place||a;v|x;1|y;2,0||Source: own, 2020| => `` => a,v|x,1|y,2|
          Year:,2020|a,v|x,1|y,2| => `` => a,v|x,1|y,2|
          ,a,v|0,x,1|1,y,2| => `` => a,v|x,1|y,2|
          n,a,v|7,x,1|8,y,2|9,z,junk| => --range B1:C3 => a,v|x,1|y,2|
          "a","v"|"1","x",1|"2","y",2| => `` => a,v|x,1|y,2|
          v,a|1,x|2,y| => `` => a,v|x,1|y,2|
          a,year,v|x,2020,1|y,2021,2| => `` => a,year,v|x,2020,1|y,2021,2|
          a,zone,v|x,01,1|y,02,2| => `` => a,zone,v|x,01,1|y,02,2|
          a,size,n|x,1,7|x,2,8|y,1,9| => `` => a,size,n|x,1,7|x,2,8|y,1,9|
          a,b,v|x,p,1|,q,2|y,p,3| => `` => a,b,v|x,p,1|x,q,2|y,p,3|
          a,v|x,1|* other,2| => `` => a,v|x,1|* other,2|
          a,v|x,NA|y,2|z,| => `` => a,v|y,2|
          a,v,w|x,1,5|y,2,6| => --weight w => a,v|x,1|y,2|
          a,v,rate|x,1,3|y,2,5| => --multiply-by rate => a,v|x,3|y,10|
          a,p,q|x,1,2|y,3,4| => `` => a,column,value|x,p,1|x,q,2|y,p,3|y,q,4|
          ,2020,2021,All|Total,4,6,10|x,1,2,3|y,3,4,7| => `` => row,column,value|x,2020,1|x,2021,2|y,2020,3|y,2021,4|
          ,M,,F,|a,1,2,1,2|x,5,6,7,8| => `` => a,column,column 2,value|x,M,1,5|x,M,2,6|x,F,1,7|x,F,2,8|
          sex,M,M,F|age,y,o,y|a,,,|x,5,6,7| => `` => a,sex,age,value|x,M,y,5|x,M,o,6|x,F,y,7|
          a,b,v|x,p,1|,q,2|x Total,,3|y,p,4|y Total,,4|Grand Total,,7| => `` => a,b,v|x,p,1|x,q,2|y,p,4|
          a,v|p,1|q,2|Total costs,3|r,4|s,5|Total sales,9|Total,12| => `` => section,a,v|1,p,1|1,q,2|2,r,4|2,s,5|
          a,v|All,7|y,2| => --total-label none => a,v|All,7|y,2|
          a,v|x,1|y,2|Both,3| => --total-label Both => a,v|x,1|y,2|
          Keys,,,Values|a,b,c,v|x,p,r,1| => `` => a,b,c,v|x,p,r,1|
          a,p,q,remark|x,1,2,seen|Total,1,2,seen| => `` => a,column,value|x,p,1|x,q,2|
          a;v|p;1.250|q;2.500|r;3.125|s;4.001|t;5.002|u;6.003|w;7.004|x;8.005|y;204| => `` => a,v|p,1250|q,2500|r,3125|s,4001|t,5002|u,6003|w,7004|x,8005|y,204|
          v|1|2| => `` => row,v|1,1|2,2|
          """)
  void readsAsItsCleanTwin(String file, String options, String twin) {
    assertThat(cli().rounded(file, options + " --tidy")).isEqualTo(twin);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          T;|"a";v|"x";1.234,7 €|y;(2,2 €)|z;..|Summe;1.232,5 €|Note: n; => `` => T;|"a";v|"x";1.235 €|y;(2 €)|z;..|Summe;1.233 €|Note: n;
          a,v|x,"$1,999.70"|y,−0.2| => `` => a,v|x,"$2,000"|y,0|
          "Herds, by area" 1 2||"a";"v"|"x";"1,7"|"y";"2,1-"|Note: "a" and "b"|"Source: the "Herd" book"| => `` => "Herds, by area" 1 2||"a";"v"|"x";"2"|"y";"2-"|Note: "a" and "b"|"Source: the "Herd" book"|
          "Open title||"a","v"|"x",1.7| => `` => "Open title||"a","v"|"x",2|
          a,v|x,1.4|y,C|z,[c]|w,*| => `` => a,v|x,1|y,C|z,[c]|w,*|
          a,v|x,1.4|y,secret|z,-999| => --missing secret --missing -999 => a,v|x,1|y,secret|z,-999|
          x,1.6|y,2.7| => `` => x,2|y,3|
          a,p,q|x,1.4,2.4|y,3.3,4.2|,4.7,6.6| => `` => a,p,q|x,2,3|y,3,4|,5,7|
          a,v|x,1.4|Source: us, 2020| => `` => a,v|x,1|Source: us, 2020|
          a,v|x,0.7|y,0.2|Total,9| => --recompute-totals => a,v|x,1|y,0|Total,1|
          a,b,v|x,p,0.7|y,p,2.2| => --totals => a,b,v|x,p,1|y,p,2|Total,p,3|x,Total,1|y,Total,2|Total,Total,3|
          a,p,q|x,1,2|y,3,4|Note: n| => --totals => a,p,q,Total|x,1,2,3|y,3,4,7|Total,4,6,10|Note: n|
          """)
  void changesOnlyTheNumbers(String file, String options, String rounded) {
    assertThat(cli().rounded(file, options)).isEqualTo(rounded);
    cli().write("out.csv", rounded);
    assertThat(cli().run("check @in.csv @out.csv " + options.replace("--totals", "")).out())
        .startsWith("balanced");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true,Köln",
    "UTF-16LE,true,Köln",
    "UTF-16BE,false,Köln",
    "windows-1252,false,Köln",
    "windows-1251,false,Тверь"
  })
  void keepsTheEncoding(String name, boolean marked, String town) throws IOException {
    Charset charset = Charset.forName(name);
    String text = (marked ? "\ufeff" : "") + "town\tv\r\n" + town + "\t%s\r\n";
    cli().write("in.txt", text.formatted("1,7").getBytes(charset));
    assertThat(cli().run("round @in.txt -o @out.txt").code()).isZero();
    assertThat(Files.readAllBytes(folder.resolve("out.txt")))
        .isEqualTo(text.formatted("2").getBytes(charset));
    assertThat(cli().run("round @in.txt --tidy").out()).isEqualTo("town,v\n" + town + ",2\n");
  }

  @Test
  void randomCrossTabsGiveTheirTwinsTable() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed * 977L);
      String separator = List.of(";", "\t").get(random.nextInt(2));
      String mark = random.nextBoolean() ? "," : ".";
      boolean totals = random.nextBoolean();
      boolean repeats = random.nextBoolean();
      StringBuilder twin = new StringBuilder("a,b,column,value|");
      StringBuilder file =
          new StringBuilder(random.nextBoolean() ? "A title||" : "")
              .append("a;b;c0;c1;c2")
              .append(totals ? ";Итого|" : "|");
      for (int row = 0; row < 6; row++) {
        file.append(repeats || row % 3 == 0 ? "a" + row / 3 : "").append(";b").append(row % 3);
        BigDecimal sum = BigDecimal.ZERO;
        for (int column = 0; column < 3; column++) {
          BigDecimal value = BigDecimal.valueOf(random.nextInt(100_000) - 20_000, 2);
          sum = sum.add(value);
          file.append(';').append(value);
          twin.append("a%d,b%d,c%d,%s|".formatted(row / 3, row % 3, column, value));
        }
        file.append(totals ? ";" + sum : "").append(random.nextInt(5) == 0 ? "||" : "|");
      }
      String text =
          file.append(random.nextBoolean() ? "|Source: our own|" : "")
              .toString()
              .replace(".", mark)
              .replace(";", separator);
      assertThat(cli().rounded(text, "--tidy"))
          .as(text)
          .isEqualTo(cli().rounded(twin.toString(), "--tidy"));
    }
  }
}
