package org.forebay.engine.simulation;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.forebay.formulation.Quantities;
import org.forebay.programs.Violation;
import org.forebay.solver.stages.Name;
import org.forebay.solver.stages.StageModel;

/** Sums the discounted cost of each kind of violation, over all the steps of the courses. */
final class PenaltyTally {
  private final StageModel model;
  private final Map<Name, Double> sums =
      new TreeMap<>(Comparator.comparing(Name::quantity).thenComparing(Name::element));

  PenaltyTally(StageModel model) {
    this.model = model;
  }

  void add(Course course) {
    double weight = course.scenario().probability();
    for (int step = 0; step < course.steps().size(); step++) {
      for (Violation violation : course.steps().get(step).violations()) {
        Name name = violation.name();
        Name kind =
            name.quantity().startsWith(Quantities.CONSTRAINT)
                ? name
                : new Name(name.quantity(), "");
        sums.put(kind, sums.getOrDefault(kind, 0.0) + weight * violation.cost());
      }
      weight *= model.discount(step);
    }
  }

  /** The dearest first, given the courses' total probability. */
  List<PenaltyTotal> totals(double probability) {
    return sums.entrySet().stream()
        .map(
            sum ->
                new PenaltyTotal(
                    sum.getKey().quantity(),
                    sum.getKey().element().isEmpty() ? null : sum.getKey().element(),
                    sum.getValue() / probability))
        .sorted(Comparator.comparingDouble(PenaltyTotal::meanCost).reversed())
        .toList();
  }
}
