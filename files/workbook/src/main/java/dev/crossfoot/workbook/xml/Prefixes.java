package dev.crossfoot.workbook.xml;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Gives known namespaces their usual prefixes during one pass, whatever the document calls them.
 */
final class Prefixes {
  private static final String DECLARATION = "xmlns";

  /** The usual prefix of each namespace. */
  private final Map<String, String> usual;

  /**
   * For each open element, the new prefix of each that changes. The default namespace has the empty
   * one.
   */
  private final Deque<Map<String, String>> scopes = new ArrayDeque<>(List.of(Map.of()));

  Prefixes(Map<String, String> usual) {
    this.usual = usual;
  }

  /** An element that has just been opened, with its names changed. */
  XmlElement enter(String name, String[] attributes) {
    Map<String, String> changes = scopes.getFirst();
    for (int at = 0; at < attributes.length && !usual.isEmpty(); at += 2) {
      if (attributes[at].startsWith(DECLARATION)) {
        String old =
            attributes[at].substring(Math.min(attributes[at].length(), DECLARATION.length() + 1));
        String now =
            usual.getOrDefault(attributes[at + 1], usual.containsValue(old) ? old + "_" : old);
        changes = new HashMap<>(changes);
        changes.compute(old, (any, earlier) -> now.equals(old) ? null : now);
        attributes[at] = now.isEmpty() ? DECLARATION : DECLARATION + ":" + now;
      }
    }
    scopes.push(changes);
    if (changes.isEmpty()) {
      XmlElement element = new XmlElement(name);
      element.attributes = attributes;
      return element;
    }
    XmlElement element = new XmlElement(renamed(name, changes));
    for (int at = 0; at < attributes.length; at += 2) {
      element.set(
          attributes[at].contains(":") ? renamed(attributes[at], changes) : attributes[at],
          attributes[at + 1]);
    }
    return element;
  }

  /** Ends the last element that was entered. */
  void leave() {
    scopes.pop();
  }

  private static String renamed(String name, Map<String, String> changes) {
    int colon = name.indexOf(':');
    String prefix = changes.get(name.substring(0, Math.max(0, colon)));
    return prefix == null ? name : prefix + ":" + name.substring(colon + 1);
  }
}
