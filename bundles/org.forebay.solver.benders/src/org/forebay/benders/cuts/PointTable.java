package org.forebay.benders.cuts;

import java.util.Arrays;
import org.forebay.lp.Vectors;

/** Vectors stored by coordinate, so that one can be multiplied with all of them at once. */
final class PointTable {
  private final double[][] coordinates;
  private int capacity;

  PointTable(int dimensions) {
    coordinates = new double[dimensions][0];
  }

  void reserve(int size) {
    if (size > capacity) {
      capacity = Vectors.padded(size + size / 4 + Vectors.PAD);
      for (int d = 0; d < coordinates.length; d++) {
        coordinates[d] = Arrays.copyOf(coordinates[d], capacity);
      }
    }
  }

  /** Stores the stretch of a vector that starts at {@code from}. */
  void set(int index, double[] vector, int from) {
    reserve(index + 1);
    for (int d = 0; d < coordinates.length; d++) {
      coordinates[d][index] = vector[from + d];
    }
  }

  void move(int from, int to) {
    for (double[] coordinate : coordinates) {
      coordinate[to] = coordinate[from];
    }
  }

  double[] get(int index) {
    double[] vector = new double[coordinates.length];
    for (int d = 0; d < vector.length; d++) {
      vector[d] = coordinates[d][index];
    }
    return vector;
  }

  /** One coordinate of every vector. */
  double[] coordinate(int d) {
    return coordinates[d];
  }

  /** Adds to each of the first sums the inner product of its vector with the given one. */
  void addProducts(double[] vector, double[] sums, int count) {
    for (int d = 0; d < coordinates.length; d++) {
      if (vector[d] != 0) {
        Vectors.addScaled(vector[d], coordinates[d], 0, sums, 0, count);
      }
    }
  }
}
