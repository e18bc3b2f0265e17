package org.forebay.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.hydrology.FlowSeries;
import org.forebay.hydrology.FlowStatistics;
import org.forebay.hydrology.Synthetic;
import org.forebay.model.Studies;
import org.forebay.model.plants.HydroKind;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.studies.Study;
import org.forebay.model.validation.Finding;
import org.forebay.model.validation.Validation;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Values;

/**
 * A study's inflow model beside its flow history.
 *
 * @param series the system's inflow energy if there are several plants, then each plant
 */
public record FitCheck(Years historicalYears, int syntheticYears, List<Comparison> series) {
  /** The name of the series that sums all plants. */
  public static final String ALL_PLANTS = "All plants";

  private static final int SYNTHETIC_YEARS = 1000;

  /** One series, observed and drawn. */
  public record Comparison(
      String name, String unit, FlowStatistics historical, FlowStatistics synthetic) {}

  /**
   * Draws a long series from the model's first twelve months. It takes seconds on a large system.
   *
   * @param years the years of the history to compare with
   * @param process the engine's {@code Problems::inflows}, so that what is judged is what is solved
   */
  public static FitCheck of(Study study, Years years, Function<Study, Inflows> process) {
    PlantHistory history = PlantHistory.of(study).cut(years);
    Inflows cycle = process.apply(oneYear(study));
    List<FlowSeries> drawn = Synthetic.draw(cycle, study.getStart().getMonth(), SYNTHETIC_YEARS, 1);
    List<Comparison> series = new ArrayList<>();
    if (drawn.size() > 1) {
      Values weights = history.energyWeights();
      series.add(
          compare(ALL_PLANTS, "MW", total(history.series(), weights), total(drawn, weights)));
    }
    for (int i = 0; i < drawn.size(); i++) {
      HydroPlant plant = history.plants().get(i);
      series.add(
          compare(
              plant.getName(),
              plant.getKind() == HydroKind.ENERGY ? "MW" : "m³/s",
              history.series().get(i),
              drawn.get(i)));
    }
    return new FitCheck(history.years(), SYNTHETIC_YEARS, List.copyOf(series));
  }

  private static Comparison compare(
      String name, String unit, FlowSeries history, FlowSeries drawn) {
    return new Comparison(
        name, unit, FlowStatistics.of(history, history), FlowStatistics.of(drawn, history));
  }

  private static FlowSeries total(List<FlowSeries> plants, Values weights) {
    return new FlowSeries(
        Values.from(
            plants.getFirst().flows().size(),
            t -> weights.dot(Values.from(plants.size(), i -> plants.get(i).at(t)))));
  }

  /** A copy whose horizon is one repeating year without a known first inflow. */
  private static Study oneYear(Study study) {
    if (study.getInflows() == null || study.getStart() == null) {
      throw PlantHistory.fault(
          study, "it has no inflow model, or no start month, to compare with the history");
    }
    Study copy = Studies.selfContained(study);
    copy.setStages(12);
    copy.setPeriodic(true);
    copy.getPlants().forEach(condition -> condition.setFirstInflow(null));
    for (Finding finding : Validation.validate(copy)) {
      if (finding.isError() && EcoreUtil.isAncestor(copy.getInflows(), finding.element())) {
        throw PlantHistory.fault(
            study, "its inflow model does not describe a whole year: " + finding.message());
      }
    }
    return copy;
  }
}
