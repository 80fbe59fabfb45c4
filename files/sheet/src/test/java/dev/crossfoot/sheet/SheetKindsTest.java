package dev.crossfoot.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crossfoot.sheet.io.Format;
import dev.crossfoot.sheet.madeup.KeyedSheet;
import dev.crossfoot.sheet.madeup.SheetKind;
import dev.crossfoot.spi.Goal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Seeded sheets come out right, whatever their labels, length and surroundings. */
class SheetKindsTest {

  private static final Path WORDS = Path.of("src/main/resources/dev/crossfoot/sheet/layout/words");
  private static final int SEEDS = Integer.getInteger("kinds.seeds", 6);

  private Optional<String> faultIn(KeyedSheet sheet, String text, int down, int right) {
    Sheet read = Texts.read(text, sheet.base);
    return sheet.faultIn(
        Texts.written(read.round(Texts.CROSSFOOT.goal(Goal.FIRST)), Format.CSV), down, right);
  }

  private Optional<String> faultIn(KeyedSheet sheet) {
    return faultIn(sheet, sheet.csv(""), 0, 0);
  }

  private static void assertNoSeedFails(int seeds, IntFunction<Optional<String>> faultOf) {
    assertThat(
            IntStream.range(0, seeds)
                .boxed()
                .flatMap(
                    seed ->
                        faultOf.apply(seed).map(fault -> "seed " + seed + ", " + fault).stream()))
        .isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void theJudgeRejectsASheetThatIsNotRounded(SheetKind kind) {
    KeyedSheet sheet = kind.make(0, 12);
    assertThat(sheet.faultIn(sheet.csv(""), 0, 0)).isPresent();
  }

  @ParameterizedTest
  @EnumSource
  void aShortSheetIsRight(SheetKind kind) {
    assertNoSeedFails(SEEDS, seed -> faultIn(kind.make(seed, 8 + seed % 30)));
  }

  @ParameterizedTest
  @EnumSource
  @Tag("slow")
  void lengthChangesNothing(SheetKind kind) {
    for (int rows : new int[] {990, 1_010, Integer.getInteger("kinds.rows", 6_000)}) {
      assertThat(faultIn(kind.make(rows, rows))).as(rows + " rows").isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource
  void aTitleANoteAndAnEmptyColumnChangeNothing(SheetKind kind) {
    assertNoSeedFails(
        SEEDS,
        seed -> {
          KeyedSheet sheet = kind.make(seed, 20);
          return faultIn(
              sheet, "Table 4: the year 2031||" + sheet.csv(",") + "|Source: made up|", 2, 1);
        });
  }

  @ParameterizedTest
  @EnumSource
  void aColumnThatIsInASumMayHaveAnyName(SheetKind kind) throws IOException {
    List<String> words = listedWords();
    assertNoSeedFails(
        4 * SEEDS,
        seed -> {
          Random random = new Random(seed * 7919L);
          KeyedSheet sheet = kind.make(seed, 20);
          List<Object> first = sheet.rows.get(1);
          int[] columns =
              IntStream.range(0, first.size())
                  .filter(column -> first.get(column) instanceof KeyedSheet.Amount)
                  .toArray();
          String word = words.get(random.nextInt(words.size()));
          sheet.rows.get(0).set(columns[random.nextInt(columns.length)], word);
          return faultIn(sheet).map(fault -> sheet.rows.get(0) + ", " + fault);
        });
  }

  @ParameterizedTest
  @EnumSource(names = {"INVOICE", "OF_WHICH", "SHARES"})
  void aRowThatIsInASumMayHaveAnyName(SheetKind kind) throws IOException {
    List<String> words = listedWords();
    assertNoSeedFails(
        4 * SEEDS,
        seed -> {
          Random random = new Random(seed * 7919L);
          KeyedSheet sheet = kind.make(seed, 20);
          List<Object> row = sheet.rows.get(sheet.rowInASum(random));
          row.set(0, words.get(random.nextInt(words.size())));
          return faultIn(sheet).map(fault -> row + ", " + fault);
        });
  }

  private static List<String> listedWords() throws IOException {
    List<String> words = new ArrayList<>();
    try (Stream<Path> lists = Files.list(WORDS)) {
      for (Path list : lists.sorted().toList()) {
        Files.readAllLines(list).stream()
            .filter(line -> line.matches("[\\w ]+: .*"))
            .flatMap(line -> Stream.of(line.replaceFirst("[\\w ]+: ", "").split(", ", -1)))
            .filter(word -> word.matches("[\\p{L} *]+"))
            .forEach(word -> words.add(word.replace("*", "")));
      }
    }
    return words;
  }
}
