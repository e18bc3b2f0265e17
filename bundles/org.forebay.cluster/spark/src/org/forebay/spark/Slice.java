package org.forebay.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.forebay.cluster.wire.ReplicaCache;

/** Runs one partition of a job's tasks, on an executor. */
record Slice(Segments history) implements FlatMapFunction<Iterator<byte[]>, Slice.Report> {
  private static final ReplicaCache CACHE = new ReplicaCache();

  record Report(String executor, ReplicaCache.Output output) implements Serializable {}

  @Override
  public Iterator<Report> call(Iterator<byte[]> partition) throws IOException {
    List<byte[]> tasks = new ArrayList<>();
    partition.forEachRemaining(tasks::add);
    ReplicaCache.Output output =
        CACHE.run(
            history,
            tasks,
            Thread.currentThread().getContextClassLoader(),
            TaskContext.get()::killTaskIfInterrupted);
    return List.of(new Report(SparkEnv.get().executorId(), output)).iterator();
  }
}
