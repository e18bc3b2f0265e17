package org.forebay.charts.runs;

import java.math.BigDecimal;
import java.math.MathContext;
import org.forebay.formulation.SystemModel;

/**
 * What a solver's tolerances and its breaking of ties leave in a result, such as a marginal cost of
 * 0.0000007. Charts and their tables round it away; a run's own files keep it.
 *
 * @param floor anything smaller in size is zero
 */
public record Noise(double floor) {
  private static final MathContext DIGITS = new MathContext(7);
  private static final double PHYSICAL = 1e-6;
  private static final double MONEY = 1e-4;

  /** That of a unit of a run's files. Prices may be in millions, so money follows the dearest. */
  public static Noise of(SystemModel model, String unit) {
    if (unit.equals("probability") || unit.equals("%")) {
      return new Noise(1e-12);
    }
    if (!unit.startsWith("$")) {
      return new Noise(PHYSICAL);
    }
    double dearest = model.penalties().power() / model.problem().violationFactor();
    return new Noise(Math.min(MONEY, PHYSICAL * dearest));
  }

  /** The value without it. */
  public double clear(double value) {
    return Math.abs(value) < floor ? 0 : value;
  }

  /** The same, to the seven digits that a stored scenario has. */
  public double round(double value) {
    return Double.isFinite(value) ? new BigDecimal(clear(value), DIGITS).doubleValue() : Double.NaN;
  }
}
