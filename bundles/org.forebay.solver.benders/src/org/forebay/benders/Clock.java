package org.forebay.benders;

import org.forebay.programs.Workers;

/** Shares a run's time limit among the parts of its training. */
final class Clock {
  /** Seconds past the limit in which a run may still get its first iteration, or its last bound. */
  static final double GRACE = 0.4;

  /** The least share of its expected time that work takes. */
  private static final double LUCK = 0.85;

  private final long began = System.nanoTime();
  private final double limit;
  private final Workers workers;
  private volatile double before;
  private volatile double due = Double.POSITIVE_INFINITY;

  /** A clock that starts now; a limit of zero is none. */
  Clock(double limit, Workers workers) {
    this.limit = limit > 0 ? limit : Double.POSITIVE_INFINITY;
    this.workers = workers;
  }

  /** Counts the seconds of the run that this one resumes. */
  void resume(double seconds) {
    before = seconds;
  }

  double seconds() {
    return before + (System.nanoTime() - began) / 1e9;
  }

  /** Has work given up at a share of the time that the run was left with, plus some seconds. */
  void allow(double share, double extra) {
    due = before + share * (limit - before) + extra;
    workers.until(() -> seconds() >= due);
  }

  /** Whether work that is expected to take some seconds has a chance to end in time. */
  boolean fits(double expected) {
    return expected == 0 || seconds() + LUCK * expected < due;
  }
}
