package org.forebay.solver;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;

/** The run around a solver. The defaults describe a silent run on one thread. */
public interface SolveContext {

  /** Writes a solver's state to a stream, which it leaves open. */
  @FunctionalInterface
  interface Checkpoint {
    /** Writes all that is needed to go on as if the run had never stopped. */
    void write(OutputStream out) throws IOException;
  }

  /** How many threads the solver may use. */
  default int threads() {
    return 1;
  }

  /** Whether the user has asked to stop. Any thread may ask, and should do so often. */
  default boolean cancelled() {
    return false;
  }

  /** Reports the end of an iteration. */
  default void iteration(Iteration iteration) {}

  /**
   * Reports other work, or a long iteration under way: what is being done, and its share done, from
   * 0 to 1.
   */
  default void progress(String task, double done) {}

  /**
   * Offers the solver's state, after the latest iteration was reported. The run decides whether to
   * write it, so this is cheap to call after every iteration.
   */
  default void offer(Checkpoint checkpoint) throws IOException {}

  /** Offers the state in which the solver stops short of its goal, so that the run writes it. */
  default void keep(Checkpoint checkpoint) throws IOException {
    offer(checkpoint);
  }

  /** The checkpoint to go on from, if the run is resumed. The solver closes the stream. */
  default Optional<InputStream> resumeFrom() throws IOException {
    return Optional.empty();
  }

  /** Cuts of another run that the engine has found valid for this problem. */
  default List<Cut> startingCuts() {
    return List.of();
  }

  /**
   * Cuts of another run that may not hold. They may guide the search, as by their trial states, but
   * must not count in a bound.
   */
  default List<Cut> steeringCuts() {
    return List.of();
  }
}
