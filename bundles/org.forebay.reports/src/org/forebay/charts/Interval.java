package org.forebay.charts;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.forebay.solver.problem.Values;

/**
 * A range of values.
 *
 * @param low its start
 * @param high its end
 */
public record Interval(double low, double high) {
  private static final double RESOLUTION = 1e-9;

  /** The least range that holds the finite values; 0 to 1 if there are none. */
  public static Interval covering(DoubleStream values) {
    DoubleSummaryStatistics seen = values.filter(Double::isFinite).summaryStatistics();
    return seen.getCount() == 0 ? new Interval(0, 1) : new Interval(seen.getMin(), seen.getMax());
  }

  /** The distance between the ends. */
  public double width() {
    return high - low;
  }

  /** The larger of the ends in size. */
  public double magnitude() {
    return Math.max(Math.abs(low), Math.abs(high));
  }

  /** Whether the ends differ by more than rounding. */
  public boolean hasWidth() {
    return width() > RESOLUTION * Math.max(magnitude(), 1);
  }

  /** The value at a share of the way from the start to the end. */
  public double at(double share) {
    return low + share * width();
  }

  /** The share of the way from the start to the end at which a value lies. */
  public double share(double value) {
    return (value - low) / width();
  }

  /** The part between two shares of the way; shares beyond 0 and 1 widen it. */
  public Interval part(double from, double to) {
    return new Interval(at(from), at(to));
  }

  /** Evenly spaced values from end to end. */
  public Values grid(int points) {
    return Values.from(points, k -> k == points - 1 ? high : at(k / (points - 1.0)));
  }
}
