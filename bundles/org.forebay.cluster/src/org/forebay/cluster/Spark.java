package org.forebay.cluster;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.files.BadInputException;

/**
 * Spark on this machine, and the commands that start its processes.
 *
 * @param module the folder that the Spark module is built into: Forebay's jar, and Maven's Spark
 * @param distribution the user's own Spark, if there is one
 */
record Spark(Path module, @Nullable Path distribution) {
  static final String LOOPBACK = "127.0.0.1";

  private static final boolean WINDOWS = File.separatorChar == '\\';
  private static final String INSTALL =
      "Build it with \"./forebay cluster install\" in a checkout of Forebay, and set FOREBAY_SPARK"
          + " to the folder that it prints.";

  static Spark find() {
    String module = System.getenv().getOrDefault("FOREBAY_SPARK", "");
    String distribution = System.getenv().getOrDefault("SPARK_HOME", "");
    return new Spark(
        module.isEmpty() ? userFolder().resolve("spark") : Path.of(module).toAbsolutePath(),
        distribution.isEmpty() ? null : Path.of(distribution));
  }

  static Path userFolder() {
    return Path.of(
            System.getProperty("forebay.home", System.getProperty("user.home") + "/.forebay"))
        .toAbsolutePath();
  }

  /** This, with Maven's Spark even if the user has another. */
  Spark fromMaven() {
    return new Spark(module, null);
  }

  /** Whether this is a checkout, which builds the module when it is needed. */
  static boolean isBuiltOnDemand() {
    return !builder().isEmpty();
  }

  private static String builder() {
    return System.getenv().getOrDefault("FOREBAY_SPARK_BUILDER", "");
  }

  /** In a checkout, builds the module if it is missing or stale. Then as {@link #requireDriver}. */
  void provide() {
    if (isBuiltOnDemand()) {
      try {
        Process build =
            new ProcessBuilder(builder())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        build.getOutputStream().close();
        if (build.onExit().join().exitValue() != 0) {
          throw new BadInputException(
              "Apache Spark is missing: Maven could not fetch it or build Forebay's Spark module."
                  + " To see why, run: ./forebay cluster install");
        }
      } catch (IOException e) {
        throw BadInputException.cannotRead(Path.of(builder()), e);
      }
    }
    requireDriver();
  }

  /** Bad input that names what is missing, if a driver cannot be started. */
  void requireDriver() {
    if (!Files.isRegularFile(jar())) {
      throw new BadInputException(
          "A cluster needs Forebay's Spark module, which the desktop product does not carry: there"
              + " is no %s. %s".formatted(jar(), INSTALL));
    }
    Path own = distribution;
    if (own != null && !Files.isExecutable(submitScript(own))) {
      throw new BadInputException(
          "SPARK_HOME names no Spark: there is no %s. Correct it, or unset it to use the Spark from Maven."
              .formatted(submitScript(own)));
    }
    if (own == null && !Files.isDirectory(module.resolve("jars"))) {
      throw new BadInputException(
          "Apache Spark is missing: SPARK_HOME is not set, and there is no %s. %s"
              .formatted(module.resolve("jars"), INSTALL));
    }
  }

  /** Whether Spark will read settings that the user wrote. */
  boolean hasOwnSettings() {
    return distribution != null || System.getenv().containsKey("SPARK_CONF_DIR");
  }

  Path jar() {
    return module.resolve("forebay-spark.jar");
  }

  /** spark-submit with Forebay's jar, and these flags before it. */
  ProcessBuilder submit(MasterUrl master, List<String> flags) {
    List<String> arguments = new ArrayList<>(List.of("--master", master.text()));
    arguments.addAll(List.of("--deploy-mode", "client"));
    arguments.addAll(flags);
    if (master.onLoopback()) {
      arguments.addAll(List.of("--conf", "spark.driver.host=" + LOOPBACK));
      arguments.addAll(List.of("--conf", "spark.driver.bindAddress=" + LOOPBACK));
    }
    // The driver holds every cut, as this process does.
    String heap = Math.max(1024, Runtime.getRuntime().maxMemory() >> 20) + "m";
    arguments.addAll(List.of("--driver-memory", heap, jar().toUri().toString(), "--serve"));
    Path own = distribution;
    ProcessBuilder builder;
    if (own == null) {
      List<String> options =
          master.isLocal() ? List.of("-Xmx" + heap, "-XX:+UseParallelGC") : light(heap);
      builder = java(options, "org.apache.spark.deploy.SparkSubmit", arguments);
    } else {
      arguments.addFirst(submitScript(own).toString());
      builder = detached(arguments);
    }
    return master.onLoopback() ? onLoopback(builder) : builder;
  }

  /** Options for a JVM that only passes work on, and should leave the processors to others. */
  static List<String> light(String heap) {
    return List.of("-Xmx" + heap, "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1");
  }

  /** A JVM with Maven's Spark and Forebay's jar on its class path. */
  ProcessBuilder java(List<String> options, String mainClass, List<String> arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("@" + module.resolve("conf").resolve("jvm.options"));
    command.addAll(options);
    command.add("-cp");
    command.add(
        String.join(
            File.pathSeparator,
            module.resolve("conf").toString(),
            jar().toString(),
            module.resolve("jars") + File.separator + "*"));
    command.add(mainClass);
    command.addAll(arguments);
    ProcessBuilder builder = detached(command);
    // A worker puts its executors' class path together from these.
    builder
        .environment()
        .putAll(Map.of("SPARK_HOME", module.toString(), "SPARK_SCALA_VERSION", "2.13"));
    return builder;
  }

  static ProcessBuilder onLoopback(ProcessBuilder builder) {
    builder
        .environment()
        .putAll(Map.of("SPARK_LOCAL_IP", LOOPBACK, "SPARK_LOCAL_HOSTNAME", LOOPBACK));
    return builder;
  }

  /** Ctrl-C reaches every process of the terminal, but it is for Forebay to end these. */
  private static ProcessBuilder detached(List<String> command) {
    List<String> words = new ArrayList<>();
    if (!WINDOWS) {
      words.addAll(List.of("/bin/sh", "-c", "trap '' INT HUP; exec \"$@\"", "sh"));
    }
    words.addAll(command);
    ProcessBuilder builder = new ProcessBuilder(words);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return builder;
  }

  private static Path submitScript(Path home) {
    return home.resolve("bin").resolve(WINDOWS ? "spark-submit.cmd" : "spark-submit");
  }
}
