package org.forebay.formulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How much of a group's run-of-river energy its turbines can take. If each plant gets a fixed share
 * of it, that is the sum of min(share x energy, capacity): a concave curve, here cut down to a few
 * chords that lose little at the flows which are likely.
 */
final class RiverCurve {
  /** The number of segments, beyond which all is spilled. */
  static final int SEGMENTS = 3;

  /**
   * A stretch of the curve.
   *
   * @param length in MW of inflow; the last may be infinite
   * @param slope the share of it that can be turbined
   */
  record Segment(double length, double slope) {}

  /** Multiples of the mean inflow at which the chords should be close to the curve. */
  private static final double[] LIKELY = {0.4, 0.6, 0.8, 1, 1.2, 1.5, 2};

  /**
   * What the loss at a kink counts for beside those. It decides between kinks that no likely flow
   * is near.
   */
  private static final double AT_THE_KINK = 1e-3;

  private RiverCurve() {}

  /**
   * Always {@link #SEGMENTS}, steepest first, for plants with shares that sum to 1. Capacities and
   * the mean inflow are in MW.
   */
  static List<Segment> of(double[] shares, double[] capacities, double mean) {
    List<Segment> segments = new ArrayList<>();
    List<Integer> open =
        new ArrayList<>(
            IntStream.range(0, shares.length)
                .filter(k -> shares[k] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> capacities[k] / shares[k]))
                .toList());
    for (double reached = 0; !open.isEmpty(); open.removeFirst()) {
      double full = capacities[open.getFirst()] / shares[open.getFirst()];
      if (full > reached) {
        segments.add(
            new Segment(
                full - reached, Math.min(1, open.stream().mapToDouble(k -> shares[k]).sum())));
        reached = full;
      }
    }
    while (segments.size() > SEGMENTS) {
      int kink = mildestKink(segments, mean);
      segments.set(kink, chord(segments.get(kink), segments.remove(kink + 1)));
    }
    while (segments.size() < SEGMENTS) {
      segments.add(new Segment(0, 0));
    }
    return segments;
  }

  /**
   * The segment at whose end a chord loses least. The loss falls in straight lines to the next
   * kinks.
   */
  private static int mildestKink(List<Segment> segments, double mean) {
    int mildest = 0;
    double least = Double.POSITIVE_INFINITY;
    double kink = 0;
    for (int k = 0; k + 1 < segments.size() && Double.isFinite(segments.get(k + 1).length()); k++) {
      Segment own = segments.get(k);
      Segment next = segments.get(k + 1);
      kink += own.length();
      double weight = AT_THE_KINK;
      for (double multiple : LIKELY) {
        double beyond = multiple * mean - kink;
        weight += Math.max(0, 1 - Math.abs(beyond) / (beyond < 0 ? own : next).length());
      }
      double lost = weight * own.length() * (own.slope() - chord(own, next).slope());
      if (lost < least) {
        least = lost;
        mildest = k;
      }
    }
    return mildest;
  }

  private static Segment chord(Segment first, Segment second) {
    double length = first.length() + second.length();
    return new Segment(
        length, (first.length() * first.slope() + second.length() * second.slope()) / length);
  }
}
