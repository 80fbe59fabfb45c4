package dev.crossfoot.workbook.xlsx;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.sheet.message.Place;
import dev.crossfoot.workbook.cells.Book;
import dev.crossfoot.workbook.cells.BookChanges;
import dev.crossfoot.workbook.cells.CellFormat;
import dev.crossfoot.workbook.cells.SheetCells;
import dev.crossfoot.workbook.cells.Unreadable;
import dev.crossfoot.workbook.formula.References;
import dev.crossfoot.workbook.xml.Archive;
import dev.crossfoot.workbook.xml.XmlElement;
import dev.crossfoot.workbook.xml.XmlStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An .xlsx or .xlsm file, ordinary or strict. */
public final class XlsxBook implements Book {
  static final String CONTENT_TYPES = "[content_types].xml";

  final Archive archive;
  final String mainPart;
  final List<Relationship> links;
  final Styles styles;

  /** Each sheet's part; empty if it has none. */
  final List<String> sheetParts = new ArrayList<>();

  private final String file;
  private final List<Tab> tabs = new ArrayList<>();
  private final List<Name> names = new ArrayList<>();
  private final List<NamedTable> tables = new ArrayList<>();
  private final BitSet withFilteredTable = new BitSet();
  private final Map<Integer, SheetCells> cells = new HashMap<>();
  private final boolean startsIn1904;
  private final boolean asksForRecalculation;
  private final List<XmlElement> types;
  private @Nullable List<String> strings;

  /** Reads all but the sheets and their strings. */
  public XlsxBook(String file, Archive archive) throws IOException {
    this.file = file;
    this.archive = archive;
    mainPart = Relationship.first("officeDocument", Relationship.from("", archive)).orElseThrow();
    links = Relationship.from(mainPart, archive);
    XmlElement workbook = archive.parse(mainPart);
    Map<String, String> parts = new HashMap<>();
    links.forEach(link -> parts.put(link.id(), link.part()));
    for (XmlElement sheet : requireNonNull(workbook.child("sheets")).children()) {
      tabs.add(
          new Tab(
              Escapes.decode(sheet.get("name")),
              !sheet.get("state").toLowerCase(Locale.ROOT).endsWith("hidden")));
      sheetParts.add(parts.getOrDefault(sheet.getPrefixed("id"), ""));
      readTables(tabs.size() - 1);
    }
    workbook
        .childrenOf("definedNames")
        .forEach(
            name ->
                names.add(new Name(name.get("name"), name.get("localSheetId", -1), name.text())));
    XmlElement properties = workbook.child("workbookPr");
    startsIn1904 = properties != null && properties.isTrue("date1904");
    XmlElement calculation = workbook.child("calcPr");
    asksForRecalculation = calculation != null && calculation.isTrue("fullCalcOnLoad");
    types = archive.parse(CONTENT_TYPES).children();
    Optional<String> stylePart = Relationship.first("styles", links);
    styles =
        new Styles(
            stylePart.isPresent() ? archive.parse(stylePart.get()) : new XmlElement("styleSheet"));
    archive.expect(
        Stream.concat(sheetParts.stream(), Relationship.first("sharedStrings", links).stream())
            .toList());
  }

  private void readTables(int sheet) throws IOException {
    for (Relationship link : Relationship.from(sheetParts.get(sheet), archive)) {
      if (link.kind().equals("table")) {
        XmlElement table = archive.parse(link.part());
        List<XmlElement> columns = table.childrenOf("tableColumns");
        tables.add(
            new NamedTable(
                table.get("displayName"),
                sheet,
                References.areaOf(table.get("ref")),
                table.get("headerRowCount", 1),
                table.get("totalsRowCount", 0),
                columns.stream().map(column -> Escapes.decode(column.get("name"))).toList(),
                IntStream.range(0, columns.size())
                    .filter(column -> !columns.get(column).get("totalsRowLabel").isEmpty())
                    .boxed()
                    .toList()));
        if (table.children().stream().anyMatch(SheetParser::isFilterAtWork)) {
          withFilteredTable.set(sheet);
        }
      }
    }
  }

  @Override
  public SheetCells cells(int sheet) {
    return cells.computeIfAbsent(
        sheet,
        any ->
            Unreadable.refusedAt(
                Place.of(file + ", sheet '" + tabs.get(sheet).name() + "'"), () -> read(sheet)));
  }

  private SheetCells read(int sheet) throws IOException {
    SheetParser parser = new SheetParser(strings(), startsIn1904);
    if (!sheetParts.get(sheet).isEmpty()) {
      archive.read(sheetParts.get(sheet), parser);
    }
    if (withFilteredTable.get(sheet)) {
      parser.cells.setFiltered();
    }
    return parser.cells;
  }

  private List<String> strings() throws IOException {
    if (strings != null) {
      return strings;
    }
    List<String> all = new ArrayList<>();
    Optional<String> part = Relationship.first("sharedStrings", links);
    if (part.isPresent()) {
      archive.read(
          part.get(),
          new XmlStream.Visitor() {
            @Override
            public boolean enters(XmlElement start) {
              return start.is("sst");
            }

            @Override
            public void visit(XmlElement string, Consumer<XmlElement> out) {
              all.add(Escapes.textOf(string));
            }
          });
    }
    strings = all;
    return all;
  }

  @Override
  public List<Tab> tabs() {
    return tabs;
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
  public List<NamedTable> tables() {
    return tables;
  }

  @Override
  public boolean startsIn1904() {
    return startsIn1904;
  }

  /** A part's content type: its own, or else that of its extension. */
  String typeOf(String part) {
    return Stream.concat(
            types.stream().filter(type -> Archive.key(type.get("PartName")).equals(part)),
            types.stream().filter(type -> part.endsWith("." + Archive.key(type.get("Extension")))))
        .map(type -> type.get("ContentType"))
        .findFirst()
        .orElse("");
  }

  /** The parts whose content type ends so. */
  List<String> partsOfType(String ending) {
    return types.stream()
        .filter(type -> type.get("ContentType").endsWith(ending))
        .map(type -> Archive.key(type.get("PartName")))
        .filter(archive::has)
        .toList();
  }

  @Override
  public boolean asksForRecalculation() {
    return asksForRecalculation;
  }

  @Override
  public List<String> copiesOfFigures() {
    return Stream.of(
            Map.entry("/pivotcache", "a pivot table's cache, until it is refreshed"),
            Map.entry("/revisions/", "its tracked changes"),
            Map.entry("/externallinks/", "its copies of linked files"),
            Map.entry("/model/", "its data model"),
            Map.entry("/embeddings/", "an embedded file"),
            Map.entry("/thumbnail.", "its preview picture"))
        .filter(copy -> archive.names().stream().anyMatch(part -> part.contains(copy.getKey())))
        .map(Map.Entry::getValue)
        .toList();
  }

  @Override
  public boolean canMoveRows() {
    return true;
  }

  @Override
  public String extension() {
    return typeOf(mainPart).contains("macroEnabled") ? ".xlsm" : ".xlsx";
  }

  @Override
  public List<Message> write(BookChanges changes, String extension, OutputStream out)
      throws IOException {
    return new XlsxWriter(this, changes).write(extension.equals(".xlsm"), out);
  }
}
