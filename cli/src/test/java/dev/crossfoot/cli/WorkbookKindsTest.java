package dev.crossfoot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crossfoot.sheet.madeup.KeyedSheet;
import dev.crossfoot.sheet.madeup.SheetKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Seeded sheets come out right as workbooks too. */
class WorkbookKindsTest {

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void aWorkbookReadsAsItsCsv(SheetKind kind) throws IOException {
    KeyedSheet sheet = kind.make(1, 20);
    Cli cli = new Cli(folder);
    for (String book : List.of("in.xlsx", "in.ods")) {
      cli.rounded(sheet.csv(""), "--base 0.01 -o @" + book);
      assertThat(cli.run("round @" + book + " -o @out.csv --base " + sheet.base).code()).isZero();
      assertThat(sheet.faultIn(Files.readString(cli.path("out.csv")), 0, 0)).as(book).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource
  void aWorkbookIsRightWithItsFormulasAndWithout(SheetKind kind) throws IOException {
    KeyedSheet sheet = kind.make(2, 20);
    Cli cli = new Cli(folder);
    for (String text : List.of(sheet.withFormulas(), sheet.csv("").replace(',', ';'))) {
      Books.save(cli.path("in.xlsx"), workbook -> Books.fill(workbook, "Data", text));
      assertThat(sheet.faultIn(cli.run("round @in.xlsx --base " + sheet.base).out(), 0, 0))
          .as(text)
          .isEmpty();
    }
  }
}
