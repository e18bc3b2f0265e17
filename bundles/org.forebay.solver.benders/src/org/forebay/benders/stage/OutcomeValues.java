package org.forebay.benders.stage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.forebay.lp.Vectors;
import org.forebay.solver.problem.Risk;

/**
 * The values of a stage's outcomes from one state. The value is convex in the inflow, so the duals
 * of a solve at any inflow give a plane under all outcomes; an outcome that is not solved takes the
 * highest such plane. The resulting cut is lower than the exact one, and just as valid. By Jensen's
 * inequality, the one plane that serves a group of outcomes best is that at their mean.
 */
final class OutcomeValues {
  private static final int BETWEEN = -1;

  private final int storages;
  private final int plants;
  private int solved;
  private int[] outcome = new int[0];
  private double[] value = new double[0];
  private double[] intercept = new double[0];
  private final List<Gradient> gradients = new ArrayList<>();

  OutcomeValues(int storages, int plants) {
    this.storages = storages;
    this.plants = plants;
  }

  void clear(int capacity) {
    solved = 0;
    if (outcome.length < capacity) {
      outcome = new int[capacity];
      value = new double[capacity];
      intercept = new double[capacity];
    }
    while (gradients.size() < capacity) {
      gradients.add(new Gradient(storages, plants));
    }
  }

  /** Solves the loaded stage, which has this noise, and records its plane. */
  void solve(LoadedStage stage, double[] noise) {
    outcome[solved] = BETWEEN;
    stage.solve();
    value[solved] = stage.solver.objective();
    stage.gradient(gradients.get(solved));
    double[] byRandom = gradients.get(solved).byRandom;
    intercept[solved] = value[solved];
    for (int i = 0; i < plants; i++) {
      intercept[solved] -= byRandom[i] * noise[i];
    }
    solved++;
  }

  /** As {@link #solve}, where the noise is that of an outcome, whose value is then exact. */
  void solveOutcome(LoadedStage stage, int index, double[] noise) {
    solve(stage, noise);
    outcome[solved - 1] = index;
  }

  /** The risk measure of all outcomes, with its slopes. */
  StageSolver.Value combine(StageOutcomes outcomes, Risk risk, LagStep lags) {
    double[] values = new double[outcomes.size()];
    int[] source = new int[values.length];
    double[] heights = new double[Vectors.padded(values.length)];
    Arrays.fill(values, Double.NEGATIVE_INFINITY);
    for (int s = 0; s < solved && solved < values.length; s++) {
      outcomes.products(gradients.get(s).byRandom, heights);
      for (int k = 0; k < values.length; k++) {
        if (intercept[s] + heights[k] > values[k]) {
          values[k] = intercept[s] + heights[k];
          source[k] = s;
        }
      }
    }
    for (int s = 0; s < solved; s++) {
      if (outcome[s] != BETWEEN) {
        values[outcome[s]] = value[s];
        source[outcome[s]] = s;
      }
    }
    double[] weights = risk.weights(outcomes.probability, values);
    double[] bySource = new double[solved];
    double total = 0;
    for (int k = 0; k < values.length; k++) {
      total += weights[k] * values[k];
      bySource[source[k]] += weights[k];
    }
    double[] slopes = Gradient.sum(lags, gradients, bySource);
    return new StageSolver.Value(total, slopes, values);
  }
}
