package dev.crossfoot.workbook.xlsx;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.grid.Area;
import dev.crossfoot.workbook.cells.Book;
import dev.crossfoot.workbook.cells.BookChanges;
import dev.crossfoot.workbook.formula.BookRange;
import dev.crossfoot.workbook.xml.XmlElement;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Puts the new figures into the copies that a chart keeps of its cells. */
record ChartCaches(XlsxBook book, BookChanges changes) {
  /** Changes a chart's part, and says whether anything did change. */
  boolean update(XmlElement chart) {
    boolean changed = false;
    for (XmlElement source :
        chart.descendants().filter(element -> element.child("f") != null).toList()) {
      List<BookRange> ranges = rangesOf(requireNonNull(source.child("f")).text());
      for (XmlElement point : source.descendants().filter(element -> element.is("pt")).toList()) {
        BigDecimal number = numberAt(ranges, point.get("idx", 0));
        if (number != null) {
          Objects.requireNonNullElse(point.child("v"), point)
              .setText(number.stripTrailingZeros().toPlainString());
          changed = true;
        }
      }
    }
    return changed;
  }

  /** A chart names its cells by their ranges, or by a name for those. */
  private List<BookRange> rangesOf(String reference) {
    String last = reference.substring(reference.lastIndexOf('!') + 1);
    String text =
        book.names().stream()
            .filter(name -> name.name().equalsIgnoreCase(last))
            .map(Book.Name::formula)
            .findFirst()
            .orElse(reference);
    return text.matches(".*\\w\\(.*\\)") ? List.of() : BookRange.in(text, book, -1);
  }

  private @Nullable BigDecimal numberAt(List<BookRange> ranges, int point) {
    int left = point;
    for (BookRange range : ranges) {
      Area area = range.area();
      int height = area.bottom() - area.top();
      int width = area.right() - area.left();
      if (height > 1 && width > 1) {
        return null;
      }
      if (left < height * width) {
        return changes.numberAt(
            book, range.sheet(), area.top() + left / width, area.left() + left % width);
      }
      left -= height * width;
    }
    return null;
  }
}
