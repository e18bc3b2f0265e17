package org.forebay.ui.charts;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.forebay.engine.runs.RunFolder;
import org.forebay.solver.Iteration;

/** A run that this workbench is working on, ahead of what its files say. For any thread. */
public final class LiveRun implements AutoCloseable {
  private static final Map<Path, LiveRun> UNDER_WAY = new ConcurrentHashMap<>();

  private final Path folder;
  private final Runnable stop;
  private final List<Iteration> iterations;
  private volatile String activity = "Starting";

  private LiveRun(Path folder, List<Iteration> earlier, Runnable stop) {
    this.folder = folder;
    this.stop = stop;
    iterations = new ArrayList<>(earlier);
  }

  /** Shows a run as under way until it is closed. */
  public static LiveRun begin(RunFolder run, Runnable stop) {
    LiveRun live = new LiveRun(run.path(), run.convergence(), stop);
    UNDER_WAY.put(run.path(), live);
    return live;
  }

  static Optional<LiveRun> of(Path folder) {
    return Optional.ofNullable(UNDER_WAY.get(folder));
  }

  /** Adds an iteration, in the place of any that a resumed run does again. */
  public synchronized void add(Iteration iteration) {
    while (!iterations.isEmpty() && iterations.getLast().number() >= iteration.number()) {
      iterations.removeLast();
    }
    iterations.add(iteration);
  }

  /** Says what the run is doing. */
  public void report(String text) {
    activity = text;
  }

  synchronized List<Iteration> iterations() {
    return List.copyOf(iterations);
  }

  String activity() {
    return activity;
  }

  void stop() {
    stop.run();
  }

  @Override
  public void close() {
    UNDER_WAY.remove(folder);
  }
}
