package org.forebay.cluster;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.cluster.wire.Message;
import org.forebay.cluster.wire.Replica;
import org.forebay.cluster.wire.Serial;
import org.forebay.cluster.wire.Usage;
import org.forebay.solver.Options;

/**
 * One run's use of a Spark cluster, from one thread. The driver is a child process that starts with
 * the first job, and the executors get their code from this product's own jars.
 */
public final class Cluster implements AutoCloseable {
  /** The solver option that holds the master's URL. */
  public static final String OPTION = "cluster";

  /** What the executors keep a {@link PolicyReplica} of. */
  public interface Original {
    /** A class from each jar that the replica needs. */
    List<Class<?>> code();

    /** Its present state. This is asked once. */
    Replica.Seed seed();

    /** What has changed since the seed or the last call, in its order. */
    default List<Replica.Update> updates() {
      return List.of();
    }
  }

  private final MasterUrl master;
  private final Set<String> jars = new HashSet<>();
  private final Map<String, Long> counters = new TreeMap<>();
  private @Nullable Original original;
  private @Nullable DriverProcess driver;
  private Usage usage = Usage.NONE;

  private Cluster(MasterUrl master) {
    this.master = master;
  }

  /** The cluster that a run's options name, or null. A wrong URL is bad input. Nothing starts. */
  public static @Nullable Cluster of(Options options) {
    String master = options.values().getOrDefault(OPTION, "").strip();
    return isNamed(master) ? new Cluster(MasterUrl.parse(master)) : null;
  }

  /** Whether a value of the option asks for a cluster, and not for threads. */
  public static boolean isNamed(String master) {
    return !master.isBlank() && !master.strip().equals("none");
  }

  /** Says within seconds, as bad input, if Spark is missing or the master silent. */
  public void check() {
    Spark spark = Spark.find();
    if (!Spark.isBuiltOnDemand()) {
      spark.requireDriver();
    }
    // Before a first build, which takes a minute.
    master.requireAnswer(MasterUrl.PATIENCE, spark.hasOwnSettings());
    spark.provide();
  }

  /** Names what later jobs work on. In place of another original, it gets a new driver. */
  public void hold(Original held) {
    close();
    driver = null;
    jars.clear();
    original = held;
  }

  /** Whether jobs can be run. */
  public boolean holdsPolicy() {
    return original != null;
  }

  /** How many tasks run at once, as far as is known. */
  public int cores() {
    return usage.cores();
  }

  /**
   * Runs tasks on replicas of the original as it is now.
   *
   * @param interrupt is called while waiting, and may throw, after which no job can follow
   * @return their results, in their order
   */
  public <R> List<R> run(List<? extends Replica.Task<R>> tasks, Runnable interrupt)
      throws IOException {
    Original held = original;
    if (held == null) {
      throw new IllegalStateException("The cluster holds no policy");
    }
    long began = System.nanoTime();
    Class<?> kind = tasks.getFirst().getClass();
    List<Message> messages = new ArrayList<>();
    ship(List.of(Cluster.class, kind), messages);
    DriverProcess process = driver;
    if (process == null) {
      ship(held.code(), messages);
      messages.add(new Message.Segment(counted("problem", Serial.write(held.seed()))));
      process = DriverProcess.start(master);
      driver = process;
    }
    for (Replica.Update update : held.updates()) {
      messages.add(new Message.Segment(counted("cuts", Serial.write(update))));
    }
    List<byte[]> job = new ArrayList<>();
    for (Replica.Task<R> task : tasks) {
      job.add(counted("tasks", Serial.write(task)));
    }
    messages.add(new Message.Job(job));
    Message.Done done = process.exchange(messages, interrupt);
    usage = done.usage();
    List<R> results = new ArrayList<>();
    for (byte[] bytes : done.results()) {
      @SuppressWarnings("unchecked") // A task of R gave it.
      R result = (R) Serial.read(counted("results", bytes), kind.getClassLoader());
      results.add(result);
    }
    count("jobs", 1);
    count("job_ms", TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - began));
    return results;
  }

  /** The traffic and the work so far, for a run's summary; empty if there was no job. */
  public Map<String, Long> counters() {
    Map<String, Long> all = new TreeMap<>(counters);
    if (!all.isEmpty()) {
      all.put("cluster_cores", (long) usage.cores());
      all.put("cluster_executors", (long) usage.executors());
      all.put("cluster_executors_lost", (long) usage.executorsLost());
      all.put("cluster_replicas_built", (long) usage.replicasBuilt());
      all.put("cluster_start_ms", TimeUnit.NANOSECONDS.toMillis(usage.startNanos()));
      all.put("cluster_update_ms", TimeUnit.NANOSECONDS.toMillis(usage.updateNanos()));
      all.put("cluster_task_ms", TimeUnit.NANOSECONDS.toMillis(usage.taskNanos()));
    }
    return all;
  }

  private void ship(List<Class<?>> code, List<Message> messages) {
    for (Class<?> type : code) {
      String jar = jarOf(type).toUri().toString();
      if (jars.add(jar)) {
        messages.add(new Message.Code(jar));
      }
    }
  }

  private static Path jarOf(Class<?> type) {
    URL place = type.getProtectionDomain().getCodeSource().getLocation();
    // Equinox gives the path as it is, where a plain class loader escapes it.
    File unescaped = new File(place.getPath());
    return unescaped.exists() ? unescaped.toPath() : Path.of(URI.create(place.toString()));
  }

  private byte[] counted(String what, byte[] bytes) {
    count("bytes_of_" + what, bytes.length);
    return bytes;
  }

  private void count(String name, long amount) {
    String key = "cluster_" + name;
    counters.put(key, counters.getOrDefault(key, 0L) + amount);
  }

  @Override
  public void close() {
    DriverProcess process = driver;
    if (process != null) {
      process.close();
    }
  }
}
