package org.forebay.versioning.runs;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * One result in two runs.
 *
 * @param element a plant, an area or a link; empty for a total
 * @param difference after less before
 * @param relative the difference over the size of {@code before}; NaN if that is zero
 */
public record ResultChange(
    String element,
    String quantity,
    String unit,
    double before,
    double after,
    double difference,
    double relative) {
  private static final double ROUNDING = 1e-9;

  static ResultChange of(
      String element, String quantity, String unit, double before, double after) {
    double size = Math.max(1, Math.abs(before));
    double difference = Math.abs(after - before) <= ROUNDING * size ? 0 : after - before;
    double relative = Math.abs(before) <= ROUNDING ? Double.NaN : difference / Math.abs(before);
    return new ResultChange(element, quantity, unit, before, after, difference, relative);
  }

  /** "+6.1%", "+2 pt" for a risk, "same", or "up" from zero. */
  public String move() {
    if (difference == 0) {
      return "same";
    }
    if (unit.equals("%")) {
      return signed(difference) + " pt";
    }
    if (Double.isNaN(relative)) {
      return difference > 0 ? "up" : "down";
    }
    return signed(100 * relative) + "%";
  }

  private static String signed(double value) {
    BigDecimal rounded = new BigDecimal(value, new MathContext(3));
    return (value > 0 ? "+" : "") + rounded.stripTrailingZeros().toPlainString();
  }

  /** "Furnas: storage", or the name of a total. */
  public String name() {
    return element.isEmpty() ? quantity : element + ": " + quantity;
  }
}
