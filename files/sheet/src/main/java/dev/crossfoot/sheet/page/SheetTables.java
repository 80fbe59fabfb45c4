package dev.crossfoot.sheet.page;

import dev.crossfoot.sheet.grid.Addresses;
import dev.crossfoot.sheet.plan.Sentences;
import dev.crossfoot.sheet.plan.SheetMap;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes the sheets as they are laid out, with each amount's rounded and exact value. */
final class SheetTables {
  private static final int LONGEST_LABEL = 200;
  private static final int DEEPEST_INDENT = 24;

  private final SheetMap map;
  private final Subject subject;
  private final Scale scale;
  private final Map<Integer, List<SheetMap.Total>> sumsOf = new HashMap<>();
  private final Map<Integer, String> marks = new HashMap<>();
  private final Set<String> classesUsed = new HashSet<>();

  SheetTables(SheetMap map, Subject subject, Anchors anchors, Scale scale) {
    this.map = map;
    this.subject = subject;
    this.scale = scale;
    map.sums()
        .forEach(
            sum ->
                sumsOf.computeIfAbsent(sum.equation().total(), any -> new ArrayList<>(1)).add(sum));
    for (Finding finding : subject.findings()) {
      finding.items().stream()
          .filter(any -> !finding.mark().isEmpty())
          .flatMap(item -> anchors.sumOf(item).stream())
          .flatMapToInt(
              sum ->
                  sum.total() >= 0
                      ? IntStream.of(sum.total())
                      : finding.mark().equals(Finding.CONFLICT) ? sum.parts() : IntStream.empty())
          .forEach(id -> marks.put(id, finding.mark()));
    }
  }

  void write(Html html) {
    Html tables = new Html();
    for (int tab = 0; tab < map.tabs().size(); tab++) {
      writeTab(tab, tables);
    }
    html.open("section")
        .element(
            "h2",
            subject.spread() != null
                ? "The plan"
                : map.tabs().size() > 1 ? "The sheets" : "The sheet");
    writeLegend(html);
    html.own(tables.toString()).close();
  }

  private void writeLegend(Html html) {
    html.open("ul", "class", "legend");
    String[][] keys = {
      {
        "amount",
        subject.values() == null ? "an amount" : "an amount, with its exact value in small type"
      },
      {"total", "a total: point at it, or tab to it, to see its parts"},
      {"tied", "the same figure as another"},
      {"left", "left alone: no amount"},
      {"up", "went up the far way, to keep the sums"},
      {"down", "went down the far way"},
      {Finding.CONFLICT, "in a sum that cannot hold with the others"},
      {Finding.MOVED, "moved past its floor or ceiling"},
      {Finding.OFF, "off"}
    };
    for (String[] key : keys) {
      if (classesUsed.contains(key[0])) {
        html.open("li").element("span", "12", "class", "sample " + key[0]).text(key[1]).close();
      }
    }
    html.close();
  }

  private void writeTab(int number, Html html) {
    SheetMap.Tab tab = map.tabs().get(number);
    int[] columns =
        tab.rows().stream()
            .flatMap(row -> row.entries().stream())
            .mapToInt(SheetMap.Entry::column)
            .sorted()
            .distinct()
            .toArray();
    int firstAmount =
        tab.rows().stream()
            .flatMap(row -> row.entries().stream())
            .filter(entry -> entry.amount() >= 0)
            .mapToInt(SheetMap.Entry::column)
            .min()
            .orElse(0);
    if (map.tabs().size() > 1) {
      html.element("h3", tab.name());
    }
    html.open("div", "class", "scroll")
        .open(
            "table",
            "class",
            "sheet",
            "data-labels",
            1 + Math.max(0, Arrays.binarySearch(columns, firstAmount)))
        .open("thead")
        .open("tr")
        .element("td", "");
    IntStream.of(columns)
        .forEach(column -> html.element("th", Addresses.letters(column), "scope", "col"));
    html.close().close().open("tbody");
    int previous = -1;
    for (SheetMap.Row row : tab.rows()) {
      html.open(
              "tr",
              "id",
              Anchors.ofRow(number, row.index()),
              "class",
              previous >= 0 && row.index() > previous + 1 ? "apart" : "")
          .element("th", (row.index() + 1) + (row.hidden() ? " (hidden)" : ""), "scope", "row");
      writeRow(row.entries(), columns, firstAmount, html);
      html.close();
      previous = row.index();
    }
    html.close().close().close();
  }

  private void writeRow(List<SheetMap.Entry> entries, int[] columns, int firstAmount, Html html) {
    boolean isHeading =
        entries.stream().allMatch(entry -> entry.amount() < 0 && entry.whyLeft().isEmpty());
    int next = 0;
    for (int at = 0; at < entries.size(); at++) {
      SheetMap.Entry entry = entries.get(at);
      int place = Arrays.binarySearch(columns, entry.column());
      writeGap(place - next, html);
      int end =
          !isHeading
              ? place + 1
              : at + 1 < entries.size()
                  ? Arrays.binarySearch(columns, entries.get(at + 1).column())
                  : columns.length;
      if (entry.amount() >= 0) {
        writeAmount(entry.amount(), html);
      } else if (!entry.whyLeft().isEmpty()) {
        classesUsed.add("left");
        html.element(
            "td",
            Html.cut(entry.text(), LONGEST_LABEL),
            "class",
            "left",
            "title",
            "Left alone: " + entry.whyLeft());
      } else {
        boolean overAmounts = entry.column() >= firstAmount && end == place + 1;
        html.element(
            "td",
            Html.cut(entry.text(), LONGEST_LABEL),
            "class",
            "label" + (entry.style().bold() ? " bold" : "") + (overAmounts ? " right" : ""),
            "colspan",
            end - place > 1 ? end - place : "",
            "style",
            entry.style().indent() > 0 && !overAmounts
                ? "--indent:" + Math.min(DEEPEST_INDENT, entry.style().indent())
                : "");
      }
      next = end;
    }
    writeGap(columns.length - next, html);
  }

  private static void writeGap(int columns, Html html) {
    if (columns > 0) {
      html.element("td", "", "colspan", columns > 1 ? columns : "");
    }
  }

  private void writeAmount(int id, Html html) {
    SheetMap.Amount amount = map.amounts().get(id);
    List<SheetMap.Total> sums = sumsOf.getOrDefault(id, List.of());
    BigDecimal exact =
        amount.value() != null ? scale.exact(amount.value()) : valueOf(id, scale::exact);
    BigDecimal rounded = rounded(id);
    List<String> classes =
        new ArrayList<>(
            List.of(
                amount.cell() < 0 || sums.stream().anyMatch(sum -> !sum.equation().isEquality())
                    ? "total"
                    : sums.isEmpty() ? "amount" : "tied"));
    if (marks.containsKey(id)) {
      classes.add(marks.get(id));
    } else if (rounded != null && scale.isFar(exact, rounded)) {
      classes.add(rounded.compareTo(exact) > 0 ? "up" : "down");
    }
    classesUsed.addAll(classes);
    html.open(
        "td",
        "id",
        Anchors.ofAmount(id),
        "class",
        String.join(" ", classes),
        "tabindex",
        sums.isEmpty() ? "" : 0,
        "data-parts",
        Anchors.partsOf(sums.stream().map(SheetMap.Total::equation).toList()),
        "data-says",
        Html.cut(
            sums.stream().map(SheetTables::inWords).collect(Collectors.joining("; ")),
            LONGEST_LABEL));
    if (rounded == null) {
      html.text(scale.shortened(exact, amount.written()));
    } else {
      html.text(amount.written().apply(rounded) + " ")
          .element("small", scale.shortened(exact, amount.written()));
    }
    html.close();
  }

  private static String inWords(SheetMap.Total sum) {
    return sum.name().isEmpty()
        ? "The sum of " + Sentences.count(sum.equation().parts().count(), "cell")
        : sum.name() + ", from " + sum.equation().origin().source.words;
  }

  private @Nullable BigDecimal rounded(int id) {
    List<BigDecimal> values = subject.values();
    SheetMap.Amount amount = map.amounts().get(id);
    BigDecimal wrong = amount.cell() >= 0 ? null : subject.wrongTotals().get(amount.labels());
    return values == null ? null : wrong != null ? wrong : valueOf(id, values::get);
  }

  /** The value of an amount's cell, or the sum of those of a cube's total. */
  private BigDecimal valueOf(int id, IntFunction<BigDecimal> ofCell) {
    IntFunction<BigDecimal> ofAmount = own -> ofCell.apply(map.amounts().get(own).cell());
    return map.amounts().get(id).cell() >= 0
        ? ofAmount.apply(id)
        : sumsOf.getOrDefault(id, List.of()).stream()
            .findFirst()
            .map(own -> own.equation().sum(ofAmount))
            .orElse(BigDecimal.ZERO);
  }
}
