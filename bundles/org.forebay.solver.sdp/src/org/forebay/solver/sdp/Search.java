package org.forebay.solver.sdp;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Minimises a function of one number that may have kinks and several valleys. */
final class Search {
  private static final double GOLDEN = 0.3819660112501051;

  /** Costs nearer than this share of their size count as equal. */
  private static final double ROUNDING = 1e-14;

  /**
   * The best point found.
   *
   * @param at its place
   * @param cost the function there
   */
  record Minimum(double at, double cost) {}

  private Search() {}

  /**
   * Tries every candidate, then closes in on the valley around the best by golden sections. For a
   * convex function that is the minimum; a minimum at a candidate is found exactly.
   *
   * @param candidates in any order; the least and greatest bound the search
   * @param accuracy of the place, as a share of that range
   */
  static Minimum minimise(DoubleUnaryOperator function, double[] candidates, double accuracy) {
    double[] points = distinct(candidates, accuracy);
    int best = 0;
    double cost = function.applyAsDouble(points[0]);
    for (int k = 1; k < points.length; k++) {
      double tried = function.applyAsDouble(points[k]);
      if (better(tried, cost)) {
        best = k;
        cost = tried;
      }
    }
    double at = points[best];
    double low = points[Math.max(0, best - 1)];
    double high = points[Math.min(points.length - 1, best + 1)];
    double range = points[points.length - 1] - points[0];
    double nudge = 1e-7 * range;
    if (function.applyAsDouble(Math.max(low, at - nudge)) >= cost
        && function.applyAsDouble(Math.min(high, at + nudge)) >= cost) {
      return new Minimum(at, cost);
    }
    double width = Math.max(accuracy * range, 8 * Math.ulp(high));
    while (high - low > width) {
      boolean above = high - at > at - low;
      double next = at + GOLDEN * (above ? high - at : low - at);
      double tried = function.applyAsDouble(next);
      if (better(tried, cost)) {
        low = above ? at : low;
        high = above ? high : at;
        at = next;
        cost = tried;
      } else {
        low = above ? low : next;
        high = above ? next : high;
      }
    }
    return new Minimum(at, cost);
  }

  private static boolean better(double tried, double cost) {
    return tried < cost - ROUNDING * Math.abs(cost);
  }

  /** Sorted, and without near twins, which would hide the valley on their far side. */
  private static double[] distinct(double[] points, double accuracy) {
    Arrays.sort(points);
    double apart = Math.max(accuracy, 1e-9) * (points[points.length - 1] - points[0]);
    int size = 1;
    for (double point : points) {
      if (point > points[size - 1] + apart) {
        points[size++] = point;
      }
    }
    return Arrays.copyOf(points, size);
  }
}
