package dev.crossfoot.workbook.xlsx;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.workbook.cells.CellFormat;
import dev.crossfoot.workbook.cells.SheetChanges;
import dev.crossfoot.workbook.xml.XmlElement;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.BuiltinFormats;

/** A workbook's styles: what each shows, and shaded copies of them. */
final class Styles {
  /** Excel ignores what the first two fills say. */
  private static final int RESERVED_FILLS = 2;

  private final List<XmlElement> styles;
  private final List<XmlElement> fonts;
  private final boolean hasFills;
  private final Map<Integer, String> codes = new HashMap<>();
  private final Map<Integer, CellFormat> formats = new HashMap<>();

  Styles(XmlElement sheet) {
    styles = sheet.childrenOf("cellXfs");
    fonts = sheet.childrenOf("fonts");
    hasFills = sheet.child("fills") != null;
    sheet
        .childrenOf("numFmts")
        .forEach(format -> codes.put(format.get("numFmtId", -1), format.get("formatCode")));
  }

  CellFormat format(int style) {
    return style < 0 || style >= styles.size()
        ? CellFormat.GENERAL
        : formats.computeIfAbsent(style, any -> read(styles.get(style)));
  }

  private CellFormat read(XmlElement style) {
    int id = style.get("numFmtId", 0);
    int font = style.get("fontId", 0);
    XmlElement bold = font >= 0 && font < fonts.size() ? fonts.get(font).child("b") : null;
    XmlElement alignment = style.child("alignment");
    return CellFormat.of(
        id,
        codes.getOrDefault(
            id, Objects.requireNonNullElse(BuiltinFormats.getBuiltinFormat(id), "reserved")),
        bold != null && (bold.get("val").isEmpty() || bold.isTrue("val")),
        alignment == null ? 0 : alignment.get("indent", 0));
  }

  /** For each of these styles that can be shaded, the number that its copy will have. */
  Map<Integer, Integer> shadedCopies(IntStream plain) {
    Map<Integer, Integer> copies = new LinkedHashMap<>();
    plain
        .filter(style -> hasFills && style >= 0 && style < styles.size())
        .forEachOrdered(style -> copies.putIfAbsent(style, styles.size() + copies.size()));
    return copies;
  }

  /** Adds those copies to the style sheet. */
  void add(Map<Integer, Integer> copies, XmlElement sheet) {
    XmlElement fills = requireNonNull(sheet.child("fills"));
    while (fills.children().size() < RESERVED_FILLS) {
      fills.append(
          fills.create("fill").append(fills.create("patternFill").set("patternType", "none")));
    }
    int fill = fills.children().size();
    fills
        .set("count", fill + 1)
        .append(
            fills
                .create("fill")
                .append(
                    fills
                        .create("patternFill")
                        .set("patternType", "solid")
                        .append(fills.create("fgColor").set("rgb", "FF" + SheetChanges.SHADE))));
    XmlElement all =
        requireNonNull(sheet.child("cellXfs")).set("count", styles.size() + copies.size());
    copies
        .keySet()
        .forEach(
            style -> all.append(styles.get(style).copy().set("fillId", fill).set("applyFill", 1)));
  }
}
