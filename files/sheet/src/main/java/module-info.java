import org.jspecify.annotations.NullMarked;

/** Everything between a file's bytes and a table: reading it, and writing it back rounded. */
@NullMarked
@SuppressWarnings("module") // The modules that these exports are for are built after this one.
module dev.crossfoot.sheet {
  requires transitive dev.crossfoot.core;
  requires com.github.albfernandez.juniversalchardet;
  requires de.siegmar.fastcsv;
  requires owasp.encoder;

  // Workbooks are a module of their own only so that text files need no POI.
  exports dev.crossfoot.sheet.grid to
      dev.crossfoot.workbook;
  exports dev.crossfoot.sheet.number to
      dev.crossfoot.workbook;
  exports dev.crossfoot.sheet;
  exports dev.crossfoot.sheet.io;
  exports dev.crossfoot.sheet.message;

  uses dev.crossfoot.sheet.grid.WorkbookFormat;
}
