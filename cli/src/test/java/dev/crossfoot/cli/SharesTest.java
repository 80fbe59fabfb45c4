package dev.crossfoot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Any amount is shared out: by percentages, to totals from a column, and within bounds. */
class SharesTest {
  @TempDir Path folder;
  private Cli cli;

  @BeforeEach
  void start() {
    cli = new Cli(folder);
  }

  @Test
  void aPercentageAsARateIsItsHundredth() throws IOException {
    String text = "who,share,amount|a,33%,812.50|b,33%,812.50|c,34%,812.50|";
    Cli.Ran ran = cli.round(text, "--multiply-by share --base 0.01");
    assertThat(ran.out()).contains("a,33%,268.13", "b,33%,268.12", "c,34%,276.25");
    assertThat(ran.err()).doesNotContain("Warning");
    Books.save(cli.path("in.xlsx"), workbook -> Books.fill(workbook, "S", text.replace(',', ';')));
    assertThat(cli.run("round @in.xlsx --multiply-by share --base 0.01").out())
        .contains("c,34%,276.25");
    assertThat(cli.rounded("k,share,v|a,50%,10|", "--divide-by share")).contains("a,50%,20");
    assertThat(cli.rounded("k,v|a,200|", "--multiply-by 19%")).contains("a,38");
  }
}
