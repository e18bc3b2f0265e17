package org.forebay.spark;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.forebay.cluster.wire.Message;
import org.forebay.cluster.wire.Usage;

/** Turns Forebay's jobs into Spark's. */
final class SparkJobs {
  /** How long a job waits with no executor at all. Spark alone would wait for ever. */
  private static final String PATIENCE = "spark.forebay.executorWait";

  /** A Spark task costs milliseconds, so it takes many of ours; with two a core, loads even out. */
  private static final int SLICES_PER_CORE = 2;

  /** For a job that starts with no executor, when the size of the cluster is not known. */
  private static final int FIRST_SLICES = 256;

  private final JavaSparkContext spark;
  private final boolean dynamic;
  private final long patienceSeconds;
  private final Set<String> executors = new HashSet<>();
  private final AtomicInteger lost = new AtomicInteger();
  private Segments history = new Segments(UUID.randomUUID().toString(), List.of());
  private long startNanos;
  private int built;
  private long updateNanos;
  private long taskNanos;

  SparkJobs(SparkConf settings) {
    patienceSeconds = settings.getTimeAsSeconds(PATIENCE, "120s");
    dynamic = settings.getBoolean("spark.dynamicAllocation.enabled", false);
    spark = new JavaSparkContext(settings);
    spark
        .sc()
        .addSparkListener(
            new SparkListener() {
              @Override
              public void onExecutorRemoved(SparkListenerExecutorRemoved removed) {
                lost.incrementAndGet();
              }
            });
  }

  void addJar(String uri) {
    spark.addJar(uri);
  }

  void addSegment(byte[] bytes) {
    history = history.plus(bytes, spark);
  }

  Message run(List<byte[]> tasks) throws InterruptedException, ExecutionException {
    // A fixed set of executors comes by itself, and its cores say how to slice the job. Under
    // dynamic allocation none comes until tasks are pending, and as many as there are slices for.
    if (!dynamic && !awaitExecutor()) {
      return noExecutors();
    }
    int wanted = hasExecutor() ? SLICES_PER_CORE * spark.defaultParallelism() : FIRST_SLICES;
    Future<List<Slice.Report>> job =
        spark
            .parallelize(tasks, Math.min(tasks.size(), wanted))
            .mapPartitions(new Slice(history))
            .collectAsync();
    while (awaitExecutor()) {
      if (startNanos == 0) {
        startNanos =
            TimeUnit.MILLISECONDS.toNanos(ManagementFactory.getRuntimeMXBean().getUptime());
      }
      try {
        return done(job.get(1, TimeUnit.SECONDS));
      } catch (TimeoutException stillGoing) {
        // Its executors may have been lost meanwhile.
      }
    }
    job.cancel(true);
    return noExecutors();
  }

  private Message done(List<Slice.Report> reports) {
    List<byte[]> results = new ArrayList<>();
    for (Slice.Report report : reports) {
      results.addAll(report.output().results());
      executors.add(report.executor());
      built += report.output().built() ? 1 : 0;
      updateNanos += report.output().updateNanos();
      taskNanos += report.output().taskNanos();
    }
    return new Message.Done(
        results,
        new Usage(
            spark.defaultParallelism(),
            executors.size(),
            lost.get(),
            built,
            startNanos,
            updateNanos,
            taskNanos));
  }

  private boolean hasExecutor() {
    return spark.isLocal() || !spark.sc().getExecutorIds().isEmpty();
  }

  private boolean awaitExecutor() throws InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(patienceSeconds);
    while (!hasExecutor()) {
      if (spark.sc().isStopped() || System.nanoTime() - deadline > 0) {
        return false;
      }
      Thread.sleep(50);
    }
    return true;
  }

  private Message noExecutors() {
    return new Message.Failed(
        spark.sc().isStopped()
            ? "the Spark master ended the run; its executors may have failed to start"
            : ("the cluster had no executor for %d s. Its workers may be down, busy with another"
                    + " run, or have less memory than spark.executor.memory")
                .formatted(patienceSeconds));
  }
}
