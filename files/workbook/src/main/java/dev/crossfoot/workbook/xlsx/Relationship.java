package dev.crossfoot.workbook.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crossfoot.workbook.xml.Archive;
import dev.crossfoot.workbook.xml.XmlElement;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * A link from one part of a workbook to another.
 *
 * @param id its name within the first part
 * @param kind the last word of its type, which is the same in strict and in ordinary workbooks
 * @param part the {@linkplain Archive#key key} of the other part
 */
record Relationship(String id, String kind, String part) {
  /**
   * The links from a part to the parts that exist. The empty name stands for the archive itself.
   */
  static List<Relationship> from(String part, Archive archive) throws IOException {
    if (!archive.has(listOf(part))) {
      return List.of();
    }
    return archive.parse(listOf(part)).children().stream()
        .map(link -> of(link, part, archive))
        .filter(link -> archive.has(link.part))
        .toList();
  }

  /** The part that lists another's links. */
  static String listOf(String part) {
    int name = part.lastIndexOf('/') + 1;
    return part.substring(0, name) + "_rels/" + part.substring(name) + ".rels";
  }

  static Relationship of(XmlElement link, String from, Archive archive) {
    String target = link.get("Target").replace('\\', '/');
    Deque<String> path = new ArrayDeque<>();
    for (String step :
        ((target.startsWith("/") ? "" : from.substring(0, from.lastIndexOf('/') + 1)) + target)
            .split("/", -1)) {
      if (step.equals("..")) {
        path.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        path.add(step);
      }
    }
    String part = String.join("/", path);
    boolean encoded = !archive.has(part) && part.matches("([^%]++|%\\p{XDigit}{2})*+");
    String type = link.get("Type");
    return new Relationship(
        link.get("Id"),
        type.substring(type.lastIndexOf('/') + 1),
        Archive.key(encoded ? URLDecoder.decode(part.replace("+", "%2B"), UTF_8) : part));
  }

  /** The first part of a kind. */
  static Optional<String> first(String kind, List<Relationship> links) {
    return links.stream()
        .filter(link -> link.kind.equals(kind))
        .map(Relationship::part)
        .findFirst();
  }
}
