package dev.crossfoot.sheet.grid;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Only the bytes of the replaced fields change in a text file. */
class TextRewritingTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"Item\nname\",Amount\r\nBread,#\r\nCakes,#\r\n",
        "name, \"town\" , value\nx, \"Ashby\", #\ny, \"Br\"\"ay\",  # \n",
        "k,v\na, #\nb,\" # \"\n",
        "k,v\r\na,#\n\r\nb,#\rc,#",
        "k,v\r\r\na,#\r\r\n",
        "The \"plan\" for,\"this\" year\nk,v\n5\" nails,#\n",
        "\ufeffsep=;\r\nk;v\n\"a;b\";\"#\"\n"
      })
  void everythingElseStays(String pattern) throws IOException {
    Grid grid =
        TextGrid.read(
            "in.csv", pattern.replace("#", "1.4").getBytes(UTF_8), null, null, share -> {});
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    grid.rewrite(
        (row, column) ->
            grid.text(row, column).strip().equals("1.4")
                ? Field.of(BigDecimal.TEN, Field.Role.PLAIN)
                : null,
        ".csv",
        out);
    assertThat(out.toString(UTF_8)).isEqualTo(pattern.replace("#", "10"));
  }
}
