<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>rolling-horizon</artifactId>
  <version>1.0.0</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>21</maven.compiler.release>
    <!-- The folder of an unpacked Forebay. From elsewhere, build with -Dforebay=FOLDER. -->
    <forebay>${project.basedir}/../..</forebay>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.forebay</groupId>
      <artifactId>org.forebay.solver</artifactId>
      <version>1.0.0</version>
      <scope>system</scope>
      <systemPath>${forebay}/api/org.forebay.solver.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.eclipse.jdt</groupId>
      <artifactId>org.eclipse.jdt.annotation</artifactId>
      <version>2.4.100</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.ojalgo</groupId>
      <artifactId>ojalgo</artifactId>
      <version>57.1.0</version>
    </dependency>
  </dependencies>

  <build>
    <finalName>rolling-horizon</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.13.0</version>
        <configuration>
          <failOnWarning>true</failOnWarning>
          <compilerArgs>
            <arg>-Xlint:all</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <!-- The plug-in carries its own ojAlgo, so it does not depend on what the product ships. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.7.0</version>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <stripVersion>true</stripVersion>
              <outputDirectory>${project.build.outputDirectory}/lib</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
        <configuration>
          <archive>
            <manifestFile>src/main/resources/META-INF/MANIFEST.MF</manifestFile>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- In a checkout of Forebay, the product is where ./forebay built it. -->
    <profile>
      <id>checkout</id>
      <activation>
        <file>
          <exists>${basedir}/../../.build/product</exists>
        </file>
      </activation>
      <properties>
        <forebay>${project.basedir}/../../.build/product</forebay>
      </properties>
    </profile>
  </profiles>
</project>
