package org.forebay.solver.problem;

import java.io.Serializable;

/**
 * All that the future depends on, between two stages.
 *
 * @param storage by plant
 * @param lags past inflows, at {@code plant * order + age}, where age 0 is the latest
 * @param regime the Markov state of the latest inflow; 0 if there is no chain
 */
public record State(Values storage, Values lags, int regime) implements Serializable {}
