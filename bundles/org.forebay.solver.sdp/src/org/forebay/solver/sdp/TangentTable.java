package org.forebay.solver.sdp;

import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import org.forebay.solver.problem.Values;

/**
 * A cost of several storages, known by its value and slopes at each point of a grid. Between points
 * it follows the highest of the nearby tangent planes, which, unlike a straight interpolation on so
 * coarse a grid, does not spread a penalty to storages that never pay it.
 */
final class TangentTable implements CostTable {
  final StorageGrid grid;

  /** For each point: its plane's value at the storage floors, then its slope along each axis. */
  private final double[] planes;

  private final int width;

  TangentTable(StorageGrid grid, double[] planes) {
    this.grid = grid;
    this.planes = planes;
    width = grid.axes() + 1;
  }

  double intercept(int point) {
    return planes[point * width];
  }

  double slope(int point, int axis) {
    return planes[point * width + 1 + axis];
  }

  /** A point's plane at the storages above their floors, which start at an index of an array. */
  double plane(int point, double[] above, int first) {
    double value = intercept(point);
    for (int axis = 0; axis < width - 1; axis++) {
      value += slope(point, axis) * above[first + axis];
    }
    return value;
  }

  /** A value that the planes do not go below within one interval of their points. */
  double least() {
    double least = Double.POSITIVE_INFINITY;
    for (int point = 0; point < grid.size(); point++) {
      double value = plane(point, grid.above(point), 0);
      for (int axis = 0; axis < grid.axes(); axis++) {
        value -= Math.abs(slope(point, axis)) * grid.spacing(axis);
      }
      least = Math.min(least, value);
    }
    return least;
  }

  @Override
  public double value(Values storage) {
    return value(grid.above(storage), 0);
  }

  /** Where the cost is not convex the planes overshoot, and the straight interpolation is taken. */
  double value(double[] above, int first) {
    int cell = grid.cell(above, first);
    double highest = Double.NEGATIVE_INFINITY;
    double straight = 0;
    for (int corner = 0; corner < grid.corners(); corner++) {
      int point = grid.corner(cell, corner);
      double[] place = grid.above(point);
      double weight = 1;
      for (int axis = 0; axis < place.length; axis++) {
        weight *= 1 - Math.min(1, Math.abs(above[first + axis] - place[axis]) / grid.spacing(axis));
      }
      straight += weight * plane(point, place, 0);
      highest = Math.max(highest, plane(point, above, first));
    }
    return Math.min(highest, straight);
  }

  /** The slope at the nearest point. */
  @Override
  public double waterValue(Values storage, int axis) {
    return 0 - slope(grid.nearest(grid.above(storage)), axis);
  }

  TangentTable raised(double amount) {
    double[] raised = Arrays.copyOf(planes, planes.length);
    for (int k = 0; k < raised.length; k += width) {
      raised[k] += amount;
    }
    return new TangentTable(grid, raised);
  }

  @Override
  public void write(DataOutputStream out) throws IOException {
    PolicyFile.writeNumbers(out, planes);
  }
}
