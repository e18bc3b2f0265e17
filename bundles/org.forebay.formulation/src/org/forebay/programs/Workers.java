package org.forebay.programs;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs numbered tasks on a pool of threads, until the user cancels or the time is up. */
public final class Workers implements AutoCloseable {
  /** Thrown when the user has cancelled. */
  public static final class Cancelled extends RuntimeException {
    private static final long serialVersionUID = 1;

    Cancelled() {
      super(null, null, false, false);
    }
  }

  /** Thrown when the time for the present work is up. */
  public static final class Late extends RuntimeException {
    private static final long serialVersionUID = 1;

    Late() {
      super(null, null, false, false);
    }
  }

  private final int threads;
  private final BooleanSupplier cancelled;
  private final ExecutorService pool;
  private volatile BooleanSupplier late = () -> false;

  /** Workers whose {@link #check} throws once {@code cancelled} says so. */
  public Workers(int threads, BooleanSupplier cancelled) {
    this.threads = Math.max(1, threads);
    this.cancelled = cancelled;
    pool =
        Executors.newFixedThreadPool(
            this.threads, Thread.ofPlatform().name("forebay-solver-", 1).daemon().factory());
  }

  /** The number of threads. */
  public int size() {
    return threads;
  }

  /** Has all work from now on given up once {@code due} says so. */
  public void until(BooleanSupplier due) {
    late = due;
  }

  /** Gives up the present work if the user has cancelled, or its time is up. */
  public void check() {
    if (cancelled.getAsBoolean()) {
      throw new Cancelled();
    }
    if (late.getAsBoolean()) {
      throw new Late();
    }
  }

  /**
   * The results of tasks 0 to {@code count - 1}. If one fails, the others have ended before it
   * throws.
   */
  public <T> List<T> map(int count, IntFunction<T> task) {
    List<T> results = new ArrayList<>();
    if (threads == 1 || count == 1) {
      for (int k = 0; k < count; k++) {
        results.add(task.apply(k));
      }
      return results;
    }
    List<Callable<T>> calls = new ArrayList<>();
    IntStream.range(0, count).forEach(k -> calls.add(() -> task.apply(k)));
    try {
      for (Future<T> done : pool.invokeAll(calls)) {
        results.add(done.get());
      }
      return results;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Cancelled();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  /** As {@link #map}, for tasks with no result. */
  public void run(int count, IntConsumer task) {
    map(
        count,
        k -> {
          task.accept(k);
          return k;
        });
  }

  /** Work on the numbers from one up to, but not including, another. */
  @FunctionalInterface
  public interface Stretch {
    /** Does the work. */
    void run(int from, int to);
  }

  /**
   * Shares a count among the threads in stretches of one length, so that their number changes no
   * result.
   */
  public void inChunks(int count, int length, Stretch work) {
    run(
        Math.ceilDiv(count, length),
        k -> {
          check();
          work.run(k * length, Math.min(count, (k + 1) * length));
        });
  }

  @Override
  public void close() {
    pool.shutdown();
  }
}
