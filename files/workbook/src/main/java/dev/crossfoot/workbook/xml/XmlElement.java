package dev.crossfoot.workbook.xml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An element in memory, with its names as they are written, prefixes included. */
public final class XmlElement {
  /** A comment or a processing instruction, as it is written. */
  record Markup(String text) {}

  private static final String[] NO_ATTRIBUTES = {};

  public final String name;

  /** Elements, strings and markup. */
  final List<Object> content = new ArrayList<>(1);

  /** Names and values in turn. */
  String[] attributes = NO_ATTRIBUTES;

  /** An empty element. */
  public XmlElement(String name) {
    this.name = name;
  }

  /** The name without its prefix. */
  public String localName() {
    return name.substring(name.indexOf(':') + 1);
  }

  /** Whether it has this name, with or without a prefix. */
  public boolean is(String local) {
    return name.equals(local)
        || (name.endsWith(local) && name.charAt(name.length() - local.length() - 1) == ':');
  }

  /** A new element with the same prefix as this one. */
  public XmlElement create(String local) {
    return new XmlElement(name.substring(0, name.indexOf(':') + 1) + local);
  }

  private int placeOf(String attribute) {
    for (int at = 0; at < attributes.length; at += 2) {
      if (attributes[at].equals(attribute)) {
        return at;
      }
    }
    return -1;
  }

  /** An attribute's value; empty if there is none. */
  public String get(String attribute) {
    int at = placeOf(attribute);
    return at < 0 ? "" : attributes[at + 1];
  }

  /** An attribute's value as a whole number, or the fallback if there is none. */
  public int get(String attribute, int fallback) {
    String value = get(attribute);
    return value.isEmpty() ? fallback : Integer.parseInt(value.strip());
  }

  /** The value of an attribute that has this name after any prefix; empty if there is none. */
  public String getPrefixed(String local) {
    for (int at = 0; at < attributes.length; at += 2) {
      if (attributes[at].endsWith(":" + local)) {
        return attributes[at + 1];
      }
    }
    return "";
  }

  /** Whether an attribute says yes. */
  public boolean isTrue(String attribute) {
    return get(attribute).equals("1") || get(attribute).equals("true");
  }

  /** Sets an attribute, and returns this element. */
  public XmlElement set(String attribute, Object value) {
    int at = placeOf(attribute);
    if (at < 0) {
      at = attributes.length;
      attributes = Arrays.copyOf(attributes, at + 2);
      attributes[at] = attribute;
    }
    attributes[at + 1] = value.toString();
    return this;
  }

  /** Takes attributes away, and returns this element. */
  public XmlElement unset(String... names) {
    for (String attribute : names) {
      int at = placeOf(attribute);
      if (at >= 0) {
        System.arraycopy(attributes, at + 2, attributes, at, attributes.length - at - 2);
        attributes = Arrays.copyOf(attributes, attributes.length - 2);
      }
    }
    return this;
  }

  /** The elements directly in it. */
  public List<XmlElement> children() {
    List<XmlElement> children = new ArrayList<>(content.size());
    for (Object item : content) {
      if (item instanceof XmlElement child) {
        children.add(child);
      }
    }
    return children;
  }

  /** The first element directly in it that has this name, if there is one. */
  public @Nullable XmlElement child(String local) {
    for (Object item : content) {
      if (item instanceof XmlElement child && child.is(local)) {
        return child;
      }
    }
    return null;
  }

  /** The elements in the child of this name; none if there is no such child. */
  public List<XmlElement> childrenOf(String local) {
    XmlElement child = child(local);
    return child == null ? List.of() : child.children();
  }

  /** This element and all below it, in the order of the document. */
  public Stream<XmlElement> descendants() {
    return Stream.concat(Stream.of(this), children().stream().flatMap(XmlElement::descendants));
  }

  /** The text directly in it. */
  public String text() {
    return content.size() == 1 && content.get(0) instanceof String only ? only : text(child -> "");
  }

  /** The text in it, in which each element stands for what the function gives. */
  public String text(Function<XmlElement, String> textOf) {
    StringBuilder text = new StringBuilder();
    for (Object item : content) {
      text.append(
          item instanceof XmlElement child
              ? textOf.apply(child)
              : item instanceof String own ? own : "");
    }
    return text.toString();
  }

  /** Makes a text its whole content, and returns this element. */
  public XmlElement setText(String text) {
    content.clear();
    return append(text);
  }

  /** Adds text at the end, and returns this element. */
  public XmlElement append(String text) {
    content.add(text);
    return this;
  }

  /** Adds an element at the end, and returns this one. */
  public XmlElement append(XmlElement child) {
    content.add(child);
    return this;
  }

  /** Adds an element before the first that meets a test, or else at the end. */
  public void insert(XmlElement child, Predicate<XmlElement> isLater) {
    int at = 0;
    while (at < content.size()
        && !(content.get(at) instanceof XmlElement other && isLater.test(other))) {
      at++;
    }
    content.add(at, child);
  }

  /** Takes away the elements directly in it that meet a test. */
  public void remove(Predicate<XmlElement> test) {
    content.removeIf(item -> item instanceof XmlElement child && test.test(child));
  }

  /** A copy that shares nothing that can change. */
  public XmlElement copy() {
    XmlElement copy = new XmlElement(name);
    copy.attributes = attributes.clone();
    content.forEach(
        item -> copy.content.add(item instanceof XmlElement child ? child.copy() : item));
    return copy;
  }
}
