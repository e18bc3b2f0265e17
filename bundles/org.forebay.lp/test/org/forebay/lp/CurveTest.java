package org.forebay.lp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class CurveTest {
  private static final Curve LINEAR = Curve.linear(10, 30, 4);

  /** x^2 / 2 from 0 to 10. */
  private static final Curve SQUARE = Curve.through(new double[] {0, 10}, new double[] {0, 10}, 0);

  @Test
  void poolingFindsTheCheapestSplit() {
    Curve pooled = Curve.pool(List.of(LINEAR, SQUARE));
    for (double total = 10; total <= 40; total += 0.5) {
      double best = Double.POSITIVE_INFINITY;
      for (double x = Math.max(0, total - 30); x <= Math.min(10, total - 10); x += 0.125) {
        best = Math.min(best, x * x / 2 + 4 * (total - x));
      }
      assertEquals(best, pooled.value(total), 1e-12);
    }
  }

  @Test
  void addingAddsValues() {
    Curve sum = SQUARE.plus(Curve.shortfall(0, 3, 10, 7));
    for (double x = 0; x <= 10; x += 0.25) {
      assertEquals(x * x / 2 + 7 * Math.max(0, 3 - x), sum.value(x), 1e-12);
    }
    assertEquals(4.5, sum.minimum(), 1e-12);
  }

  @Test
  void narrowingKeepsValuesAcrossAKink() {
    Curve whole = SQUARE.plus(Curve.shortfall(0, 3, 10, 7));
    for (double low = -1; low <= 10; low++) {
      Curve part = whole.within(low, low + 2);
      assertEquals(Math.max(0, low), part.low());
      assertEquals(Math.min(10, low + 2), part.high());
      for (double x = part.low(); x <= part.high(); x += 0.25) {
        assertEquals(whole.value(x), part.value(x), 1e-12);
      }
    }
  }

  @Test
  void softBoundsCostThePrice() {
    Curve soft = LINEAR.opened(-100, 100).times(2);
    assertEquals(2 * (40 + 300), soft.value(7), 1e-12);
    assertEquals(2 * (120 + 500), soft.value(35), 1e-12);
    assertEquals(Double.NEGATIVE_INFINITY, soft.low());
  }
}
