package dev.crossfoot.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.Rules;
import dev.crossfoot.sheet.io.Format;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The search for sums, on sheets and cubes that are made up from seeds. */
class SeededSheetsTest {
  private static Sheet read(MadeUpSheet made, ReadOptions options) {
    return Sheet.read(Texts.input("in.csv", made.csv()), Rules.standard().base(made.base), options);
  }

  private static String rounded(Sheet sheet) {
    return Texts.written(sheet.round(Texts.CROSSFOOT), Format.CSV);
  }

  @Test
  void nineteenInTwentyStatementsAndHierarchiesComeOutRight() {
    List<String> faults =
        IntStream.range(10_000, 10_200)
            .parallel()
            .boxed()
            .flatMap(
                seed -> {
                  MadeUpSheet made = new MadeUpSheet(seed);
                  return made
                      .faultIn(rounded(read(made, ReadOptions.detected())))
                      .map(fault -> "seed " + seed + " " + made.traits + ": " + fault)
                      .stream();
                })
            .toList();
    assertThat(faults).hasSizeLessThanOrEqualTo(10);
  }

  @Test
  void theJudgeOfMadeUpSheetsRejectsPlainRounding() {
    long rejected =
        IntStream.range(0, 20)
            .mapToObj(MadeUpSheet::new)
            .filter(
                made -> {
                  String amounts =
                      Texts.guideLines(read(made, ReadOptions.detected()), "amounts").stream()
                          .map(areas -> "amounts " + areas)
                          .collect(Collectors.joining("|"));
                  return made.faultIn(
                          rounded(
                              read(
                                  made,
                                  ReadOptions.detected().guide(Texts.input("guide", amounts)))))
                      .isPresent();
                })
            .count();
    assertThat(rejected).isGreaterThan(15);
  }

  @Test
  void aSheetsOwnGuideAndItsCheckAcceptWhatItRounds() {
    for (int seed = 0; seed < 30; seed++) {
      MadeUpSheet made = new MadeUpSheet(seed);
      Sheet found = read(made, ReadOptions.detected());
      Sheet guided = read(made, ReadOptions.detected().guide(Texts.input("guide", found.guide())));
      assertThat(found.check(Texts.input("out.csv", rounded(found)), Texts.CROSSFOOT).isBalanced())
          .as("seed " + seed)
          .isTrue();
      assertThat(found.check(Texts.input("in.csv", made.csv()), Texts.CROSSFOOT).isBalanced())
          .as("seed " + seed)
          .isFalse();
      assertThat(guided.table().size()).as("seed " + seed).isEqualTo(found.table().size());
      assertThat(Texts.guideLines(guided, "amounts"))
          .as("seed " + seed)
          .isEqualTo(Texts.guideLines(found, "amounts"));
      assertThat(Texts.warnings(guided.messages())).as("seed " + seed).isEmpty();
    }
  }

  @Test
  @Tag("slow")
  void aCubeWithoutTotalsGetsNoFalseSum() {
    assertThat(
            IntStream.range(0, Integer.getInteger("cubes", 300))
                .parallel()
                .filter(seed -> !isReadAsItsTable(new MadeUpCube(seed))))
        .as("seeds")
        .isEmpty();
  }

  private static boolean isReadAsItsTable(MadeUpCube made) {
    Sheet sheet = Texts.read(made.csv, made.base);
    return MadeUpCube.describe(Crossfoot.problem(sheet.table(), sheet.rules()))
        .equals(
            MadeUpCube.describe(Crossfoot.problem(made.table, Rules.standard().base(made.base))));
  }
}
