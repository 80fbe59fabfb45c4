package dev.crossfoot.cli;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists what modules export, one fact a line. A release stores this list for later builds. */
final class Signatures {
  private Signatures() {}

  /** Prints the list for the jars or class folders that are named, and are on the class path. */
  public static void main(String[] args) throws IOException, ClassNotFoundException {
    of(Stream.of(args).map(Path::of).toList()).forEach(System.out::println);
  }

  static SortedSet<String> of(List<Path> modules) throws IOException, ClassNotFoundException {
    SortedSet<String> facts = new TreeSet<>();
    for (ModuleReference module : ModuleFinder.of(modules.toArray(Path[]::new)).findAll()) {
      ModuleDescriptor descriptor = module.descriptor();
      Set<String> exported =
          descriptor.exports().stream()
              .filter(export -> !export.isQualified())
              .map(ModuleDescriptor.Exports::source)
              .collect(Collectors.toSet());
      exported.forEach(name -> facts.add(descriptor.name() + " exports " + name));
      descriptor.uses().forEach(service -> facts.add(descriptor.name() + " uses " + service));
      descriptor.provides().forEach(p -> facts.add(descriptor.name() + " provides " + p.service()));
      descriptor.requires().stream()
          .filter(r -> r.modifiers().contains(ModuleDescriptor.Requires.Modifier.TRANSITIVE))
          .forEach(r -> facts.add(descriptor.name() + " requires transitive " + r.name()));
      try (ModuleReader reader = module.open();
          Stream<String> files = reader.list()) {
        for (String file : files.filter(name -> name.endsWith(".class")).toList()) {
          String name = file.substring(0, file.length() - ".class".length()).replace('/', '.');
          if (exported.contains(name.substring(0, Math.max(0, name.lastIndexOf('.'))))) {
            facts.addAll(of(Class.forName(name, false, Signatures.class.getClassLoader())));
          }
        }
      }
    }
    return facts;
  }

  static SortedSet<String> of(Class<?> type) {
    SortedSet<String> facts = new TreeSet<>();
    if (!isVisible(type)) {
      return facts;
    }
    String name = type.getName();
    boolean closed = type.isSealed() || Modifier.isFinal(type.getModifiers());
    facts.add(name + (type.isInterface() ? " is an interface" : " is a class"));
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> parent != Object.class)
        .forEach(parent -> facts.add(name + " extends " + parent.getTypeName()));
    // A longer list breaks a caller's exhaustive switch, pattern or subclass, so each is one fact.
    if (type.isSealed()) {
      facts.add(
          name
              + " permits "
              + sorted(Stream.of(type.getPermittedSubclasses()).map(Class::getName)));
    }
    if (type.isEnum()) {
      facts.add(name + " has the constants " + List.of(type.getEnumConstants()));
    }
    if (type.isRecord()) {
      facts.add(name + " has the components " + List.of(type.getRecordComponents()));
    }
    if (!closed) {
      Stream<Method> methods =
          Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()));
      facts.add(
          name
              + " is extended by writing "
              + sorted(
                  methods
                      .filter(method -> Modifier.isAbstract(method.getModifiers()))
                      .distinct()
                      .map(Method::getName)));
    }
    Stream.<Member[]>of(
            type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(Stream::of)
        .filter(member -> !member.isSynthetic())
        .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
        .map(Signatures::describe)
        .forEach(
            member ->
                facts.add(name + " has " + (closed ? member.replace(" final ", " ") : member)));
    return facts;
  }

  private static boolean isVisible(Class<?> type) {
    return type == null
        || ((type.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
            && isVisible(type.getDeclaringClass()));
  }

  private static String describe(Member member) {
    String text =
        member instanceof Field field
            ? field.toGenericString()
            : ((Executable) member).toGenericString();
    return text.replace(member.getDeclaringClass().getName() + ".", "");
  }

  private static List<String> sorted(Stream<String> names) {
    return names.sorted().toList();
  }
}
