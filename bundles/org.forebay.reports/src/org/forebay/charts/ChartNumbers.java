package org.forebay.charts;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;

/** Numbers rounded for reading. Files for other programs hold them in full instead. */
public final class ChartNumbers {
  private static final int DIGITS = 5;
  private static final double NOISE = 1e-9;

  private ChartNumbers() {}

  /** Five significant digits, or all those before the point: 17,535,474 or 341.75. */
  public static String text(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "–" : value > 0 ? "∞" : "-∞";
    }
    if (Math.abs(value) < NOISE) {
      return "0";
    }
    return text(value, DIGITS - 1 - (int) Math.floor(Math.log10(Math.abs(value))));
  }

  /** At most so many decimals, with thousands grouped. */
  public static String text(double value, int decimals) {
    DecimalFormat format =
        new DecimalFormat("#,##0", DecimalFormatSymbols.getInstance(Locale.ROOT));
    format.setMaximumFractionDigits(Math.max(0, decimals));
    String text = format.format(value);
    return "-0".equals(text) ? "0" : text;
  }

  /** Five significant digits, in millions or billions where that is shorter: 17.535 M. */
  public static String brief(double value) {
    double size = Math.abs(value);
    if (!Double.isFinite(value) || size < 1e6) {
      return text(value);
    }
    return size < 1e9 ? text(value / 1e6) + " M" : text(value / 1e9) + " bn";
  }

  /** A share as a percentage with three significant digits. */
  public static String percent(double share) {
    if (!Double.isFinite(share)) {
      return text(share);
    }
    return text(new BigDecimal(100 * share, new MathContext(3)).doubleValue()) + "%";
  }
}
