package org.forebay.engine.runs;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.files.HeldFiles;
import org.forebay.solver.Cut;
import org.forebay.solver.Iteration;
import org.forebay.solver.SolveContext;

/** The run around a solver: it keeps the history, writes checkpoints and passes cancellation on. */
final class Training implements SolveContext {
  static final String ITERATIONS = "iterations";
  static final String TIME_LIMIT = "time-limit";

  private static final long DEFAULT_PERIOD_NANOS = Duration.ofSeconds(10).toNanos();

  /** By default, checkpoints take no more than one part in this many of the run. */
  private static final int WORK_PER_CHECKPOINT = 30;

  /** How long a cancellation waits for the iteration to end, so that a checkpoint can hold it. */
  private static final long GRACE_NANOS = Duration.ofSeconds(2).toNanos();

  private final RunFolder folder;
  private final int threads;
  private final @Nullable Duration period;
  private final RunListener listener;
  private final CheckpointFile checkpoint;
  private final List<Iteration> history;
  private final double earlierSeconds;
  private final double iterationLimit;
  private final double timeLimit;
  private final boolean resumable;
  private final long begun = System.nanoTime();
  private final AtomicLong cancelledAt = new AtomicLong();
  private long nextCheckpoint;
  private volatile boolean stopping;

  Training(
      RunFolder folder,
      boolean resumable,
      int threads,
      @Nullable Duration period,
      RunListener listener) {
    this.folder = folder;
    this.resumable = resumable;
    this.threads = threads;
    this.period = period;
    this.listener = listener;
    checkpoint = new CheckpointFile(folder.path());
    history = new ArrayList<>(checkpoint.history());
    earlierSeconds = history.isEmpty() ? 0 : history.getLast().seconds();
    iterationLimit = limit(ITERATIONS);
    timeLimit = limit(TIME_LIMIT);
    nextCheckpoint = begun + (period == null ? DEFAULT_PERIOD_NANOS : period.toNanos());
  }

  private double limit(String option) {
    try {
      double limit = Double.parseDouble(folder.record().options().getOrDefault(option, "0"));
      return limit > 0 ? limit : Double.POSITIVE_INFINITY;
    } catch (NumberFormatException e) {
      // A plug-in may give these names another meaning.
      return Double.POSITIVE_INFINITY;
    }
  }

  /** Wall time, with that before a resumed checkpoint. */
  double seconds() {
    return earlierSeconds + (System.nanoTime() - begun) / 1e9;
  }

  synchronized void writeHistory() throws IOException {
    Convergence.place(folder.path(), file -> Convergence.write(file, history));
  }

  @Override
  public int threads() {
    return threads;
  }

  @Override
  public boolean cancelled() {
    if (!stopping && listener.cancelled()) {
      cancelledAt.compareAndSet(0, System.nanoTime());
      if (!resumable || System.nanoTime() - cancelledAt.get() > GRACE_NANOS) {
        stopping = true;
      }
    }
    return stopping;
  }

  @Override
  public synchronized void iteration(Iteration iteration) {
    history.add(iteration);
    listener.iteration(iteration);
  }

  @Override
  public void progress(String task, double done) {
    listener.progress(task, done);
  }

  @Override
  public synchronized void offer(Checkpoint state) throws IOException {
    boolean cancelling = listener.cancelled();
    long start = System.nanoTime();
    // The checkpoint at a limit lets the run be resumed with a higher one.
    if (cancelling || start - nextCheckpoint >= 0 || atLimit()) {
      try {
        keep(state);
      } catch (FileSystemException e) {
        // While another program keeps the last checkpoint from being replaced, that one serves.
        boolean renaming = e.getOtherFile() != null;
        if (!(renaming && HeldFiles.mayBeHeld(e) && checkpoint.exists())) {
          throw e;
        }
      }
      long end = System.nanoTime();
      Duration given = period;
      nextCheckpoint =
          end
              + (given == null
                  ? Math.max(DEFAULT_PERIOD_NANOS, WORK_PER_CHECKPOINT * (end - start))
                  : given.toNanos());
    }
    if (cancelling) {
      stopping = true;
    }
  }

  @Override
  public synchronized void keep(Checkpoint state) throws IOException {
    checkpoint.write(history, state);
    try {
      writeHistory();
    } catch (IOException writtenAgainAtTheEnd) {
      // The checkpoint has the same iterations, so this is no reason to stop training.
    }
  }

  private boolean atLimit() {
    return !history.isEmpty()
        && (history.getLast().number() >= iterationLimit
            || history.getLast().seconds() >= timeLimit);
  }

  @Override
  public Optional<InputStream> resumeFrom() throws IOException {
    return checkpoint.exists() ? Optional.of(checkpoint.solverState()) : Optional.empty();
  }

  @Override
  public List<Cut> startingCuts() {
    return new StartingCutsFile(folder.path()).read(folder.model());
  }

  @Override
  public List<Cut> steeringCuts() {
    return new StartingCutsFile(folder.path(), StartingCutsFile.STEERING).read(folder.model());
  }
}
