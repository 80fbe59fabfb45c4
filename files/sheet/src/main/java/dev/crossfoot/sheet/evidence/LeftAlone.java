package dev.crossfoot.sheet.evidence;

import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.sheet.grid.Area;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/**
 * Numbers that are no amounts, and stay as they are.
 *
 * @param area where they stand
 * @param role what they are
 * @param reason why, in a few words
 */
public record LeftAlone(Area area, Role role, String reason) {
  private static final String IN_A_HEADING = "in a header, title or note";

  /** Gathers fields one by one into areas. */
  public static final class Gatherer {
    private final Map<Map.Entry<Role, String>, LongStream.Builder> fields = new LinkedHashMap<>();

    /** Adds a field. */
    public void add(int row, int column, Role role, String reason) {
      fields
          .computeIfAbsent(Map.entry(role, reason), any -> LongStream.builder())
          .add(Addresses.key(row, column));
    }

    /** Adds a field of a header, a title or a note. */
    public void addHeading(int row, int column) {
      add(row, column, Role.CODE, IN_A_HEADING);
    }

    /** The areas. It may be called once. */
    public List<LeftAlone> areas() {
      List<LeftAlone> areas = new ArrayList<>();
      fields.forEach(
          (why, keys) ->
              Addresses.cover(keys.build().toArray())
                  .forEach(area -> areas.add(new LeftAlone(area, why.getKey(), why.getValue()))));
      return areas;
    }
  }

  /** Whether they are in the body of a table, and not in a header, a title or a note. */
  public boolean isInTheBody() {
    return !reason.equals(IN_A_HEADING);
  }
}
