package org.forebay.plugins.tests;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;

/** Writes bundles as a third party would. */
public final class TestJar {
  private final Manifest manifest = new Manifest();
  private final Map<String, byte[]> entries = new LinkedHashMap<>();

  /** A library that exports a package of its own name. */
  public static TestJar library(String name) {
    return new TestJar(name).header("Export-Package", name);
  }

  /** A plug-in named test.ID that offers {@link GreedySolver} under the id. */
  public static TestJar solver(String id) throws IOException {
    TestJar jar =
        new TestJar("test." + id + ";singleton:=true")
            .header("Import-Package", "org.forebay.solver,org.forebay.solver.problem")
            .header("Service-Component", "solver.xml")
            .entry(
                "plugin.xml",
                """
                <?eclipse version="3.4"?>
                <plugin><extension point="org.forebay.solver.solvers">
                  <solver id="%s" label="Greedy" description="Turbines all that it can.">
                    <capability name="stochastic"/><capability name="decision-hazard"/>
                    <option name="fault" label="Fault" type="text" default="none"/>
                  </solver>
                </extension></plugin>
                """
                    .formatted(id))
            .entry(
                "solver.xml",
                """
                <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="test.%s">
                  <implementation class="%s"/>
                  <property name="forebay.solver.id" value="%1$s"/>
                  <service><provide interface="org.forebay.solver.Solver"/></service>
                </scr:component>
                """
                    .formatted(id, GreedySolver.class.getName()));
    for (Class<?> type : List.of(GreedySolver.class, GreedySolver.Greedy.class)) {
      String file = type.getName().replace('.', '/') + ".class";
      try (InputStream in = type.getResourceAsStream("/" + file)) {
        jar.entries.put(file, in.readAllBytes());
      }
    }
    return jar;
  }

  private TestJar(String name) {
    header("Manifest-Version", "1.0").header("Bundle-ManifestVersion", "2");
    header("Bundle-SymbolicName", name).header("Bundle-Version", "1.0.0");
  }

  public TestJar header(String name, String value) {
    manifest.getMainAttributes().putValue(name, value);
    return this;
  }

  public TestJar entry(String name, String text) {
    entries.put(name, text.getBytes(StandardCharsets.UTF_8));
    return this;
  }

  public Path write(Path file) throws IOException {
    Files.createDirectories(file.getParent());
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(file), manifest)) {
      for (var entry : entries.entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
    return file;
  }
}
