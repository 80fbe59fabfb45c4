package dev.crossfoot.workbook;

import com.google.auto.service.AutoService;
import dev.crossfoot.sheet.grid.Edits;
import dev.crossfoot.sheet.grid.Field;
import dev.crossfoot.sheet.grid.Grid;
import dev.crossfoot.sheet.grid.WorkbookFormat;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.workbook.cells.NewSheet;
import dev.crossfoot.workbook.ods.NewOds;
import dev.crossfoot.workbook.xls.XlsEditor;
import dev.crossfoot.workbook.xlsx.NewXlsx;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** The workbooks of Excel and LibreOffice. */
@AutoService(WorkbookFormat.class)
public final class Spreadsheets implements WorkbookFormat {
  /** Called by the service loader. */
  public Spreadsheets() {}

  @Override
  public List<Grid> read(String name, byte[] bytes, List<String> sheets, DoubleConsumer progress) {
    OpenBook open = OpenBook.of(name, Books.open(name, bytes, progress));
    return IntStream.of(new SheetChoice(name, open.book()).of(sheets))
        .<Grid>mapToObj(sheet -> new SheetGrid(open, sheet))
        .toList();
  }

  @Override
  public List<Message> rewrite(Map<Grid, Edits> edits, String extension, OutputStream out)
      throws IOException {
    Map<Integer, Edits> bySheet = new TreeMap<>();
    edits.forEach((grid, own) -> bySheet.put(((SheetGrid) grid).sheet, own));
    return new BookEditor(((SheetGrid) edits.keySet().iterator().next()).open, bySheet)
        .write(extension, out);
  }

  @Override
  public void write(Iterator<List<Field>> rows, String extension, OutputStream out)
      throws IOException {
    switch (extension) {
      case ".xls" -> XlsEditor.writeNew(new NewSheet(rows), out);
      case ".ods" -> NewOds.write(new NewSheet(rows), out);
      default -> NewXlsx.write(new NewSheet(rows), out);
    }
  }
}
