package dev.crossfoot.sheet.madeup;

import dev.crossfoot.sheet.madeup.KeyedSheet.Amount;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Kinds of seeded sheets. Their names and labels mean nothing, so only the numbers can tell. */
public enum SheetKind {
  INVOICE {
    @Override
    void fill(KeyedSheet sheet, Random random, int rows) {
      sheet.row("ka", "ke", "ki", "ko");
      List<Amount> lines = new ArrayList<>();
      while (lines.size() < rows) {
        BigDecimal quantity = BigDecimal.valueOf(2 + random.nextInt(40));
        BigDecimal price = BigDecimal.valueOf(150 + random.nextInt(20_000), 2);
        lines.add(new Amount(quantity.multiply(price)));
        sheet.row(label(lines.size()), quantity, price, lines.get(lines.size() - 1));
      }
      sheet.row("Zuzu", "", "", sheet.total(lines));
    }
  },
  LEDGER {
    @Override
    void fill(KeyedSheet sheet, Random random, int rows) {
      sheet.row("ka", "ke", "ki", "ko", "ku");
      for (int account = 0; sheet.rows.size() < rows; account++) {
        Amount balance = money(random);
        sheet.row(label(account), "Zuzu", "", "", balance);
        for (int left = 4 + random.nextInt(8); left > 0; left--) {
          Amount moved = money(random);
          boolean in = random.nextBoolean();
          balance =
              in
                  ? sheet.total(List.of(balance, moved))
                  : sheet.total(List.of(balance), List.of(moved));
          sheet.row(
              label(account), label(sheet.rows.size()), in ? moved : "", in ? "" : moved, balance);
        }
      }
    }
  },
  JOURNAL {
    @Override
    void fill(KeyedSheet sheet, Random random, int rows) {
      sheet.row("ka", "ke", "ki", "ko");
      Object unused = random.nextBoolean() ? "" : BigDecimal.ZERO;
      for (int entry = 1; sheet.rows.size() < rows; entry++) {
        List<Amount> debits =
            IntStream.rangeClosed(0, random.nextInt(3)).mapToObj(any -> money(random)).toList();
        for (Amount debit : debits) {
          sheet.row("J" + entry, label(random.nextInt(30)), debit, unused);
        }
        sheet.row("J" + entry, label(30 + random.nextInt(5)), unused, sheet.total(debits));
      }
    }
  },
  ROLL_FORWARD {
    @Override
    void fill(KeyedSheet sheet, Random random, int rows) {
      sheet.row("ka", "ke", "ki", "ko", "ku", "ky");
      while (sheet.rows.size() < rows) {
        Amount opening = money(random);
        List<Amount> moves =
            IntStream.range(0, 3)
                .mapToObj(
                    any -> random.nextInt(3) == 0 ? new Amount(BigDecimal.ZERO) : money(random))
                .toList();
        Amount closing = sheet.total(List.of(opening, moves.get(0)), moves.subList(1, 3));
        sheet.row(
            label(sheet.rows.size()), opening, moves.get(0), moves.get(1), moves.get(2), closing);
      }
    }
  },
  CODED_TOTALS {
    @Override
    void fill(KeyedSheet sheet, Random random, int rows) {
      sheet.row("ka", "ke", "ko");
      for (int place = 0; sheet.rows.size() < Math.max(rows, 60); place++) {
        List<Amount> parts =
            IntStream.range(0, 3)
                .mapToObj(any -> new Amount(BigDecimal.valueOf(1 + random.nextInt(40))))
                .toList();
        sheet.row(label(place), "QZ", sheet.total(parts));
        for (int part = 0; part < parts.size(); part++) {
          sheet.row(label(place), List.of("BX", "KW", "VG").get(part), parts.get(part));
        }
      }
    }
  },
  OF_WHICH {
    @Override
    void fill(KeyedSheet sheet, Random random, int rows) {
      sheet.row("ka", "ke", "ki", "ko");
      while (sheet.rows.size() < rows) {
        List<List<Amount>> lines = new ArrayList<>();
        for (int line = 0; line < 4; line++) {
          List<Amount> own = List.of(money(random), money(random), money(random));
          lines.add(own);
          sheet.row(label(sheet.rows.size()), own.get(0), own.get(1), own.get(2));
          if (line == 1) {
            sheet.row(
                label(sheet.rows.size()),
                partOf(own.get(0), random),
                partOf(own.get(1), random),
                partOf(own.get(2), random));
          }
        }
        List<Amount> totals =
            IntStream.range(0, 3)
                .mapToObj(at -> sheet.total(lines.stream().map(own -> own.get(at)).toList()))
                .toList();
        sheet.row(label(sheet.rows.size()), totals.get(0), totals.get(1), totals.get(2));
      }
    }
  },
  SHARES {
    @Override
    void fill(KeyedSheet sheet, Random random, int rows) {
      sheet.row("ka", "ke", "ki", "ko", "ku");
      while (sheet.rows.size() < rows) {
        Amount one = new Amount(BigDecimal.valueOf(1 + random.nextInt(9_000)));
        Amount other = new Amount(BigDecimal.valueOf(1 + random.nextInt(9_000)));
        Amount both = sheet.total(List.of(one, other));
        sheet.row(
            label(sheet.rows.size()),
            one,
            other,
            both,
            one.value.movePointRight(2).divide(both.value, 1, RoundingMode.HALF_UP));
      }
    }
  };

  abstract void fill(KeyedSheet sheet, Random random, int rows);

  /** A sheet of about so many rows. */
  public KeyedSheet make(int seed, int rows) {
    KeyedSheet sheet = new KeyedSheet(this == CODED_TOTALS ? 5 : 100);
    fill(sheet, new Random(seed * 7919L + name().hashCode()), rows);
    return sheet;
  }

  private static Amount money(Random random) {
    return new Amount(BigDecimal.valueOf((long) Math.exp(8 + 7 * random.nextDouble()), 2));
  }

  private static Amount partOf(Amount whole, Random random) {
    return new Amount(
        whole
            .value
            .multiply(BigDecimal.valueOf(0.1 + 0.7 * random.nextDouble()))
            .setScale(2, RoundingMode.HALF_UP));
  }

  private static String label(int number) {
    StringBuilder name = new StringBuilder("Z");
    for (int rest = number * 37 % 100_003 + 100; rest > 0; rest /= 20) {
      name.append("aeiou".charAt(rest % 5)).append("bgwx".charAt(rest / 5 % 4));
    }
    return name.toString();
  }
}
