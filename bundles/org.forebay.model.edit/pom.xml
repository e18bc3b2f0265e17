<?xml version="1.0" encoding="UTF-8"?>
<!-- Generates src-gen from the genmodel before compiling. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.forebay</groupId>
    <artifactId>forebay</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.forebay.model.edit</artifactId>
  <packaging>eclipse-plugin</packaging>

  <properties>
    <emf.part>edit</emf.part>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
