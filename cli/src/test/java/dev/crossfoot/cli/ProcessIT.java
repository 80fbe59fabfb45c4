package dev.crossfoot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command as a process: signals, streams, bad plugins, and what it leaves behind. */
@Tag("slow")
class ProcessIT {
  private static final String COMMAND = "sh '" + Shell.HOME.resolve("bin/crossfoot") + "' ";
  private static final String PLUGIN =
      "import dev.crossfoot.spi.*; public class %s implements Solver { public String id() {"
          + " return \"%s\"; } public java.util.Optional<String> declines(Problem p) { return"
          + " java.util.Optional.empty(); } public Outcome solve(Problem p, Search s) { %s } }";

  @TempDir Path folder;

  @Test
  void theDefaultRunOutlivesBadPlugins() throws Exception {

    Files.writeString(
        folder.resolve("A.java"), PLUGIN.formatted("A", "thrower", "throw new Error(\"oops\");"));
    Files.writeString(
        folder.resolve("B.java"),
        PLUGIN.formatted("B", "liar", "s.offer(new boolean[p.cells()]); return Outcome.OPTIMAL;"));
    Files.writeString(
        folder.resolve("C.java"), PLUGIN.formatted("C", "lagrange", "return Outcome.STOPPED;"));
    Files.writeString(
        Files.createDirectories(folder.resolve("out/META-INF/services"))
            .resolve("dev.crossfoot.spi.Solver"),
        "A\nB\nGone\nC\n");
    String output =
        Shell.succeed(
            folder,
            "javac -cp "
                + Shell.jars("crossfoot-core", "jspecify")
                + " -d out *.java; jar cf bad.jar -C out .\n"
                + COMMAND
                + "round '"
                + Shell.ROOT.resolve("examples/shares.csv")
                + "' --plugins .");
    assertThat(output)
        .contains(
            "optimal",
            "'thrower' threw",
            "'liar' offered a table that is not balanced",
            "'lagrange' is taken",
            "Gone")
        .doesNotContain("\tat ");
  }

  @Test
  void aSignalEndsTheSearchWithTheBestTableSoFar() throws Exception {
    String output =
        Shell.succeed(
            folder,
            COMMAND
                + "generate uniform 40x40x40 -o in.csv\n"
                + "JAVA_OPTS=-Dcrossfoot.terminal=true "
                + COMMAND
                + "round in.csv --goal optimal -o out.csv 2>err &\n"
                + "until grep -q gap err; do sleep 0.1; done; kill -TERM $!; wait $!; cat err\n"
                + COMMAND
                + "check in.csv out.csv");
    assertThat(output).contains("The search was interrupted.", "balanced: the error");
  }

  @Test
  void aSecondSignalEndsTheProcessWhateverItDoes() throws Exception {
    // Nobody reads the pipe, so the table that the first signal asks for can never be written.
    Shell.Ran ran =
        Shell.run(
            folder,
            COMMAND
                + "generate uniform 40x40x40 -o in.csv; mkfifo pipe\n"
                + "JAVA_OPTS=-Dcrossfoot.terminal=true "
                + COMMAND
                + "round in.csv --goal optimal -o pipe 2>err &\n"
                + "until grep -qs gap err; do sleep 0.1; done; kill -TERM $!\n"
                + "until grep -q writing err; do sleep 0.1; done; kill -TERM $!; wait $!");
    assertThat(ran.code()).isEqualTo(143);
  }

  @Test
  void aSignalLeavesNoDraft() throws Exception {
    Shell.Ran ran =
        Shell.run(
            folder,
            COMMAND
                + "generate uniform 300x300x300 -o big.csv &\n"
                + "until [ -n \"$(find . -type f -size +0 2>/dev/null)\" ]; do sleep 0.1; done;"
                + " kill -TERM $!; wait $!");
    assertThat(ran.code()).isEqualTo(143);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void twoRunsAtOnceShareOneCopyOfTheNativeCode() throws Exception {
    String round =
        COMMAND
            + "round '"
            + Shell.ROOT.resolve("examples/wagon-plan.csv")
            + "' --divide-by 30 --solver ortools";
    String output =
        Shell.succeed(
            folder,
            "mkdir tmp; export XDG_CACHE_HOME=\"$PWD/cache\" JAVA_OPTS=-Djava.io.tmpdir=tmp\n"
                + round
                + " & "
                + round
                + "; wait $!; ls cache/crossfoot | wc -l > copies");
    assertThat(output.lines().filter(line -> line.startsWith("optimal"))).hasSize(2);
    assertThat(folder.resolve("copies")).content().isEqualToIgnoringWhitespace("1");
    assertThat(folder.resolve("tmp")).isEmptyDirectory();
  }

  @Test
  void aStreamIsAppendedToAndNeverTheInput() throws Exception {
    Files.writeString(folder.resolve("x.csv"), "a,v\nx,0.7\n");
    Files.writeString(folder.resolve("log"), "earlier\n");
    String output =
        Shell.run(
                folder,
                COMMAND
                    + "round x.csv -o /dev/stdout >> log\n"
                    + COMMAND
                    + "round - -o x.csv < x.csv\n"
                    + COMMAND
                    + "round x.csv >> x.csv")
            .output();
    assertThat(folder.resolve("log")).hasContent("earlier\na,v\nx,1\n");
    assertThat(folder.resolve("x.csv")).hasContent("a,v\nx,0.7\n");
    assertThat(output).contains("x.csv is also the input", "standard output is also the input");
  }
}
