package dev.crossfoot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs real processes for the tests of the packaged product. */
final class Shell {
  record Ran(int code, String output) {}

  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  static final Path HOME = ROOT.resolve("cli/target/crossfoot");
  static final String VERSION = System.getProperty("crossfoot.version");

  private Shell() {}

  static Ran run(Path folder, String script) throws IOException, InterruptedException {
    Path log = Files.createTempFile("crossfoot", ".log");
    // The script goes in as bytes, which spares its letters the locale of this process.
    Path file = Files.writeString(Files.createTempFile("crossfoot", ".sh"), script);
    ProcessBuilder builder =
        new ProcessBuilder("sh", file.toString())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder
        .environment()
        .merge("PATH", System.getProperty("java.home") + "/bin", (rest, java) -> java + ":" + rest);
    // These processes are too short to repay the optimising compiler.
    Stream.of("JAVA_OPTS", "MAVEN_OPTS")
        .forEach(
            options ->
                builder
                    .environment()
                    .merge(options, "-XX:TieredStopAtLevel=1", (own, more) -> own + " " + more));
    Process process = builder.start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as(script).isTrue();
      return new Ran(process.exitValue(), Files.readString(log));
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      Files.delete(log);
      Files.delete(file);
    }
  }

  static String succeed(Path folder, String script) throws IOException, InterruptedException {
    Ran ran = run(folder, "set -e\n" + script);
    assertThat(ran.code).as("%s%n%s", script, ran.output).isZero();
    return ran.output;
  }

  /** Packaged jars, by their names without the extension, as a quoted path for Java. */
  static String jars(String... names) {
    return Stream.of(names)
        .map(name -> HOME.resolve("lib/" + name + ".jar").toString())
        .collect(Collectors.joining(":", "'", "'"));
  }
}
