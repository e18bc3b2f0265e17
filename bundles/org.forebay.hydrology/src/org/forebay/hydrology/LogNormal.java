package org.forebay.hydrology;

import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Values;

/**
 * One plant's monthly log-normal: inflow = shift + exp(meanLn + sdLn x a standard normal).
 *
 * @param meanLn January to December
 * @param sdLn January to December
 * @param shift January to December, or empty for zero
 */
public record LogNormal(Values meanLn, Values sdLn, Values shift) {

  /** The inflow of a month at a value of the standard normal. */
  public double inflow(Month month, double normal) {
    int m = month.ordinal();
    double lowest = shift.size() == 0 ? 0 : shift.get(m);
    return lowest + StrictMath.exp(meanLn.get(m) + sdLn.get(m) * normal);
  }

  /**
   * A month's equally likely joint outcomes, in which each plant takes each of its quantiles (k -
   * 1/2)/N once.
   *
   * @param correlation rows of the correlation matrix of the logarithms, in the order of the
   *     plants; empty if the plants move together
   */
  public static List<Outcome> outcomes(
      List<LogNormal> plants, Month month, int branches, List<Values> correlation, long seed) {
    double[][] quantiles = new double[plants.size()][];
    Arrays.fill(quantiles, Branches.quantiles(branches));
    double[][] normals = Branches.join(quantiles, correlation, 12 * seed + month.ordinal());
    List<Outcome> outcomes = new ArrayList<>();
    for (int k = 0; k < branches; k++) {
      int branch = k;
      Values inflow =
          Values.from(plants.size(), i -> plants.get(i).inflow(month, normals[i][branch]));
      outcomes.add(new Outcome(1.0 / branches, inflow, 0));
    }
    return outcomes;
  }
}
