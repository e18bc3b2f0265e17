package org.forebay.cli.benchmark;

import java.io.IOException;
import org.forebay.solver.Iteration;
import org.forebay.solver.Solution;
import org.forebay.solver.SolveContext;

/** The context of a timed run. It can sample the live heap, and keeps that off the clock. */
final class Stopwatch implements SolveContext {
  /** Training time between two samples, in nanoseconds. */
  private static final long SAMPLE_EVERY = 500_000_000;

  private final int threads;
  private final boolean samplesHeap;
  private long paused;
  private long sampledAt;
  private long peakBytes;

  private Stopwatch(int threads, boolean samplesHeap) {
    this.threads = threads;
    this.samplesHeap = samplesHeap;
  }

  /** Something to time, which may report to the context that it is given. */
  @FunctionalInterface
  interface Work {
    Solution run(SolveContext context) throws IOException;
  }

  static Trial time(String name, int threads, boolean samplesHeap, Work work) throws IOException {
    Stopwatch watch = new Stopwatch(threads, samplesHeap);
    System.gc();
    long started = System.nanoTime();
    watch.sampledAt = started;
    Solution solution = work.run(watch);
    double seconds = (System.nanoTime() - started - watch.paused) / 1e9;
    watch.sample(0);
    return new Trial(
        name,
        seconds,
        solution.iterations(),
        solution.lpSolves(),
        solution.objective(),
        samplesHeap ? Double.valueOf(watch.peakBytes / 1048576.0) : null);
  }

  @Override
  public int threads() {
    return threads;
  }

  @Override
  public void iteration(Iteration iteration) {
    sample(SAMPLE_EVERY);
  }

  @Override
  public void progress(String task, double done) {
    sample(SAMPLE_EVERY);
  }

  private synchronized void sample(long after) {
    long now = System.nanoTime();
    if (samplesHeap && now - sampledAt >= after) {
      System.gc();
      peakBytes =
          Math.max(
              peakBytes, Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory());
      sampledAt = System.nanoTime();
      paused += sampledAt - now;
    }
  }
}
