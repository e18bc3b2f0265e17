package org.forebay.lp;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The scaled slope graphs of all variables, end to end. Piece p runs from vertex p to vertex p + 1;
 * the outer vertices of each graph are at infinity.
 */
final class Pieces {
  /** The only piece of an equality row's artificial variable, which is fixed at zero. */
  static final int FIXED = 0;

  /** The flat piece of an inequality row's slack, which is at most zero. */
  static final int SLACK = 2;

  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** No column strays further than this many times its size, however distant its bounds. */
  private static final double FURTHEST = 64;

  /** Position of each vertex. */
  final double[] x;

  /** Slope at each vertex. */
  final double[] z;

  /** dx/dz along each piece: zero if it is vertical, infinite if it is flat. */
  final double[] rate;

  /** A finite position on each piece, and the cost there. */
  final double[] anchor;

  final double[] offset;

  /** By column: its first piece; the entry after the last column closes the list. */
  final int[] first;

  /** By column: how far it can move between its outermost finite vertices; at least 1 if open. */
  final double[] reach;

  /** Whether any piece is slanted. */
  final boolean curved;

  private int size;

  Pieces(List<Curve> costs, double[] columnScale, double costScale) {
    this(costs, columnScale, costScale, null, 0, costs.size());
  }

  /** Takes the pieces of all columns but those from one to before another from a like program. */
  Pieces(
      List<Curve> costs,
      double[] columnScale,
      double costScale,
      @Nullable Pieces like,
      int from,
      int to) {
    int capacity = like == null ? 5 : like.size - (like.first[to] - like.first[from]);
    for (int j = from; j < to; j++) {
      capacity += costs.get(j).vertices() + 2;
    }
    x = Arrays.copyOf(new double[] {0, 0, -INFINITY, 0, 0}, capacity);
    z = Arrays.copyOf(new double[] {-INFINITY, INFINITY, 0, 0, INFINITY}, capacity);
    rate = new double[capacity];
    rate[SLACK] = INFINITY;
    offset = new double[capacity];
    anchor = new double[capacity];
    first = new int[costs.size() + 1];
    reach = new double[costs.size()];
    size = 5;
    if (like != null) {
      copy(like, 0, from);
    }
    for (int j = from; j < to; j++) {
      first[j] = size;
      append(j, costs.get(j), columnScale[j], costScale);
    }
    if (like != null) {
      copy(like, to, costs.size());
    }
    first[costs.size()] = size;
    boolean any = false;
    for (int p = 0; p < size; p++) {
      any |= slanted(p);
    }
    curved = any;
  }

  private void copy(Pieces like, int from, int to) {
    int begin = like.first[from];
    int length = like.first[to] - begin;
    System.arraycopy(like.x, begin, x, size, length);
    System.arraycopy(like.z, begin, z, size, length);
    System.arraycopy(like.rate, begin, rate, size, length);
    System.arraycopy(like.anchor, begin, anchor, size, length);
    System.arraycopy(like.offset, begin, offset, size, length);
    System.arraycopy(like.reach, from, reach, from, to - from);
    for (int j = from; j < to; j++) {
      first[j] = like.first[j] - begin + size;
    }
    size += length;
  }

  /** The same pieces with a slope added to each column's; their offsets are not kept true. */
  Pieces(Pieces exact, double[] lean) {
    x = exact.x;
    rate = exact.rate;
    anchor = exact.anchor;
    offset = exact.offset;
    first = exact.first;
    reach = exact.reach;
    curved = exact.curved;
    size = exact.size;
    z = Arrays.copyOf(exact.z, exact.size);
    for (int j = 0; j < lean.length; j++) {
      for (int v = first[j]; v < first[j + 1]; v++) {
        z[v] += lean[j];
      }
    }
  }

  boolean flat(int piece) {
    return rate[piece] == INFINITY;
  }

  /** Where a piece that is not flat has the given slope, or its nearest end. */
  double position(int piece, double slope) {
    if (rate[piece] == 0) {
      return x[piece];
    }
    return Math.min(x[piece + 1], Math.max(x[piece], x[piece] + (slope - z[piece]) * rate[piece]));
  }

  boolean slanted(int piece) {
    return rate[piece] > 0 && rate[piece] < INFINITY;
  }

  /** The least of cost less slope times x, if that slope is on the piece. */
  double lagrangian(int piece, double slope) {
    double least = offset[piece] - slope * anchor[piece];
    return slanted(piece)
        ? least - rate[piece] * (slope - z[piece]) * (slope - z[piece]) / 2
        : least;
  }

  /** By how much {@link #lagrangian} may be too high because the slope is off the piece. */
  double error(int column, int piece, double slope, double position) {
    double under = z[piece] - slope;
    double over = slope - z[piece + 1];
    if (under > 0 | over > 0) {
      return Math.max(under, over) * (reach[column] + Math.abs(position - anchor[piece]));
    }
    return 0;
  }

  /** A position, or the vertex of the column from which only rounding parts it. */
  double snapped(int column, double position) {
    for (int v = first[column]; v < first[column + 1]; v++) {
      if (Math.abs(x[v] - position) < 1e-12) {
        return x[v];
      }
    }
    return position;
  }

  /** The first piece of a column that reaches the given slope, or else its last. */
  int locate(int column, double slope) {
    int piece = first[column];
    while (piece < first[column + 1] - 2 && z[piece + 1] < slope) {
      piece++;
    }
    return piece;
  }

  private void append(int column, Curve cost, double scale, double costScale) {
    int last = cost.vertices() - 1;
    double slopeScale = scale / costScale;
    boolean below = Double.isInfinite(cost.low());
    boolean above = Double.isInfinite(cost.high());
    add(column, cost.low() / scale, below ? cost.slopeAt(0) * slopeScale : -INFINITY);
    for (int v = 0; v <= last; v++) {
      add(column, cost.xAt(v) / scale, cost.slopeAt(v) * slopeScale);
    }
    add(column, cost.high() / scale, above ? cost.slopeAt(last) * slopeScale : INFINITY);
    reach[column] =
        Math.clamp((cost.xAt(last) - cost.xAt(0)) / scale, below || above ? 1 : 0, FURTHEST);
    for (int p = first[column]; p < size - 1; p++) {
      rate[p] = x[p] == x[p + 1] ? 0 : (x[p + 1] - x[p]) / (z[p + 1] - z[p]);
      anchor[p] = Double.isFinite(x[p]) ? x[p] : cost.xAt(0) / scale;
      offset[p] = cost.value(anchor[p] * scale) / costScale;
    }
  }

  /** Adds a vertex, extending the last piece instead where both are vertical or both flat. */
  private void add(int column, double position, double slope) {
    int have = size - first[column];
    if (have > 0 && x[size - 1] == position && z[size - 1] == slope) {
      return;
    }
    if (have > 1 && (x[size - 2] == position || z[size - 2] == slope)) {
      size--;
    }
    x[size] = position + 0.0;
    z[size++] = slope + 0.0;
  }
}
