package org.forebay.plugins.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.Platform;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.files.BadInputException;
import org.forebay.plugins.Plugin;
import org.forebay.plugins.Plugins;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstallTest {
  private final Plugins plugins = Plugins.ofUser();
  @TempDir Path folder;

  @AfterEach
  void removeAll() throws IOException {
    while (!plugins.list().isEmpty()) {
      plugins.uninstall(plugins.list().getFirst().name());
    }
  }

  @Test
  void aJarIsUsableAtOnceAndGoneOnceRemoved() throws IOException {
    Path jar = TestJar.solver("greedy").write(folder.resolve("ação livre.jar"));
    assertEquals(
        List.of(new Plugin("test.greedy", "1.0.0", List.of("greedy"), "")),
        plugins.install(List.of(jar)));
    Files.delete(jar);
    assertNotNull(SolverCatalog.installed().solver("greedy"));
    assertTrue(Files.exists(plugins.folder().resolve("test.greedy.jar")));

    plugins.uninstall("greedy");
    assertTrue(SolverCatalog.installed().find("greedy").isEmpty());
    assertEquals(List.of(), plugins.list());
  }

  @Test
  void anotherVersionReplacesTheInstalledOne() throws IOException {
    install(TestJar.solver("greedy"));
    install(TestJar.solver("greedy").header("Bundle-Version", "2.0.0"));
    assertEquals(List.of("2.0.0"), plugins.list().stream().map(Plugin::version).toList());
    assertEquals(2, Platform.getBundle("test.greedy").getVersion().getMajor());
  }

  @Test
  void anUpgradeThatDoesNotResolveLeavesTheOldVersionWorking() throws IOException {
    install(TestJar.solver("greedy"));
    TestJar broken =
        TestJar.solver("greedy")
            .header("Bundle-Version", "2.0.0")
            .header("Require-Bundle", "test.absent");
    assertRefused(broken.write(folder.resolve("new.jar")), "test.greedy", "test.absent");
    assertEquals(1, Platform.getBundle("test.greedy").getVersion().getMajor());
    assertNotNull(SolverCatalog.installed().solver("greedy"));
  }

  @Test
  void aRepositoryGivesItsNewestSolverWithJustTheLibrariesThatItNeeds() throws IOException {
    Path zip = folder.resolve("repository.zip");
    try (FileSystem repository = FileSystems.newFileSystem(zip, Map.of("create", "true"))) {
      Path jars = repository.getPath("/plugins");
      for (String version : List.of("1.9.0", "1.10.0")) {
        TestJar.solver("greedy")
            .header("Bundle-Version", version)
            .header("Require-Bundle", "test.needed")
            .write(jars.resolve(version + ".jar"));
      }
      TestJar.library("test.needed").write(jars.resolve("needed.jar"));
      TestJar.library("test.spare").write(jars.resolve("spare.jar"));
      TestJar.library("org.forebay.solver").write(jars.resolve("api.jar"));
    }
    assertEquals(
        List.of("test.greedy 1.10.0", "test.needed 1.0.0"),
        plugins.install(List.of(zip)).stream()
            .map(plugin -> plugin.name() + " " + plugin.version())
            .toList());
    assertNull(Platform.getBundle("test.spare"));
  }

  @Test
  void aLibraryGoesWithTheLastPluginThatNeedsIt() throws IOException {
    TestJar.library("test.needed").write(folder.resolve("needed.jar"));
    for (String id : List.of("first", "second")) {
      TestJar.solver(id).header("Require-Bundle", "test.needed").write(folder.resolve(id + ".jar"));
    }
    plugins.install(List.of(folder));
    assertEquals(List.of("test.first"), names(plugins.uninstall("first")));
    assertNotNull(SolverCatalog.installed().solver("second"));
    assertEquals(List.of("test.needed", "test.second"), names(plugins.uninstall("test.second")));
  }

  @Test
  void whatIsNoWorkingSolverIsRefusedWithItsCause() throws IOException {
    assertRefused(folder.resolve("absent.jar"), "no such file");
    assertRefused(Files.writeString(folder.resolve("text.jar"), "text"), "not a jar");
    assertRefused(Files.writeString(folder.resolve("text.zip"), "text"), "not a zip");
    Path jar = folder.resolve("plugin.jar");
    assertRefused(TestJar.library("test.library").write(jar), "declares a solver");
    assertRefused(
        TestJar.solver("greedy").header("Bundle-SymbolicName", "a/b").write(jar),
        "Bundle-SymbolicName");
    assertRefused(TestJar.solver("greedy").header("Bundle-Version", "one").write(jar), "one");
    assertRefused(
        TestJar.solver("greedy").header("Bundle-SymbolicName", "test.greedy").write(jar),
        "singleton");
    assertRefused(
        TestJar.solver("greedy").header("Service-Component", "").write(jar),
        "test.greedy",
        "service");
    assertRefused(
        TestJar.solver("greedy")
            .header("Import-Package", "org.forebay.solver;version=\"[2,3)\"")
            .write(jar),
        "test.greedy",
        "does not resolve");
    assertEquals(List.of(), SolverCatalog.installed().faults());
  }

  @Test
  void aBuiltInSolverCanBeNeitherReplacedNorRemoved() throws IOException {
    assertRefused(TestJar.solver("sdp").write(folder.resolve("sdp.jar")), "already declares");
    assertTrue(
        assertThrows(BadInputException.class, () -> plugins.uninstall("sdp"))
            .getMessage()
            .contains("part of the product"));
    assertEquals("org.forebay.solver.sdp", SolverCatalog.installed().descriptor("sdp").plugin());
  }

  @Test
  void aDamagedFileInTheFolderIsListedAndCanBeRemoved() throws IOException {
    Files.createDirectories(plugins.folder());
    Files.writeString(plugins.folder().resolve("damaged.jar"), "text");
    assertTrue(plugins.list().getFirst().fault().contains("damaged.jar"));
    assertEquals(List.of("damaged"), names(plugins.uninstall("damaged")));
  }

  private void install(TestJar jar) throws IOException {
    plugins.install(List.of(jar.write(folder.resolve("plugin.jar"))));
  }

  private void assertRefused(Path source, String... words) {
    List<Plugin> before = plugins.list();
    String message =
        assertThrows(BadInputException.class, () -> plugins.install(List.of(source))).getMessage();
    assertTrue(message.contains(source.toString()), message);
    for (String word : words) {
      assertTrue(message.contains(word), message);
    }
    assertEquals(before, plugins.list());
  }

  private static List<String> names(List<Plugin> plugins) {
    return plugins.stream().map(Plugin::name).toList();
  }
}
