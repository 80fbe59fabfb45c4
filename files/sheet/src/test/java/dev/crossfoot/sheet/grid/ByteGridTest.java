package dev.crossfoot.sheet.grid;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.crossfoot.sheet.number.PlainNumber;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The quick reader of regular files must agree with FastCSV's on every file that it takes. */
class ByteGridTest {
  private static final List<String> FIELDS =
      List.of(
          "",
          "",
          "a",
          "b c",
          " x ",
          "é",
          "12",
          "-3.50",
          "007",
          "1,5",
          ".5",
          "5.",
          "-",
          "1e3",
          "0.000000000000000000000000000000001",
          "123456789012345678901",
          "\"q\"",
          "\"\"",
          "\"4.25\"",
          "\"a,b;c\"",
          "\"say \"\"so\"\"\"",
          "\"\"\"\"");
  private static final List<String> IRREGULAR =
      List.of("6\" pipe", "\"two\nlines\"", " \"padded\"", "\"a\"b", "cr\rinside");

  private static String text(Random random, boolean regular) {
    String delimiter = List.of(",", ";", "\t").get(random.nextInt(3));
    String newline = random.nextBoolean() ? "\n" : "\r\n";
    List<String> lines =
        new ArrayList<>(random.nextInt(5) == 0 ? List.of("sep=" + delimiter) : List.of());
    lines.add("k" + delimiter + "1");
    for (int row = random.nextInt(6); row > 0; row--) {
      lines.add(
          random
              .ints(random.nextInt(5), 0, FIELDS.size())
              .mapToObj(FIELDS::get)
              .collect(Collectors.joining(delimiter)));
    }
    if (!regular) {
      lines.add(IRREGULAR.get(random.nextInt(IRREGULAR.size())) + delimiter + "x");
    }
    return String.join(newline, lines) + (random.nextBoolean() ? newline : "");
  }

  private static Edits edits(int rows, Random random) {
    int lastRow = random.nextInt(rows);
    return new Edits() {
      @Override
      public Field replacement(int row, int column) {
        return (row + column) % 3 == 0 ? Field.label(row % 2 == 0 ? "1,5;\t" : "né") : null;
      }

      @Override
      public boolean isConcurrent() {
        return true;
      }

      @Override
      public int lastColumn() {
        return 1;
      }

      @Override
      public List<Field> newFields(int row) {
        return List.of(Field.label("new " + row));
      }

      @Override
      public int lastRow() {
        return lastRow;
      }

      @Override
      public List<List<Field>> newRows() {
        return List.of(
            List.of(Field.label("Total"), Field.label("\"")),
            List.of(Field.EMPTY, Field.label("9")));
      }
    };
  }

  private static byte[] rewritten(Grid grid, Edits edits) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    grid.rewrite(edits, ".csv", out);
    return out.toByteArray();
  }

  private static List<String> fieldsOf(Grid grid) {
    return IntStream.range(0, grid.rows())
        .mapToObj(
            row ->
                grid.place(row).line()
                    + ":"
                    + grid.width(row)
                    + IntStream.rangeClosed(0, grid.width(row))
                        .mapToObj(column -> grid.text(row, column))
                        .toList())
        .toList();
  }

  private static void assertAgree(byte[] bytes, Charset charset, Random random) throws IOException {
    Encoding encoding = Encoding.detect(bytes, charset);
    Grid general = CsvGrid.of("f", bytes, encoding, null, share -> {});
    Optional<Grid> regular = ByteGrid.of("f", bytes, encoding, null, share -> {});
    String text = new String(bytes, 0, Math.min(300, bytes.length), charset);
    assertThat(regular).as(text).isPresent();
    Grid quick = regular.orElseThrow();
    assertThat(fieldsOf(quick)).as(text).isEqualTo(fieldsOf(general));
    int[] rows = IntStream.range(0, quick.rows()).toArray();
    for (int column = 0; column < 3; column++) {
      Labels labels = quick.labels(rows, column);
      for (int row : rows) {
        String field = general.text(row, column);
        long number = quick.plainNumber(row, column, '.');
        if (!labels.get(row).equals(field)
            || (number != PlainNumber.NONE
                && !PlainNumber.value(number).toString().equals(new BigDecimal(field).toString()))
            || (quick.startsFilled(row) && general.text(row, 0).isBlank())) {
          throw new AssertionError("row " + row + ", column " + column + " of " + text);
        }
      }
    }
    Edits edits = edits(quick.rows(), random);
    assertThat(Arrays.mismatch(rewritten(quick, edits), rewritten(general, edits)))
        .as(text)
        .isEqualTo(-1);
  }

  @Test
  void readsAndWritesRegularFilesAsTheGeneralReaderDoes() throws IOException {
    for (int seed = 0; seed < 600; seed++) {
      Random random = new Random(seed);
      Charset charset = seed % 3 == 0 ? Charset.forName("windows-1252") : UTF_8;
      String text = text(random, true);
      assertAgree(((seed % 3 == 1 ? "\ufeff" : "") + text).getBytes(charset), charset, random);
    }
  }

  @Test
  void leavesOtherFilesToTheGeneralReader() {
    for (int seed = 0; seed < 100; seed++) {
      byte[] bytes = text(new Random(seed), false).getBytes(UTF_8);
      assertThat(ByteGrid.of("f", bytes, Encoding.detect(bytes, null), null, share -> {}))
          .as("seed %d", seed)
          .isEmpty();
    }
    byte[] broken = {'k', ',', '1', '\n', (byte) 0xe9, ',', '2'};
    assertThat(ByteGrid.of("f", broken, Encoding.detect(broken, UTF_8), null, share -> {}))
        .isEmpty();
  }

  @Test
  void agreesAcrossChunksAndWithMoreLabelsThanTwoBytesCount() throws IOException {
    String text =
        IntStream.range(0, 70_000)
            .mapToObj(row -> "r" + row + ",\"g" + row % 300 + "\"," + row % 997 + ".5\r\n")
            .collect(Collectors.joining());
    assertAgree(text.getBytes(UTF_8), UTF_8, new Random(1));
  }
}
