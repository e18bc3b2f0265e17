package org.forebay.hydrology;

/**
 * What a season may be regressed on.
 *
 * @param order the most seasons before it that may each have a coefficient
 * @param annual whether also on the mean flow of the year before it, as in PAR(p)-A
 * @param positive whether a wetter past must never make the season drier
 */
public record Memory(int order, boolean annual, boolean positive) {

  /** PAR(p), with coefficients of either sign. */
  public static Memory plain(int order) {
    return new Memory(order, false, false);
  }

  /** PAR(p)-A. */
  public static Memory withYear(int order) {
    return new Memory(order, true, true);
  }

  Memory onlyPositive() {
    return new Memory(order, annual, true);
  }

  /** One lag less; after the last but one, without the year. */
  Memory shorter() {
    return order > 1 || !annual
        ? new Memory(order - 1, annual, positive)
        : new Memory(order, false, positive);
  }

  /** The most coefficients of a season. */
  int terms() {
    return order + (annual ? 1 : 0);
  }
}
