package org.forebay.planes;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.studies.Study;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Values;

/** The mean and the largest flow at each plant of a study, with all that is upstream of it. */
final class NaturalFlows {

  /** Wet months follow each other and reservoirs are drawn down, which no single outcome shows. */
  private static final double FLOOD_OVER_WETTEST = 2;

  private final List<HydroPlant> plants;
  private final int[] downstream;
  private final double[] mean;
  private final double[] wettest;

  NaturalFlows(Study study, Inflows inflows) {
    plants = study.getSystem().getHydroPlants();
    downstream = plants.stream().mapToInt(plant -> plants.indexOf(plant.getDownstream())).toArray();
    mean = new double[plants.size()];
    wettest = new double[plants.size()];
    Values lags = inflows.initialLags();
    Map<Integer, Double> regimes = Map.of(0, 1.0);
    for (int step = 0; step < study.getStages(); step++) {
      double[] expected = new double[plants.size()];
      Map<Integer, Double> next = new TreeMap<>();
      for (Map.Entry<Integer, Double> regime : regimes.entrySet()) {
        for (Outcome outcome : inflows.outcomes(step, regime.getKey())) {
          double probability = regime.getValue() * outcome.probability();
          Values inflow = inflows.at(step).inflow(outcome, lags);
          next.put(outcome.regime(), next.getOrDefault(outcome.regime(), 0.0) + probability);
          Arrays.setAll(expected, i -> expected[i] + probability * inflow.get(i));
          count(inflow, probability / study.getStages());
        }
      }
      lags = Inflows.shift(lags, Values.of(expected));
      regimes = next;
    }
  }

  private void count(Values inflow, double weight) {
    double[] flow = new double[plants.size()];
    for (int i = 0; i < flow.length; i++) {
      for (int below = i; below >= 0; below = downstream[below]) {
        flow[below] += inflow.get(i);
      }
    }
    Arrays.setAll(mean, i -> mean[i] + weight * flow[i]);
    Arrays.setAll(wettest, i -> Math.max(wettest[i], flow[i]));
  }

  RiverFlows at(HydroPlant plant, double leastTurbineLimit) {
    int index = plants.indexOf(plant);
    RiverFlows usual = RiverFlows.ofMean(Math.max(0, mean[index]), leastTurbineLimit);
    return new RiverFlows(
        usual.mean(),
        Math.max(usual.flood(), FLOOD_OVER_WETTEST * wettest[index]),
        leastTurbineLimit);
  }
}
