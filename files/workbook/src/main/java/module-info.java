import org.jspecify.annotations.NullMarked;

/** Lets {@code dev.crossfoot.sheet} read and write Excel's workbooks. It exports nothing. */
@NullMarked
module dev.crossfoot.workbook {
  requires dev.crossfoot.sheet;
  requires org.apache.commons.compress;
  requires org.apache.poi.ooxml;
  requires static com.google.auto.service;

  provides dev.crossfoot.sheet.grid.WorkbookFormat with
      dev.crossfoot.workbook.PoiWorkbookFormat;
}
