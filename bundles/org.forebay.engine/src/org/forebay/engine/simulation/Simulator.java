package org.forebay.engine.simulation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.cluster.Cluster;
import org.forebay.engine.EngineFailure;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.stages.ModelPolicy;

/**
 * Operates a policy through scenarios under the one physics.
 *
 * <p>Scenarios are played in chunks whose size depends on the problem alone, each with a new
 * planner, and handed on in their order. So the number of threads changes no bit, and memory does
 * not grow with the number of scenarios.
 */
public final class Simulator {
  /** A chunk's results hold about this many numbers. */
  private static final long CHUNK_NUMBERS = 2_000_000;

  private static final int FEWEST_IN_CHUNK = 4;
  private static final int MOST_IN_CHUNK = 128;

  /** A small study's chunk takes less time than a Spark job costs. */
  private static final int CHUNKS_PER_CORE = 16;

  /** The least that the product holds beside a simulation. */
  private static final long PRODUCT_BYTES = 12 << 20;

  private final SystemModel model;
  private final Supplier<ModelPolicy.Planner> planners;
  private final int threads;
  private final @Nullable Cluster cluster;

  public Simulator(SystemModel model, ModelPolicy policy, int threads) {
    this(model, policy::newPlanner, threads, null);
  }

  /** Plays on the cluster if that holds the policy, and else on threads. */
  public Simulator(
      SystemModel model,
      Supplier<ModelPolicy.Planner> planners,
      int threads,
      @Nullable Cluster cluster) {
    this.cluster = cluster;
    this.model = model;
    this.planners = planners;
    this.threads = threads;
  }

  /** Why so many scenarios cannot be simulated within a heap, if they cannot. */
  public static Optional<String> refusal(SystemModel model, long scenarios, long heapBytes) {
    long numbers = numbers(model, Scenarios.steps(model.problem()));
    long chunk = Double.BYTES * numbers * Math.min(scenarios, chunkSize(numbers));
    long needed = PRODUCT_BYTES + Tally.bytes(model, scenarios) + chunk;
    return scenarios == 0 || needed <= heapBytes
        ? Optional.empty()
        : Optional.of(
            "Simulating this study needs about %d MB of heap, and %d MB are allowed. Allow more with FOREBAY_HEAP, or ask for fewer scenarios."
                .formatted(Math.ceilDiv(needed, 1 << 20), heapBytes >> 20));
  }

  private static long numbers(SystemModel model, int steps) {
    return (long) steps * new Layout(model).size();
  }

  private static int chunkSize(long numbers) {
    return Math.clamp(CHUNK_NUMBERS / numbers, FEWEST_IN_CHUNK, MOST_IN_CHUNK);
  }

  /** Hands each course over on the calling thread. Throws a CancellationException if cancelled. */
  public void play(Scenarios scenarios, Monitor monitor, Consumer<Course> courses) {
    long numbers = numbers(model, scenarios.steps());
    int chunkSize = chunkSize(numbers);
    long fitting = Runtime.getRuntime().maxMemory() / 4 / (2L * Double.BYTES * numbers * chunkSize);
    Cluster remote = cluster;
    if (remote != null && remote.holdsPolicy()) {
      playOn(remote, scenarios, chunkSize, fitting, monitor, courses);
      return;
    }
    int ahead = Math.clamp(fitting, 1, threads);
    AtomicBoolean abandoned = new AtomicBoolean();
    Iterator<Scenario> source = scenarios.all().iterator();
    Deque<Future<List<Course>>> pending = new ArrayDeque<>();
    try (ExecutorService workers =
        Executors.newFixedThreadPool(
            ahead, Thread.ofPlatform().name("Forebay simulation ", 1).daemon().factory())) {
      try {
        for (long done = 0; source.hasNext() || !pending.isEmpty(); ) {
          while (source.hasNext() && pending.size() < ahead) {
            List<Scenario> chunk = take(source, chunkSize);
            pending.add(workers.submit(() -> playHere(chunk, abandoned)));
          }
          List<Course> chunk =
              await(pending.removeFirst(), monitor, (double) done / scenarios.count());
          chunk.forEach(courses);
          done += chunk.size();
        }
      } finally {
        abandoned.set(true);
      }
    }
  }

  /** In jobs of some chunks for each core, or of as many as this process has room for. */
  private static void playOn(
      Cluster cluster,
      Scenarios scenarios,
      int chunkSize,
      long fitting,
      Monitor monitor,
      Consumer<Course> courses) {
    Iterator<Scenario> source = scenarios.all().iterator();
    for (long done = 0; source.hasNext(); ) {
      List<Chunk> job = new ArrayList<>();
      while (source.hasNext()
          && job.size() < Math.clamp(fitting / 2, 1, CHUNKS_PER_CORE * cluster.cores())) {
        job.add(new Chunk(take(source, chunkSize)));
      }
      double share = (double) done / scenarios.count();
      Runnable interrupt = () -> proceedIf(monitor.proceed(share));
      interrupt.run();
      try {
        for (List<Course> chunk : cluster.run(job, interrupt)) {
          chunk.forEach(courses);
          done += chunk.size();
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private static List<Scenario> take(Iterator<Scenario> source, int count) {
    List<Scenario> chunk = new ArrayList<>();
    while (chunk.size() < count && source.hasNext()) {
      chunk.add(source.next());
    }
    return chunk;
  }

  private static List<Course> await(Future<List<Course>> chunk, Monitor monitor, double done) {
    while (monitor.proceed(done)) {
      try {
        return chunk.get(200, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        // The monitor is asked again.
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        break;
      } catch (ExecutionException e) {
        if (e.getCause() instanceof OutOfMemoryError full) {
          throw full;
        }
        throw e.getCause() instanceof RuntimeException cause
            ? cause
            : new EngineFailure("The simulation failed: " + e.getCause(), e.getCause());
      }
    }
    throw new CancellationException("The simulation was cancelled");
  }

  private List<Course> playHere(List<Scenario> chunk, AtomicBoolean abandoned) {
    return new Chunk(chunk).play(model, planners.get(), () -> proceedIf(!abandoned.get()));
  }

  private static void proceedIf(boolean wanted) {
    if (!wanted) {
      throw new CancellationException("The simulation was cancelled");
    }
  }
}
