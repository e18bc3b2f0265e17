package org.forebay.charts;

import java.util.stream.IntStream;
import org.forebay.solver.problem.Values;

/**
 * Round values along an axis: whole years, quarters or months on a calendar, or days and whole
 * weeks.
 *
 * @param axis the axis
 * @param range the part of it that is shown
 * @param step the distance between ticks, which lie at its multiples
 */
public record Ticks(Axis axis, Interval range, double step) {
  private static final int YEAR = 12;
  private static final int DAYS_OF_52_WEEKS = 364;
  private static final double SLACK = 1e-9;

  /** The closest round ticks that leave at most about so many intervals. */
  public static Ticks of(Axis axis, Interval range, double intervals) {
    double least = range.width() / Math.max(1, intervals);
    double step =
        switch (axis.scale()) {
          case NUMBER -> round(least);
          case COUNT -> Math.max(1, round(least));
          case NAMES -> Math.ceil(least);
          case DAYS ->
              IntStream.of(1, 2, 7, 14, 28, 56, 91, 182)
                  .filter(days -> days >= least)
                  .asDoubleStream()
                  .findFirst()
                  .orElse(DAYS_OF_52_WEEKS * Math.max(1, round(least / DAYS_OF_52_WEEKS)));
          case MONTHS ->
              IntStream.of(1, 2, 3, 6)
                  .filter(months -> months >= least)
                  .asDoubleStream()
                  .findFirst()
                  .orElse(YEAR * Math.max(1, round(least / YEAR)));
        };
    return new Ticks(axis, range, step);
  }

  private static double round(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    return power
        * IntStream.of(1, 2, 5)
            .filter(k -> k * power >= least * (1 - SLACK))
            .findFirst()
            .orElse(10);
  }

  /** The ticks within the range. */
  public Values values() {
    double first = Math.ceil(range.low() / step - SLACK);
    int count = (int) (Math.floor(range.high() / step + SLACK) - first) + 1;
    return Values.from(Math.max(0, count), k -> (first + k) * step);
  }

  /** The text at a tick, with as many digits as tell it from its neighbours. */
  public String label(double value) {
    return switch (axis.scale()) {
      case MONTHS -> step >= YEAR ? String.valueOf(Axis.month(value).getYear()) : axis.text(value);
      case NAMES, DAYS -> axis.text(value);
      case NUMBER, COUNT -> number(value);
    };
  }

  private String number(double value) {
    double size = range.magnitude();
    if (Math.abs(value) < step / 2) {
      return "0";
    }
    if (size >= 1e9 && step >= 1e6) {
      return scaled(value, 1e9) + " bn";
    }
    return size >= 1e6 && step >= 1e3 ? scaled(value, 1e6) + " M" : scaled(value, 1);
  }

  private String scaled(double value, double unit) {
    return ChartNumbers.text(value / unit, (int) Math.ceil(-Math.log10(step / unit) - SLACK));
  }
}
