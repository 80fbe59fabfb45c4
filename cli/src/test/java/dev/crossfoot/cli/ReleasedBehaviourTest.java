package dev.crossfoot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crossfoot.Crossfoot;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/**
 * Holds every release's promises. Each folder under {@code released} was written by that release,
 * and is never changed afterwards.
 */
public class ReleasedBehaviourTest {
  /** This enum was released with the notice that it may gain constants. They go at its end. */
  private static final String MAY_GROW =
      "dev.crossfoot.sheet.message.Remedy$Option has the constants";

  @TempDir Path folder;

  static List<Path> releases() throws IOException {
    try (Stream<Path> folders = Files.list(Path.of("src/test/resources/released"))) {
      return folders.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void everyExportedMemberIsStillThere(Path release) throws Exception {
    List<Path> modules =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(entry -> entry.matches(".*(crossfoot-[^/\\\\]*\\.jar|[/\\\\]classes)"))
            .map(Path::of)
            .toList();
    Set<String> facts = Signatures.of(modules);
    assertThat(Files.readAllLines(release.resolve("api.txt")))
        .filteredOn(fact -> !facts.contains(fact))
        .allMatch(
            fact ->
                fact.startsWith(MAY_GROW)
                    && facts.stream().anyMatch(now -> now.startsWith(fact.replace("]", ","))));
  }

  /** A plugin's interface before it gains a method. */
  public interface Before {
    void solve();
  }

  /** The same after. */
  public interface After {
    void solve();

    void more();
  }

  @Test
  void aNewAbstractMethodCountsAsABreak() {
    List<String> after =
        Signatures.of(After.class).stream().map(fact -> fact.replace("After", "Before")).toList();
    assertThat(Signatures.of(Before.class).stream().filter(fact -> !after.contains(fact)))
        .singleElement()
        .asString()
        .endsWith("is extended by writing [solve]");
    assertThat(Signatures.of(Crossfoot.class)).anyMatch(fact -> fact.contains(" load()"));
  }

  @ParameterizedTest
  @MethodSource("releases")
  void everyCommandAndFlagIsStillThere(Path release) throws IOException {
    OutputStream nowhere = OutputStream.nullOutputStream();
    CommandLine root =
        CrossfootCommand.create(
            new Terminal(InputStream.nullInputStream(), nowhere, nowhere, false), "");
    List<String> flags = new ArrayList<>();
    for (CommandLine command :
        Stream.concat(Stream.of(root), root.getSubcommands().values().stream()).toList()) {
      command
          .getCommandSpec()
          .optionsMap()
          .forEach(
              (name, option) ->
                  flags.add(
                      command.getCommandName()
                          + " "
                          + name
                          + (option.arity().max() > 0 ? " VALUE" : "")));
    }
    assertThat(flags).containsAll(Files.readAllLines(release.resolve("flags.txt")));
  }

  @Test
  void theCodeForAFaultInCrossfootStays() {
    assertThat(CrossfootCommand.INTERNAL_FAULT).isEqualTo(70);
  }

  /** The commands are those of the release's manual, and others that read what it stored. */
  @ParameterizedTest
  @MethodSource("releases")
  void commandsEndWithTheSameCodeStatusErrorAndReportFields(Path release) throws IOException {
    try (Stream<Path> files = Files.list(release.resolve("files"))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
    Cli cli = new Cli(folder);
    for (String line : Files.readAllLines(release.resolve("commands.tsv"))) {
      List<String> expected = List.of(line.split("\t", -1));
      Files.writeString(cli.path("report.json"), "");
      Cli.Ran ran = cli.run(expected.get(0));
      String said = ran.out() + ran.err();
      assertThat(String.valueOf(ran.code())).as(line + "\n" + said).isEqualTo(expected.get(1));
      assertThat(found("(?m)^(\\w+|not balanced):|rror is ([\\d.]+) steps", said))
          .as(line)
          .containsAll(words(expected.get(2)));
      assertThat(found("\"(\\w+)\"(?= :)|: \"(\\w+)\"", Files.readString(cli.path("report.json"))))
          .as(line)
          .containsAll(words(expected.get(3)));
    }
  }

  private static List<String> words(String list) {
    return list.isEmpty() ? List.of() : List.of(list.split(",", -1));
  }

  private static List<String> found(String pattern, String text) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(match -> match.group(1) != null ? match.group(1) : match.group(2))
        .toList();
  }
}
