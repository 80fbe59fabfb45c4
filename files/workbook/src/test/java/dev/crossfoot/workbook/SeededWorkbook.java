package dev.crossfoot.workbook;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A made-up workbook with many kinds of formula, format and table, as flat OpenDocument without
 * results.
 */
final class SeededWorkbook {
  private static final List<String> KINDS = List.of("bread", "cakes", "tea");
  private static final List<String> MONEY_STYLES = List.of("plain", "cents", "euros");

  /** The amount of a line, whose row is #, from its quantity in D and its price in E. */
  private static final List<String> AMOUNTS =
      List.of(
          "[.D#]*[.E#]",
          "ROUND([.D#]*[.E#];2)",
          "PRODUCT([.D#:.E#])",
          "IF([.D#]&gt;0;[.D#]*[.E#];0)",
          "[.D#]*VLOOKUP([.A#];[.$A$2:.$E$99];5;0)",
          "MAX([.D#]*[.E#];1)");

  private static final List<String> TAXES =
      List.of("[.F#]*Tax_rate", "[.F#]*[$Rates.$B$1]", "[.F#]*19%", "[.F#]/5", "[.F#]*1.2-[.F#]");
  private static final List<String> TOTALS =
      List.of(
          "SUM(%s)",
          "SUBTOTAL(9;%s)", "SUBTOTAL(109;%s)", "SUMPRODUCT(%s)", "SUMIF(%s;&quot;&gt;0&quot;)");

  /** The row of the totals, from 1. */
  final int totalRow;

  private final Random random;
  private final StringBuilder xml = new StringBuilder();

  SeededWorkbook(int seed) {
    random = new Random(seed * 7_919L + 1);
    totalRow = 7 + random.nextInt(12);
    xml.append(
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <office:document xmlns:office="@office:1.0" xmlns:table="@table:1.0" xmlns:text="@text:1.0"
          xmlns:style="@style:1.0" xmlns:number="@datastyle:1.0" xmlns:of="@of:1.2" office:version="1.2"
          office:mimetype="application/vnd.oasis.opendocument.spreadsheet"><office:automatic-styles>
        <number:number-style style:name="Nplain"><number:number/></number:number-style>
        <number:number-style style:name="Ncents"><number:number number:decimal-places="2" number:grouping="true"/></number:number-style>
        <number:currency-style style:name="Neuros"><number:currency-symbol>€</number:currency-symbol><number:number number:decimal-places="2"/></number:currency-style>
        <number:percentage-style style:name="Nshare"><number:number number:decimal-places="1"/><number:text>%</number:text></number:percentage-style>
        <number:date-style style:name="Ndate"><number:month number:textual="true"/><number:text> '</number:text><number:year/></number:date-style>
        """
            .replace("@", "urn:oasis:names:tc:opendocument:xmlns:"));
    for (String style : List.of("plain", "cents", "euros", "share", "date")) {
      xml.append(
          "<style:style style:name=\"%s\" style:family=\"table-cell\" style:data-style-name=\"N%s\"/>"
              .formatted(style, style));
    }
    xml.append(
        "</office:automatic-styles><office:body><office:spreadsheet><table:calculation-settings"
            + " table:use-regular-expressions=\"false\" table:use-wildcards=\"true\"/>");
    // A formula that has no result is worked out as it is read, so all that it names comes first.
    xml.append("<table:table table:name=\"Rates\">");
    row(label("Tax rate"), number(0.075, "share"));
    xml.append(
"""
</table:table><table:named-expressions><table:named-range table:name="Tax_rate"
table:base-cell-address="$Rates.$A$1" table:cell-range-address="$Rates.$B$1"/></table:named-expressions>
""");
    lines();
    notes();
    xml.append(
        """

        <table:database-ranges><table:database-range table:name="Items" table:target-range-address="Sales.A1:Sales.I%d" table:display-filter-buttons="true"/></table:database-ranges>
        </office:spreadsheet></office:body></office:document>
        """
            .formatted(totalRow - 1));
  }

  String text() {
    return xml.toString();
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private void lines() {
    String money = any(MONEY_STYLES);
    String amount = any(AMOUNTS);
    String tax = any(TAXES);
    boolean grossIsAnArray = random.nextInt(3) == 0;
    xml.append("<table:table table:name=\"Sales\">");
    row(
        Stream.of(
                "Item", "Kind", "Paid", "Quantity", "Unit price", "Amount", "Tax", "Gross", "Share")
            .map(SeededWorkbook::label)
            .toArray(String[]::new));
    for (int row = 2; row < totalRow; row++) {
      String own = String.valueOf(row);
      String gross =
          !grossIsAnArray
              ? formula("[.F#]+[.G#]".replace("#", own), money)
              : row > 2
                  ? "<table:table-cell/>"
                  : formula("[.F2:.F#]+[.G2:.G#]".replace("#", String.valueOf(totalRow - 1)), money)
                      .replace(
                          "/>",
                          " table:number-matrix-columns-spanned=\"1\""
                              + " table:number-matrix-rows-spanned=\""
                              + (totalRow - 2)
                              + "\"/>");
      row(
          label("item " + (char) ('a' + row)),
          label(any(KINDS)),
          number(47_000 + random.nextInt(900), "date"),
          number(2 + random.nextInt(40), "plain"),
          number((20_000 + random.nextInt(900_000)) / 100.0, money),
          formula(amount.replace("#", own), money),
          formula(tax.replace("#", own), money),
          gross,
          formula("[.H" + row + "]/[.H$" + totalRow + "]", "share"));
    }
    String total = any(TOTALS);
    row(
        label("Total"),
        "<table:table-cell table:number-columns-repeated=\"4\"/>",
        Stream.of("F", "G", "H")
            .map(
                column ->
                    formula(
                        total.formatted("[." + column + "2:." + column + (totalRow - 1) + "]"),
                        money))
            .collect(Collectors.joining()));
    xml.append("</table:table>");
  }

  private void notes() {
    xml.append("<table:table table:name=\"Notes\">");
    for (String note :
        List.of(
            "SUMIF([$Sales.B2:.B#];&quot;tea&quot;;[$Sales.H2:.H#])",
            "AVERAGE([$Sales.F2:.F#])",
            "LARGE([$Sales.H2:.H#];2)",
            "INDEX([$Sales.G2:.G#];3)",
            "SUMPRODUCT(([$Sales.B2:.B#]=&quot;bread&quot;)*[$Sales.F2:.F#])",
            "COUNTIF([$Sales.F2:.F#];&quot;&gt;50000&quot;)",
            "SUMPRODUCT(ISNUMBER(SEARCH(&quot;e&quot;;[$Sales.B2:.B#]))*[$Sales.F2:.F#])",
            "SUM(LARGE([$Sales.F2:.F#];{1;2}))")) {
      row(formula(note.replace("#", String.valueOf(totalRow - 1)), "plain"));
    }
    xml.append("</table:table>");
  }

  private void row(String... cells) {
    xml.append("<table:table-row>").append(String.join("", cells)).append("</table:table-row>");
  }

  private static String label(String text) {
    return "<table:table-cell office:value-type=\"string\"><text:p>"
        + text
        + "</text:p></table:table-cell>";
  }

  private static String number(double value, String style) {
    return "<table:table-cell table:style-name=\""
        + style
        + "\" office:value-type=\"float\" office:value=\""
        + value
        + "\"/>";
  }

  private static String formula(String text, String style) {
    return "<table:table-cell table:style-name=\""
        + style
        + "\" table:formula=\"of:="
        + text
        + "\"/>";
  }
}
