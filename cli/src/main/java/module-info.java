import org.jspecify.annotations.NullMarked;

/**
 * The {@code crossfoot} command. It exports nothing: its flags, exit codes and report are its API.
 */
@NullMarked
module dev.crossfoot.cli {
  requires dev.crossfoot.core;
  requires dev.crossfoot.network;
  requires dev.crossfoot.sheet;
  requires com.fasterxml.jackson.core;
  requires info.picocli;
  requires java.management;

  opens dev.crossfoot.cli to
      info.picocli;
}
