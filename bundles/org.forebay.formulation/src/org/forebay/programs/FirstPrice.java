package org.forebay.programs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.ModelPolicy;
import org.forebay.solver.stages.Name;
import org.forebay.solver.stages.Output;
import org.forebay.solver.stages.StageModel;

/**
 * An area's marginal cost in the first stage: the mean over its load blocks and over all of its
 * outcomes, so that no sample blurs it.
 *
 * @param area its name
 * @param unit such as $/MWh
 * @param value the marginal cost
 */
public record FirstPrice(String area, String unit, double value) {
  /** Those of a policy, for each area to which it gives one. */
  public static List<FirstPrice> of(StageModel model, ModelPolicy policy) {
    ModelPolicy.Planner planner = policy.newPlanner();
    Physics physics = new Physics(model);
    State start = model.initialState();
    Map<String, FirstPrice> prices = new LinkedHashMap<>();
    for (Outcome outcome : model.process().outcomes(0, start.regime())) {
      Values random = model.process().at(0).inflow(outcome, start.lags());
      Values values =
          physics
              .step(
                  0,
                  start,
                  random,
                  outcome.regime(),
                  planner.plan(0, start, random, outcome.regime()))
              .outputs();
      List<Output> outputs = model.stage(0, random).outputs();
      for (int k = 0; k < outputs.size(); k++) {
        Name name = outputs.get(k).name();
        if (name.quantity().equals("marginal_cost") && name.block().isEmpty()) {
          FirstPrice before = prices.get(name.element());
          double sum = (before == null ? 0 : before.value) + outcome.probability() * values.get(k);
          prices.put(name.element(), new FirstPrice(name.element(), outputs.get(k).unit(), sum));
        }
      }
    }
    return prices.values().stream().filter(price -> !Double.isNaN(price.value)).toList();
  }
}
