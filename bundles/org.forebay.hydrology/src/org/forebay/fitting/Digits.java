package org.forebay.fitting;

import java.math.BigDecimal;
import java.math.MathContext;
import org.forebay.model.Numbers;
import org.forebay.solver.problem.Values;

/** Rounds computed numbers to six significant digits, so that study files stay readable. */
public final class Digits {
  private static final MathContext KEPT = new MathContext(6);

  private Digits() {}

  public static double round(double value) {
    return Double.isFinite(value) ? BigDecimal.valueOf(value).round(KEPT).doubleValue() : value;
  }

  public static Numbers round(Values values) {
    return Numbers.of(values.stream().map(Digits::round).toArray());
  }

  /** Five decimals, for standardised numbers, whose small values are noise. */
  static Numbers standard(Values values) {
    return Numbers.of(values.stream().map(value -> Math.rint(value * 1e5) / 1e5).toArray());
  }
}
