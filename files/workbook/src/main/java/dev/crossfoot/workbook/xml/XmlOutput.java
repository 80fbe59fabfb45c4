package dev.crossfoot.workbook.xml;

import com.ctc.wstx.api.WstxOutputProperties;
import com.ctc.wstx.stax.WstxOutputFactory;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLOutputFactory2;
import org.codehaus.stax2.XMLStreamWriter2;

/**
 * Writes an XML document in UTF-8. If the stream fails, its methods throw {@link
 * UncheckedIOException}.
 */
public final class XmlOutput {
  private static final WstxOutputFactory FACTORY = new WstxOutputFactory();

  static {
    FACTORY.setProperty(XMLOutputFactory2.XSP_NAMESPACE_AWARE, false);
    FACTORY.setProperty(WstxOutputProperties.P_USE_DOUBLE_QUOTES_IN_XML_DECL, true);
  }

  private interface Step {
    void take() throws XMLStreamException;
  }

  private final XMLStreamWriter2 writer;

  /** Starts a document. */
  public XmlOutput(OutputStream out) {
    try {
      writer = (XMLStreamWriter2) FACTORY.createXMLStreamWriter(out, "UTF-8");
      writer.writeStartDocument("1.0", "UTF-8", true);
    } catch (XMLStreamException e) {
      throw new UncheckedIOException(XmlStream.failure(e));
    }
  }

  /** Writes an element's start tag, and nothing of its content. */
  public void open(XmlElement element) {
    take(() -> start(element));
  }

  /** Writes the end tag of the last element that is open. */
  public void close() {
    take(writer::writeEndElement);
  }

  /** Writes a whole element. */
  public void write(XmlElement element) {
    writeContent(element);
  }

  void writeContent(Object item) {
    take(() -> put(item));
  }

  /** Ends the document, and leaves the stream open. */
  public void finish() {
    take(
        () -> {
          writer.writeEndDocument();
          writer.flush();
        });
  }

  private void start(XmlElement element) throws XMLStreamException {
    writer.writeStartElement(element.name);
    for (int at = 0; at < element.attributes.length; at += 2) {
      writer.writeAttribute(element.attributes[at], element.attributes[at + 1]);
    }
  }

  private void put(Object item) throws XMLStreamException {
    if (item instanceof XmlElement element) {
      start(element);
      for (Object inner : element.content) {
        put(inner);
      }
      writer.writeEndElement();
    } else if (item instanceof XmlElement.Markup markup) {
      writer.writeRaw(markup.text());
    } else {
      writer.writeCharacters((String) item);
    }
  }

  private static void take(Step step) {
    try {
      step.take();
    } catch (XMLStreamException e) {
      throw new UncheckedIOException(XmlStream.failure(e));
    }
  }
}
