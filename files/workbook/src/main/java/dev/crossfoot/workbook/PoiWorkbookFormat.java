package dev.crossfoot.workbook;

import com.google.auto.service.AutoService;
import dev.crossfoot.sheet.grid.Field;
import dev.crossfoot.sheet.grid.Grid;
import dev.crossfoot.sheet.grid.WorkbookFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Excel's workbooks, through Apache POI. */
@AutoService(WorkbookFormat.class)
public final class PoiWorkbookFormat implements WorkbookFormat {
  /** Called by the service loader. */
  public PoiWorkbookFormat() {}

  @Override
  public Grid read(String name, byte[] bytes, @Nullable String sheet) {
    return Evaluation.withDeepStack(() -> Workbooks.read(name, bytes, sheet));
  }

  @Override
  public void write(Iterator<List<Field>> rows, boolean old, OutputStream out) throws IOException {
    NewWorkbook.write(rows, old, out);
  }
}
