package org.forebay.solver.sdp;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.forebay.programs.StateSpace;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.StageModel;

/**
 * Evenly spaced values of the states that can vary, one axis for each. Points are numbered with the
 * first axis varying fastest, and a cell goes by the number of its lowest corner. An array called
 * {@code above} holds, by axis, the storage above the floor.
 */
final class StorageGrid {
  final StateSpace space;
  private final Values floors;
  private final double[] floor;
  private final double[] spacing;
  private final int[] stride;
  private final int points;

  /** A grid up to the ceilings. */
  StorageGrid(StageModel model, int points) {
    this(model, points, k -> model.states().get(k).ceiling());
  }

  StorageGrid(StageModel model, int points, IntToDoubleFunction top) {
    this.points = points;
    space = space(model);
    floors = Values.from(model.states().size(), k -> model.states().get(k).floor());
    floor = space.point(floors, Values.EMPTY);
    spacing = new double[axes()];
    stride = new int[axes() + 1];
    stride[0] = 1;
    for (int axis = 0; axis < axes(); axis++) {
      spacing[axis] = (top.applyAsDouble(state(axis)) - floor[axis]) / (points - 1);
      stride[axis + 1] = stride[axis] * points;
    }
  }

  /** The states whose limits lie further apart than rounding would put them. */
  static StateSpace space(StageModel model) {
    return new StateSpace(
        model, state -> state.ceiling() - state.floor() > 1e-9 * Math.abs(state.ceiling()));
  }

  double floor(int axis) {
    return floor[axis];
  }

  int axes() {
    return space.storages();
  }

  /** The state along an axis. */
  int state(int axis) {
    return space.state(axis);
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
    Arrays.setAll(above, axis -> storage.get(state(axis)) - floor[axis]);
    return above;
  }

  /** The value of every state. */
  Values storage(double[] above) {
    double[] storage = floors.toArray();
    for (int axis = 0; axis < axes(); axis++) {
      storage[state(axis)] = floor[axis] + above[axis];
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
