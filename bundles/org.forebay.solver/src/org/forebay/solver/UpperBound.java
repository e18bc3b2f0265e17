package org.forebay.solver;

/**
 * A value that the optimum does not exceed, for certain or with stated confidence.
 *
 * @param kind how it was found
 * @param value the bound; if statistical, the one-sided 95% confidence limit of the mean
 * @param mean the sample mean if statistical, else the bound
 * @param standardError of the sample mean if statistical, else zero
 */
public record UpperBound(Kind kind, double value, double mean, double standardError) {

  /** How an upper bound was found. */
  public enum Kind {
    /** The policy's cost on the whole scenario tree. */
    EXACT,
    /** An inner approximation of the future cost. */
    DETERMINISTIC,
    /** The policy's cost on sampled scenarios. */
    STATISTICAL
  }

  /** A bound that holds for certain. */
  public static UpperBound certain(Kind kind, double value) {
    return new UpperBound(kind, value, value, 0);
  }

  /** The distance from a lower bound, as a share of the larger of the two in size. */
  public double gap(double lowerBound) {
    double size = Math.max(Math.abs(value), Math.abs(lowerBound));
    return size == 0 ? 0 : (value - lowerBound) / size;
  }
}
