package org.forebay.engine.input;

import java.util.stream.IntStream;
import org.forebay.model.Numbers;
import org.forebay.model.Studies;
import org.forebay.model.hydrology.FlowHistory;
import org.forebay.model.hydrology.PlantValues;
import org.forebay.model.plants.Area;
import org.forebay.model.plants.HydroKind;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.studies.Study;
import org.forebay.solver.problem.HydroPlant;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Information;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Risk;
import org.forebay.solver.problem.Values;

/** Turns a study into the problem that solvers read. */
public final class Problems {
  private Problems() {}

  /** The inflow process of a valid study. */
  public static Inflows inflows(Study study) {
    return new InflowProcess(study).inflows();
  }

  /** The problem of a valid study, without any terminal cost from another run. */
  public static Problem own(Study study) {
    PowerSystem system = study.getSystem();
    StageBuilder stages = new StageBuilder(study);
    return new Problem(
        study.getName() == null ? "" : study.getName(),
        system.getAreas().stream().map(Area::getName).toList(),
        system.getHydroPlants().stream()
            .map(
                plant ->
                    new HydroPlant(
                        plant.getName(),
                        plant.getKind() == HydroKind.ENERGY
                            ? HydroPlant.Kind.ENERGY
                            : HydroPlant.Kind.RESERVOIR,
                        system.getAreas().indexOf(plant.getArea()),
                        system.getHydroPlants().indexOf(plant.getDownstream()),
                        stages.initialStorage(plant)))
            .toList(),
        IntStream.rangeClosed(1, study.getStages()).mapToObj(stages::stage).toList(),
        inflows(study),
        TerminalCosts.of(study),
        study.getDiscountFactor(),
        Information.valueOf(study.getInformation().name()),
        new Risk(study.getCvarWeight(), study.getCvarTail()),
        study.isPeriodic(),
        study.getViolationFactor());
  }

  /** The flow history of a valid study. */
  public static History history(Study study) {
    FlowHistory history = study.getHistory();
    if (history == null || history.getPlants().isEmpty()) {
      return History.NONE;
    }
    return new History(
        history.getFirstYear(),
        study.getSystem().getHydroPlants().stream()
            .map(
                plant -> {
                  PlantValues row = Studies.find(history.getPlants(), plant);
                  return row == null ? Values.EMPTY : values(row.getValues());
                })
            .toList());
  }

  static Values values(Numbers numbers) {
    return Values.of(numbers.toArray());
  }
}
