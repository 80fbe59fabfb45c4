package dev.crossfoot.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.Rules;
import dev.crossfoot.sheet.io.Format;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
    List<String> faults = new ArrayList<>();
    for (int seed = 10_000; seed < 10_300; seed++) {
      MadeUpSheet made = new MadeUpSheet(seed);
      String name = "seed " + seed + " " + made.traits + ": ";
      made.faultIn(rounded(read(made, ReadOptions.detected())))
          .ifPresent(fault -> faults.add(name + fault));
    }
    assertThat(faults).hasSizeLessThanOrEqualTo(15);
  }

  @Test
  void theJudgeOfMadeUpSheetsRejectsPlainRounding() {
    long rejected =
        IntStream.range(0, 40)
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
    assertThat(rejected).isGreaterThan(30);
  }

  @Test
  void aSheetsOwnGuideAndItsCheckAcceptWhatItRounds() {
    for (int seed = 0; seed < 60; seed++) {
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
  void aCubeWithoutTotalsGetsNoFalseSum() {
    for (int seed = 0; seed < 1_000; seed++) {
      MadeUpCube made = new MadeUpCube(seed);
      Sheet sheet = Texts.read(made.csv, made.base);
      assertThat(MadeUpCube.describe(Crossfoot.problem(sheet.table(), sheet.rules())))
          .as("seed " + seed)
          .isEqualTo(
              MadeUpCube.describe(Crossfoot.problem(made.table, Rules.standard().base(made.base))));
    }
  }
}
