package org.forebay.solver.sdp;

import java.util.function.IntPredicate;
import org.forebay.lp.RowFamily;

/**
 * The planes of a table as rows under a future-cost column, which follows the storage columns. Only
 * the planes at the corners of the cell that a solution lies in are looked at.
 */
final class FutureRows implements RowFamily {
  /** For a convex cost, all of whose planes hold everywhere. */
  static final int NO_ANCHOR = -1;

  private final TangentTable table;
  private final StorageGrid grid;
  private final int first;
  private final double[][] anchorPlaces;
  private final double[] anchorCosts;
  private final double[] above;

  /**
   * Rows over the columns from {@code first} on.
   *
   * @param anchor a cell; planes are lowered as far as needed not to exceed the cost at its corners
   */
  FutureRows(TangentTable table, int first, int anchor) {
    this.table = table;
    this.first = first;
    grid = table.grid;
    above = new double[grid.axes()];
    anchorCosts = new double[anchor == NO_ANCHOR ? 0 : grid.corners()];
    anchorPlaces = new double[anchorCosts.length][];
    for (int corner = 0; corner < anchorCosts.length; corner++) {
      anchorPlaces[corner] = grid.above(grid.corner(anchor, corner));
      anchorCosts[corner] = table.plane(grid.corner(anchor, corner), anchorPlaces[corner], 0);
    }
  }

  @Override
  public int separate(double[] x, double tolerance) {
    return separate(x, tolerance, point -> false);
  }

  @Override
  public int separate(double[] x, double tolerance, IntPredicate skip) {
    for (int axis = 0; axis < above.length; axis++) {
      above[axis] = x[first + axis] - grid.floor(axis);
    }
    int cell = grid.cell(above, 0);
    double future = x[first + grid.axes()];
    int worst = NONE;
    double most = 0;
    for (int corner = 0; corner < grid.corners(); corner++) {
      int point = grid.corner(cell, corner);
      double violation = table.plane(point, above, 0) - lowering(point) - future;
      if (violation > most
          && violation > tolerance * (Math.abs(future) + Math.abs(table.intercept(point)))
          && !skip.test(point)) {
        most = violation;
        worst = point;
      }
    }
    return worst;
  }

  @Override
  public int firstColumn(int id) {
    return first;
  }

  @Override
  public int coefficients(int id, double[] into) {
    for (int axis = 0; axis < grid.axes(); axis++) {
      into[axis] = -table.slope(id, axis);
    }
    into[grid.axes()] = 1;
    return grid.axes() + 1;
  }

  @Override
  public double bound(int id) {
    double bound = table.intercept(id) - lowering(id);
    for (int axis = 0; axis < above.length; axis++) {
      bound -= table.slope(id, axis) * grid.floor(axis);
    }
    return bound;
  }

  private double lowering(int point) {
    double excess = 0;
    for (int corner = 0; corner < anchorCosts.length; corner++) {
      excess = Math.max(excess, table.plane(point, anchorPlaces[corner], 0) - anchorCosts[corner]);
    }
    return excess;
  }
}
