package org.forebay.programs;

import java.util.Arrays;
import org.forebay.lp.Curve;
import org.forebay.lp.RowFamily;

/**
 * The rows {@code height >= tangent of a curve at x}. An id names a vertex and a fraction of the
 * way to the next; there are so many fractions that the error is below the solver's tolerance.
 *
 * @param curve of x
 * @param column of x
 * @param heightColumn a later column
 * @param costSize the order of magnitude of costs
 */
record TangentRows(Curve curve, int column, int heightColumn, double costSize)
    implements RowFamily {

  @Override
  public int separate(double[] x, double tolerance) {
    int vertex = 0;
    while (vertex < curve.vertices() - 2
        && (curve.xAt(vertex + 1) < x[column] || curve.xAt(vertex + 1) == curve.xAt(vertex))) {
      vertex++;
    }
    double length = curve.xAt(vertex + 1) - curve.xAt(vertex);
    boolean straight = length == 0 || curve.slopeAt(vertex) == curve.slopeAt(vertex + 1);
    double share = straight ? 0 : (x[column] - curve.xAt(vertex)) / length;
    int id = vertex * fractions() + Math.clamp(Math.round(share * fractions()), 0, fractions());
    if (x[column] > curve.xAt(curve.vertices() - 1)) {
      id = (curve.vertices() - 1) * fractions();
    } else if (x[column] < curve.xAt(0)) {
      id = 0;
    }
    double missing = bound(id) + slope(id) * x[column] - x[heightColumn];
    return missing > tolerance * (Math.abs(x[heightColumn]) + costSize) ? id : NONE;
  }

  @Override
  public int firstColumn(int id) {
    return column;
  }

  @Override
  public int coefficients(int id, double[] into) {
    int width = heightColumn - column + 1;
    Arrays.fill(into, 0, width, 0);
    into[0] = -slope(id);
    into[width - 1] = 1;
    return width;
  }

  @Override
  public double bound(int id) {
    double x = curve.leastAt(slope(id));
    return curve.value(x) - slope(id) * x;
  }

  private int fractions() {
    return Math.min(1 << 17, Integer.MAX_VALUE / curve.vertices());
  }

  private double slope(int id) {
    int vertex = id / fractions();
    double next = curve.slopeAt(Math.min(vertex + 1, curve.vertices() - 1));
    return curve.slopeAt(vertex)
        + (next - curve.slopeAt(vertex)) * (id % fractions()) / fractions();
  }
}
