package org.forebay.lp;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** {@link Vectors} on the Vector API, with every sum in the order of {@link ScalarLoops}. */
final class SimdLoops {
  private static final VectorSpecies<Double> WIDE =
      DoubleVector.SPECIES_PREFERRED.length() >= 8
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_256;
  private static final VectorSpecies<Double> FOUR = DoubleVector.SPECIES_256;
  private static final int LANES = WIDE.length();

  private SimdLoops() {}

  /** Narrower hardware would emulate these vectors, slowly. */
  static boolean pays() {
    return DoubleVector.SPECIES_PREFERRED.length() >= 4;
  }

  static void addScaled(
      double factor, double[] source, int from, double[] target, int to, int length) {
    for (int i = 0, end = Vectors.padded(length); i < end; i += LANES) {
      DoubleVector.fromArray(WIDE, source, from + i)
          .mul(factor)
          .add(DoubleVector.fromArray(WIDE, target, to + i))
          .intoArray(target, to + i);
    }
  }

  static void eliminate(
      double factor, double[] matrix, int from, double[] eta, double[] sum, int length) {
    for (int i = 0, end = Vectors.padded(length); i < end; i += LANES) {
      DoubleVector old = DoubleVector.fromArray(WIDE, matrix, from + i);
      old.mul(factor).add(DoubleVector.fromArray(WIDE, sum, i)).intoArray(sum, i);
      old.sub(DoubleVector.fromArray(WIDE, eta, i).mul(factor)).intoArray(matrix, from + i);
    }
  }

  static int above(double[] vector, int length, double level, int[] indices) {
    int count = 0;
    for (int first = 0; first < length; first += Long.SIZE) {
      long bits = 0;
      for (int i = first, end = Math.min(length, first + Long.SIZE); i < end; i += LANES) {
        bits |=
            DoubleVector.fromArray(WIDE, vector, i)
                    .abs()
                    .compare(VectorOperators.GT, level)
                    .toLong()
                << i;
      }
      count = list(bits, first, length, indices, count);
    }
    return count;
  }

  static int outside(
      double[] values, double[] low, double[] high, int length, double margin, int[] indices) {
    int count = 0;
    for (int first = 0; first < length; first += Long.SIZE) {
      long bits = 0;
      for (int i = first, end = Math.min(length, first + Long.SIZE); i < end; i += LANES) {
        DoubleVector value = DoubleVector.fromArray(WIDE, values, i);
        long under =
            DoubleVector.fromArray(WIDE, low, i)
                .sub(value)
                .compare(VectorOperators.GT, margin)
                .toLong();
        long over =
            value
                .sub(DoubleVector.fromArray(WIDE, high, i))
                .compare(VectorOperators.GT, margin)
                .toLong();
        bits |= (under | over) << i;
      }
      count = list(bits, first, length, indices, count);
    }
    return count;
  }

  /** Appends the index of each bit, leaving out the padding. */
  private static int list(long bits, int first, int length, int[] indices, int before) {
    int count = before;
    for (long left = length - first < Long.SIZE ? bits & (1L << length) - 1 : bits;
        left != 0;
        left &= left - 1) {
      indices[count++] = first + Long.numberOfTrailingZeros(left);
    }
    return count;
  }

  static void steps(
      double[] direction,
      double[] values,
      double[] floor,
      double[] ceiling,
      int length,
      double zero,
      double[] steps,
      double[] least) {
    for (int first = 0; first < length; first += Events.STRETCH) {
      DoubleVector never = DoubleVector.broadcast(WIDE, Double.POSITIVE_INFINITY);
      DoubleVector best = never;
      for (int i = first, end = Math.min(length, first + Events.STRETCH); i < end; i += LANES) {
        DoubleVector a = DoubleVector.fromArray(WIDE, direction, i);
        DoubleVector step =
            DoubleVector.fromArray(WIDE, floor, i)
                .blend(DoubleVector.fromArray(WIDE, ceiling, i), a.compare(VectorOperators.GT, 0.0))
                .sub(DoubleVector.fromArray(WIDE, values, i))
                .div(a);
        step = never.blend(step, a.abs().compare(VectorOperators.GT, zero));
        step.intoArray(steps, i);
        best = best.blend(step, step.compare(VectorOperators.LT, best));
      }
      least[first / Events.STRETCH] = best.reduceLanes(VectorOperators.MIN);
    }
  }

  static double least(double[] vector, int from, int to) {
    DoubleVector best = DoubleVector.broadcast(WIDE, Double.POSITIVE_INFINITY);
    for (int i = from; i < to; i += LANES) {
      DoubleVector next = DoubleVector.fromArray(WIDE, vector, i);
      best = best.blend(next, next.compare(VectorOperators.LT, best));
    }
    return best.reduceLanes(VectorOperators.MIN);
  }

  static double dot(double[] a, double[] b, int from, int length) {
    DoubleVector sum = DoubleVector.zero(FOUR);
    for (int i = 0; i < length; i += 8) {
      DoubleVector low =
          DoubleVector.fromArray(FOUR, a, i).mul(DoubleVector.fromArray(FOUR, b, from + i));
      DoubleVector high =
          DoubleVector.fromArray(FOUR, a, i + 4).mul(DoubleVector.fromArray(FOUR, b, from + i + 4));
      sum = sum.add(low.add(high));
    }
    return (sum.lane(0) + sum.lane(1)) + (sum.lane(2) + sum.lane(3));
  }

  static int highest(
      double[] slopes,
      double[] intercepts,
      int count,
      double[] x,
      int from,
      int width,
      double level) {
    int best = -1;
    double top = level;
    for (int k = 0; k < count; k += LANES) {
      int at = (k & -Vectors.PAD) * width + k % Vectors.PAD;
      DoubleVector even = DoubleVector.fromArray(WIDE, intercepts, k);
      DoubleVector odd = DoubleVector.zero(WIDE);
      int d = 0;
      for (; d + 1 < width; d += 2) {
        even =
            even.add(DoubleVector.fromArray(WIDE, slopes, at + d * Vectors.PAD).mul(x[from + d]));
        odd =
            odd.add(
                DoubleVector.fromArray(WIDE, slopes, at + (d + 1) * Vectors.PAD)
                    .mul(x[from + d + 1]));
      }
      if (d < width) {
        even =
            even.add(DoubleVector.fromArray(WIDE, slopes, at + d * Vectors.PAD).mul(x[from + d]));
      }
      DoubleVector heights = even.add(odd);
      if (heights.compare(VectorOperators.GT, top).anyTrue()) {
        top = heights.reduceLanes(VectorOperators.MAX);
        best = k + heights.compare(VectorOperators.EQ, top).firstTrue();
      }
    }
    return best;
  }
}
