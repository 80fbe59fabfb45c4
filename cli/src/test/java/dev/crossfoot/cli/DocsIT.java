package dev.crossfoot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every console block and Java block of the manual, and compares what the blocks show. */
class DocsIT {
  @TempDir Path folder;

  static Stream<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Shell.ROOT.resolve("docs"))) {
      return Stream.concat(
          Stream.of(Shell.ROOT.resolve("README.md")),
          docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList()
          .stream();
    }
  }

  private static List<String> blocks(Path page, String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(page))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("pages")
  @Tag("slow")
  void commandsPrintWhatThePageShowsAndLinksLeadSomewhere(Path page) throws Exception {
    Files.createSymbolicLink(folder.resolve("crossfoot"), Shell.ROOT.resolve("crossfoot"));
    Files.createSymbolicLink(folder.resolve("examples"), Shell.ROOT.resolve("examples"));
    for (String block : blocks(page, "console")) {
      for (String step : block.substring(2).split("(?m)^\\$ ", -1)) {
        List<String> lines = step.lines().toList();
        Shell.Ran ran = Shell.run(folder, lines.get(0));
        assertThat(ran.code())
            .as(lines.get(0) + "\n" + ran.output())
            .isEqualTo(step.contains("infeasible:") ? 3 : step.contains("not balanced:") ? 1 : 0);
        lines.stream()
            .skip(1)
            .filter(line -> !line.equals("..."))
            .forEach(line -> assertThat(ran.output().lines()).as(lines.get(0)).contains(line));
      }
    }
    Pattern.compile("]\\(([^)#]+)")
        .matcher(Files.readString(page))
        .results()
        .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
  }

  @Test
  void javaBlocksRunAndPrintWhatTheirCommentsSay() throws Exception {
    StringBuilder source =
        new StringBuilder(
            "import dev.crossfoot.*; import dev.crossfoot.spi.*; import dev.crossfoot.network.*;"
                + " import dev.crossfoot.network.generate.*; import dev.crossfoot.sheet.*; import"
                + " dev.crossfoot.sheet.message.*; import java.nio.file.*; import java.math.*;"
                + " import java.time.*; import java.util.*;\n");
    source.append("public class Blocks { public static void main(String[] args) {\n");
    for (Path page : pages().toList()) {
      blocks(page, "java").forEach(block -> source.append("{\n").append(block).append("}\n"));
    }
    Files.writeString(folder.resolve("Blocks.java"), source.append("} }"));
    List<String> promised =
        Pattern.compile("println.*; // (.*)")
            .matcher(source)
            .results()
            .map(comment -> comment.group(1))
            .toList();
    String jars = "'" + Shell.HOME.resolve("lib") + "/*'";
    Files.createSymbolicLink(folder.resolve("examples"), Shell.ROOT.resolve("examples"));
    assertThat(promised).isNotEmpty();
    assertThat(
            Shell.succeed(folder, "java -cp " + jars + " Blocks.java 2>errors || cat errors")
                .lines())
        .containsExactlyElementsOf(promised);
  }
}
