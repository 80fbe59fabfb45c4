<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.crossfoot</groupId>
    <artifactId>crossfoot-parent</artifactId>
    <version>${revision}</version>
  </parent>
  <artifactId>crossfoot-network</artifactId>
  <description>Multiple networks of any multiplicity, the balancing networks, and searches on them.</description>

  <dependencies>
    <dependency>
      <groupId>dev.crossfoot</groupId>
      <artifactId>crossfoot-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.crossfoot</groupId>
      <artifactId>crossfoot-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.crossfoot</groupId>
      <artifactId>crossfoot-exhaustive</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
