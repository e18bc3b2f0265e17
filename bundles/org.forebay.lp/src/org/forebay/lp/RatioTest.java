package org.forebay.lp;

/**
 * The exact line search of one dual step. As the duals move, each variable slides along its slope
 * graph and takes up part of the leaving variable's excess: a flat piece at once, a slanted one
 * gradually. The variable that takes up the last of it enters the basis, so a whole merit order is
 * passed in one step.
 */
final class RatioTest {
  /** Smaller entries of the pivot row count as zero. */
  private static final double ZERO = 1e-11;

  /** The dual infeasibility that may be traded for a larger pivot (Harris). */
  private static final double DUAL_TOLERANCE = 1e-12;

  /** A pivot this large is taken without looking for a larger one that ties with it. */
  private static final double SAFE_PIVOT = 0.01;

  /** A pivot below this would cost the inverse half of its digits. */
  private static final double TINY_PIVOT = 1e-7;

  /** The dual infeasibility that may be traded for avoiding such a pivot. */
  private static final double TINY_TOLERANCE = 3e-11;

  /** An excess this small is rounding, and no reason to go on to a dearer piece. */
  private static final double LEFTOVER = 1e-11;

  /** Among so few variables, all that are in the pivot row are candidates from the start. */
  private static final int FEW = 80;

  /** The length of the step. */
  double step;

  /** Whether the candidates ran out with only noise left to remove. */
  boolean exhausted;

  private final Tableau tableau;

  private final Events waiting = new Events();

  /**
   * By candidate, which is a variable that the step has come to: its number, the step at which its
   * piece ends, and where it has got to.
   */
  private int[] variable = new int[0];

  private double[] event = new double[0];
  private double[] reached = new double[0];
  private int count;

  /** Excess taken up per unit of step by the candidates on slanted pieces. */
  private double drain;

  RatioTest(Tableau tableau) {
    this.tableau = tableau;
  }

  /**
   * Finds the entering variable, or -1. The pivot row is signed so that the leaving variable, which
   * is already marked as not basic, has to fall by {@code toRemove}.
   */
  int run(int leaving, double toRemove) {
    collect(leaving);
    double excess = toRemove;
    exhausted = false;
    step = 0;
    int lastFlat = -1;
    if (tableau.pieces.flat(tableau.piece[leaving])) {
      // It stands at the end of its piece, where it must not be chosen again.
      lastFlat = 0;
      advance(lastFlat);
    }
    while (true) {
      int c = earliest();
      double next = c < 0 ? Double.POSITIVE_INFINITY : Math.max(step, event[c]);
      if (drain > 0) {
        if (excess <= drain * (next - step) + 0.01 * LEFTOVER) {
          step = Math.min(next, step + excess / drain);
          return steadiest();
        }
        excess -= drain * (next - step);
      }
      if (next == Double.POSITIVE_INFINITY) {
        exhausted = true;
        return excess < DualSimplex.RESIDUAL && lastFlat >= 0 ? enterBehind(lastFlat) : -1;
      }
      step = next;
      if (!tableau.pieces.flat(tableau.piece[variable[c]])) {
        advance(c);
      }
      if (tableau.pieces.flat(tableau.piece[variable[c]])) {
        double a = tableau.alpha[variable[c]];
        double room = a * (end(c) - reached[c]);
        if (room >= excess && Math.abs(a) < TINY_PIVOT && postpone(c)) {
          continue;
        }
        if (room + LEFTOVER * Math.min(1, Math.abs(a)) >= excess) {
          return Math.abs(a) >= SAFE_PIVOT ? variable[c] : largerPivot(c);
        }
        excess -= room;
        advance(c);
        lastFlat = c;
      }
    }
  }

  /**
   * Moves the candidates to where the step has taken them, at the new slopes; tells if any moved.
   */
  boolean moveCandidates(int leaving) {
    boolean moved = false;
    Pieces pieces = tableau.pieces;
    for (int c = 0; c < count; c++) {
      int j = variable[c];
      int p = tableau.piece[j];
      double to = pieces.flat(p) ? reached[c] : pieces.position(p, tableau.z[j]);
      if (j == leaving) {
        tableau.x[j] = to;
      } else if (to != tableau.x[j]) {
        tableau.move(j, to);
        moved = true;
      }
    }
    return moved;
  }

  /** The first candidates are the leaving variable and those on slanted pieces. */
  private void collect(int leaving) {
    Tableau t = tableau;
    int variables = t.columns + t.rows;
    if (variable.length <= variables) {
      variable = new int[2 * variables];
      event = new double[2 * variables];
      reached = new double[2 * variables];
    }
    count = 0;
    if (variables <= FEW) {
      admitAll(leaving, variables);
    } else {
      waiting.compute(t, ZERO);
      admit(leaving);
      for (int j = 0; t.pieces.curved && j < t.columns; j++) {
        if (Math.abs(t.alpha[j]) > ZERO && t.pieces.slanted(t.piece[j]) && j != leaving) {
          admit(j);
        }
      }
    }
    drain = 0;
    for (int c = 0; t.pieces.curved && c < count; c++) {
      drain += drainOf(c);
    }
  }

  private void admitAll(int leaving, int variables) {
    Tableau t = tableau;
    waiting.next = Double.POSITIVE_INFINITY;
    variable[0] = leaving;
    int found = 1;
    for (int j = 0; j < variables; j++) {
      variable[found] = j;
      found += Math.abs(t.alpha[j]) > ZERO & t.position[j] < 0 & j != leaving ? 1 : 0;
    }
    for (int c = 0; c < found; c++) {
      int j = variable[c];
      double a = t.alpha[j];
      int vertex = t.piece[j] + (int) (~Double.doubleToRawLongBits(a) >>> 63);
      double when = (t.pieces.z[vertex] - t.z[j]) / a;
      variable[count] = j;
      event[count] = when;
      reached[count] = t.x[j];
      count += when < Double.POSITIVE_INFINITY | c == 0 ? 1 : 0;
    }
  }

  /** Makes a variable a candidate, unless it is basic and so in the row by noise alone. */
  private boolean admit(int j) {
    variable[count] = j;
    event[count] = waiting.take(j);
    reached[count] = tableau.x[j];
    boolean free = tableau.position[j] < 0;
    count += free ? 1 : 0;
    return free;
  }

  private int earliest() {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int c = 0; c < count; c++) {
      if (event[c] < least) {
        least = event[c];
        best = c;
      }
    }
    while (waiting.next < least) {
      if (admit(waiting.earliest())) {
        return count - 1;
      }
    }
    return best;
  }

  /** Lets a candidate on a flat piece wait as long as the tolerance allows; false if it has. */
  private boolean postpone(int c) {
    int j = variable[c];
    double a = tableau.alpha[j];
    double latest =
        (tableau.pieces.z[tableau.piece[j]] - tableau.z[j]) / a + TINY_TOLERANCE / Math.abs(a);
    boolean later = latest > Math.max(step, event[c]);
    event[c] = Math.max(event[c], latest);
    return later;
  }

  private double end(int c) {
    int j = variable[c];
    return tableau.pieces.x[tableau.piece[j] + (tableau.alpha[j] > 0 ? 1 : 0)];
  }

  /** Takes a candidate to the end of its piece and on to the next. */
  private void advance(int c) {
    Pieces pieces = tableau.pieces;
    int j = variable[c];
    double a = tableau.alpha[j];
    int from = tableau.piece[j];
    int to = from + (a > 0 ? 1 : -1);
    reached[c] = end(c);
    tableau.setPiece(j, to);
    event[c] = (pieces.z[to + (a > 0 ? 1 : 0)] - tableau.z[j]) / a;
    if (pieces.slanted(from) || pieces.slanted(to)) {
      // Summed afresh: taking a large term away again would leave noise.
      drain = 0;
      for (int other = 0; other < count; other++) {
        drain += drainOf(other);
      }
    }
  }

  private double drainOf(int c) {
    int p = tableau.piece[variable[c]];
    double a = tableau.alpha[variable[c]];
    return tableau.pieces.slanted(p) ? a * a * tableau.pieces.rate[p] : 0;
  }

  /** The candidate that takes up most, so that the others' slopes matter least to it. */
  private int steadiest() {
    int best = 0;
    for (int c = 1; c < count; c++) {
      if (drainOf(c) > drainOf(best)) {
        best = c;
      }
    }
    return variable[best];
  }

  /** Takes a candidate back onto the flat piece that it passed, with only noise left to remove. */
  private int enterBehind(int c) {
    int j = variable[c];
    int behind = tableau.piece[j] - (tableau.alpha[j] > 0 ? 1 : -1);
    if (!tableau.pieces.flat(behind)) {
      return -1;
    }
    tableau.setPiece(j, behind);
    return j;
  }

  /** Among the candidates that tie with one, within the tolerance, that with the largest pivot. */
  private int largerPivot(int chosen) {
    double[] alpha = tableau.alpha;
    double limit = Double.POSITIVE_INFINITY;
    for (int c = 0; c < count; c++) {
      double latest = event[c] + DUAL_TOLERANCE / Math.abs(alpha[variable[c]]);
      limit = latest < limit ? latest : limit;
    }
    while (waiting.next <= limit) {
      if (admit(waiting.earliest())) {
        double latest = event[count - 1] + DUAL_TOLERANCE / Math.abs(alpha[variable[count - 1]]);
        limit = latest < limit ? latest : limit;
      }
    }
    int best = chosen;
    for (int c = 0; c < count; c++) {
      if (event[c] <= limit && Math.abs(alpha[variable[c]]) > Math.abs(alpha[variable[best]])) {
        best = c;
      }
    }
    if (best != chosen) {
      step = Math.max(step, event[best]);
      if (!tableau.pieces.flat(tableau.piece[variable[best]])) {
        advance(best);
      }
    }
    return variable[best];
  }
}
