package dev.crossfoot.workbook.xml;

import static java.util.Objects.requireNonNull;

import com.ctc.wstx.stax.WstxInputFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLInputFactory2;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/**
 * Passes over a document of any size, with only one small element in memory at a time, such as a
 * sheet's row. It loads no DTD and no entity.
 */
public final class XmlStream {
  private static final WstxInputFactory FACTORY = new WstxInputFactory();

  static {
    FACTORY.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    FACTORY.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    FACTORY.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    FACTORY.setProperty(XMLInputFactory.IS_COALESCING, true);
    FACTORY.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
  }

  /**
   * Takes the elements of a document. What it passes on is written, if the document is being
   * rewritten.
   */
  public interface Visitor {
    /** Whether to take this element's children one by one. Only its attributes are known yet. */
    default boolean enters(XmlElement start) {
      return false;
    }

    /** Takes a whole element that was not entered, and passes on what stands in its place. */
    void visit(XmlElement element, Consumer<XmlElement> out);

    /** Passes on what is added at the end of an element that was entered. */
    default void leave(XmlElement start, Consumer<XmlElement> out) {}
  }

  private XmlStream() {}

  /** A visitor that changes a small document as a whole. */
  public static Visitor changing(Consumer<XmlElement> change) {
    return (root, out) -> {
      change.accept(root);
      out.accept(root);
    };
  }

  /** A whole document. */
  static XmlElement parse(InputStream in, Prefixes prefixes) throws IOException {
    List<XmlElement> root = new ArrayList<>();
    pass(in, (element, out) -> root.add(element), prefixes, null);
    return root.get(0);
  }

  /** Reads a document, and writes it again if there is an output. */
  static void pass(InputStream in, Visitor visitor, Prefixes prefixes, @Nullable XmlOutput output)
      throws IOException {
    Consumer<XmlElement> out = output == null ? element -> {} : output::write;
    Deque<XmlElement> entered = new ArrayDeque<>();
    try {
      XMLStreamReader2 reader = (XMLStreamReader2) FACTORY.createXMLStreamReader(in);
      while (reader.hasNext()) {
        int event = reader.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          XmlElement element = start(reader, prefixes);
          if (visitor.enters(element)) {
            entered.push(element);
            if (output != null) {
              output.open(element);
            }
          } else {
            visitor.visit(fill(element, reader, prefixes), out);
          }
        } else if (event == XMLStreamConstants.END_ELEMENT) {
          prefixes.leave();
          visitor.leave(entered.pop(), out);
          if (output != null) {
            output.close();
          }
        } else if (output != null
            && event != XMLStreamConstants.END_DOCUMENT
            && event != XMLStreamConstants.DTD) {
          output.writeContent(other(reader));
        }
      }
      if (output != null) {
        output.finish();
      }
    } catch (XMLStreamException e) {
      throw failure(e);
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
  }

  private static XmlElement start(XMLStreamReader2 reader, Prefixes prefixes) {
    String[] attributes = new String[2 * reader.getAttributeCount()];
    for (int at = 0; at < attributes.length; at += 2) {
      attributes[at] = reader.getAttributeLocalName(at / 2);
      attributes[at + 1] = reader.getAttributeValue(at / 2);
    }
    return prefixes.enter(reader.getLocalName(), attributes);
  }

  private static XmlElement fill(XmlElement element, XMLStreamReader2 reader, Prefixes prefixes)
      throws XMLStreamException {
    for (int event = reader.next();
        event != XMLStreamConstants.END_ELEMENT;
        event = reader.next()) {
      element.content.add(
          event == XMLStreamConstants.START_ELEMENT
              ? fill(start(reader, prefixes), reader, prefixes)
              : other(reader));
    }
    prefixes.leave();
    return element;
  }

  private static Object other(XMLStreamReader2 reader) {
    return switch (reader.getEventType()) {
      case XMLStreamConstants.COMMENT -> new XmlElement.Markup("<!--" + reader.getText() + "-->");
      case XMLStreamConstants.PROCESSING_INSTRUCTION ->
          new XmlElement.Markup("<?" + reader.getPITarget() + " " + reader.getPIData() + "?>");
      default -> reader.getText();
    };
  }

  /** The stream's own failure, if that is what stopped the library. */
  static IOException failure(XMLStreamException e) {
    return e.getCause() instanceof IOException cause ? cause : new IOException(e.getMessage(), e);
  }
}
