package dev.crossfoot.workbook.ods;

import dev.crossfoot.sheet.grid.Area;
import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.workbook.cells.Book;
import dev.crossfoot.workbook.cells.BookChanges;
import dev.crossfoot.workbook.cells.CellFormat;
import dev.crossfoot.workbook.cells.CellFormula;
import dev.crossfoot.workbook.cells.SheetCells;
import dev.crossfoot.workbook.cells.Value;
import dev.crossfoot.workbook.xml.Archive;
import dev.crossfoot.workbook.xml.XmlElement;
import dev.crossfoot.workbook.xml.XmlStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** An .ods file. */
public final class OdsBook implements Book {
  static final String CONTENT = "content.xml";
  private static final String MANIFEST = "meta-inf/manifest.xml";
  private static final String SIGNATURES = "meta-inf/documentsignatures.xml";
  private static final String PREVIEW = "thumbnails/thumbnail.png";

  private final Archive archive;
  private final OdsStyles styles = new OdsStyles();
  private final List<Tab> tabs = new ArrayList<>();
  private final List<Name> names = new ArrayList<>();
  private final List<SheetCells> cells = new ArrayList<>();

  /** Reads every sheet of a file. */
  public OdsBook(Archive archive) throws IOException {
    this.archive = archive;
    archive.usePrefixes(Namespaces.byNamespace());
    if (archive.has("styles.xml")) {
      styles.add(archive.parse("styles.xml").childrenOf("styles"), false);
    }
    archive.expect(List.of(CONTENT));
    archive.read(CONTENT, new Parser());
  }

  private final class Parser implements XmlStream.Visitor {
    private final List<String> columnStyles = new ArrayList<>();
    private SheetCells sheet = new SheetCells();
    private boolean inASheet;
    private int row;
    private int depth;

    @Override
    public boolean enters(XmlElement start) {
      if (start.is("table")) {
        tabs.add(new Tab(start.get("table:name"), !styles.hidesSheet(start.get(OdsCells.STYLE))));
        sheet = new SheetCells();
        cells.add(sheet);
        columnStyles.clear();
        inASheet = true;
        row = 0;
      }
      depth += start.is("table-row-group") ? 1 : 0;
      return OdsCells.isEntered(start);
    }

    @Override
    public void leave(XmlElement start, Consumer<XmlElement> out) {
      depth -= start.is("table-row-group") ? 1 : 0;
      inASheet &= !start.is("table");
    }

    @Override
    public void visit(XmlElement element, Consumer<XmlElement> out) {
      if (element.is("table-row")) {
        read(element);
      } else if (element.is("automatic-styles")) {
        styles.add(element.children(), true);
      } else if (element.is("named-expressions")) {
        element
            .children()
            .forEach(
                name ->
                    names.add(
                        new Name(
                            name.get("table:name"),
                            inASheet ? tabs.size() - 1 : -1,
                            name.is("named-range")
                                ? OpenFormula.address(name.get("table:cell-range-address"))
                                : OpenFormula.inExcel(name.get("table:expression")))));
      } else {
        element
            .descendants()
            .filter(column -> column.is("table-column"))
            .forEach(
                column ->
                    columnStyles.addAll(
                        Collections.nCopies(
                            Math.min(
                                column.get(OdsCells.COLUMNS, 1),
                                SheetCells.MOST_COLUMNS - columnStyles.size()),
                            column.get("table:default-cell-style-name"))));
      }
    }

    private void read(XmlElement element) {
      int end = (int) Math.min(SheetCells.MOST_ROWS, (long) row + element.get(OdsCells.ROWS, 1));
      String visibility = element.get("table:visibility");
      sheet.hiddenRows.set(row, end, visibility.equals("collapse") || visibility.equals("filter"));
      if (visibility.equals("filter")) {
        sheet.setFiltered();
      }
      for (boolean filled = true; filled && row < end; row++) {
        int size = sheet.size();
        sheet.setOutlineLevel(row, depth);
        int column = 0;
        for (XmlElement cell : element.children()) {
          read(cell, column, element.get("table:default-cell-style-name"));
          column += cell.get(OdsCells.COLUMNS, 1);
        }
        filled = sheet.size() > size;
      }
      row = end;
    }

    private void read(XmlElement cell, int first, String rowStyle) {
      Value value = OdsCells.read(cell);
      String formula = cell.get("table:formula");
      if (!cell.get("table:number-columns-spanned").isEmpty()
          || !cell.get("table:number-rows-spanned").isEmpty()) {
        sheet.merged.add(span(cell, first, "table:number-"));
      }
      for (int column = first;
          (value.type() != Value.Type.NONE || !formula.isEmpty())
              && column < first + cell.get(OdsCells.COLUMNS, 1);
          column++) {
        String style =
            !cell.get(OdsCells.STYLE).isEmpty()
                ? cell.get(OdsCells.STYLE)
                : rowStyle.isEmpty() && column < columnStyles.size()
                    ? columnStyles.get(column)
                    : rowStyle;
        Area array =
            cell.get("table:number-matrix-rows-spanned").isEmpty()
                ? null
                : span(cell, column, "table:number-matrix-");
        sheet.add(
            row,
            column,
            value,
            styles.numberOf(style),
            formula.isEmpty()
                ? null
                : new CellFormula(OpenFormula.inExcel(formula), row, column, array));
      }
    }

    private Area span(XmlElement cell, int column, String prefix) {
      return new Area(
          row,
          row + cell.get(prefix + "rows-spanned", 1),
          column,
          column + cell.get(prefix + "columns-spanned", 1));
    }
  }

  @Override
  public List<Tab> tabs() {
    return tabs;
  }

  @Override
  public SheetCells cells(int sheet) {
    return cells.get(sheet);
  }

  @Override
  public CellFormat format(int style) {
    return styles.format(style);
  }

  @Override
  public List<Name> names() {
    return names;
  }

  @Override
  public boolean canMoveRows() {
    return false;
  }

  @Override
  public String extension() {
    return ".ods";
  }

  @Override
  public List<Message> write(BookChanges changes, String extension, OutputStream out)
      throws IOException {
    Map<String, XmlStream.Visitor> parts = new HashMap<>();
    Set<String> dropped = new HashSet<>(Set.of(SIGNATURES));
    ChartTables charts = new ChartTables(this, changes);
    for (String part : archive.names()) {
      if (part.endsWith("/" + CONTENT)
          && isAChart(archive.parse(part))
          && charts.update(archive.parse(part))) {
        parts.put(part, XmlStream.changing(charts::update));
        // Its picture has the old figures, and is drawn anew if it is missing.
        dropped.add("objectreplacements/" + part.substring(0, part.lastIndexOf('/')));
      }
    }
    dropped.retainAll(archive.names());
    if (!dropped.isEmpty()) {
      parts.put(
          MANIFEST,
          XmlStream.changing(
              list ->
                  list.remove(
                      entry -> dropped.contains(Archive.key(entry.get("manifest:full-path"))))));
    }
    parts.put(CONTENT, new ContentRewriter(cells, styles, changes, dropped));
    archive.rewrite(parts, dropped, out);
    return dropped.contains(SIGNATURES) ? List.of(BookChanges.signatureDropped()) : List.of();
  }

  private static boolean isAChart(XmlElement content) {
    return content.childrenOf("body").stream().anyMatch(part -> part.is("chart"));
  }

  @Override
  public List<String> copiesOfFigures() {
    return archive.has(PREVIEW) ? List.of("its preview picture") : List.of();
  }
}
