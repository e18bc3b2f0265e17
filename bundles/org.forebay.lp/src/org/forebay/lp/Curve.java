package org.forebay.lp;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * A convex, piecewise linear or quadratic cost of one variable, held as the graph of its slope: a
 * rising polyline through vertices (x, slope). A flat piece is a linear cost, a vertical one a
 * kink, a slanted one a quadratic cost. An open end goes on flat for ever; a closed one is a bound.
 */
public final class Curve {
  private final double[] xs;
  private final double[] slopes;
  private final double[] values;
  private final boolean openBelow;
  private final boolean openAbove;

  /** Values are given, not summed: after a dear piece a sum would have lost the cheap ones. */
  private Curve(
      double[] xs, double[] slopes, double[] values, boolean openBelow, boolean openAbove) {
    this.xs = xs;
    this.slopes = slopes;
    this.values = values;
    this.openBelow = openBelow;
    this.openAbove = openAbove;
    for (int v = 1; v < xs.length; v++) {
      // Rounding in sums may leave a vertex an ulp behind its predecessor.
      xs[v] = Math.max(xs[v], xs[v - 1]);
      slopes[v] = Math.max(slopes[v], slopes[v - 1]);
    }
  }

  /** The curve through finite vertices, bounded by the first and last, with its first value. */
  public static Curve through(double[] xs, double[] slopes, double firstValue) {
    double[] values = new double[xs.length];
    values[0] = firstValue;
    for (int v = 1; v < xs.length; v++) {
      values[v] = values[v - 1] + (xs[v] - xs[v - 1]) * (slopes[v] + slopes[v - 1]) / 2;
    }
    return new Curve(copy(xs), copy(slopes), values, false, false);
  }

  /** The same, with the function that gives the value at each vertex. */
  public static Curve through(double[] xs, double[] slopes, DoubleUnaryOperator value) {
    return new Curve(copy(xs), copy(slopes), map(xs, value), false, false);
  }

  /** The cost {@code slope * x} between two bounds, which may be infinite. */
  public static Curve linear(double low, double high, double slope) {
    boolean below = Double.isInfinite(low);
    boolean above = Double.isInfinite(high);
    double from = below ? Math.min(0, high) : low;
    double[] xs = {from, above ? from : high};
    return new Curve(xs, new double[] {slope, slope}, map(xs, x -> slope * x), below, above);
  }

  /** Between two bounds, {@code price} for each unit below {@code target}; high may be infinite. */
  public static Curve shortfall(double low, double target, double high, double price) {
    if (target <= low) {
      return linear(low, high, 0);
    }
    boolean above = Double.isInfinite(high);
    double kink = Math.min(target, high);
    double[] xs = {low, kink, kink, above ? kink : high};
    double[] values = map(xs, x -> price * Math.max(0, target - x));
    return new Curve(xs, new double[] {-price, -price, 0, 0}, values, false, above);
  }

  /** The least cost of sharing a total among bounded curves: their merit order. */
  public static Curve pool(List<Curve> parts) {
    double[] levels = distinct(parts.stream().flatMapToDouble(part -> Arrays.stream(part.slopes)));
    double[] xs = new double[Math.max(1, 2 * levels.length)];
    double[] slopes = new double[xs.length];
    double first = 0;
    for (Curve part : parts) {
      first += part.values[0];
      for (int k = 0; k < levels.length; k++) {
        slopes[2 * k] = levels[k];
        slopes[2 * k + 1] = levels[k];
        xs[2 * k] += part.leastAt(levels[k]);
        xs[2 * k + 1] += part.mostAt(levels[k]);
      }
    }
    return through(xs, slopes, first);
  }

  /** The sum with another curve, where both are defined. */
  public Curve plus(Curve other) {
    double from = Math.max(low(), other.low());
    double to = Math.min(high(), other.high());
    double[] points =
        distinct(
            DoubleStream.concat(Arrays.stream(xs), Arrays.stream(other.xs))
                .map(x -> Math.clamp(x, from, to)));
    double[] sumXs = new double[2 * points.length];
    double[] sumSlopes = new double[sumXs.length];
    for (int k = 0; k < points.length; k++) {
      double x = points[k];
      double below = slopeBelow(x) + other.slopeBelow(x);
      double above = slopeAbove(x) + other.slopeAbove(x);
      sumXs[2 * k] = x;
      sumXs[2 * k + 1] = x;
      sumSlopes[2 * k] = x == from ? above : below;
      sumSlopes[2 * k + 1] = x == to ? below : above;
    }
    return new Curve(
        sumXs,
        sumSlopes,
        map(sumXs, x -> value(x) + other.value(x)),
        Double.isInfinite(from),
        Double.isInfinite(to));
  }

  /** This cost as a function of {@code factor * x}; the factor is not zero. */
  public Curve stretched(double factor) {
    int n = xs.length;
    double[] newXs = new double[n];
    double[] newSlopes = new double[n];
    double[] newValues = new double[n];
    for (int v = 0; v < n; v++) {
      int old = factor > 0 ? v : n - 1 - v;
      newXs[v] = xs[old] * factor;
      newSlopes[v] = slopes[old] / factor;
      newValues[v] = values[old];
    }
    return new Curve(
        newXs,
        newSlopes,
        newValues,
        factor > 0 ? openBelow : openAbove,
        factor > 0 ? openAbove : openBelow);
  }

  /** This cost between two finite bounds as well as its own, which must overlap them. */
  public Curve within(double low, double high) {
    double from = Math.max(low, low());
    double to = Math.min(high, high());
    int first = countBelow(xs, from, true);
    int inner = Math.max(0, countBelow(xs, to, false) - first);
    double[] partXs = new double[inner + 2];
    double[] partSlopes = new double[inner + 2];
    System.arraycopy(xs, first, partXs, 1, inner);
    System.arraycopy(slopes, first, partSlopes, 1, inner);
    partXs[0] = from;
    partSlopes[0] = slopeAbove(from);
    partXs[inner + 1] = to;
    partSlopes[inner + 1] = slopeBelow(to);
    return through(partXs, partSlopes, this::value);
  }

  /** This cost times a factor that is not negative. */
  public Curve times(double factor) {
    return new Curve(
        copy(xs),
        map(slopes, slope -> slope * factor),
        map(values, value -> value * factor),
        openBelow,
        openAbove);
  }

  /**
   * This bounded curve, going on below and above at two slopes; an infinite one keeps the bound.
   */
  public Curve opened(double below, double above) {
    int n = xs.length;
    double[] wideXs = new double[n + 2];
    double[] wideSlopes = new double[n + 2];
    System.arraycopy(xs, 0, wideXs, 1, n);
    System.arraycopy(slopes, 0, wideSlopes, 1, n);
    wideXs[0] = xs[0];
    wideSlopes[0] = Double.isFinite(below) ? Math.min(below, slopes[0]) : slopes[0];
    wideXs[n + 1] = xs[n - 1];
    wideSlopes[n + 1] = Double.isFinite(above) ? above : slopes[n - 1];
    return new Curve(
        wideXs,
        wideSlopes,
        map(wideXs, this::value),
        Double.isFinite(below),
        Double.isFinite(above));
  }

  /** The one value that a variable may take, with its cost. */
  public static Curve fixed(double x, double cost) {
    return new Curve(new double[] {x, x}, new double[2], new double[] {cost, cost}, false, false);
  }

  /** The cost at {@code x}; beyond the vertices, along the nearest slope. */
  public double value(double x) {
    int v = Math.max(0, countBelow(xs, x, true) - 1);
    double atX = x < xs[0] ? slopes[0] : slopeAbove(x);
    if (v + 1 < xs.length && xs[v + 1] - x < x - xs[v]) {
      v++;
    }
    return values[v] + (x - xs[v]) * (slopes[v] + atX) / 2;
  }

  /** The slope just below {@code x}. */
  public double slopeBelow(double x) {
    return interpolate(xs, slopes, x, false);
  }

  /** The slope just above {@code x}. */
  public double slopeAbove(double x) {
    return interpolate(xs, slopes, x, true);
  }

  /** The least x, from the first vertex to the last, that minimises cost less {@code price * x}. */
  public double leastAt(double price) {
    return interpolate(slopes, xs, price, false);
  }

  /** The greatest such x. */
  public double mostAt(double price) {
    return interpolate(slopes, xs, price, true);
  }

  /** The least cost, for a curve that does not fall without end. */
  public double minimum() {
    return value(leastAt(0));
  }

  /** The number of vertices; neighbours may coincide. */
  public int vertices() {
    return xs.length;
  }

  /** The position of a vertex. */
  public double xAt(int vertex) {
    return xs[vertex];
  }

  /** The slope at a vertex. */
  public double slopeAt(int vertex) {
    return slopes[vertex];
  }

  /** The lower bound; may be infinite. */
  public double low() {
    return openBelow ? Double.NEGATIVE_INFINITY : xs[0];
  }

  /** The upper bound; may be infinite. */
  public double high() {
    return openAbove ? Double.POSITIVE_INFINITY : xs[xs.length - 1];
  }

  private static double interpolate(double[] from, double[] to, double key, boolean above) {
    int next = countBelow(from, key, above);
    if (next == 0 || next == from.length) {
      return to[Math.max(0, next - 1)];
    }
    double share = (key - from[next - 1]) / (from[next] - from[next - 1]);
    return share == 1 ? to[next] : to[next - 1] + share * (to[next] - to[next - 1]);
  }

  private static int countBelow(double[] sorted, double key, boolean orEqual) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < key || (orEqual && sorted[middle] == key)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static double[] distinct(DoubleStream numbers) {
    double[] sorted = numbers.toArray();
    Arrays.sort(sorted);
    int size = 0;
    for (double number : sorted) {
      if (size == 0 || number != sorted[size - 1]) {
        sorted[size++] = number;
      }
    }
    return Arrays.copyOf(sorted, size);
  }

  private static double[] map(double[] numbers, DoubleUnaryOperator function) {
    double[] results = new double[numbers.length];
    for (int k = 0; k < results.length; k++) {
      results[k] = function.applyAsDouble(numbers[k]);
    }
    return results;
  }

  private static double[] copy(double[] numbers) {
    return Arrays.copyOf(numbers, numbers.length);
  }
}
