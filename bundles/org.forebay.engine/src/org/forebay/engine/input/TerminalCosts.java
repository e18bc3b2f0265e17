package org.forebay.engine.input;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.Horizon;
import org.forebay.model.Numbers;
import org.forebay.model.Schedules;
import org.forebay.model.Studies;
import org.forebay.model.costs.PiecewiseTerminal;
import org.forebay.model.costs.QuadraticTerminal;
import org.forebay.model.costs.RefillPenalty;
import org.forebay.model.hydrology.PlantValues;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.studies.PlantCondition;
import org.forebay.model.studies.Study;
import org.forebay.model.studies.TerminalCuts;
import org.forebay.solver.problem.CostFunction;
import org.forebay.solver.problem.TerminalCost;
import org.forebay.solver.problem.Values;

/** The terminal cost that a study states itself. */
final class TerminalCosts {
  private TerminalCosts() {}

  static TerminalCost of(Study study) {
    List<HydroPlant> plants = study.getSystem().getHydroPlants();
    return new TerminalCost(
        plants.stream().map(plant -> own(study, plant)).toList(),
        planes(study.getTerminalCuts(), plants));
  }

  private static CostFunction own(Study study, HydroPlant plant) {
    PlantCondition condition = Studies.find(study.getPlants(), plant);
    int last = study.getStages();
    return switch (condition == null ? null : condition.getTerminalCost()) {
      case RefillPenalty refill -> {
        double full = Schedules.at(plant, "max_storage", Horizon.of(study).when(last));
        yield new CostFunction.Quadratic(refill.getPenalty() * full, -refill.getPenalty(), 0);
      }
      case QuadraticTerminal cost ->
          new CostFunction.Quadratic(cost.getC(), cost.getB(), cost.getA());
      case PiecewiseTerminal cost ->
          new CostFunction.Piecewise(
              Problems.values(cost.getStorages()), Problems.values(cost.getCosts()));
      case null, default -> CostFunction.ZERO;
    };
  }

  private static List<TerminalCost.Plane> planes(
      @Nullable TerminalCuts cuts, List<HydroPlant> plants) {
    if (cuts == null) {
      return List.of();
    }
    List<Numbers> slopes =
        plants.stream()
            .map(
                plant -> {
                  PlantValues row = Studies.find(cuts.getSlopes(), plant);
                  return row == null
                      ? Numbers.repeat(0, cuts.getIntercepts().size())
                      : row.getValues();
                })
            .toList();
    return IntStream.range(0, cuts.getIntercepts().size())
        .mapToObj(
            k ->
                new TerminalCost.Plane(
                    cuts.getIntercepts().get(k),
                    Values.from(slopes.size(), i -> slopes.get(i).get(k))))
        .toList();
  }
}
