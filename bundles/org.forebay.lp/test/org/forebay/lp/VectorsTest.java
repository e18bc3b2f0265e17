package org.forebay.lp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class VectorsTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void vectorAndScalarLoopsGiveTheSameBits() {
    assumeTrue(Vectors.available(), "This machine has no vector instructions that we use");
    for (int length = 1; length < 140; length++) {
      double[] a = numbers(Vectors.padded(length));
      Arrays.fill(a, length, a.length, 0);
      double[] b = numbers(a.length + 3);
      assertEquals(ScalarLoops.dot(a, b, 3, length), SimdLoops.dot(a, b, 3, length));

      double[] scalar = b.clone();
      double[] scalarSum = numbers(a.length);
      double[] sum = scalarSum.clone();
      ScalarLoops.addScaled(0.3, a, 0, scalar, 2, length);
      SimdLoops.addScaled(0.3, a, 0, b, 2, length);
      ScalarLoops.eliminate(0.7, scalar, 1, a, scalarSum, length);
      SimdLoops.eliminate(0.7, b, 1, a, sum, length);
      assertArrayEquals(scalar, b);
      assertArrayEquals(Arrays.copyOf(scalarSum, length), Arrays.copyOf(sum, length));

      double[] floor = Arrays.stream(numbers(a.length)).map(x -> x - 3).toArray();
      double[] ceiling = Arrays.stream(floor).map(x -> x < -3 ? x + 6 : 1 / 0.0).toArray();
      double[][] steps = new double[4][a.length];
      ScalarLoops.steps(a, b, floor, ceiling, a.length, 0.1, steps[0], steps[1]);
      SimdLoops.steps(a, b, floor, ceiling, a.length, 0.1, steps[2], steps[3]);
      assertArrayEquals(steps[0], steps[2]);
      assertArrayEquals(steps[1], steps[3]);
      double least = Arrays.stream(steps[0]).min().orElseThrow();
      assertEquals(least, ScalarLoops.least(steps[0], 0, a.length));
      assertEquals(least, SimdLoops.least(steps[0], 0, a.length));

      int[] expected = new int[a.length + 1];
      int[] found = new int[a.length + 1];
      int count = ScalarLoops.above(b, length, 0.4, expected);
      assertEquals(count, SimdLoops.above(b, length, 0.4, found));
      assertArrayEquals(Arrays.copyOf(expected, count), Arrays.copyOf(found, count));
      count = ScalarLoops.outside(a, b, sum, length, 0.3, expected);
      assertEquals(count, SimdLoops.outside(a, b, sum, length, 0.3, found));
      assertArrayEquals(Arrays.copyOf(expected, count), Arrays.copyOf(found, count));

      int width = 1 + length % 7;
      double[] slopes = numbers(a.length * width);
      Arrays.fill(a, length, a.length, Double.NEGATIVE_INFINITY);
      assertEquals(
          ScalarLoops.highest(slopes, a, length, b, 1, width, 0),
          SimdLoops.highest(slopes, a, length, b, 1, width, 0));
    }
  }

  private double[] numbers(int count) {
    return random.doubles(count, -1, 1).toArray();
  }
}
