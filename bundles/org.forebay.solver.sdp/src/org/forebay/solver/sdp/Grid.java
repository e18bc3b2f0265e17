package org.forebay.solver.sdp;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Values;

/**
 * Evenly spaced storages of the plants that can store, one axis for each. Points are numbered with
 * the first axis varying fastest, and a cell goes by the number of its lowest corner. An array
 * called {@code above} holds, by axis, the storage above the floor.
 */
final class Grid {
  private final Values initial;
  private final int[] reservoirs;
  private final double[] floor;
  private final double[] spacing;
  private final int[] stride;
  private final int points;

  Grid(Problem problem, int points) {
    this.points = points;
    initial = problem.initialState().storage();
    reservoirs = reservoirs(problem);
    floor = Arrays.stream(reservoirs).mapToDouble(problem::storageFloor).toArray();
    spacing = new double[reservoirs.length];
    stride = new int[reservoirs.length + 1];
    stride[0] = 1;
    for (int axis = 0; axis < reservoirs.length; axis++) {
      spacing[axis] = (problem.storageCeiling(reservoirs[axis]) - floor[axis]) / (points - 1);
      stride[axis + 1] = stride[axis] * points;
    }
  }

  /** The plants whose storage can vary. */
  static int[] reservoirs(Problem problem) {
    return IntStream.range(0, problem.hydro().size()).filter(i -> stores(problem, i)).toArray();
  }

  /** Whether a plant's limits lie further apart than rounding would put them. */
  static boolean stores(Problem problem, int plant) {
    double ceiling = problem.storageCeiling(plant);
    return ceiling - problem.storageFloor(plant) > 1e-9 * Math.abs(ceiling);
  }

  int axes() {
    return reservoirs.length;
  }

  /** The plant whose storage lies along an axis. */
  int plant(int axis) {
    return reservoirs[axis];
  }

  /** Points along each axis. */
  int points() {
    return points;
  }

  /** Points in all. */
  int size() {
    return stride[axes()];
  }

  double spacing(int axis) {
    return spacing[axis];
  }

  double range(int axis) {
    return spacing[axis] * (points - 1);
  }

  double[] above(int point) {
    double[] above = new double[axes()];
    for (int axis = 0; axis < above.length; axis++) {
      above[axis] = spacing[axis] * (point / stride[axis] % points);
    }
    return above;
  }

  double[] above(Values storage) {
    double[] above = new double[axes()];
    Arrays.setAll(above, axis -> storage.get(reservoirs[axis]) - floor[axis]);
    return above;
  }

  /** The storage of every plant. */
  Values storage(double[] above) {
    double[] storage = initial.toArray();
    for (int axis = 0; axis < axes(); axis++) {
      storage[reservoirs[axis]] = floor[axis] + above[axis];
    }
    return Values.of(storage);
  }

  /** The cell that holds, or is nearest to, the storages from an index of an array on. */
  int cell(double[] above, int first) {
    int cell = 0;
    for (int axis = 0; axis < axes(); axis++) {
      cell +=
          stride[axis] * Math.clamp((long) (above[first + axis] / spacing[axis]), 0, points - 2);
    }
    return cell;
  }

  int nearest(double[] above) {
    int point = 0;
    for (int axis = 0; axis < axes(); axis++) {
      point += stride[axis] * Math.clamp(Math.round(above[axis] / spacing[axis]), 0, points - 1);
    }
    return point;
  }

  /** Corners of each cell. */
  int corners() {
    return 1 << axes();
  }

  int corner(int cell, int corner) {
    int point = cell;
    for (int axis = 0; axis < axes(); axis++) {
      point += stride[axis] * (corner >> axis & 1);
    }
    return point;
  }
}
