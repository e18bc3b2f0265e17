package org.forebay.benders.stage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.forebay.lp.Vectors;

/**
 * A solve's derivatives. Those by the older lags are kept as the cuts that give them, since they
 * are many, and are needed only in a sum over all outcomes.
 */
final class Gradient {
  final double[] byStorage;
  final double[] byRandom;
  private final List<double[]> olderSlopes = new ArrayList<>();
  private double[] duals = {};

  Gradient(int storages, int entries) {
    byStorage = new double[storages];
    byRandom = new double[entries];
  }

  void clear() {
    Arrays.fill(byStorage, 0);
    Arrays.fill(byRandom, 0);
    olderSlopes.clear();
  }

  void addCut(double[] slopes, double dual) {
    if (duals.length == olderSlopes.size()) {
      duals = Arrays.copyOf(duals, 2 * duals.length + 8);
    }
    duals[olderSlopes.size()] = dual;
    olderSlopes.add(slopes);
  }

  /** The slopes by a step's start of a weighted sum of its solves. */
  static double[] sum(LagStep lags, List<Gradient> solves, double[] weights) {
    double[] slopes = new double[lags.before.length()];
    boolean lagged = slopes.length > lags.before.firstLag();
    double[] entries = new double[lagged ? solves.getFirst().byRandom.length : 0];
    double[] older = new double[Vectors.padded(lags.after.older)];
    for (int s = 0; s < weights.length; s++) {
      Gradient solve = solves.get(s);
      for (int d = 0; d < solve.byStorage.length; d++) {
        slopes[d] += weights[s] * solve.byStorage[d];
      }
      for (int i = 0; i < entries.length; i++) {
        entries[i] += weights[s] * solve.byRandom[i];
      }
      for (int k = 0; k < solve.olderSlopes.size(); k++) {
        Vectors.addScaled(
            weights[s] * solve.duals[k], solve.olderSlopes.get(k), 0, older, 0, lags.after.older);
      }
    }
    lags.addSlopes(entries, older, slopes);
    return slopes;
  }
}
