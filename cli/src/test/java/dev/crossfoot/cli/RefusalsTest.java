package dev.crossfoot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Bad input is refused with its place and a fix, and the fix works. In all texts, | ends a line.
 */
class RefusalsTest {
  private static final Pattern NUMBER = Pattern.compile("\\d+([.,]\\d+)*");

  /** Advice that can be followed without knowing the file. */
  private static final Pattern READY_ADVICE =
      Pattern.compile(
          "(?<!leave out )(--(layout|decimal|missing|total-label|value|sums)"
              + " (?!and|or|if|to)[\\w.,]+(?=\\s)( and"
              + " --recompute-totals)?|--recompute-totals|--tidy)");

  private static final String STATEMENT = "line,v|Sales,90.4|Costs,30.7|Profit,59.7|";
  private static final String REGIONS = "area,v|N,3.2|N1,1.6|N2,1.6|S,2.1|";

  @TempDir Path folder;

  private Cli cli() {
    return new Cli(folder);
  }

  private static void assertRefused(Cli.Ran ran, String message) {
    assertThat(ran.err()).contains(message).doesNotContain("Exception");
    assertThat(ran.code()).isEqualTo(2);
    assertThat(ran.out()).isEmpty();
  }

  private static long numbersIn(String text) {
    return Stream.of(text.split("[|\n]"))
        .flatMap(line -> Stream.of(line.split(text.contains(";") ? ";" : ",")))
        .filter(NUMBER.asPredicate())
        .count();
  }

  /** The fix is other options, or after "edit" another file. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          a,v|x,1|y,none given| => `` => in.csv, line 3, column 2: 'none given' under 'v' is not a number => edit a,v|x,1|y,2|
          a,v|x,secret|y,1| => `` => line 2, column 2 => --missing secret
          year,a,value|2020,x,1 kg|2021,y,2 kg| => `` => line 2, column 3 => edit year,a,value|2020,x,1|2021,y,2|
          a,b,v|x,p,1|y,2|z,p,3| => `` => line 3, column 3: the row has only 2 of the header's 3 fields => edit a,b,v|x,p,1|y,,2|z,p,3|
          a,b,v|x,p,1|y,2| => `` => line 3, column 3 => edit a,b,v|x,p,1|y,p,2|
          a,v|x,1,5|y,2,5| => `` => line 2, column 3: '5' lies beyond => edit a,v|x,"1,5"|y,"2,5"|
          a,v|x,1,5|y,2,5| => `` => name the column => edit a,v,w|x,1,5|y,2,5|
          a,v|x,1,5|y,2,5| => `` => leave it out => --range A:B
          a,v| => `` => no rows of values => edit a,v|x,1|
          | => `` => there are no rows => edit a,v|x,1|
          x,1.5|y,2.5| => --sums all => add a header row => edit a,v|x,1.5|y,2.5|
          a,v|"x,1|y,2| => `` => quoted field is not closed => edit a,v|"x",1|y,2|
          a;v|x;1.250|y;2.500| => `` => line 2, column 2 => --decimal ,
          a;v|x;1.25|y;2,5| => `` => write all values one way => edit a;v|x;1,25|y;2,5|
          a;v|x;1.25|y;2.5| => --decimal , => is no number with the decimal mark => --decimal .
          a,v|x,1e999| => `` => line 2, column 2 => edit a,v|x,1e9|
          a,v|x,1| => --value w => no column 'w'; choose from: a, v => --value v
          a,v|x,1| => --keys a,v => leave none for the values => --keys a
          a,v|x,1| => --base 0 => --base: the base is 0 => --base 1
          a,v|x,1| => --divide-by -2 => --divide-by: the divisor is -2 => --divide-by 2
          a,v|x,1| => --range B2:A1 => is no range => --range A1:B2
          a,v|x,1| => --sheet 2 => leave out --sheet => ``
          a,v|x,1| => --keep-sums b => choose from: a => --keep-sums a
          a,v|x,1| => -o @in.csv => is also the input => ``
          a,b,v|x,p,1|y,p,2| => --nest a/b => line 3, column 2: b 'p' is under a 'y' here => edit a,b,v|x,p,1|y,q,2|
          a,b,v|x,p,1|y,q,2| => --nest a/b --sums shown => leave out either it or --sums shown => --sums shown
          a,v|x,1.10|y,2.10|Total,3.50| => `` => is 0.30 above the sum => --recompute-totals
          a,v|x,1.10|y,2.10|Total,3.50| => `` => real category => --total-label none
          a,v|x,1|y,2|z,9|Total,3| => --sums all => is 9 below => --sums all --recompute-totals
          a,p,q|x,1.5,2|x,3,4| => --sums all => all hold numbers => --sums all --layout cross
          a,p,q|x,1,2|x,3,4|y,5,6| => --sums all => all hold numbers => --sums all --layout tidy
          a,p,q|x,1,2|y,3,4|,4,6| => --sums all => has numbers but no label => edit a,p,q|x,1,2|y,3,4|Total,4,6|
          a,p,p|x,1,2|y,3,4| => --sums all => the same name => edit a,p,q|x,1,2|y,3,4|
          line,v|Sales,900.41|Costs,300.77|Profit,599.64| => --totals => leave out --totals => ``
          """)
  void aFileIsRefusedWithAFixThatWorks(String file, String options, String message, String fix) {
    Cli.Ran refused = cli().round(file, options);
    assertRefused(refused, message);
    boolean edits = fix.startsWith("edit ");
    String fixed = edits ? fix.substring("edit ".length()) : file;
    Stream.of(fix.split(" ", -1))
        .filter(word -> word.startsWith("--") && !options.contains(word))
        .forEach(flag -> assertThat(refused.err()).contains(flag));
    assertThat(numbersIn(cli().rounded(fixed, edits ? options : fix)))
        .isEqualTo(numbersIn(fixed.replaceAll("\"\\d,\\d\"", "1")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          guide 99|amounts B2:B4 => line 1: this Crossfoot reads guides of version 1 => guide 1|amounts B2:B4
          sum B4 = B2 - B3 => names no amounts => amounts B2:B4|sum B4 = B2 - B3
          amounts B2:B4|sum B4 = B2:B3 => line 2: this sum does not hold => amounts B2:B4|sum B4 = B2 - B3
          amounts B2:B4|sum B4 B2 - B3 => line 2: a sum needs one '=' => amounts B2:B4|sum B4 = B2 - B3
          amounts B2:B4|sum B4 = B2 * B3 => line 2: expected a cell => amounts B2:B4|sum B4 = B2 - B3
          amounts B2:B4|sum B4 = B2:B4 => line 2: B4 comes twice => amounts B2:B4|sum B4 = B2 - B3
          amounts B2:B3|sum B4 = B2 - B3 => line 2: B4 is not among the amounts => amounts B2:B4|sum B4 = B2 - B3
          amounts B4:B2 => line 1: B4:B2 runs backwards => amounts B2:B4
          amounts F2:F4 => has no number in F2:F4 => amounts B2:B4
          amounts B2:B4|total B4 => line 2: 'total' starts no line => amounts B2:B4|# total B4
          sums some|amounts B2:B4 => line 1: write 'sums all' or 'sums shown' => sums shown  # as printed|amounts B2:B4
          """)
  void aGuideIsRefusedWithAFixThatWorks(String guide, String message, String fixed) {
    cli().write("g.txt", guide);
    assertRefused(cli().round(STATEMENT, "--guide @g.txt"), message);
    cli().write("g.txt", fixed);
    assertThat(numbersIn(cli().rounded(STATEMENT, "--guide @g.txt"))).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          N|@N1|@N2 => in.csv, line 5, column 1: 'S' is not in => N|@N1|@N2|S
          N|@N1|@N2|@S => h.txt, line 1 => N|@N1|@N2|S
          N|@@N1|@N2|S => line 2: 'N1' has no parent => N|@N1|@N2|S
          N|@N1|@N2|S|@N1 => line 5: 'N1' has two parents => N|@N1|@N2|S
          N|@|@N1|@N2|S => line 2: there is no code => N|@N1|@N2|S
          N,N1|N,N2|,S|N1,N => line 4: 'N' would be its own ancestor => N,N1|N,N2|,S
          parent,child|N,N1|N,N2|S, => line 4: this row has no child => parent,child|N,N1|N,N2|,S
          | => has no codes => N|@N1|@N2|S
          """)
  void aHierarchyIsRefusedWithAFixThatWorks(String hierarchy, String message, String fixed) {
    for (String sums : List.of("", " --sums shown")) {
      cli().write("h.txt", hierarchy);
      String options = "--hierarchy area=" + cli().path("h.txt") + sums;
      assertRefused(cli().round(REGIONS, options), message);
      cli().write("h.txt", fixed);
      assertThat(cli().rounded(REGIONS, options))
          .containsPattern("N,3\\|N1,(1\\|N2,2|2\\|N2,1)\\|S,2");
    }
  }

  @Test
  void minimizeSendsAStatementToRound() {
    cli().rounded(STATEMENT, "--sums shown -o @out.csv");
    assertRefused(
        cli().run("minimize @in.csv @out.csv --sums shown"), "round the original instead");
  }

  @Test
  @Tag("slow")
  void randomJunkIsReadOrRefusedAndNoAdviceLeadsToTheSameRefusal() {
    List<String> pieces =
        List.of(
            ",", ",", ",", ",", "|", "|", "|", ";", "a", "b", "1", "2", "2020", "0.5", "Total",
            "NA", "\"", "x Total", "value", " ", "Note: n");
    Set<Integer> codes = new TreeSet<>();
    int followed = 0;
    for (int seed = 0; seed < 1_500; seed++) {
      Random random = new Random(seed * 7919L);
      String text =
          random
              .ints(5 + random.nextInt(30), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining());
      String options =
          "--goal first "
              + List.of("", "--totals", "--recompute-totals", "--sums all").get(seed % 4);
      try {
        Cli.Ran ran = cli().round(text, options);
        codes.add(ran.code());
        for (Matcher advice =
                READY_ADVICE.matcher(ran.err().substring(ran.err().indexOf("crossfoot: ") + 1));
            ran.code() == 2 && advice.find();
            followed++) {
          assertThat(cli().round(text, options + " " + advice.group().replace(" and ", " ")).err())
              .as(advice.group())
              .isNotEqualTo(ran.err());
        }
      } catch (AssertionError e) {
        throw new AssertionError(text + " " + options + ": " + e.getMessage(), e);
      }
    }
    assertThat(codes).containsExactly(0, 2);
    assertThat(followed).isGreaterThan(50);
  }
}
