package dev.crossfoot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tables on which a run once claimed too much, or found too little. */
class HardRunsTest {
  @TempDir Path folder;

  private String said(String table, String options) {
    Cli.Ran ran = new Cli(folder).round(table, options);
    assertThat(ran.code()).as(ran.err()).isZero();
    return ran.err();
  }

  @Test
  void aHugeWeightHidesNeitherTheSmallOnesNorItsOwnError() {
    // The heavy cell costs 5e14 either way, and the others and the sums come to 4.
    assertThat(
            said(
"""
a,b,c,w,value
ax0,bx0,cx0,1,0.5
ax1,bx2,cx0,1000000000000000,-3.5
ax0,bx2,cx0,3,1.5
ax0,bx1,cx0,3,0
ax1,bx1,cx0,1,0.5
ax1,bx0,cx0,1,-0.5
""",
                "--keys a,b,c --tolerance 2 --error-of all --weight w --keep-sums b --solver"
                    + " exhaustive"))
        .contains("optimal", "500000000000004 steps");
    // 1e15 times 4e-10.
    assertThat(said("k,w,value|a,1000000000000000,1.9999999996|b,1,1|", "--keys k --weight w"))
        .contains(" 400000 steps");
  }

  @Test
  void relaxMovesTheFewestSumsWhicheverSolverRuns() {
    new Cli(folder)
        .write(
            "pins.csv",
"""
a0,a1,a2,b0,b1,c,value
a0x1,Total,Total,Total,Total,Total,9
a0x0,a1x0,Total,b0x1,Total,Total,3
a0x0,a1x1,Total,b0x2,Total,cx0,4
""");
    assertThat(
            said(
"""
a0,a1,a2,b0,b1,c,value
a0x1,a1x2,a2x5,b0x1,b1x2,cx1,2.5
a0x1,a1x2,a2x5,b0x2,b1x4,cx0,1.5
a0x0,a1x0,a2x0,b0x1,b1x2,cx0,3.25
a0x0,a1x0,a2x0,b0x0,b1x0,cx0,1.5
a0x1,a1x2,a2x4,b0x0,b1x0,cx0,1.5
a0x0,a1x1,a2x2,b0x2,b1x4,cx0,4.75
a0x0,a1x1,a2x2,b0x0,b1x0,cx0,4.75
a0x1,a1x2,a2x4,b0x1,b1x2,cx0,1.5
a0x1,a1x2,a2x4,b0x0,b1x1,cx1,0.5
a0x1,a1x2,a2x5,b0x0,b1x1,cx0,2.25
a0x0,a1x0,a2x1,b0x2,b1x4,cx1,0.75
a0x0,a1x1,a2x3,b0x0,b1x0,cx1,0.5
a0x0,a1x1,a2x2,b0x0,b1x1,cx1,2.25
""",
                "--nest a0/a1/a2 --nest b0/b1 --pin @pins.csv --relax"))
        .contains("with 14 sums", "No table moves fewer");
    String table =
"""
a,b,c0,c1,value
ax0,bx0,c0x1,c1x2,2.5
ax1,bx0,c0x0,c1x1,3.5
ax0,bx1,c0x1,c1x2,3.5
ax0,bx0,c0x0,c1x0,4.5
ax1,bx1,c0x1,c1x2,0.5
ax1,bx1,c0x0,c1x0,4.5
ax0,bx1,c0x1,c1x3,4.5
ax0,bx1,c0x0,c1x1,1.5
ax1,bx0,c0x1,c1x3,1.5
""";
    assertThat(said(table, "--nest c0/c1 --relax --solver labeling --report @report.json"))
        .contains("with 2 sums");
    assertThat(folder.resolve("report.json")).content().contains("\"fewest_moved_proved\" : true");
    assertThat(said(table, "--nest c0/c1 --relax --solver labeling --goal first"))
        .contains("not proved that no table moves fewer");
  }

  @Test
  void aSolverThatHandsOnItsWorkDeclinesWithItsSolversReasons() {
    Cli cli = new Cli(folder);
    cli.run("generate uniform 11x11x11 -o @in.csv");
    Cli.Ran ran = cli.run("round @in.csv --error-of all --solver dissertation");
    assertThat(ran.code()).isEqualTo(2);
    assertThat(ran.err()).contains("'gomory' (it has", "'labeling' (it has free subsets");
  }
}
