package org.forebay.guards;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.invoke.MethodType;
import java.lang.reflect.RecordComponent;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javassist.bytecode.ClassFile;
import javassist.bytecode.ConstPool;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The source of a release's plug-in still compiles and runs. A new record component, enum constant
 * or sealed subtype fails here, though japicmp allows it. {@link CommandLineTest} runs the binary.
 */
class PluginTest {
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("org.forebay.guards.Release#all")
  void compiledAgainItGivesTheSameAnswers(Release release) throws Exception {
    Path source = folder.resolve("source");
    Release.copy(release.file("plugin"), source);
    List<String> javac =
        new ArrayList<>(List.of("--release", "21", "-classpath", Product.API.toString()));
    try (Stream<Path> files = Files.walk(source)) {
      files.map(Path::toString).filter(file -> file.endsWith(".java")).forEach(javac::add);
    }
    run("javac", javac);
    Path files = release.unpack(folder.resolve("files"));
    Path jar = files.resolve("plugin.jar");
    Files.delete(jar);
    run(
        "jar",
        List.of(
            "-cfm",
            jar.toString(),
            source + "/META-INF/MANIFEST.MF",
            "-C",
            source.toString(),
            "."));
    new Script(release, "plugin").check(new Product(folder.resolve("home")), files);
  }

  private static void run(String tool, List<String> arguments) {
    StringWriter log = new StringWriter();
    PrintWriter out = new PrintWriter(log, true);
    int status =
        ToolProvider.findFirst(tool).orElseThrow().run(out, out, arguments.toArray(String[]::new));
    assertEquals(0, status, log::toString);
  }

  /** Keeps the plug-in of each new release as thorough as the first. */
  @ParameterizedTest
  @MethodSource("org.forebay.guards.Release#all")
  void itUsesEveryRecordAndEnumConstantOfItsRelease(Release release) throws Exception {
    Path api = release.recorded("api.jar");
    Set<String> unused = new TreeSet<>();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {api.toUri().toURL()})) {
      for (ClassFile file : classes(api)) {
        unused.addAll(members(loader.loadClass(file.getName())));
      }
    }
    assertFalse(unused.isEmpty());
    for (ClassFile file : classes(release.recorded("plugin.jar"))) {
      unused.removeAll(references(file.getConstPool()));
    }
    assertEquals(Set.of(), unused);
  }

  /**
   * An enum's constants; a record's canonical constructor and the accessors that a pattern calls.
   */
  private static List<String> members(Class<?> type) {
    String owner = type.getName() + ".";
    if (type.isEnum()) {
      return Stream.of(type.getEnumConstants()).map(constant -> owner + constant).toList();
    }
    List<String> members = new ArrayList<>();
    if (type.isRecord()) {
      List<Class<?>> parameters = new ArrayList<>();
      for (RecordComponent component : type.getRecordComponents()) {
        parameters.add(component.getType());
        members.add(owner + component.getName() + "()" + component.getType().descriptorString());
      }
      members.add(
          owner + "<init>" + MethodType.methodType(void.class, parameters).descriptorString());
    }
    return members;
  }

  private static Set<String> references(ConstPool pool) {
    Set<String> references = new HashSet<>();
    for (int k = 1; k < pool.getSize(); k++) {
      if (pool.getTag(k) == ConstPool.CONST_Methodref) {
        references.add(
            pool.getMethodrefClassName(k)
                + "."
                + pool.getMethodrefName(k)
                + pool.getMethodrefType(k));
      } else if (pool.getTag(k) == ConstPool.CONST_Fieldref) {
        references.add(pool.getFieldrefClassName(k) + "." + pool.getFieldrefName(k));
      }
    }
    return references;
  }

  private static List<ClassFile> classes(Path jar) throws IOException {
    List<ClassFile> classes = new ArrayList<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().endsWith(".class")) {
          classes.add(new ClassFile(new DataInputStream(zip.getInputStream(entry))));
        }
      }
    }
    return classes;
  }
}
