package org.forebay.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.forebay.files.BadInputException;

/** A Spark master and its workers as processes of this machine, on loopback only. */
public final class TrialCluster {
  private static final String MASTER = "master";
  private static final String SETTINGS = "spark.properties";
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  /**
   * What to start.
   *
   * @param port of the master; 0 for any that is free
   * @param cores of each worker
   * @param memoryMb the most heap of each worker's executor
   */
  public record Size(int port, int workers, int cores, int memoryMb) {}

  /** One of its processes. */
  public record Member(String name, long pid) {}

  /**
   * How it stands.
   *
   * @param master its URL; empty if no master runs
   * @param processes those that are alive
   * @param folder holds the logs
   */
  public record State(boolean running, String master, List<Member> processes, String folder) {}

  private final Path folder;

  TrialCluster(Path folder) {
    this.folder = folder;
  }

  /** The one trial cluster of this user. */
  public static TrialCluster ofUser() {
    return new TrialCluster(Spark.userFolder().resolve("trial-cluster"));
  }

  /** The folder of the Spark module; bad input if the module is not in it. */
  public static Path module() {
    Spark spark = Spark.find().fromMaven();
    spark.provide();
    return spark.module();
  }

  public State state() throws IOException {
    List<Member> alive = new ArrayList<>();
    String master = "";
    for (TrialNode node : nodes()) {
      Optional<ProcessHandle> process = node.process();
      if (process.isPresent()) {
        alive.add(new Member(node.name(), process.get().pid()));
        master = node.name().equals(MASTER) ? node.masterUrl().orElse("") : master;
      }
    }
    return new State(!master.isEmpty(), master, alive, folder.toString());
  }

  /** Returns when every worker has registered. If one cannot, nothing is left running. */
  public State start(Size size) throws IOException {
    Spark spark = Spark.find().fromMaven();
    spark.provide();
    State before = state();
    if (before.running()) {
      throw new BadInputException(
          "A trial cluster already runs at %s. Stop it with: forebay cluster stop"
              .formatted(before.master()));
    }
    stop();
    try {
      TrialNode master = new TrialNode(folder.resolve(MASTER));
      master.start(spark, List.of(MASTER, String.valueOf(size.port())));
      String url = master.awaitReady(PATIENCE);
      List<TrialNode> workers = new ArrayList<>();
      for (int k = 1; k <= size.workers(); k++) {
        workers.add(new TrialNode(folder.resolve("worker-" + k)));
        workers
            .getLast()
            .start(
                spark,
                List.of(
                    "worker", url, String.valueOf(size.cores()), String.valueOf(size.memoryMb())));
      }
      Files.write(
          folder.resolve(SETTINGS),
          List.of(
              "spark.executor.memory=" + size.memoryMb() + "m",
              "spark.executor.extraJavaOptions=-XX:+UseParallelGC",
              "spark.cores.max=" + size.workers() * size.cores(),
              "spark.scheduler.minRegisteredResourcesRatio=1"));
      for (TrialNode worker : workers) {
        worker.awaitReady(PATIENCE);
      }
    } catch (IOException | RuntimeException e) {
      end();
      throw e;
    }
    return state();
  }

  /** Ends its processes and deletes its folder. Gives those that were alive. */
  public List<Member> stop() throws IOException {
    List<Member> alive = state().processes();
    end();
    if (Files.exists(folder)) {
      try (Stream<Path> tree = Files.walk(folder)) {
        for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
          Files.deleteIfExists(path);
        }
      }
    }
    return alive;
  }

  /** The Spark settings that fit a driver to this cluster, if the URL is its master's. */
  Optional<Path> settingsFor(MasterUrl master) throws IOException {
    return state().master().equals(master.text().replace("localhost", Spark.LOOPBACK))
        ? Optional.of(folder.resolve(SETTINGS))
        : Optional.empty();
  }

  private void end() throws IOException {
    // Workers first, so that the master's end does not set them looking for another.
    for (TrialNode node : nodes().reversed()) {
      node.end();
    }
  }

  private List<TrialNode> nodes() throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(Files::isDirectory).sorted().map(TrialNode::new).toList();
    }
  }
}
