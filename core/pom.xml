<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.crossfoot</groupId>
    <artifactId>crossfoot-parent</artifactId>
    <version>${revision}</version>
  </parent>
  <artifactId>crossfoot-core</artifactId>
  <description>The table model, the exact checker, the solver SPI and the facade.</description>
</project>
