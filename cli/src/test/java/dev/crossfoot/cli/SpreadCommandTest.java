package dev.crossfoot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Spreads over periods and calendars on the command line. */
class SpreadCommandTest {
  private static final String WEEK = "period,weight|Mon,1|Tue,1|Sat,0.5|Sun,0|";

  @TempDir Path folder;
  private Cli cli;

  @BeforeEach
  void start() {
    cli = new Cli(folder);
  }

  @Test
  void aSmallPlanEndsWithASpreadOrAProof() {
    cli.write(
        "in.csv",
        "i,j,k,v|a,a,a,412|a,a,b,97|a,b,a,655|a,b,b,44|b,a,a,289|b,a,b,163|b,b,a,226|b,b,b,51|");
    assertThat(cli.run("spread @in.csv --periods 7 -o @out.csv").code()).isZero();
    assertThat(cli.run("check @in.csv @out.csv --periods 7").code()).isZero();
    Cli.Ran none = cli.run("spread @in.csv --periods 31");
    assertThat(none.code()).isEqualTo(3);
    assertThat(none.err()).contains("proved");
    assertThat(cli.run("spread @in.csv --periods 31 --relax").err())
        .contains("It is proved that no spread")
        .doesNotContain("not proved impossible");
  }

  @Test
  void aCalendarNamesAndWeighsThePeriods() throws IOException {
    cli.write("in.csv", "k,v|a,10|b,5|");
    cli.write("week.csv", WEEK);
    Cli.Ran ran = cli.run("spread @in.csv --calendar @week.csv --report @report.json");
    assertThat(ran.out().replace('\n', '|'))
        .isEqualTo("k,period,v|a,Mon,4|b,Mon,2|a,Tue,4|b,Tue,2|a,Sat,2|b,Sat,1|a,Sun,0|b,Sun,0|");
    assertThat(Files.readString(cli.path("report.json")))
        .contains("\"largest_running_deviation\" : 0");
    cli.write("out.csv", ran.out().replace("a,Sat,2", "a,Sat,1").replace("a,Sun,0", "a,Sun,1"));
    Cli.Ran checked = cli.run("check @in.csv @out.csv --calendar @week.csv");
    assertThat(checked.code()).isEqualTo(1);
    assertThat(checked.out()).contains("k=a");
  }

  @Test
  void checkSeesPeriodsThatDoNotAddUpToThePlan() {
    cli.write("in.csv", "k,v|a,3|b,3|");
    cli.write("out.csv", "k,period,v|a,1,2|b,1,1|a,2,2|b,2,1|");
    assertThat(cli.run("check @in.csv @out.csv --periods 2").code()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Mon,1|Tue,-1|; line 2
          Mon,1|Mon,2|; a name of its own
          period,weight|Mon,1|Tue,half|; line 3
          Mon,0|Tue,0|; above zero
          Mon|Tue|; a period and its weight
          """)
  void refusesAFaultyCalendar(String calendar, String reason) {
    cli.write("in.csv", "k,v|a,10|");
    cli.write("week.csv", calendar);
    Cli.Ran ran = cli.run("spread @in.csv --calendar @week.csv");
    assertThat(ran.code()).isEqualTo(2);
    assertThat(ran.err()).contains("week.csv", reason);
  }
}
