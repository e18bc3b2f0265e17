package org.forebay.cluster;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.forebay.files.AtomicFiles;

/**
 * A master or a worker of the trial cluster, known by the files in its folder.
 *
 * @param folder holds {@code pid}, {@code log} and, once the process has written it, {@code ready}
 */
record TrialNode(Path folder) {
  private static final Duration STOP_PATIENCE = Duration.ofSeconds(15);

  String name() {
    return folder.getFileName().toString();
  }

  void start(Spark spark, List<String> role) throws IOException {
    Files.createDirectories(folder);
    ProcessBuilder builder =
        spark.java(Spark.light("512m"), "org.forebay.spark.TrialProcess", role);
    builder.environment().put("SPARK_LOCAL_DIRS", folder.resolve("scratch").toString());
    builder.environment().remove("SPARK_CONF_DIR");
    Process process =
        Spark.onLoopback(builder)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
    remember(process.toHandle());
  }

  /** Notes the process with its start, as its id alone may later be another's. */
  void remember(ProcessHandle process) throws IOException {
    String text = process.pid() + " " + startedAt(process);
    AtomicFiles.write(
        folder.resolve("pid"), out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  /** The process that was started here, if it is alive. */
  Optional<ProcessHandle> process() throws IOException {
    String noted = read("pid").orElse("");
    if (!noted.matches("\\d{1,18} \\d{1,18}")) {
      return Optional.empty();
    }
    String[] words = noted.split(" ");
    // The system works a start out from its boot time, which it keeps only to the second.
    return ProcessHandle.of(Long.parseLong(words[0]))
        .filter(found -> Math.abs(startedAt(found) - Long.parseLong(words[1])) <= 2000)
        .filter(TrialNode::isAlive);
  }

  /** The master's URL, once this process serves. */
  Optional<String> masterUrl() throws IOException {
    return read("ready");
  }

  String awaitReady(Duration patience) throws IOException {
    Optional<ProcessHandle> process = process();
    await(
        () -> process.filter(TrialNode::isAlive).isEmpty() || Files.exists(folder.resolve("ready")),
        patience);
    Optional<String> url = masterUrl();
    if (url.isEmpty()) {
      throw new ClusterException(
          "The trial cluster's %s did not start: %s"
              .formatted(name(), read("failure").orElse("see " + folder.resolve("log"))));
    }
    return url.get();
  }

  /** Ends the process and the executors that it started. */
  void end() throws IOException {
    Optional<ProcessHandle> process = process();
    if (process.isPresent()) {
      List<ProcessHandle> family = new ArrayList<>(process.get().descendants().toList());
      family.addFirst(process.get());
      BooleanSupplier ended = () -> family.stream().noneMatch(TrialNode::isAlive);
      family.forEach(ProcessHandle::destroy);
      await(ended, STOP_PATIENCE);
      family.forEach(ProcessHandle::destroyForcibly);
      await(ended, STOP_PATIENCE);
    }
  }

  /** A process that has ended but that nobody has collected, as in a container, has no command. */
  private static boolean isAlive(ProcessHandle process) {
    return process.isAlive() && process.info().command().isPresent();
  }

  private static long startedAt(ProcessHandle process) {
    return process.info().startInstant().orElse(Instant.EPOCH).toEpochMilli();
  }

  private static void await(BooleanSupplier condition, Duration patience) {
    long deadline = System.nanoTime() + patience.toNanos();
    while (!condition.getAsBoolean() && System.nanoTime() - deadline < 0) {
      LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
    }
  }

  private Optional<String> read(String name) throws IOException {
    Path file = folder.resolve(name);
    return Files.exists(file) ? Optional.of(Files.readString(file).strip()) : Optional.empty();
  }
}
