package dev.crossfoot.workbook;

import com.google.auto.service.AutoService;
import org.apache.logging.log4j.simple.SimpleLoggerContextFactory;
import org.apache.logging.log4j.spi.Provider;

/**
 * POI logs through Log4j's API, which complains if it has no provider. This one prints only errors,
 * and any other that a program has ranks above it.
 */
@AutoService(Provider.class)
public final class QuietLogging extends Provider {
  /** Called by the service loader. */
  public QuietLogging() {
    super(-1, CURRENT_VERSION, SimpleLoggerContextFactory.class);
  }
}
