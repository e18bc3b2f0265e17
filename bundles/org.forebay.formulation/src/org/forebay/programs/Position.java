package org.forebay.programs;

/**
 * A state in the coordinates of a {@link StateSpace}.
 *
 * @param point storages, then lags
 * @param regime the Markov state
 */
public record Position(double[] point, int regime) {}
