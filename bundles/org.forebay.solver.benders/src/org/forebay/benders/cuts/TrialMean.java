package org.forebay.benders.cuts;

/** A running mean of a pool's trial storages, in which the later ones count for more. */
public final class TrialMean {
  private static final double FIRST_RATE = 0.5;
  private static final double POINTS_TO_HALVE_RATE = 60;
  private static final long NOT_KEPT = -1;

  final double[] storages;
  long points = NOT_KEPT;

  TrialMean(int storages) {
    this.storages = new double[storages];
  }

  /** Has it follow the points from now on. */
  public void begin() {
    points = 0;
  }

  /** Whether it has begun. */
  public boolean isKept() {
    return points != NOT_KEPT;
  }

  void add(double[] trial) {
    if (isKept()) {
      double rate = points == 0 ? 1 : FIRST_RATE / (1 + points / POINTS_TO_HALVE_RATE);
      for (int d = 0; d < storages.length; d++) {
        storages[d] += rate * (trial[d] - storages[d]);
      }
      points++;
    }
  }

  /** How many points it has seen. */
  public long points() {
    return points;
  }

  /** The mean of a storage, counted from the first that matters. */
  public double storage(int index) {
    return storages[index];
  }
}
