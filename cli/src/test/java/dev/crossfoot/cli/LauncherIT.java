package dev.crossfoot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The launchers start Java whatever their surroundings. */
class LauncherIT {
  private static final String ROUND = "sh '" + Shell.HOME + "/bin/crossfoot' round ";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS"})
  void aCollectorMayBeNamedAnywhere(String variable) throws Exception {
    Files.writeString(folder.resolve("in.csv"), "k,v\na,1.4\n");
    assertThat(Shell.succeed(folder, variable + "=-XX:+UseSerialGC " + ROUND + "in.csv"))
        .contains("a,1\n");
  }

  @Test
  void aLocaleThatIsNotInstalledStillOpensAnyName() throws Exception {
    assertThat(
            Shell.succeed(
                folder,
                "printf 'k,v\\na,1.4\\n' >ä.csv; unset LC_ALL LC_CTYPE; LANG=xx_YY.UTF-8 "
                    + ROUND
                    + "ä.csv; rm ä.csv"))
        .contains("a,1\n");
  }

  @Test
  void filesThatCannotBeReplacedAreDoneWithout() throws Exception {
    // Not even the superuser can remove a folder with rm -f.
    assertThat(
            Shell.succeed(
                folder,
                "cp -R '"
                    + Shell.HOME
                    + "/bin' . && ln -s '"
                    + Shell.HOME
                    + "/lib' lib && mkdir built && sh bin/crossfoot --version"))
        .startsWith("crossfoot ");
  }

  @Test
  @Tag("slow")
  void twoFirstRunsOfACheckoutBuildOnce() throws Exception {
    String output =
        Shell.succeed(
            folder,
            """
            cp '%s/crossfoot' .
            mkdir core network solvers minimize files cli path
            touch pom.xml
            cat >path/mvn <<'END'
            #!/bin/sh
            echo build >>builds
            sleep 2
            mkdir -p cli/target/crossfoot/completion cli/target/crossfoot/bin
            touch cli/target/crossfoot/completion/crossfoot.bash
            sleep 1
            echo 'echo ran' >cli/target/crossfoot/bin/crossfoot
            END
            chmod +x path/mvn
            PATH=$PWD/path:$PATH
            sh crossfoot & sh crossfoot
            wait
            cat builds
            test ! -L .building
            """
                .formatted(Shell.ROOT));
    assertThat(output.lines()).containsOnlyOnce("build").filteredOn("ran"::equals).hasSize(2);
  }
}
