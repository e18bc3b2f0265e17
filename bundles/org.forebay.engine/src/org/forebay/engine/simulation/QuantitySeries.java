package org.forebay.engine.simulation;

import java.util.List;
import org.forebay.engine.StageSpan;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.problem.Values;

/**
 * One quantity of one element through the horizon.
 *
 * @param element a plant, an area, "FROM > TO" for a link, "System", or another element
 * @param block a load block; empty for the whole stage
 */
public record QuantitySeries(
    Quantity quantity, String element, String block, String unit, List<Statistic> steps) {
  public QuantitySeries {
    steps = List.copyOf(steps);
  }

  /** The mean over all stages. Unless they are months, each counts by its days. */
  public double mean(SystemModel model) {
    if (model.timeline().isMonthly()) {
      return steps.stream().mapToDouble(Statistic::mean).average().orElse(Double.NaN);
    }
    Values days = Values.from(steps.size(), step -> StageSpan.of(model, step).days());
    return Values.from(steps.size(), step -> steps.get(step).mean()).dot(days)
        / days.stream().sum();
  }
}
