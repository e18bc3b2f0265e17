package org.forebay.benders;

import java.io.Serializable;
import org.forebay.benders.stage.HeldCuts;
import org.forebay.benders.stage.StageSolver;

/**
 * Work for one core. It is a pure function of the cuts and its own fields, so any thread or machine
 * gives the same bits.
 *
 * @param <R> its result
 */
public interface Job<R extends Serializable> extends Serializable {
  /** Does the work; {@code interrupt} is called now and then, and may throw to end it. */
  R run(StageSolver solver, HeldCuts held, Runnable interrupt);
}
