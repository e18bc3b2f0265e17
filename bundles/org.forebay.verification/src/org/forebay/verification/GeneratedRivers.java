package org.forebay.verification;

import java.util.ArrayList;
import java.util.List;
import org.forebay.solver.problem.HydroPlant;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.InflowStage;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Production;
import org.forebay.solver.problem.Values;

/** The hydro plants of a generated system and their inflows. */
final class GeneratedRivers {
  final List<HydroPlant> plants = new ArrayList<>();

  /** By plant: MW per unit of flow, at about the usual head. */
  final double[] productivity;

  /** By plant: the mean flow that reaches it. */
  final double[] natural;

  private final double[] incremental;
  private final List<HydroStage> usual = new ArrayList<>();
  private final Shape shape;
  private final Draws draws;

  GeneratedRivers(Shape shape, Draws draws) {
    this.shape = shape;
    this.draws = draws;
    productivity = new double[shape.plants()];
    natural = new double[shape.plants()];
    incremental = new double[shape.plants()];
    for (int i = 0; i < shape.plants(); i++) {
      addPlant(i);
    }
  }

  /** Storage that one unit of flow fills in a month. */
  double tau() {
    return shape.has(Feature.ENERGY) ? 1 : 0.0036 * Systems.HOURS;
  }

  /** The plants' limits in one stage. */
  List<HydroStage> limits() {
    if (!shape.has(Feature.VIOLATIONS)) {
      return usual;
    }
    List<HydroStage> limits = new ArrayList<>();
    for (int i = 0; i < usual.size(); i++) {
      HydroStage plant = usual.get(i);
      double room = plant.maxStorage() - plant.minStorage();
      limits.add(
          new HydroStage(
              plant.minStorage() + room * draws.sometimes(0, 0.6),
              plant.maxStorage() - room * draws.sometimes(0, 0.3),
              plant.production(),
              natural[i] * draws.sometimes(0.2, 0.8),
              plant.maxTurbined(),
              natural[i] * draws.sometimes(0.5, 1.5),
              draws.oneIn(2) ? Double.valueOf(draws.between(1e3, 5e4)) : null,
              plant.spillCost(),
              natural[i] * draws.sometimes(-0.02, 0.06),
              natural[i] * draws.sometimes(0, 0.4)));
    }
    return limits;
  }

  Inflows inflows() {
    int order = shape.has(Feature.LAGS) ? 1 + draws.index(2) : 0;
    int regimes = shape.has(Feature.MARKOV) ? 2 : 1;
    List<InflowStage> stages = new ArrayList<>();
    for (int t = 0; t < shape.stages(); t++) {
      List<List<Outcome>> outcomes = new ArrayList<>();
      for (int regime = 0; regime < regimes; regime++) {
        double season = shape.has(Feature.TIES) ? 1 : 1 + 0.5 * StrictMath.cos(t * Math.PI / 6);
        outcomes.add(outcomes(season * (order > 0 ? 0.6 : 1) * (1 - 0.4 * regime), regimes));
      }
      stages.add(
          new InflowStage(
              outcomes, Values.from(order * plants.size(), k -> draws.between(-0.1, 0.9) / order)));
    }
    Values lags =
        Values.from(order * plants.size(), k -> incremental[k / order] * draws.between(0.5, 1.5));
    return new Inflows(stages.get(0), stages, lags);
  }

  private List<Outcome> outcomes(double level, int regimes) {
    double shift = shape.has(Feature.VIOLATIONS) ? draws.sometimes(0.5, 1.5) : 0;
    List<Outcome> outcomes = new ArrayList<>();
    for (double probability : draws.shares(shape.outcomes())) {
      double common = 0.4 * draws.normal();
      Values noise =
          Values.from(
              plants.size(),
              i ->
                  incremental[i]
                      * (level * StrictMath.pow(2, common + 0.3 * draws.normal()) - shift));
      outcomes.add(new Outcome(probability, noise, draws.index(regimes)));
    }
    return outcomes;
  }

  private void addPlant(int i) {
    boolean energy = shape.has(Feature.ENERGY);
    int below = i + 1 + draws.index(2);
    int downstream = energy || below >= shape.plants() || draws.oneIn(4) ? -1 : below;
    incremental[i] = draws.between(100, 500);
    natural[i] += incremental[i];
    if (downstream >= 0) {
      natural[downstream] += natural[i];
    }
    productivity[i] = energy ? 1 : draws.between(0.25, 1.25);
    boolean stores = !shape.has(Feature.RUN_OF_RIVER) || i % 2 == 0;
    double dead = energy ? 0 : draws.between(0, 2000);
    double room = stores ? tau() * natural[i] * draws.between(0.5, 3.5) : 0;
    HydroPlant.Kind kind = energy ? HydroPlant.Kind.ENERGY : HydroPlant.Kind.RESERVOIR;
    plants.add(
        new HydroPlant(
            "Hydro " + (i + 1),
            kind,
            i % shape.areas(),
            downstream,
            dead + room * draws.between(0, 1)));
    double maxTurbined =
        draws.oneIn(8) ? Double.POSITIVE_INFINITY : natural[i] * draws.between(1, 2);
    Production production =
        shape.has(Feature.HEAD) && !energy
            ? head(i, dead + room)
            : new Production.Constant(productivity[i]);
    usual.add(
        new HydroStage(
            dead, dead + room, production, 0, maxTurbined, 0, null, draws.sometimes(0, 200), 0, 0));
  }

  /** A head that grows by a third from empty to full, and that the mean outflow lowers by 3%. */
  private Production head(int i, double fullHm3) {
    double headM = productivity[i] / 0.009;
    double size = Math.max(fullHm3, 1);
    return new Production.HeadDependent(
        0.009,
        Values.of(300 + 0.8 * headM, 0.45 * headM / size, -0.15 * headM / (size * size)),
        Values.of(300, 0.03 * headM / natural[i]),
        draws.sometimes(0.01, 0.03),
        draws.sometimes(0.5, 1.5));
  }
}
