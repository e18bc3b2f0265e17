package org.forebay.cluster.wire;

import java.io.IOException;
import java.io.Serializable;

/** An executor's copy of something on the desktop: a seed, and then each update in order. */
public interface Replica {

  /** Makes a replica from nothing. */
  interface Seed extends Serializable {
    Replica grow() throws IOException;
  }

  /** Takes a replica one version on. No task runs on it meanwhile. */
  interface Update extends Serializable {
    void applyTo(Replica replica);
  }

  /** A pure function of a replica, so it may run anywhere, twice, and beside others. */
  interface Task<R> extends Serializable {
    /** Gives a serialisable result; {@code interrupt} is called often, and may throw to end it. */
    R run(Replica replica, Runnable interrupt);
  }
}
