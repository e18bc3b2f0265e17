package org.forebay.engine.runs;

import org.forebay.solver.Iteration;

/** Passes everything on to a listener, and notes whether the solver has finished an iteration. */
final class IterationWatch implements RunListener {
  private final RunListener listener;
  private volatile boolean heard;

  IterationWatch(RunListener listener) {
    this.listener = listener;
  }

  boolean heardAny() {
    return heard;
  }

  @Override
  public void iteration(Iteration iteration) {
    heard = true;
    listener.iteration(iteration);
  }

  @Override
  public void progress(String task, double done) {
    listener.progress(task, done);
  }

  @Override
  public boolean cancelled() {
    return listener.cancelled();
  }
}
