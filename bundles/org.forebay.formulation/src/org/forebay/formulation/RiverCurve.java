package org.forebay.formulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How much of a group's run-of-river energy its turbines can take. If each plant gets a fixed share
 * of it, that is the sum of min(share x energy, capacity): a concave curve, here cut down to a few
 * chords.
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

  private RiverCurve() {}

  /**
   * Always {@link #SEGMENTS}, steepest first, for plants with shares that sum to 1 and capacities
   * in MW.
   */
  static List<Segment> of(double[] shares, double[] capacities) {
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
      int kink = mildestKink(segments);
      segments.set(kink, chord(segments.get(kink), segments.remove(kink + 1)));
    }
    while (segments.size() < SEGMENTS) {
      segments.add(new Segment(0, 0));
    }
    return segments;
  }

  /** The segment at whose end a chord loses the smallest share of the power. */
  private static int mildestKink(List<Segment> segments) {
    int mildest = 0;
    double least = Double.POSITIVE_INFINITY;
    double power = 0;
    for (int k = 0; k + 1 < segments.size() && Double.isFinite(segments.get(k + 1).length()); k++) {
      Segment own = segments.get(k);
      power += own.length() * own.slope();
      double lost = own.length() * (own.slope() - chord(own, segments.get(k + 1)).slope()) / power;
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
