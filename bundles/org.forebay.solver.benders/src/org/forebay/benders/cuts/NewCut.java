package org.forebay.benders.cuts;

/**
 * A cut as it is made, {@code intercept + slopes . point}, in the {@link Coordinates} of its stage.
 *
 * @param stage at whose end it applies
 * @param regime in which it applies
 * @param intercept its value at zero
 * @param slopes by the storages that matter, and then the newest lags
 * @param trial the point where it was made, likewise
 * @param olderSlopes by the older lags, padded with zeros
 * @param olderTrial likewise
 */
public record NewCut(
    int stage,
    int regime,
    double intercept,
    double[] slopes,
    double[] trial,
    double[] olderSlopes,
    double[] olderTrial) {
  static final double[] NONE = {};
}
