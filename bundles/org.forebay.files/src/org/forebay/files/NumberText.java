package org.forebay.files;

import java.math.BigDecimal;

/** Numbers as files and messages show them, whatever the locale. */
public final class NumberText {
  private static final double SMALLEST_PLAIN = 1e-6;
  private static final double LARGEST_PLAIN = 1e15;

  private NumberText() {}

  /** The shortest text that reads back as the same number: 22950, 0.0005, 1.5E-12. */
  public static String format(double value) {
    double size = Math.abs(value);
    if (size < LARGEST_PLAIN && value == Math.rint(value)) {
      return Long.toString((long) value);
    }
    String text = Double.toString(value);
    if (size >= SMALLEST_PLAIN && size < LARGEST_PLAIN && text.indexOf('E') >= 0) {
      return new BigDecimal(text).stripTrailingZeros().toPlainString();
    }
    return text;
  }
}
