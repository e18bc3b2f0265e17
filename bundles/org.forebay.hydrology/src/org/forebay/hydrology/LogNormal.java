package org.forebay.hydrology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Values;

/**
 * One plant's seasonal log-normal: inflow = shift + exp(meanLn + sdLn x a standard normal).
 *
 * @param meanLn by season
 * @param sdLn by season
 * @param shift by season, or empty for zero
 */
public record LogNormal(Values meanLn, Values sdLn, Values shift) {

  /** The inflow of a season at a value of the standard normal. */
  public double inflow(int season, double normal) {

    double lowest = shift.size() == 0 ? 0 : shift.get(season);
    return lowest + StrictMath.exp(meanLn.get(season) + sdLn.get(season) * normal);
  }

  /**
   * A season's equally likely joint outcomes, in which each plant takes each of its quantiles (k -
   * 1/2)/N once.
   *
   * @param correlation rows of the correlation matrix of the logarithms, in the order of the
   *     plants; empty if the plants move together
   */
  public static List<Outcome> outcomes(
      List<LogNormal> plants, int season, int branches, List<Values> correlation, long seed) {
    int perYear = plants.isEmpty() ? 0 : plants.getFirst().meanLn.size();
    double[][] quantiles = new double[plants.size()][];
    Arrays.fill(quantiles, Branches.quantiles(branches));
    double[][] normals = Branches.join(quantiles, correlation, perYear * seed + season);
    List<Outcome> outcomes = new ArrayList<>();
    for (int k = 0; k < branches; k++) {
      int branch = k;
      Values inflow =
          Values.from(plants.size(), i -> plants.get(i).inflow(season, normals[i][branch]));
      outcomes.add(new Outcome(1.0 / branches, inflow, 0));
    }
    return outcomes;
  }
}
