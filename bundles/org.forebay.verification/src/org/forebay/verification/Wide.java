package org.forebay.verification;

/**
 * A number of about 32 digits, as the unevaluated sum of two doubles (Dekker, 1971).
 *
 * @param high the nearest double
 * @param low the rest
 */
record Wide(double high, double low) {
  static final Wide ZERO = new Wide(0, 0);

  /** A sum this much smaller than its terms is a zero that rounding has blurred. */
  private static final double BLUR = 1e-26;

  static Wide of(double value) {
    return new Wide(value, 0);
  }

  private static Wide normalised(double large, double small) {
    double sum = large + small;
    return new Wide(sum, small - (sum - large));
  }

  Wide plus(Wide other) {
    double sum = high + other.high;
    double taken = sum - high;
    double rest = (high - (sum - taken)) + (other.high - taken) + low + other.low;
    return Math.abs(sum + rest) <= BLUR * Math.abs(high) ? ZERO : normalised(sum, rest);
  }

  Wide minus(Wide other) {
    return plus(other.negated());
  }

  Wide negated() {
    return new Wide(-high, -low);
  }

  Wide times(Wide other) {
    double product = high * other.high;
    return normalised(
        product, Math.fma(high, other.high, -product) + (high * other.low + low * other.high));
  }

  Wide times(double factor) {
    return times(of(factor));
  }

  Wide over(Wide other) {
    double first = high / other.high;
    return normalised(first, minus(other.times(first)).high / other.high);
  }

  boolean isZero() {
    return high == 0;
  }
}
