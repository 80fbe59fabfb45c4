import org.jspecify.annotations.NullMarked;

/** Lets {@code dev.crossfoot.sheet} read and write workbooks. It exports nothing. */
@NullMarked
module dev.crossfoot.workbook {
  requires dev.crossfoot.sheet;
  requires org.apache.commons.compress;
  requires com.ctc.wstx;
  requires org.apache.commons.io;
  requires org.apache.logging.log4j;
  requires org.apache.poi.poi;
  requires org.dhatim.fastexcel;
  requires static com.google.auto.service;

  provides dev.crossfoot.sheet.grid.WorkbookFormat with
      dev.crossfoot.workbook.Spreadsheets;
  provides org.apache.logging.log4j.spi.Provider with
      dev.crossfoot.workbook.QuietLogging;
}
