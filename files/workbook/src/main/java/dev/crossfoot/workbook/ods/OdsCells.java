package dev.crossfoot.workbook.ods;

import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.SheetException;
import dev.crossfoot.sheet.number.DurationText;
import dev.crossfoot.workbook.cells.Dates;
import dev.crossfoot.workbook.cells.Value;
import dev.crossfoot.workbook.xml.XmlElement;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How a value stands in a cell's element, and how rows and cells repeat. */
final class OdsCells {
  static final String ROWS = "table:number-rows-repeated";
  static final String COLUMNS = "table:number-columns-repeated";
  static final String STYLE = "table:style-name";

  private static final String TYPE = "office:value-type";
  private static final String CALC_TYPE = "calcext:value-type";
  private static final int MOST_SPACES = 32_767;
  private static final Set<String> ENTERED =
      Set.of(
          "document-content",
          "body",
          "spreadsheet",
          "table",
          "table-row-group",
          "table-header-rows",
          "table-rows");

  private OdsCells() {}

  /** Whether an element's children are taken one by one, as it holds rows. */
  static boolean isEntered(XmlElement start) {
    return ENTERED.contains(start.localName());
  }

  static Value read(XmlElement cell) {
    String type = cell.get(CALC_TYPE).equals("error") ? "error" : cell.get(TYPE);
    return switch (type) {
      case "float", "percentage", "currency" ->
          cell.get("office:value").isBlank() || cell.get("office:value").equals("NaN")
              ? Value.NONE
              : Value.parse(cell.get("office:value").strip());
      case "date", "time" -> Dates.parse(cell.get("office:" + type + "-value"), false);
      case "boolean" -> Value.of(cell.isTrue("office:boolean-value"));
      case "error" -> Value.error(paragraphs(cell));
      default -> {
        String text =
            cell.get("office:string-value").isEmpty()
                ? paragraphs(cell)
                : cell.get("office:string-value");
        yield text.isEmpty() && type.isEmpty() ? Value.NONE : Value.text(text);
      }
    };
  }

  private static String paragraphs(XmlElement cell) {
    return cell.children().stream()
        .filter(child -> child.is("p"))
        .map(OdsCells::textOf)
        .collect(Collectors.joining("\n"));
  }

  private static String textOf(XmlElement text) {
    return switch (text.localName()) {
      case "s" -> " ".repeat(Math.min(MOST_SPACES, text.get("text:c", 1)));
      case "tab" -> "\t";
      case "line-break" -> "\n";
      case "annotation", "ruby-text" -> "";
      default -> text.text(OdsCells::textOf);
    };
  }

  /**
   * Sets a cell's value, or its formula's stored result, and returns the cell. Text is always
   * stored as text.
   */
  static XmlElement put(XmlElement cell, Value value) {
    if (value.type() == Value.Type.NONE) {
      return cell;
    }
    boolean keepsType = value.isNumeric() && cell.get(TYPE).matches("percentage|currency|time");
    String type =
        keepsType
            ? cell.get(TYPE)
            : value.isNumeric()
                ? "float"
                : value.type() == Value.Type.BOOLEAN ? "boolean" : "string";
    cell.set(TYPE, type)
        .unset(
            "office:string-value", "office:date-value", "office:time-value", "office:boolean-value")
        .remove(child -> child.is("p"));
    if (!cell.get(CALC_TYPE).isEmpty()) {
      cell.set(CALC_TYPE, value.type() == Value.Type.ERROR ? "error" : type);
    }
    String text = value.text();
    if (type.equals("time")) {
      BigDecimal seconds =
          value.number().multiply(DurationText.DAY).setScale(3, RoundingMode.HALF_UP);
      Duration size = Duration.ofMillis(seconds.abs().unscaledValue().longValue());
      cell.set("office:time-value", (seconds.signum() < 0 ? "-" : "") + size);
      text = DurationText.write(seconds, "00:00");
    } else if (value.isNumeric()) {
      cell.set("office:value", plain(value.number()));
      text =
          type.equals("percentage")
              ? plain(value.number().movePointRight(2)) + "%"
              : plain(value.number());
    } else if (type.equals("boolean")) {
      cell.unset("office:value").set("office:boolean-value", value.number().signum() != 0);
    } else {
      cell.unset("office:value");
    }
    Stream.of(text.split("\r\n|[\r\n]", -1)).forEach(line -> cell.append(paragraph(line)));
    return cell;
  }

  /** Takes away a cell's value, or its formula's stored result. */
  static void clear(XmlElement cell) {
    cell.unset(
            TYPE,
            CALC_TYPE,
            "office:value",
            "office:currency",
            "office:string-value",
            "office:date-value",
            "office:time-value",
            "office:boolean-value")
        .remove(child -> child.is("p"));
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }

  /** Readers fold white space, unless it is spelled out. */
  private static XmlElement paragraph(String line) {
    XmlElement paragraph = new XmlElement("text:p");
    int from = 0;
    for (int at = 0; at < line.length(); at++) {
      char next = line.charAt(at);
      if (next == '\t'
          || (next == ' ' && (at == 0 || at == line.length() - 1 || line.charAt(at - 1) <= ' '))) {
        paragraph
            .append(line.substring(from, at))
            .append(new XmlElement(next == '\t' ? "text:tab" : "text:s"));
        from = at + 1;
      } else if (next < ' ' || next >= '\ufffe') {
        throw new SheetException(
            Message.of(
                "a label has a control character, which an .ods file cannot hold; write it to an"
                    + " .xlsx or a .csv file"));
      }
    }
    return paragraph.append(line.substring(from));
  }
}
