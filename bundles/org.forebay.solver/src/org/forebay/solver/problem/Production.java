package org.forebay.solver.problem;

import java.io.Serializable;

/** How a hydro plant turns flow into power: MW = productivity x turbined flow. */
public sealed interface Production extends Serializable {

  /**
   * MW per unit of turbined flow, given the end storage and the mean turbined plus spilled flow.
   */
  double productivity(double endStorage, double outflow);

  /**
   * The same productivity at every head.
   *
   * @param value MW per unit of turbined flow
   */
  record Constant(double value) implements Production {
    @Override
    public double productivity(double endStorage, double outflow) {
      return value;
    }
  }

  /**
   * Productivity in proportion to the net head, and zero where that is negative.
   *
   * @param specificProductivity MW per m3/s per metre
   * @param forebay polynomial from storage in hm3 to level in m, constant term first
   * @param tailrace polynomial from outflow in m3/s to level in m, constant term first
   * @param lossShare share of the gross head that is lost, from 0 to 1
   * @param lossM head lost, in m
   */
  record HeadDependent(
      double specificProductivity, Values forebay, Values tailrace, double lossShare, double lossM)
      implements Production {
    @Override
    public double productivity(double endStorage, double outflow) {
      double gross = level(forebay, endStorage) - level(tailrace, outflow);
      return specificProductivity * Math.max(0, gross * (1 - lossShare) - lossM);
    }

    private static double level(Values polynomial, double x) {
      double level = 0;
      for (int i = polynomial.size() - 1; i >= 0; i--) {
        level = level * x + polynomial.get(i);
      }
      return level;
    }
  }
}
