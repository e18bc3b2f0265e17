package org.forebay.engine.runs;

import org.forebay.engine.simulation.Monitor;
import org.forebay.solver.Iteration;

/** Follows a run, and can cancel it. Calls may come from any thread. */
public interface RunListener {
  /** Hears nothing and never cancels. */
  RunListener SILENT = new RunListener() {};

  /** The run's folder exists, and the solver is about to start. */
  default void started(RunFolder folder) {}

  default void iteration(Iteration iteration) {}

  /** Work that is no iteration, and its share done, from 0 to 1. */
  default void progress(String task, double done) {}

  /** Asked often. A cancelled run keeps its policy so far, and can be resumed. */
  default boolean cancelled() {
    return false;
  }

  /** This listener as the follower of one task. */
  default Monitor monitor(String task) {
    return done -> {
      progress(task, done);
      return !cancelled();
    };
  }
}
