package org.forebay.solver.sdp;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/** Shares fixed chunks of a grid among threads, so that their number changes no result. */
final class Workers implements AutoCloseable {

  /** Work on the points from {@code from} up to, but not including, {@code to}. */
  @FunctionalInterface
  interface Chunk {
    void run(int from, int to);
  }

  private final @Nullable ForkJoinPool pool;
  private final BooleanSupplier stop;

  Workers(int threads, BooleanSupplier stop) {
    pool = threads > 1 ? new ForkJoinPool(threads) : null;
    this.stop = stop;
  }

  /** Throws {@link CancellationException} if the run is to stop. */
  void checkStop() {
    if (stop.getAsBoolean()) {
      throw new CancellationException();
    }
  }

  void forEach(int points, int chunkSize, Chunk work) {
    IntConsumer one =
        chunk -> {
          checkStop();
          work.run(chunk * chunkSize, Math.min(points, (chunk + 1) * chunkSize));
        };
    IntStream chunks = IntStream.range(0, Math.ceilDiv(points, chunkSize));
    ForkJoinPool threads = pool;
    if (threads == null || points <= chunkSize) {
      chunks.forEach(one);
    } else {
      threads.submit(() -> chunks.parallel().forEach(one)).join();
    }
  }

  @Override
  public void close() {
    if (pool != null) {
      pool.close();
    }
  }
}
