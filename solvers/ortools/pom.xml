<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.crossfoot</groupId>
    <artifactId>crossfoot-parent</artifactId>
    <version>${revision}</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>crossfoot-ortools</artifactId>
  <description>Proofs of optimality and infeasibility through OR-Tools.</description>

  <dependencies>
    <dependency>
      <groupId>dev.crossfoot</groupId>
      <artifactId>crossfoot-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.auto.service</groupId>
      <artifactId>auto-service-annotations</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
    </dependency>
    <dependency>
      <!-- The release that OR-Tools names calls sun.misc.Unsafe, of which Java 24 and later warn. -->
      <groupId>com.google.protobuf</groupId>
      <artifactId>protobuf-java</artifactId>
      <version>4.36.2</version>
    </dependency>
    <dependency>
      <groupId>dev.crossfoot</groupId>
      <artifactId>crossfoot-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.crossfoot</groupId>
      <artifactId>crossfoot-lagrange</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
