package org.forebay.io.newave.deck;

import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.forebay.solver.problem.Values;

/** A plant's record in hidr.dat, as modif.dat then changes it. */
final class Registration {
  static final int GROUPS = 5;

  double minHm3;
  double maxHm3;
  double referenceHm3;
  boolean monthlyRegulation;

  /** Level in m from total volume in hm3, constant term first. */
  Values forebay = Values.EMPTY;

  /** Area in km2 from level in m, constant term first. */
  Values area = Values.EMPTY;

  final double[] evaporationMm = new double[12];
  int groups;
  final int[] units = new int[GROUPS];
  final double[] unitMw = new double[GROUPS];
  final double[] unitFlow = new double[GROUPS];
  double specificProductivity;
  double loss;
  boolean lossInPercent;
  double tailraceM;

  /** Level in m from outflow in m3/s, by the level of the lake below for which each curve holds. */
  final NavigableMap<Double, Values> tailraces = new TreeMap<>();

  boolean spillRaisesTailrace;
  double minFlow;
  double forcedOutagePercent;
  double plannedOutagePercent;

  double level(double hm3) {
    return polynomial(forebay, hm3);
  }

  double areaKm2(double level) {
    return Math.max(0, polynomial(area, level));
  }

  /** The mean level between the minimum volume and another. */
  double meanLevel(double hm3) {
    if (hm3 - minHm3 < 1e-6) {
      return level(minHm3);
    }
    Values integral = Values.from(forebay.size() + 1, k -> k == 0 ? 0 : forebay.get(k - 1) / k);
    return (polynomial(integral, hm3) - polynomial(integral, minHm3)) / (hm3 - minHm3);
  }

  /** MW per m3/s at a gross head. */
  double productivity(double headM) {
    return specificProductivity
        * Math.max(0, lossInPercent ? headM * (1 - loss / 100) : headM - loss);
  }

  /** The sum over the installed units of a rating by group. */
  double installed(double[] rating) {
    return IntStream.range(0, groups).mapToDouble(g -> units[g] * rating[g]).sum();
  }

  double availability() {
    return (1 - forcedOutagePercent / 100) * (1 - plannedOutagePercent / 100);
  }

  private static double polynomial(Values coefficients, double x) {
    return coefficients.dot(Values.from(coefficients.size(), k -> StrictMath.pow(x, k)));
  }
}
