package dev.crossfoot.workbook.xlsx;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.workbook.cells.BookChanges;
import dev.crossfoot.workbook.cells.SheetChanges;
import dev.crossfoot.workbook.xml.Archive;
import dev.crossfoot.workbook.xml.XmlElement;
import dev.crossfoot.workbook.xml.XmlStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Decides which parts of a workbook its changes touch, and writes it with those alone rewritten.
 */
final class XlsxWriter {
  private static final String PLAIN_TYPE =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml";
  private static final String MACRO_TYPE = "application/vnd.ms-excel.sheet.macroEnabled.main+xml";

  /** The kinds of part that belong to one sheet, and may name its rows. */
  private static final Set<String> OF_A_SHEET =
      Set.of(
          "drawing",
          "table",
          "comments",
          "threadedComment",
          "vmlDrawing",
          "pivotTable",
          "ctrlProp");

  /** The content types of the parts that may refer to any sheet. */
  private static final Pattern REFERRING =
      Pattern.compile(".*\\.(chart|chartex|pivotCacheDefinition|table|controlproperties)\\+xml");

  /** The children of a workbook that come before its settings for calculation. */
  private static final Set<String> BEFORE_CALCULATION =
      Set.of(
          "fileVersion",
          "fileSharing",
          "workbookPr",
          "AlternateContent",
          "revisionPtr",
          "workbookProtection",
          "bookViews",
          "sheets",
          "functionGroups",
          "externalReferences",
          "definedNames");

  private final XlsxBook book;
  private final Archive archive;
  private final BookChanges changes;
  private final RowInsertion insertion;
  private final Map<String, Consumer<XmlElement>> smallParts = new HashMap<>();
  private final Set<String> dropped = new HashSet<>();

  XlsxWriter(XlsxBook book, BookChanges changes) {
    this.book = book;
    this.changes = changes;
    archive = book.archive;
    insertion =
        changes.sheets().entrySet().stream()
            .filter(sheet -> !sheet.getValue().newRows.isEmpty())
            .findFirst()
            .map(
                sheet ->
                    new RowInsertion(
                        sheet.getKey(),
                        book.tabs().get(sheet.getKey()).name(),
                        sheet.getValue().lastRow,
                        sheet.getValue().newRows.size()))
            .orElse(RowInsertion.NONE);
  }

  List<Message> write(boolean allowsMacros, OutputStream out) throws IOException {
    Map<String, XmlStream.Visitor> parts = sheets(shade());
    if (insertion.count() > 0) {
      followRows();
    }
    // The chain of calculation lists every formula's cell. Excel rebuilds a missing one, but takes
    // a wrong one for damage.
    if (insertion.count() > 0
        || changes.sheets().values().stream().anyMatch(sheet -> !sheet.losesFormula.isEmpty())) {
      drop("calcChain");
    }
    if (changes.needsRecalculation()) {
      change(book.mainPart, XlsxWriter::recalculateOnOpening);
    }
    List<Message> notes = setType(allowsMacros);
    smallParts.forEach((part, change) -> parts.put(part, XmlStream.changing(change)));
    archive.rewrite(parts, dropped, out);
    return notes;
  }

  private void change(String part, Consumer<XmlElement> change) {
    smallParts.merge(part, change, Consumer::andThen);
  }

  private Map<Integer, Integer> shade() {
    Map<Integer, Integer> copies =
        book.styles.shadedCopies(
            changes.sheets().entrySet().stream()
                .flatMapToInt(
                    sheet ->
                        sheet.getValue().shaded.stream().map(book.cells(sheet.getKey())::style)));
    if (!copies.isEmpty()) {
      change(
          Relationship.first("styles", book.links).orElseThrow(),
          root -> book.styles.add(copies, root));
    }
    return copies;
  }

  private Map<String, XmlStream.Visitor> sheets(Map<Integer, Integer> shadedStyles)
      throws IOException {
    Map<String, XmlStream.Visitor> parts = new HashMap<>();
    for (int sheet = 0; sheet < book.tabs().size(); sheet++) {
      String part = book.sheetParts.get(sheet);
      SheetChanges own = changes.sheets().get(sheet);
      if (own == null && insertion.count() > 0 && !part.isEmpty()) {
        SheetChanges none = new SheetChanges(book.cells(sheet), -1, -1);
        SheetRewriter trial =
            new SheetRewriter(sheet, book.cells(sheet), none, shadedStyles, insertion);
        archive.read(part, trial);
        own = trial.hasMovedAny() ? none : null;
      }
      if (own != null) {
        parts.put(part, new SheetRewriter(sheet, book.cells(sheet), own, shadedStyles, insertion));
      }
    }
    return parts;
  }

  private void followRows() throws IOException {
    Map<String, Boolean> onThatSheet = new HashMap<>(Map.of(book.mainPart, false));
    archive.parse(XlsxBook.CONTENT_TYPES).children().stream()
        .filter(type -> REFERRING.matcher(type.get("ContentType")).matches())
        .map(type -> Archive.key(type.get("PartName")))
        .filter(archive::has)
        .forEach(part -> onThatSheet.put(part, false));
    Relationship.from(book.sheetParts.get(insertion.sheet()), archive).stream()
        .filter(link -> OF_A_SHEET.contains(link.kind()))
        .forEach(link -> onThatSheet.put(link.part(), true));
    for (Map.Entry<String, Boolean> part : onThatSheet.entrySet()) {
      try {
        if (insertion.apply(archive.parse(part.getKey()), part.getValue())) {
          change(part.getKey(), root -> insertion.apply(root, part.getValue()));
        }
      } catch (IOException notXml) {
        // Excel's drawings of comment boxes are not always well-formed. The boxes then stay put.
        if (!part.getKey().endsWith(".vml")) {
          throw notXml;
        }
      }
    }
  }

  private static void recalculateOnOpening(XmlElement workbook) {
    if (workbook.child("calcPr") == null) {
      workbook.insert(
          workbook.create("calcPr"), other -> !BEFORE_CALCULATION.contains(other.localName()));
    }
    requireNonNull(workbook.child("calcPr")).set("fullCalcOnLoad", 1);
  }

  /**
   * Makes the content type agree with the extension, as Excel opens no file in which they differ.
   */
  private List<Message> setType(boolean allowsMacros) throws IOException {
    String wanted = allowsMacros ? MACRO_TYPE : PLAIN_TYPE;
    Predicate<XmlElement> isWrong =
        type ->
            Archive.key(type.get("PartName")).equals(book.mainPart)
                && !type.get("ContentType").equals(wanted);
    if (archive.parse(XlsxBook.CONTENT_TYPES).children().stream().anyMatch(isWrong)) {
      change(
          XlsxBook.CONTENT_TYPES,
          types ->
              types.children().stream()
                  .filter(isWrong)
                  .forEach(type -> type.set("ContentType", wanted)));
    }
    if (allowsMacros || Relationship.first("vbaProject", book.links).isEmpty()) {
      return List.of();
    }
    drop("vbaProject");
    return List.of(
        Message.of(
                "an .xlsx file cannot hold the workbook's macros, so they are left out. To keep"
                    + " them, end the output's name in .xlsm.")
            .asWarning());
  }

  /** Leaves out the workbook's part of a kind, with the parts that it links to. */
  private void drop(String kind) throws IOException {
    Optional<String> part = Relationship.first(kind, book.links);
    if (part.isPresent()) {
      dropped.addAll(List.of(part.get(), Relationship.listOf(part.get())));
      Relationship.from(part.get(), archive).forEach(link -> dropped.add(link.part()));
      change(
          Relationship.listOf(book.mainPart),
          links ->
              links.remove(
                  link -> Relationship.of(link, book.mainPart, archive).kind().equals(kind)));
      change(
          XlsxBook.CONTENT_TYPES,
          types -> types.remove(type -> dropped.contains(Archive.key(type.get("PartName")))));
    }
  }
}
