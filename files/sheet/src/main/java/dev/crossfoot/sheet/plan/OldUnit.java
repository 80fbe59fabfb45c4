package dev.crossfoot.sheet.plan;

import dev.crossfoot.Rules;
import dev.crossfoot.sheet.grid.Conversion;
import dev.crossfoot.sheet.layout.Fields;
import dev.crossfoot.sheet.layout.Layout;
import dev.crossfoot.sheet.layout.Meaning;
import dev.crossfoot.sheet.layout.Settings;
import dev.crossfoot.sheet.layout.Wording;
import dev.crossfoot.sheet.layout.Words;
import dev.crossfoot.sheet.message.Message;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells of a heading that may name the unit which the amounts had before they were converted. */
final class OldUnit {
  private static final Pattern IN_BRACKETS = Pattern.compile("[(\\[（]([^)\\]）]+)[)\\]）]");
  private static final int MOST_ROWS = 200;

  private OldUnit() {}

  static Optional<Message> note(Layout layout, Settings settings, Rules rules) {
    if (!Conversion.of(rules).changesUnit()
        && settings.multiplierColumn == null
        && settings.divisorColumn == null) {
      return Optional.empty();
    }
    Fields fields = layout.fields;
    return layout.others.stream()
        .limit(MOST_ROWS)
        .boxed()
        .flatMap(
            row ->
                IntStream.of(fields.filled(row))
                    .filter(column -> namesAUnit(fields.text(row, column)))
                    .mapToObj(
                        column ->
                            Message.of(
                                "Note: "
                                    + Words.quote(fields.text(row, column))
                                    + " in "
                                    + fields.grid().place(row, column).words()
                                    + " may still name the old unit. Headings are not changed, so"
                                    + " correct it in the output.")))
        .findFirst();
  }

  private static boolean namesAUnit(String text) {
    Wording words = new Wording(text);
    return words.has(Meaning.MAGNITUDE)
        || words.hasCurrency()
        || text.matches("(?s).*(?<![\\d.,])000.*")
        || IN_BRACKETS
            .matcher(text)
            .results()
            .anyMatch(part -> !part.group(1).contains("%") && Words.namesAUnit(part.group(1)));
  }
}
