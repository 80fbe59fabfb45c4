package dev.crossfoot.workbook.xlsx;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.sheet.message.Message;
import dev.crossfoot.workbook.cells.BookChanges;
import dev.crossfoot.workbook.cells.SheetChanges;
import dev.crossfoot.workbook.formula.Spills;
import dev.crossfoot.workbook.xml.Archive;
import dev.crossfoot.workbook.xml.XmlElement;
import dev.crossfoot.workbook.xml.XmlStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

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
    updateCharts();
    resolveLostSpills();
    if (insertion.count() > 0) {
      followRows();
    }
    // The chain of calculation lists every formula's cell. Excel rebuilds a missing one, but takes
    // a wrong one for damage.
    if (insertion.count() > 0
        || changes.sheets().values().stream().anyMatch(sheet -> !sheet.losesFormula.isEmpty())) {
      drop("calcChain", book.mainPart);
    }
    if (changes.needsRecalculation() && !book.asksForRecalculation()) {
      change(book.mainPart, XlsxWriter::recalculateOnOpening);
    }
    List<Message> notes = new ArrayList<>(setType(allowsMacros));
    if (!(parts.isEmpty() && smallParts.isEmpty()) && drop("origin", "")) {
      dropped.addAll(book.partsOfType("digital-signature-xmlsignature+xml"));
      notes.add(BookChanges.signatureDropped());
    }
    smallParts.forEach((part, change) -> parts.put(part, XmlStream.changing(change)));
    archive.rewrite(parts, dropped, out);
    return notes;
  }

  private void change(String part, Consumer<XmlElement> change) {
    smallParts.merge(part, change, Consumer::andThen);
  }

  private void updateCharts() throws IOException {
    ChartCaches caches = new ChartCaches(book, changes);
    for (String part :
        Stream.of(".chart+xml", ".chartex+xml")
            .flatMap(type -> book.partsOfType(type).stream())
            .toList()) {
      if (caches.update(archive.parse(part))) {
        change(part, caches::update);
      }
    }
  }

  private void resolveLostSpills() {
    UnaryOperator<String> resolved =
        formula -> Spills.resolved(formula, book, -1, changes::losesFormula);
    if (book.names().stream()
        .anyMatch(name -> !resolved.apply(name.formula()).equals(name.formula()))) {
      change(
          book.mainPart,
          workbook ->
              workbook
                  .childrenOf("definedNames")
                  .forEach(name -> name.setText(resolved.apply(name.text()))));
    }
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
    if (!book.typeOf(book.mainPart).equals(wanted)) {
      change(
          XlsxBook.CONTENT_TYPES,
          types -> {
            // The main part may have its type by its extension, or by its own name.
            types.children().stream()
                .filter(type -> type.is("Default") && type.get("ContentType").endsWith(".main+xml"))
                .forEach(type -> type.set("ContentType", wanted));
            types.remove(type -> Archive.key(type.get("PartName")).equals(book.mainPart));
            types.append(
                types
                    .create("Override")
                    .set("PartName", "/" + archive.nameOf(book.mainPart))
                    .set("ContentType", wanted));
          });
    }
    if (allowsMacros || Relationship.first("vbaProject", book.links).isEmpty()) {
      return List.of();
    }
    drop("vbaProject", book.mainPart);
    return List.of(
        Message.of(
                "an .xlsx file cannot hold the workbook's macros, so they are left out. To keep"
                    + " them, end the output's name in .xlsm.")
            .asWarning());
  }

  /**
   * Leaves out the part of a kind that another links to, with its own parts, and says whether there
   * is one.
   */
  private boolean drop(String kind, String from) throws IOException {
    Optional<String> part = Relationship.first(kind, Relationship.from(from, archive));
    if (part.isPresent()) {
      dropped.addAll(List.of(part.get(), Relationship.listOf(part.get())));
      Relationship.from(part.get(), archive).forEach(link -> dropped.add(link.part()));
      change(
          Relationship.listOf(from),
          links -> links.remove(link -> Relationship.of(link, from, archive).kind().equals(kind)));
      change(
          XlsxBook.CONTENT_TYPES,
          types -> types.remove(type -> dropped.contains(Archive.key(type.get("PartName")))));
    }
    return part.isPresent();
  }
}
