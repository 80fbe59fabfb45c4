package dev.crossfoot.workbook.ods;

import static java.util.Objects.requireNonNull;

import dev.crossfoot.workbook.xml.XmlElement;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** OpenDocument's namespaces, with the prefixes by which this package knows them. */
final class Namespaces {
  private static final String OASIS = "urn:oasis:names:tc:opendocument:xmlns:%s:1.0";

  /** The namespace of each prefix. */
  private static final Map<String, String> BY_PREFIX =
      Map.ofEntries(
          oasis("office", "office"),
          oasis("table", "table"),
          oasis("text", "text"),
          oasis("style", "style"),
          oasis("manifest", "manifest"),
          oasis("number", "datastyle"),
          oasis("draw", "drawing"),
          oasis("fo", "xsl-fo-compatible"),
          Map.entry("xlink", "http://www.w3.org/1999/xlink"),
          Map.entry(
              "calcext", "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0"));

  private Namespaces() {}

  private static Map.Entry<String, String> oasis(String prefix, String name) {
    return Map.entry(prefix, OASIS.formatted(name));
  }

  static Map<String, String> byNamespace() {
    return BY_PREFIX.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getValue, Map.Entry::getKey));
  }

  /** Declares some prefixes in an element, and returns it. */
  static XmlElement declared(XmlElement element, String... prefixes) {
    Stream.of(prefixes)
        .forEach(prefix -> element.set("xmlns:" + prefix, requireNonNull(BY_PREFIX.get(prefix))));
    return element;
  }
}
