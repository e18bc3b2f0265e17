package org.forebay.solver.sdp;

import java.util.List;
import org.forebay.lp.RowFamily;
import org.forebay.solver.problem.TerminalCost;
import org.forebay.solver.problem.Values;

/** The terminal cost's planes as rows under a cost column, which follows the storage columns. */
final class TerminalRows implements RowFamily {
  private final List<TerminalCost.Plane> planes;
  private final StorageGrid grid;

  /** The states that are no axis, and zero for those that are. */
  private final Values fixed;

  private final int first;

  TerminalRows(TerminalCost terminal, StorageGrid grid, int first) {
    this.grid = grid;
    this.first = first;
    planes = terminal.planes();
    fixed = grid.space.state(new double[grid.axes()], 0).storage();
  }

  @Override
  public int separate(double[] x, double tolerance) {
    double cost = x[first + grid.axes()];
    int worst = NONE;
    double most = 0;
    for (int id = 0; id < planes.size(); id++) {
      double bound = bound(id);
      double violation = bound - cost;
      for (int axis = 0; axis < grid.axes(); axis++) {
        violation += slope(id, axis) * x[first + axis];
      }
      if (violation > most && violation > tolerance * (Math.abs(cost) + Math.abs(bound))) {
        most = violation;
        worst = id;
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
      into[axis] = -slope(id, axis);
    }
    into[grid.axes()] = 1;
    return grid.axes() + 1;
  }

  @Override
  public double bound(int id) {
    return planes.get(id).intercept() + planes.get(id).slopes().dot(fixed);
  }

  private double slope(int id, int axis) {
    return planes.get(id).slopes().get(grid.state(axis));
  }
}
