import org.jspecify.annotations.NullMarked;

/**
 * The {@code crossfoot} command. It exports nothing: its flags, exit codes and report are its API.
 */
@NullMarked
module dev.crossfoot.cli {
  requires dev.crossfoot.core;
  requires dev.crossfoot.network;
  requires com.fasterxml.jackson.core;
  requires de.siegmar.fastcsv;
  requires info.picocli;
  requires org.apache.commons.compress;
  requires org.apache.poi.ooxml;

  opens dev.crossfoot.cli to
      info.picocli;
}
