package dev.crossfoot.workbook.formula;

import dev.crossfoot.workbook.cells.Book;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Table;
import org.apache.poi.ss.usermodel.TableStyleInfo;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;

/** A named table as POI's parser sees it, for references such as {@code Sales[Amount]}. */
record ParsedTable(Book.NamedTable table, String sheet) implements Table {
  @Override
  public int getStartColIndex() {
    return table.area().left();
  }

  @Override
  public int getStartRowIndex() {
    return table.area().top();
  }

  @Override
  public int getEndColIndex() {
    return table.area().right() - 1;
  }

  @Override
  public int getEndRowIndex() {
    return table.area().bottom() - 1;
  }

  @Override
  public String getName() {
    return table.name();
  }

  @Override
  public String getSheetName() {
    return sheet;
  }

  @Override
  public boolean isHasTotalsRow() {
    return table.totalRows() > 0;
  }

  @Override
  public int getTotalsRowCount() {
    return table.totalRows();
  }

  @Override
  public int getHeaderRowCount() {
    return table.headerRows();
  }

  @Override
  public @Nullable String getStyleName() {
    return null;
  }

  @Override
  public @Nullable TableStyleInfo getStyle() {
    return null;
  }

  @Override
  public int findColumnIndex(String escaped) {
    String name = escaped.replaceAll("'(.)", "$1");
    return IntStream.range(0, table.columns().size())
        .filter(column -> table.columns().get(column).equalsIgnoreCase(name))
        .findFirst()
        .orElse(-1);
  }

  @Override
  public boolean contains(CellReference cell) {
    return table.area().holds(cell.getRow(), cell.getCol());
  }
}
