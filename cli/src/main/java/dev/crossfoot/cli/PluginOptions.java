package dev.crossfoot.cli;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.InvalidInputException;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where solvers come from. */
final class PluginOptions {
  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description = "Also use the solvers in this folder's jars.")
  @Nullable Path folder;

  Crossfoot load() {
    if (folder == null) {
      return Crossfoot.load();
    }
    try (Stream<Path> files = Files.list(folder)) {
      List<URL> jars = new ArrayList<>();
      for (Path jar : files.filter(file -> file.toString().endsWith(".jar")).sorted().toList()) {
        requireJar(jar);
        jars.add(jar.toUri().toURL());
      }
      if (jars.isEmpty()) {
        throw new InvalidInputException(
            "--plugins " + folder + " holds no .jar file; put the plugin's jar there");
      }
      return Crossfoot.load(
          new URLClassLoader(jars.toArray(URL[]::new), Crossfoot.class.getClassLoader()));
    } catch (IOException e) {
      throw new InvalidInputException(
          "--plugins "
              + folder
              + " is no folder that can be read; name the folder that holds the jars",
          e);
    }
  }

  private static void requireJar(Path jar) {
    try {
      new ZipFile(jar.toFile()).close();
    } catch (IOException e) {
      throw new InvalidInputException(
          jar + " is damaged or is no jar; build it again, or remove it", e);
    }
  }
}
