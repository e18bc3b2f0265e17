package org.forebay.solver;

import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;

/**
 * A plane under the future cost after a step: intercept + slopes x storage + lag slopes x lags.
 *
 * @param step the step at whose end it applies
 * @param intercept its value at zero
 * @param storageSlopes by plant
 * @param lagSlopes laid out as {@link State#lags}
 * @param trial the state where it was made; the cut holds in that regime only
 * @param iteration the iteration that made it, or 0 if it came from another run
 */
public record Cut(
    int step,
    double intercept,
    Values storageSlopes,
    Values lagSlopes,
    State trial,
    int iteration) {

  /** The cut's height at a state. */
  public double value(State state) {
    return intercept + storageSlopes.dot(state.storage()) + lagSlopes.dot(state.lags());
  }
}
