<?xml version="1.0" encoding="UTF-8"?>
<!-- Tests that run inside Equinox. Those under org.forebay.ui run in the workbench. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.forebay</groupId>
    <artifactId>forebay</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>tests</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.forebay.data.tests</module>
    <module>org.forebay.engine.tests</module>
    <module>org.forebay.plugins.tests</module>
    <module>org.forebay.reports.tests</module>
    <module>org.forebay.solver.tests</module>
    <module>org.forebay.ui.imports.tests</module>
    <module>org.forebay.ui.plugins.tests</module>
    <module>org.forebay.ui.run.tests</module>
    <module>org.forebay.ui.tests</module>
    <module>org.forebay.ui.versioning.tests</module>
  </modules>

  <properties>
    <compiler.prefs>${root}/releng/lint/compiler-tests.prefs</compiler.prefs>
    <tested.feature>org.forebay.core.feature</tested.feature>
    <test.jvm.platform/>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement>
                <type>eclipse-feature</type>
                <id>${tested.feature}</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <argLine>${test.jvm} ${test.jvm.platform}</argLine>
          <forkedProcessTimeoutInSeconds>600</forkedProcessTimeoutInSeconds>
          <trimStackTrace>false</trimStackTrace>
          <systemProperties>
            <forebay.root>${root}</forebay.root>
            <forebay.examples>${root}/examples</forebay.examples>
            <forebay.home>${project.build.directory}/home</forebay.home>
          </systemProperties>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>workbench</id>
      <activation>
        <file>
          <exists>${basedir}/src/org/forebay/ui</exists>
        </file>
      </activation>
      <properties>
        <tested.feature>org.forebay.ui.feature</tested.feature>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>tycho-surefire-plugin</artifactId>
            <version>${tycho.version}</version>
            <configuration>
              <!-- useUIHarness would also add the Eclipse IDE, which the product does not have. -->
              <appArgLine>-application org.eclipse.tycho.surefire.osgibooter.uitest</appArgLine>
              <product>org.forebay.ui.product</product>
              <application>org.forebay.ui.application</application>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>macos</id>
      <activation>
        <os>
          <family>mac</family>
        </os>
      </activation>
      <properties>
        <test.jvm.platform>-XstartOnFirstThread</test.jvm.platform>
      </properties>
    </profile>
  </profiles>
</project>
