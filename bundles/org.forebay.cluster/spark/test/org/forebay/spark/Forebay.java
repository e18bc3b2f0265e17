package org.forebay.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The built product, run as a user runs it, with a home and a working folder of its own. */
record Forebay(Path folder, Map<String, String> environment) {
  /** Only a fault takes this long; no test depends on speed. */
  private static final long PATIENCE_NANOS = TimeUnit.MINUTES.toNanos(5);

  static final Path MODULE = Path.of(System.getProperty("forebay.spark"));

  /** A command under way. */
  record Call(Process process, Path out, Path err) implements AutoCloseable {
    /** Waits for the end, and gives the JSON of standard output. */
    JsonObject result(int status) throws Exception {
      String errors = errors(status);
      assertEquals("", errors);
      return JsonParser.parseString(Files.readString(out)).getAsJsonObject();
    }

    /** Waits for the end, and gives standard error. */
    String errors(int status) throws Exception {
      await("the command to end", () -> !process.isAlive());
      String errors = Files.readString(err);
      assertEquals(status, process.exitValue(), errors);
      assertFalse(errors.contains("\tat "), errors);
      return errors;
    }

    /** Waits until a run that writes a checkpoint at every iteration has made some more. */
    void awaitIterations(Path run, int more) throws Exception {
      int wanted = iterations(run) + more;
      await(
          "iteration " + wanted,
          () -> {
            assertTrue(process.isAlive(), Files.readString(err));
            return iterations(run) >= wanted;
          });
    }

    @Override
    public void close() {
      process.destroyForcibly();
    }
  }

  static Forebay in(Path folder) {
    return new Forebay(
        folder,
        Map.of(
            "FOREBAY_HOME",
            folder.resolve("usuário 100%").toString(),
            "FOREBAY_OPTS",
            "-XX:TieredStopAtLevel=1",
            "FOREBAY_HEAP",
            "1g",
            "FOREBAY_SPARK",
            MODULE.toString()));
  }

  Forebay with(String variable, Object value) {
    Map<String, String> changed = new HashMap<>(environment);
    changed.put(variable, value.toString());
    return new Forebay(folder, changed);
  }

  /** Starts a command with --json. A text is split at its spaces, and a path is one word. */
  Call start(Object... words) throws IOException {
    List<String> command = new ArrayList<>(List.of(System.getProperty("forebay.command")));
    for (Object word : words) {
      command.addAll(
          word instanceof String text ? List.of(text.split(" ")) : List.of(word.toString()));
    }
    command.add("--json");
    Path out = Files.createTempFile(folder, "out", ".json");
    Path err = Files.createTempFile(folder, "err", ".txt");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().keySet().removeIf(name -> name.matches(".*SPARK.*|.*JAVA_.*OPTIONS"));
    builder.environment().putAll(environment);
    return new Call(
        builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start(), out, err);
  }

  JsonObject run(Object... words) throws Exception {
    try (Call call = start(words)) {
      return call.result(0);
    }
  }

  String refusal(Object... words) throws Exception {
    try (Call call = start(words)) {
      return call.errors(2);
    }
  }

  static int iterations(Path run) throws IOException {
    Path table = run.resolve("convergence.csv");
    if (!Files.exists(table)) {
      return 0;
    }
    try (Stream<String> rows = Files.lines(table)) {
      return (int) rows.count() - 1;
    }
  }

  /** A process that has ended but that nobody has collected, as in a container, has no command. */
  static boolean isAlive(ProcessHandle process) {
    return process.isAlive() && process.info().command().isPresent();
  }

  static void await(String what, Callable<Boolean> condition) throws Exception {
    long began = System.nanoTime();
    while (!condition.call()) {
      assertTrue(System.nanoTime() - began < PATIENCE_NANOS, "waited in vain for " + what);
      Thread.sleep(50);
    }
  }
}
