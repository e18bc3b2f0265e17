package org.forebay.solver.sdp;

import java.util.Arrays;
import org.forebay.formulation.WaterCosts;
import org.forebay.solver.problem.HydroStage;

/**
 * What the water left in a lone reservoir at the end of a stage costs, and how much to spill.
 *
 * @param cost the discounted future and the stage's storage penalties; below the floor, made-up
 *     water
 * @param spillAbove water above this storage is better spilled
 * @param releaseAbove water above this storage is better spilled than the minimum outflow missed
 */
record KeptWater(Polyline cost, double spillAbove, double releaseAbove) {

  static KeptWater of(WaterCosts water, double discount, Polyline future) {
    HydroStage limits = water.limits();
    double floor = future.xs[0];
    double range = future.xs[future.xs.length - 1] - floor;
    double apart = 1e-10 * range;
    double min = limits.minStorage();
    double max = limits.maxStorage();
    double[] xs = new double[future.xs.length + 3];
    double[] costs = new double[xs.length];
    int size = 1;
    for (int k = 0; future.xs[k] < max - apart; k++) {
      if (k == 0 || Math.abs(future.xs[k] - min) > apart) {
        xs[size] = future.xs[k];
        costs[size++] = future.costs[k];
      }
      if (xs[size - 1] < min - apart && min <= future.xs[k + 1] + apart && min < max - apart) {
        xs[size] = min;
        costs[size++] = future.value(min);
      }
    }
    xs[size] = max;
    costs[size++] = future.value(max);
    for (int k = 1; k < size; k++) {
      costs[k] = discount * costs[k] + water.storagePrice() * Math.max(0, min - xs[k]);
    }
    xs[0] = xs[1] - range;
    costs[0] = costs[1] + water.missingPrice() * range;
    Polyline cost = new Polyline(Arrays.copyOf(xs, size), Arrays.copyOf(costs, size));
    double spillAbove = level(cost, limits.spillCost());
    double gain = water.outflowPrice() / water.tau();
    return new KeptWater(
        cost,
        spillAbove,
        limits.minOutflow() > 0 ? level(cost, limits.spillCost() - gain) : spillAbove);
  }

  /** The storage worth spilling down to at a price; of equals, the highest. */
  private static double level(Polyline cost, double price) {
    int top = cost.xs.length - 1;
    int best = top;
    double least = cost.costs[top];
    double noise = 1e-12 * Math.abs(cost.costs[1] - least) + 1e-10 * Math.abs(least);
    for (int k = top - 1; k > 0; k--) {
      double total = cost.costs[k] + price * (cost.xs[top] - cost.xs[k]);
      if (total < least - noise) {
        best = k;
        least = total;
      }
    }
    return cost.xs[best];
  }
}
