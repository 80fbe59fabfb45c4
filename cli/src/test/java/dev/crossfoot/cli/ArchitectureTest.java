package dev.crossfoot.cli;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The modules' boundaries. Each rule is also shown to fail, on a class compiled to break it. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.crossfoot");
  private static final String ROOT = "dev\\.crossfoot";
  private static final String EVERYWHERE =
      "java\\..*|org\\.jspecify.*|com\\.google\\.auto\\.service|" + ROOT + "(\\.spi)?";
  private static final String NETWORK = ROOT + "\\.network.*|org\\.jgrapht.*";

  @TempDir Path folder;

  private JavaClasses compile(String... packagesAndBodies) throws IOException {
    List<String> args =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                folder.toString()));
    for (int i = 0; i < packagesAndBodies.length; i += 2) {
      String source =
          "package dev.crossfoot%s; public class Bad%d { %s }"
              .formatted(packagesAndBodies[i], i, packagesAndBodies[i + 1]);
      args.add(Files.writeString(folder.resolve("Bad" + i + ".java"), source).toString());
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler().run(null, null, null, args.toArray(String[]::new)))
        .isZero();
    return new ClassFileImporter().importPath(folder);
  }

  private static void holdsButFailsOn(ArchRule rule, JavaClasses bad) {
    rule.check(PRODUCT);
    assertThat(rule.evaluate(bad).hasViolation()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          (\\.(spi|bulk|exact|table|model|problem.*|run|conflict|convert|random|spread|simplex))?; ''; ''; dev.crossfoot.network.Arc
          \\.network.*; .network; SIMPLEX|org\\.jgrapht.*; dev.crossfoot.flow.FlowSolver
          \\.labeling; .labeling; NETWORK; dev.crossfoot.gomory.GomorySolver
          \\.flow; .flow; NETWORK; dev.crossfoot.lagrange.LagrangeSolver
          \\.minimize; .minimize; NETWORK; dev.crossfoot.labeling.LabelingSolver
          \\.gomory; .gomory; SIMPLEX; dev.crossfoot.network.Arc
          \\.dissertation; .dissertation; ''; dev.crossfoot.labeling.LabelingSolver
          \\.exhaustive; .exhaustive; ''; dev.crossfoot.run.StopSignal
          \\.lagrange; .lagrange; ''; com.google.ortools.Loader
          \\.ortools; .ortools; com\\.google\\.(ortools|protobuf).*|com\\.sun\\.jna; dev.crossfoot.lagrange.LagrangeSolver
          \\.testkit; .testkit; org\\.junit.*; dev.crossfoot.exhaustive.ExhaustiveSolver
          \\.sheet.*; .sheet; dev\\.crossfoot\\.bulk|de\\.siegmar.*|org\\.mozilla.*|org\\.owasp.*; org.apache.poi.ss.usermodel.Cell
          \\.workbook.*; .workbook; dev\\.crossfoot\\.sheet\\.(grid|number|message)|org\\.apache.*|org\\.dhatim.*|com\\.ctc.*|org\\.codehaus.*|javax\\.xml.*; dev.crossfoot.sheet.layout.Fields
          \\.cli.*; .cli; dev\\.crossfoot\\.(network(\\.generate)?|sheet(\\.(io|message))?)|picocli|com\\.fasterxml.*; org.apache.poi.ss.usermodel.Cell
          """)
  void aModuleUsesOnlyWhatItMay(String packages, String sample, String mayUse, String mayNotUse)
      throws IOException {
    String allowed =
        String.join(
            "|",
            EVERYWHERE,
            ROOT + packages,
            mayUse.replace("NETWORK", NETWORK).replace("SIMPLEX", ROOT + "\\.simplex"));
    ArchRule rule =
        classes()
            .that(
                describe(
                    "are in the module",
                    (JavaClass type) -> type.getPackageName().matches(ROOT + packages)))
            .should()
            .onlyDependOnClassesThat(
                describe(
                    "it may use",
                    type ->
                        type.getBaseComponentType().isPrimitive()
                            || type.getPackageName().matches(allowed)));
    holdsButFailsOn(rule, compile(sample, mayNotUse + " field;"));
  }

  @Test
  void packagesHaveNoCycles() throws IOException {
    holdsButFailsOn(
        slices().matching("dev.(**)").should().beFreeOfCycles(),
        compile(".a", "dev.crossfoot.b.Bad2 b;", ".b", "dev.crossfoot.a.Bad0 a;"));
  }

  @Test
  void onlyTheCommandLinePrints() throws IOException {
    ArchRule rule =
        noClasses()
            .that()
            .resideOutsideOfPackage("dev.crossfoot.cli..")
            .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS);
    holdsButFailsOn(rule, compile(".lagrange", "void f() { System.out.println(); }"));
  }
}
