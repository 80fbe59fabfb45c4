package dev.crossfoot.bench;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.crossfoot.Rules;
import dev.crossfoot.Table;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One line of a folder's {@code cases.tsv}.
 *
 * @param name the table's path in the folder, with or without {@code .csv}
 * @param options its options for the command line
 * @param bestError the least error known, or NaN
 * @param file its tidy file
 */
record Case(String name, List<String> options, double bestError, Path file) {
  static List<Case> in(Path folder, String pattern) throws IOException {
    List<List<String>> rows =
        Files.readAllLines(folder.resolve("cases.tsv")).stream()
            .map(line -> List.of(line.split("\t", -1)))
            .toList();
    int best = rows.get(0).indexOf("best_error");
    return rows.stream()
        .skip(1)
        .filter(row -> Pattern.compile(pattern).matcher(row.get(0)).find())
        .map(
            row ->
                new Case(
                    row.get(0),
                    row.get(1).isBlank() ? List.of() : List.of(row.get(1).split(" ", -1)),
                    row.get(best).isEmpty() ? Double.NaN : Double.parseDouble(row.get(best)),
                    folder.resolve(row.get(0).endsWith(".csv") ? row.get(0) : row.get(0) + ".csv")))
        .toList();
  }

  private Stream<String> option(String flag) {
    return IntStream.range(1, options.size())
        .filter(i -> options.get(i - 1).equals(flag))
        .mapToObj(options::get);
  }

  Rules rules() {
    Function<String, BigDecimal> number =
        flag -> new BigDecimal(option(flag).findFirst().orElse("1"));
    return Rules.standard()
        .base(number.apply("--base"))
        .divideBy(number.apply("--divide-by"))
        .multiplyBy(number.apply("--multiply-by"));
  }

  Table table() throws IOException {
    try (CsvReader<CsvRecord> reader = CsvReader.builder().ofCsvRecord(file)) {
      Iterator<CsvRecord> rows = reader.iterator();
      List<String> header = rows.next().getFields();
      int keys = header.size() - 1;
      Table.Builder table = Table.builder(header.subList(0, keys));
      option("--nest").forEach(nest -> table.nest(nest.split("/", -1)));
      rows.forEachRemaining(
          row ->
              table.add(
                  new BigDecimal(row.getField(keys)),
                  row.getFields().subList(0, keys).toArray(String[]::new)));
      return table.build();
    }
  }
}
