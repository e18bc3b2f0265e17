package org.forebay.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.forebay.solver.problem.Values;

/**
 * Values drawn in one way, under one name in the legend. NaN leaves a gap.
 *
 * @param name unique within a chart
 * @param mark how the values are drawn
 * @param x positions
 * @param y the value at each; the upper edge of a band
 * @param low the lower edge of a band; otherwise empty
 * @param colour its colour
 * @param onRight whether it is read on the right-hand axis
 */
public record Series(
    String name, Mark mark, Values x, Values y, Values low, Colour colour, boolean onRight) {

  /** How values are drawn. */
  public enum Mark {
    LINE,
    DASHED,
    DOTTED,
    /** Fine lines in the background, such as a family of cuts parted by NaN. */
    THIN,
    POINTS,
    /** A translucent range. */
    BAND,
    /** Stacked on the areas before it. */
    AREA,
    /** Stacked on the bars before it. */
    BARS;

    /** Whether it covers a surface. */
    public boolean filled() {
      return this == BAND || this == AREA || this == BARS;
    }

    /** How much it hides what is behind it, from 0 to 1. */
    public double opacity() {
      return this == BAND ? 0.2 : filled() ? 0.85 : 1;
    }
  }

  /** Checks that the lengths agree. */
  public Series {
    if (y.size() != x.size() || low.size() != (mark == Mark.BAND ? x.size() : 0)) {
      throw new IllegalArgumentException("The values of " + name + " differ in number");
    }
  }

  /** A series with any mark but a band. */
  public static Series of(String name, Mark mark, Values x, Values y, Colour colour) {
    return new Series(name, mark, x, y, Values.EMPTY, colour, false);
  }

  /** A solid line. */
  public static Series line(String name, Values x, Values y, Colour colour) {
    return of(name, Mark.LINE, x, y, colour);
  }

  /** A solid line along a function. */
  public static Series curve(String name, Values x, DoubleUnaryOperator function, Colour colour) {
    return line(name, x, Values.from(x.size(), k -> function.applyAsDouble(x.get(k))), colour);
  }

  /** Separate points. */
  public static Series points(String name, Values x, Values y, Colour colour) {
    return of(name, Mark.POINTS, x, y, colour);
  }

  /** The range between two edges. */
  public static Series band(String name, Values x, Values low, Values high, Colour colour) {
    return new Series(name, Mark.BAND, x, high, low, colour, false);
  }

  /** This series, read on the right-hand axis. */
  public Series right() {
    return new Series(name, mark, x, y, low, colour, true);
  }

  /** Whether there is a value to draw at an index. */
  public boolean has(int index) {
    return Double.isFinite(x.get(index))
        && Double.isFinite(y.get(index))
        && (low.size() == 0 || Double.isFinite(low.get(index)));
  }

  /** The stretches between gaps, each as a series. */
  public List<Series> stretches() {
    List<Series> stretches = new ArrayList<>();
    int start = 0;
    for (int end = 0; end <= x.size(); end++) {
      if (end == x.size() || !has(end)) {
        if (end > start) {
          Values edge = low.size() == 0 ? low : slice(low, start, end);
          stretches.add(
              new Series(
                  name, mark, slice(x, start, end), slice(y, start, end), edge, colour, onRight));
        }
        start = end + 1;
      }
    }
    return stretches;
  }

  private static Values slice(Values values, int start, int end) {
    return Values.from(end - start, k -> values.get(start + k));
  }
}
