package org.forebay.benders;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;

/** Runs numbered tasks on a fixed set of threads, the caller's included. */
public final class Workers implements AutoCloseable {
  /** A task, told its number and that of the worker running it. */
  @FunctionalInterface
  public interface Task {
    /** Runs one task. Its result must not depend on the worker. */
    void run(int index, int worker);
  }

  /** Thrown out of {@link #run} when the user has cancelled. */
  static final class Cancelled extends RuntimeException {
    private static final long serialVersionUID = 1;

    Cancelled() {
      super(null, null, false, false);
    }
  }

  /** Thrown out of {@link #run} when the time for the present work is up. */
  static final class Late extends RuntimeException {
    private static final long serialVersionUID = 1;

    Late() {
      super(null, null, false, false);
    }
  }

  private final int threads;
  private final BooleanSupplier cancelled;
  private final ExecutorService pool;
  private volatile BooleanSupplier late = () -> false;

  /** Workers that give up between tasks once {@code cancelled} says so. */
  public Workers(int threads, BooleanSupplier cancelled) {
    this.threads = Math.max(1, threads);
    this.cancelled = cancelled;
    pool =
        Executors.newFixedThreadPool(
            this.threads, Thread.ofPlatform().name("forebay-solver-", 1).daemon().factory());
  }

  /** The number of workers. */
  public int size() {
    return threads;
  }

  /** Has all work from now on given up once {@code due} says so. */
  void until(BooleanSupplier due) {
    late = due;
  }

  /** Gives up the present work if the user has cancelled, or its time is up. */
  public void checkCancelled() {
    if (cancelled.getAsBoolean()) {
      throw new Cancelled();
    }
    if (late.getAsBoolean()) {
      throw new Late();
    }
  }

  /** Runs tasks 0 to {@code count - 1}, and waits for all that have started. */
  public void run(int count, Task task) {
    AtomicInteger next = new AtomicInteger();
    List<CompletableFuture<Void>> helpers = new ArrayList<>();
    List<Throwable> failures = Collections.synchronizedList(new ArrayList<>());
    for (int w = 1; w < Math.min(threads, count); w++) {
      int worker = w;
      helpers.add(
          CompletableFuture.runAsync(() -> drain(next, count, task, worker, failures), pool));
    }
    drain(next, count, task, 0, failures);
    helpers.forEach(CompletableFuture::join);
    for (Throwable failure : failures) {
      if (failure instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) failure;
    }
  }

  private void drain(
      AtomicInteger next, int count, Task task, int worker, List<Throwable> failures) {
    try {
      for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
        task.run(index, worker);
      }
    } catch (RuntimeException | Error failure) {
      next.set(count);
      failures.add(failure);
    }
  }

  @Override
  public void close() {
    pool.shutdown();
  }
}
