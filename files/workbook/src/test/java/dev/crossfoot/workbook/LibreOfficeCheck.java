package dev.crossfoot.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.Rules;
import dev.crossfoot.sheet.ReadOptions;
import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.sheet.io.Input;
import dev.crossfoot.workbook.cells.Book;
import dev.crossfoot.workbook.cells.SheetCells;
import dev.crossfoot.workbook.formula.BookRange;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Rounds seeded workbooks that LibreOffice has saved, and has it recalculate the results. It needs
 * {@code soffice}, and so runs only when it is named, as by {@code .ci/run}.
 */
class LibreOfficeCheck {
  private static final int SEEDS = Integer.getInteger("workbooks.seeds", 24);
  private static final List<Rules> RULES =
      List.of(
          Workbook.THOUSANDS,
          Rules.standard(),
          Rules.standard().base(5),
          Rules.standard().divideBy(1000),
          Rules.standard().base(new BigDecimal("0.05")),
          Rules.standard().multiplyBy(new BigDecimal("1.0842")).base(new BigDecimal("0.01")));
  private static final Pattern WITH_RESULT =
      Pattern.compile(
          "(<table:table-cell [^>]*table:formula=\"[^\"]*\")[^>]*(?<!/)>.*?</table:table-cell>",
          Pattern.DOTALL);

  @TempDir static Path profile;
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "ods", "xls"})
  void recalculationGivesEveryStoredResult(String extension) throws Exception {
    List<SeededWorkbook> seeded = IntStream.range(0, SEEDS).mapToObj(SeededWorkbook::new).toList();
    List<byte[]> saved =
        convert(
            seeded.stream().map(book -> book.text().getBytes(UTF_8)).toList(), "fods", extension);
    List<Workbook> rounded = new ArrayList<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      Workbook in = new Workbook("in." + extension, saved.get(seed), List.of());
      Rules rules = RULES.get(seed % RULES.size());
      ReadOptions options = ReadOptions.detected().sheet("Sales");
      Workbook out = in.rounded(rules, options);
      int last = seeded.get(seed).totalRow;
      assertThat(out.cells(1, "A1:E" + last))
          .as("seed %d: all but the amounts", seed)
          .isEqualTo(in.cells(1, "A1:E" + last));
      assertThat(in.cells(1, "F2:I" + last)).as("seed %d: errors", seed).doesNotContain("#");
      assertThat(out.listed("replaced")).as("seed %d: lost formulas", seed).isEmpty();
      assertThat(
              in.read(rules, options)
                  .check(Input.of(out.name(), out.bytes()), Crossfoot.load())
                  .isBalanced())
          .as("seed %d", seed)
          .isTrue();
      // Every fourth output is rounded once more.
      rounded.add(seed % 4 == 1 ? out.rounded(Rules.standard().base(100), options) : out);
    }
    List<byte[]> flat = convert(rounded.stream().map(Workbook::bytes).toList(), extension, "fods");
    List<byte[]> recalculated =
        convert(
            flat.stream()
                .map(
                    bytes ->
                        WITH_RESULT
                            .matcher(new String(bytes, UTF_8))
                            .replaceAll("$1/>")
                            .getBytes(UTF_8))
                .toList(),
            "fods",
            "ods");
    for (int seed = 0; seed < SEEDS; seed++) {
      assertThat(
              differences(
                  rounded.get(seed),
                  new Workbook("in.ods", recalculated.get(seed), List.of()).open()))
          .as("seed %d", seed)
          .isEmpty();
    }
  }

  /** The cells whose stored number is not LibreOffice's, but for those that were named as stale. */
  private static List<String> differences(Workbook rounded, Book recalculated) {
    Book stored = rounded.open();
    List<String> differences = new ArrayList<>();
    for (int sheet = 0; sheet < stored.tabs().size(); sheet++) {
      SheetCells own = stored.cells(sheet);
      SheetCells other = recalculated.cells(sheet);
      for (int index = 0; index < own.size(); index++) {
        int twin = other.find(own.row(index), own.column(index));
        boolean stale = isStale(rounded, stored, sheet, own.row(index), own.column(index));
        if (!stale && (twin < 0 || !own.value(index).isNear(other.value(twin), 1))) {
          differences.add(
              Addresses.of(own.row(index), own.column(index))
                  + " "
                  + own.formula(index)
                  + " "
                  + own.value(index)
                  + " "
                  + (twin < 0 ? "" : other.value(twin)));
        }
      }
    }
    return differences;
  }

  private static boolean isStale(Workbook rounded, Book book, int sheet, int row, int column) {
    return rounded.listed("stale").stream()
        .flatMap(cells -> BookRange.in(cells, book, -1).stream())
        .anyMatch(range -> range.sheet() == sheet && range.area().holds(row, column));
  }

  private List<byte[]> convert(List<byte[]> files, String from, String to)
      throws IOException, InterruptedException {
    Path own = Files.createTempDirectory(folder, to);
    List<String> command =
        new ArrayList<>(
            List.of(
                "soffice",
                "-env:UserInstallation=" + profile.toUri(),
                "--headless",
                "--convert-to",
                to,
                "--outdir",
                own.toString()));
    for (int file = 0; file < files.size(); file++) {
      command.add(Files.write(own.resolve(file + "." + from), files.get(file)).toString());
    }
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(own.resolve("log").toFile())
            .start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    List<byte[]> converted = new ArrayList<>();
    for (int file = 0; file < files.size(); file++) {
      converted.add(Files.readAllBytes(own.resolve(file + "." + to)));
    }
    return converted;
  }
}
