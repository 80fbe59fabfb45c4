package dev.crossfoot.workbook.ods;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.grid.Style;
import dev.crossfoot.workbook.cells.CellFormat;
import dev.crossfoot.workbook.cells.SheetChanges;
import dev.crossfoot.workbook.xml.XmlElement;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A spreadsheet's styles, each of which gets a number when a cell first uses it. */
final class OdsStyles {
  private static final String PROPERTIES = "style:table-cell-properties";
  private static final int MOST_ANCESTORS = 20;

  /** LibreOffice's step of indent. */
  private static final double MILLIMETRES_A_STEP = 3.53;

  private final Map<String, XmlElement> byName = new HashMap<>();
  private final Set<String> automatic = new HashSet<>();
  private final List<String> used = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Map<Integer, CellFormat> formats = new HashMap<>();

  /**
   * Takes the styles in a list. The automatic ones stand beside the cells, and cannot be parents.
   */
  void add(List<XmlElement> styles, boolean areAutomatic) {
    for (XmlElement style : styles) {
      if (!style.is("style") || style.get("style:family").matches("table(-cell)?")) {
        byName.put(style.get("style:name"), style);
      }
      if (areAutomatic) {
        automatic.add(style.get("style:name"));
      }
    }
  }

  int numberOf(String name) {
    return numbers.computeIfAbsent(
        name,
        any -> {
          used.add(name);
          return used.size() - 1;
        });
  }

  boolean hidesSheet(String name) {
    return inherited(name, "table-properties", "table:display").equals("false");
  }

  CellFormat format(int number) {
    return formats.computeIfAbsent(number, any -> read(used.get(number)));
  }

  private CellFormat read(String name) {
    XmlElement data =
        byName.getOrDefault(
            inherited(name, "", "style:data-style-name"), new XmlElement("number:number-style"));
    // A format with a part for negative numbers names the style of the others in a map.
    XmlElement map = data.child("map");
    data = map == null ? data : byName.getOrDefault(map.get("style:apply-style-name"), data);
    boolean percent = data.is("percentage-style");
    Style style =
        new Style(
            inherited(name, "text-properties", "fo:font-weight").matches("bold|[6-9]00"),
            2 * steps(inherited(name, "paragraph-properties", "fo:margin-left")),
            percent,
            percent,
            data.is("currency-style"));
    XmlElement number =
        Objects.requireNonNullElse(data.child("number"), new XmlElement("number:number"));
    BigDecimal factor =
        new BigDecimal(
            number.get("number:display-factor").isEmpty()
                ? "1"
                : number.get("number:display-factor"));
    int decimals = number.get("number:decimal-places", -1);
    return new CellFormat(
        style,
        data.is("date-style")
            ? CellFormat.Shows.DATE
            : data.is("time-style") ? CellFormat.Shows.LENGTH_OF_TIME : CellFormat.Shows.NUMBER,
        decimals == 0 ? number.get("number:min-integer-digits", 1) : 1,
        decimals < 0
            ? null
            : factor.stripTrailingZeros().scaleByPowerOfTen(-decimals - (percent ? 2 : 0)));
  }

  private static int steps(String length) {
    Matcher parts = Pattern.compile("(\\d+(?:\\.\\d+)?)(cm|mm|in|pt)").matcher(length);
    return !parts.matches()
        ? 0
        : (int)
            Math.round(
                Double.parseDouble(parts.group(1))
                    / MILLIMETRES_A_STEP
                    * switch (parts.group(2)) {
                      case "cm" -> 10;
                      case "in" -> 25.4;
                      case "pt" -> 25.4 / 72;
                      default -> 1;
                    });
  }

  /** An attribute of a style or of one of its children, from the nearest ancestor that has it. */
  private String inherited(String name, String child, String attribute) {
    XmlElement style = byName.get(name);
    for (int depth = 0; style != null && depth < MOST_ANCESTORS; depth++) {
      XmlElement owner = child.isEmpty() ? style : style.child(child);
      if (owner != null && !owner.get(attribute).isEmpty()) {
        return owner.get(attribute);
      }
      style = byName.get(style.get("style:parent-style-name"));
    }
    return "";
  }

  /** A new automatic style that is this one with shading. */
  XmlElement shadedCopy(int number) {
    String plain = used.get(number);
    XmlElement copy =
        automatic.contains(plain) && byName.containsKey(plain)
            ? byName.get(plain).copy()
            : new XmlElement("style:style")
                .set("style:family", "table-cell")
                .set("style:parent-style-name", plain.isEmpty() ? "Default" : plain);
    String name = "shaded" + number;
    while (automatic.contains(name) || byName.containsKey(name)) {
      name += "_";
    }
    return shaded(copy.set("style:name", name));
  }

  static XmlElement shaded(XmlElement style) {
    if (style.child("table-cell-properties") == null) {
      style.insert(new XmlElement(PROPERTIES), other -> true);
    }
    requireNonNull(style.child("table-cell-properties"))
        .set("fo:background-color", "#" + SheetChanges.SHADE);
    return Namespaces.declared(style, "style", "fo");
  }
}
