package org.forebay.lp;

/**
 * For every variable, the dual step at which its slope reaches the end of its piece. A step passes
 * few of them, so they are worked out in one dense loop and then drawn in order.
 */
final class Events {
  /** The earliest event is kept for each stretch of this many variables. */
  static final int STRETCH = 64;

  private static final double NEVER = Double.POSITIVE_INFINITY;

  private double[] event = new double[0];
  private double[] least = new double[0];
  private int length;
  private int stretches;

  /** The earliest event that is left. */
  double next;

  private int nextStretch;

  /** Starts from a pivot row, in which entries up to {@code zero} do not count. */
  void compute(Tableau t, double zero) {
    length = Vectors.padded(t.columns + t.rows);
    stretches = (length + STRETCH - 1) / STRETCH;
    if (event.length < length) {
      event = new double[2 * length];
      least = new double[2 * stretches + 1];
    }
    Vectors.steps(t.alpha, t.z, t.floor, t.ceiling, length, zero, event, least);
    findNext();
  }

  /** The first variable whose event is {@link #next}. */
  int earliest() {
    int j = nextStretch * STRETCH;
    while (event[j] != next) {
      j++;
    }
    return j;
  }

  /** Removes a variable's event and returns it. */
  double take(int variable) {
    double taken = event[variable];
    event[variable] = NEVER;
    int stretch = variable / STRETCH;
    if (taken == least[stretch]) {
      int from = stretch * STRETCH;
      least[stretch] = Vectors.least(event, from, Math.min(length, from + STRETCH));
      findNext();
    }
    return taken;
  }

  private void findNext() {
    next = NEVER;
    for (int s = 0; s < stretches; s++) {
      if (least[s] < next) {
        next = least[s];
        nextStretch = s;
      }
    }
  }
}
