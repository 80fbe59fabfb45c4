package dev.crossfoot.table;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets an inner package make the exported table, whose constructor is private so that {@link
 * TableData} is no part of the API. The result is an object, as naming its class here would make a
 * cycle.
 */
public final class ExportedTables {
  private static volatile @Nullable Function<TableData, Object> constructor;

  private ExportedTables() {}

  /** The exported class calls this as it is loaded. */
  public static void register(Function<TableData, Object> tableOf) {
    constructor = tableOf;
  }

  /** The exported table with this data. Its class must have been loaded. */
  public static Object of(TableData data) {
    return requireNonNull(constructor).apply(data);
  }
}
