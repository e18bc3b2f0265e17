package org.forebay.solver.sdp;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.forebay.lp.Curve;
import org.forebay.lp.RowFamily;

/** Tangents that keep a cost column above a curve of an earlier column. */
final class CurveRows implements RowFamily {
  /** Tangents on each quadratic piece; the error is below 1e-7 of that piece's curvature. */
  private static final int TANGENTS = 2048;

  private final Curve curve;
  private final int column;
  private final int costColumn;

  CurveRows(Curve curve, int column, int costColumn) {
    this.curve = curve;
    this.costColumn = costColumn;
    this.column = column;
  }

  @Override
  public int separate(double[] x, double tolerance) {
    double at = x[column];
    int vertex = 0;
    while (vertex < curve.vertices() - 1 && curve.xAt(vertex + 1) <= at) {
      vertex++;
    }
    int id = vertex * TANGENTS;
    if (vertex < curve.vertices() - 1
        && at > curve.xAt(vertex)
        && curve.slopeAt(vertex + 1) > curve.slopeAt(vertex)) {
      id +=
          (int)
              Math.round(
                  TANGENTS
                      * (at - curve.xAt(vertex))
                      / (curve.xAt(vertex + 1) - curve.xAt(vertex)));
    }
    double rise = slope(id) * at;
    double bound = bound(id);
    return bound + rise - x[costColumn] > tolerance * (Math.abs(bound) + Math.abs(rise))
        ? id
        : NONE;
  }

  @Override
  public int firstColumn(int id) {
    return column;
  }

  @Override
  public int coefficients(int id, double[] into) {
    Arrays.fill(into, 0, costColumn - column, 0);
    into[0] = -slope(id);
    into[costColumn - column] = 1;
    return costColumn - column + 1;
  }

  @Override
  public double bound(int id) {
    double touching = along(id, curve::xAt);
    return curve.value(touching) - slope(id) * touching;
  }

  private double slope(int id) {
    return along(id, curve::slopeAt);
  }

  private static double along(int id, IntToDoubleFunction atVertex) {
    double from = atVertex.applyAsDouble(id / TANGENTS);
    int part = id % TANGENTS;
    return part == 0
        ? from
        : from + (atVertex.applyAsDouble(id / TANGENTS + 1) - from) * part / TANGENTS;
  }
}
