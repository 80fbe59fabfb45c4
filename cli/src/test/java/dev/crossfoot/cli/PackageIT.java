package dev.crossfoot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged product, used from outside the checkout. */
class PackageIT {
  private static final String COMMAND = "sh '" + Shell.HOME.resolve("bin/crossfoot") + "' ";
  private static final String PROGRAM =
      """
      package app;
      import dev.crossfoot.*;
      public class App {
        public static void main(String[] args) {
          Rules needingASolver = Rules.standard().keepSums("i").keepSums("j");
          Result result = Crossfoot.load().round(Table.of(new double[][] {{0.9, 0.4}, {0.3, 0.6}}), needingASolver);
          System.out.println(result instanceof Result.Rounded rounded ? rounded.table().values() : result.run().notes());
          System.out.println(Crossfoot.load().solvers().stream().map(solver -> solver.id()).toList());
          result.run().notes().stream().filter(note -> note.contains("META-INF")).forEach(System.out::println);
        }
      }
      """;

  @TempDir Path folder;

  @Test
  @Tag("slow")
  void theArchiveRunsFromAPathWithSpacesAndAccents() throws Exception {
    String archive =
        Shell.ROOT.resolve("cli/target/crossfoot-" + Shell.VERSION + ".zip").toString();
    String output =
        Shell.succeed(
            folder,
            """
            jar xf '%s'
            mv crossfoot-* 'mes données'
            test -f 'mes données/bin/crossfoot.bat'
            for jar in $(ls 'mes données/lib' | grep -v ^crossfoot-); do grep -q "^$jar .*: ." 'mes données/THIRD-PARTY.txt'; done
            grep -q -e --divide-by 'mes données/completion/crossfoot.bash'
            LC_ALL=C sh 'mes données/bin/crossfoot' round 'mes données/examples/wagon-plan.csv' --divide-by 30 --solver ortools
            rm -r 'mes données'
            """
                .formatted(archive));
    assertThat(output).contains("Northgate,Harbour,coal,14", "optimal");
  }

  @Test
  @Tag("slow")
  void coreAndEachSolverRunAloneOnTheModulePath() throws Exception {
    Files.writeString(folder.resolve("App.java"), PROGRAM);
    Files.writeString(
        folder.resolve("module-info.java"), "module app { requires dev.crossfoot.core; }");
    Shell.succeed(
        folder, "javac -p " + Shell.jars("crossfoot-core", "jspecify") + " -d out *.java");
    String network = ":" + Shell.jars("crossfoot-network", "jgrapht-core", "jheaps", "apfloat");
    for (String id : List.of("lagrange", "exhaustive", "gomory", "flow", "labeling")) {
      String path =
          Shell.jars("crossfoot-core", "crossfoot-" + id)
              + (id.equals("flow") || id.equals("labeling") ? network : "");
      assertThat(Shell.succeed(folder, "java -p out:" + path + " -m app/app.App").lines())
          .containsExactly("[1, 0, 0, 1]", "[" + id + "]");
    }
    String rest =
        Shell.jars(
                "crossfoot-core",
                "crossfoot-dissertation",
                "crossfoot-minimize",
                "crossfoot-ortools",
                "ortools-java",
                "protobuf-java",
                "jna")
            + network;
    assertThat(Shell.succeed(folder, "java -p out:" + rest + " -m app/app.App"))
        .containsOnlyOnce("native code did not load")
        .contains("[dissertation, ortools, cycles]");
  }

  @Test
  @Tag("slow")
  void aCsvFileIsRoundedOnTheModulePathWithoutPoi() throws Exception {
    Files.writeString(
        folder.resolve("App.java"),
        """
        package app;
        import dev.crossfoot.*;
        import dev.crossfoot.sheet.*;
        import java.nio.file.Path;
        public class App {
          public static void main(String[] args) {
            Sheet.read(Path.of(args[0]), Rules.standard().base(1000)).round(Crossfoot.load()).write(Path.of("out.csv"));
          }
        }
        """);
    Files.writeString(
        folder.resolve("module-info.java"), "module app { requires dev.crossfoot.sheet; }");
    String path =
        Shell.jars(
            "crossfoot-core",
            "crossfoot-lagrange",
            "crossfoot-sheet",
            "fastcsv",
            "juniversalchardet",
            "encoder",
            "jspecify");
    Shell.succeed(folder, "javac -p " + path + " -d out *.java");
    String run =
        "java -p out:" + path + " -m app/app.App '" + Shell.ROOT.resolve("examples/statement");
    Shell.succeed(folder, run + ".csv'");
    assertThat(folder.resolve("out.csv")).content().contains("Revenue,1251000,1162000");
    assertThat(Shell.run(folder, run + ".xlsx'").output()).contains("crossfoot-workbook");
  }

  /**
   * Builds with a repository of its own: the packaged jars, and all else from the user's if it is
   * there.
   */
  private String maven(String project, String goal) throws Exception {
    Path repository = folder.resolve("repository");
    for (String module :
        List.of("", "bom", "core", "solvers/exhaustive", "solvers/lagrange", "solvers/testkit")) {
      String name = "crossfoot-" + (module.isEmpty() ? "parent" : Path.of(module).getFileName());
      Path place =
          Files.createDirectories(
              repository.resolve("dev/crossfoot/" + name + "/" + Shell.VERSION));
      String file = name + "-" + Shell.VERSION;
      Files.copy(
          Shell.ROOT.resolve(module).resolve("target/.flattened-pom.xml"),
          place.resolve(file + ".pom"));
      for (String jar :
          module.matches("|bom")
              ? List.<String>of()
              : List.of(".jar", "-sources.jar", "-javadoc.jar")) {
        Files.copy(
            Shell.ROOT.resolve(module).resolve("target/" + file + jar), place.resolve(file + jar));
      }
    }
    String own =
        "<id>own</id><url>%s</url><releases><checksumPolicy>ignore</checksumPolicy></releases>"
            .formatted(Path.of(System.getProperty("maven.repository")).toUri());
    Files.writeString(
        folder.resolve("settings.xml"),
        """
        <settings><profiles><profile><id>own</id><activation><activeByDefault>true</activeByDefault></activation>
          <repositories><repository>%1$s</repository></repositories>
          <pluginRepositories><pluginRepository>%1$s</pluginRepository></pluginRepositories>
        </profile></profiles></settings>
        """
            .formatted(own));
    return Shell.succeed(
        folder,
        "'%s/bin/mvn' -B -ntp -s settings.xml -Dmaven.repo.local='%s' -f %s %s"
            .formatted(System.getProperty("maven.home"), repository, project, goal));
  }

  @Test
  @Tag("slow")
  void theExamplePluginBuildsPassesTheTestKitAndRuns() throws Exception {
    Shell.succeed(
        folder,
        "cp -r '"
            + Shell.ROOT.resolve("examples/plugin")
            + "' plugin; printf 'a,v\\nx,0.7\\ny,0.3\\n' > list.csv");
    assertThat(maven("plugin", "package")).contains("Tests run: 5, Failures: 0");
    assertThat(
            Shell.succeed(
                folder,
                COMMAND
                    + "round list.csv --plugins plugin/target --report report.json; cat"
                    + " report.json"))
        .contains("x,1", "\"largest-remainder\"");
  }

  /** Writes a Maven project that imports the BOM, and depends on these modules. */
  private void writeApp(String plugins, String... modules) throws Exception {
    Files.writeString(
        Files.createDirectories(folder.resolve("app/src/main/java/app")).resolve("App.java"),
        PROGRAM);
    String dependency =
        "<dependency><groupId>dev.crossfoot</groupId><artifactId>crossfoot-%s</artifactId>%s</dependency>";
    Files.writeString(
        folder.resolve("app/pom.xml"),
        Files.readString(Shell.ROOT.resolve("examples/plugin/pom.xml"))
            .replaceAll("(?s)<compilerArgs>.*</annotationProcessorPaths>", "")
            .replaceAll(
                "(?s)<dependencies>.*</dependencies>",
                "<dependencyManagement><dependencies>"
                    + dependency.formatted(
                        "bom",
                        "<version>"
                            + Shell.VERSION
                            + "</version><type>pom</type><scope>import</scope>")
                    + "</dependencies></dependencyManagement>"
                    + Stream.of(modules)
                        .map(module -> dependency.formatted(module, ""))
                        .collect(Collectors.joining("", "<dependencies>", "</dependencies>")))
            .replace("</plugins>", plugins + "</plugins>"));
  }

  @Test
  @Tag("slow")
  void aJarThatIsShadedAsTheManualSaysKeepsItsSolversAndAnotherSaysWhatItLost() throws Exception {
    Matcher shade =
        Pattern.compile("(?s)<plugin>.*</plugin>")
            .matcher(Files.readString(Shell.ROOT.resolve("docs/embedding.md")));
    assertThat(shade.find()).isTrue();
    String run =
        "java -cp app/target/largest-remainder-1.0.jar app.App; rm -r app repository/dev/crossfoot";
    writeApp(shade.group(), "lagrange", "exhaustive");
    maven("app", "package");
    assertThat(Shell.succeed(folder, run).lines())
        .containsExactly("[1, 0, 0, 1]", "[exhaustive, lagrange]");
    writeApp(
        shade.group().replaceAll("(?s)<transformers>.*</transformers>", ""),
        "lagrange",
        "exhaustive");
    maven("app", "package");
    assertThat(Shell.succeed(folder, run))
        .contains("does not list them: exhaustive", "ServicesResourceTransformer");
  }

  @Test
  @Tag("slow")
  void anImageThatJlinkMakesAsTheManualSaysHasItsSolver() throws Exception {
    Files.writeString(folder.resolve("App.java"), PROGRAM);
    Files.writeString(
        folder.resolve("module-info.java"), "module app { requires dev.crossfoot.core; }");
    String jlink =
        Files.readAllLines(Shell.ROOT.resolve("docs/embedding.md")).stream()
            .filter(line -> line.startsWith("jlink "))
            .findFirst()
            .orElseThrow();
    assertThat(
            Shell.succeed(
                folder,
                "mkdir jars; for jar in crossfoot-core crossfoot-lagrange jspecify; do cp '%s'/lib/$jar.jar jars; done; javac -p jars -d classes *.java; %s; image/bin/java -m app/app.App"
                    .formatted(Shell.HOME, jlink)))
        .contains("[1, 0, 0, 1]", "[lagrange]");
  }

  @Test
  void theManualAndTheExampleNameThisVersion() throws Exception {
    for (String file :
        List.of(
            "README.md", "docs/command-line.md", "docs/embedding.md", "examples/plugin/pom.xml")) {
      assertThat(
              Pattern.compile("crossfoot[-a-z.:>]*(\\d+\\.\\d+\\.\\d+)")
                  .matcher(Files.readString(Shell.ROOT.resolve(file)))
                  .results()
                  .map(found -> found.group(1)))
          .as(file)
          .containsOnly(Shell.VERSION);
    }
  }

  @Test
  @Tag("slow")
  void aProjectOnCoreAndLagrangeNeedsNoOtherJarButJSpecify() throws Exception {
    writeApp("", "core", "lagrange");
    String log =
        maven(
            "app",
            "compile org.codehaus.mojo:exec-maven-plugin:3.6.4:exec -Dexec.executable=echo"
                + " -Dexec.args='jars %classpath'");
    String jars = log.lines().filter(line -> line.startsWith("jars ")).findFirst().orElseThrow();
    assertThat(
            Pattern.compile("([a-z-]+)-[\\d.]+\\.jar")
                .matcher(jars)
                .results()
                .map(jar -> jar.group(1)))
        .containsExactlyInAnyOrder("crossfoot-core", "crossfoot-lagrange", "jspecify");
    assertThat(Shell.succeed(folder, "java -cp '" + jars.substring("jars ".length()) + "' app.App"))
        .contains("[1, 0, 0, 1]");
  }

  @Test
  @Tag("slow")
  void runningOutOfHeapSaysHowToGiveMore() throws Exception {
    Shell.Ran ran =
        Shell.run(
            folder,
            COMMAND
                + "generate uniform 80x80x50 -o big.csv; JAVA_OPTS=-Xmx16m "
                + COMMAND
                + "round big.csv");
    assertThat(ran.code()).isEqualTo(2);
    assertThat(ran.output()).contains("JAVA_OPTS=-Xmx").doesNotContain("\tat ");
  }

  @Test
  @Tag("slow")
  void theExampleOfANewPathRuleNeedsOnlyWhatIsExported() throws Exception {
    Files.writeString(
        folder.resolve("module-info.java"),
        "module paths { requires dev.crossfoot.network; requires static org.jspecify; }");
    String jars =
        Shell.jars(
            "crossfoot-core", "crossfoot-network", "jgrapht-core", "jheaps", "apfloat", "jspecify");
    Path examples = Shell.ROOT.resolve("examples");
    String output =
        Shell.succeed(
            folder,
            "cp '%1$s' .; javac -p %2$s -d out *.java; java -p out:%2$s -m paths/example.paths.WidestPaths '%3$s'"
                .formatted(
                    examples.resolve("paths/src/example/paths/WidestPaths.java"),
                    jars,
                    examples.resolve("three-parts.net")));
    assertThat(output)
        .startsWith("3 along [[south]")
        .contains("complete at 21, of a maximum of 21");
  }
}
