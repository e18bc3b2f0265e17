package org.forebay.physics;

import org.forebay.solver.Decision;
import org.forebay.solver.problem.HydroPlant;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.Stage;
import org.forebay.solver.problem.Values;

/** The water balance of one step, worked out plant by plant down the cascades. */
final class Flows {
  final double[] storage;
  final double[] turbined;
  final double[] spilled;
  final double[] missing;

  /** Turbined flow at {@code plant * blocks + block}. */
  final double[] byBlock;

  private final double[] arriving;
  private final int blocks;
  private final boolean committed;

  /** With {@code committed} the turbined flows stand, and water that they lack is made up. */
  Flows(int plants, int blocks, Values inflow, boolean committed) {
    this.committed = committed;
    this.blocks = blocks;
    storage = new double[plants];
    turbined = new double[plants];
    spilled = new double[plants];
    missing = new double[plants];
    byBlock = new double[plants * blocks];
    arriving = inflow.toArray();
  }

  double outflow(int plant) {
    return turbined[plant] + spilled[plant];
  }

  /** Balances a plant, after all those upstream of it. */
  void route(
      int i, HydroPlant plant, WaterCosts water, Stage stage, double start, Decision decision) {
    HydroStage limits = water.limits();
    double tau = water.tau();
    double asked = 0;
    for (int b = 0; b < blocks; b++) {
      byBlock[i * blocks + b] =
          Math.clamp(decision.turbined().get(i * blocks + b), 0, limits.maxTurbined());
      asked += stage.blocks().get(b).share() * byBlock[i * blocks + b];
    }
    double total = start + tau * (arriving[i] - limits.losses());
    double available = Math.max(0, total - water.floor()) / tau;
    turbined[i] = committed ? asked : Math.min(asked, available);
    missing[i] = Math.max(0, water.floor() - total + (committed ? tau * asked : 0));
    for (int b = 0; turbined[i] < asked && b < blocks; b++) {
      byBlock[i * blocks + b] *= available / asked;
    }
    double overflow = (total - limits.maxStorage()) / tau - turbined[i];
    double spill = Math.min(decision.spilled().get(i), available - turbined[i]);
    spilled[i] = Math.max(0, Math.max(overflow, spill));
    storage[i] = Math.clamp(total - tau * outflow(i), water.floor(), limits.maxStorage());
    if (plant.hasDownstream()) {
      arriving[plant.downstream()] += outflow(i);
    }
  }
}
