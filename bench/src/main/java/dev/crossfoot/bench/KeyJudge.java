package dev.crossfoot.bench;

import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.sheet.grid.Grid;
import dev.crossfoot.sheet.grid.TextGrid;
import dev.crossfoot.sheet.grid.WorkbookFormat;
import dev.crossfoot.sheet.io.Format;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Judges a rounded sheet by its key: every amount is at its floor or ceiling, what added up still
 * does, and no other number has changed.
 */
final class KeyJudge {
  private static final double NOISE = 1e-6;
  private static final int DEEPEST_NESTING = 8;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");

  private final SheetKey key;
  private final Map<Long, BigDecimal> original;
  private final Map<Long, BigDecimal> amounts;
  private final List<List<SheetKey.Term>> sums;

  /** How far each total may lie from its innermost parts, through the original's own rounding. */
  private final Map<Long, Double> slack = new HashMap<>();

  KeyJudge(SheetKey key) throws IOException {
    this.key = key;
    original = numbersIn(Files.readAllBytes(key.file));
    amounts = new HashMap<>(original);
    amounts.keySet().retainAll(key.fields("amounts"));
    key.fields("free").forEach(amounts::remove);
    sums = key.sums("sum", amounts);
    List<List<SheetKey.Term>> all =
        Stream.concat(sums.stream(), key.sums("far", amounts).stream()).toList();
    for (int pass = 0; pass < DEEPEST_NESTING; pass++) {
      for (List<SheetKey.Term> sum : all) {
        double inner =
            sum.stream().skip(1).mapToDouble(part -> slack.getOrDefault(part.field(), 0.0)).sum();
        slack.merge(
            sum.get(0).field(), SheetKey.gap(sum, amounts).doubleValue() + inner, Math::max);
      }
    }
  }

  /** What is wrong in a rounded copy, by field. */
  Map<Long, String> faultsIn(byte[] copy) {
    Map<Long, BigDecimal> after = numbersIn(copy);
    double base = key.number("--base").doubleValue();
    double factor =
        key.number("--multiply-by").doubleValue() / key.number("--divide-by").doubleValue();
    Set<Long> free = key.fields("free");
    Set<Long> nearest = key.fields("nearest");
    Map<Long, String> faults = new TreeMap<>();
    original.forEach(
        (field, old) -> {
          BigDecimal now = after.get(field);
          double steps = now == null ? Double.NaN : now.doubleValue() / base;
          double reach =
              nearest.contains(field)
                  ? 0.5 + NOISE
                  : 1 - NOISE + slack.getOrDefault(field, 0.0) * factor / base;
          if (!amounts.containsKey(field)) {
            if (!free.contains(field)
                && !(Math.abs(steps * base - old.doubleValue())
                    <= 1e-14 * Math.abs(old.doubleValue()))) {
              faults.put(field, "changed from " + old.toPlainString() + " to " + now);
            }
          } else if (!(Math.abs(steps - Math.rint(steps)) <= NOISE + 1e-15 * Math.abs(steps))) {
            faults.put(field, "is not rounded: " + now);
          } else if (Math.abs(steps - old.doubleValue() * factor / base) > reach) {
            faults.put(field, "went from " + old.toPlainString() + " to " + now);
          }
        });
    sums.stream()
        .filter(sum -> SheetKey.gap(sum, after).doubleValue() > NOISE * base)
        .forEach(sum -> faults.putIfAbsent(sum.get(0).field(), "is not the sum of its parts"));
    return faults;
  }

  /** Keys name encodings as Python does. */
  private static Charset charset(String name) {
    return Charset.forName(
        name.replace("-sig", "").replace("latin-1", "latin1").replace("mac_", "mac"));
  }

  private Map<Long, BigDecimal> numbersIn(byte[] bytes) {
    String name = key.file.toString();
    String[] csv = key.said("csv").stream().findFirst().orElse("utf-8 , .").split("\\s+", -1);
    Grid grid =
        Format.of(name).filter(Format::isWorkbook).isPresent()
            ? WorkbookFormat.load().read(name, bytes, key.said("sheet"), share -> {}).get(0)
            : TextGrid.read(
                name,
                bytes,
                charset(csv[0]),
                csv[1].equals("tab") ? '\t' : csv[1].charAt(0),
                share -> {});
    Map<Long, BigDecimal> numbers = new HashMap<>();
    for (int row = 0; row < grid.rows(); row++) {
      for (int column = 0; column < grid.usedWidth(row); column++) {
        BigDecimal stored = grid.number(row, column);
        String bare =
            grid.text(row, column)
                .replaceAll("(?U)[\\s$€£%'" + (csv[2].equals(".") ? ",]" : ".]"), "")
                .replace(csv[2], ".")
                .replace('−', '-')
                .replaceFirst("^\\((.+)\\)$|^(.+)-$", "-$1$2");
        if (stored != null || NUMBER.matcher(bare).matches()) {
          numbers.put(Addresses.key(row, column), stored != null ? stored : new BigDecimal(bare));
        }
      }
    }
    return numbers;
  }
}
