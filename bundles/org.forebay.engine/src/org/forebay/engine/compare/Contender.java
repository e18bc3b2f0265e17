package org.forebay.engine.compare;

import java.time.temporal.ChronoUnit;
import java.util.List;
import org.forebay.engine.input.FutureCost;
import org.forebay.engine.runs.RunFolder;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.TerminalCost;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.ModelPolicy;

/** A finished run with its policy, under the name that it has in a comparison. */
record Contender(String label, RunFolder run, ModelPolicy policy) {
  /** Points on a future-cost curve. */
  static final int POINTS = 41;

  Problem problem() {
    return run.problem();
  }

  SystemModel model() {
    return run.model();
  }

  /** A periodic run reaches as far as any other. */
  int reach() {
    return problem().periodic() ? Integer.MAX_VALUE : problem().stages().size();
  }

  FutureCost future(int step) {
    return new FutureCost(problem(), policy, step % problem().stages().size());
  }

  boolean hasSamePlants(Contender other) {
    return plants().equals(other.plants());
  }

  private List<?> plants() {
    return problem().hydro().stream().map(plant -> List.of(plant.name(), plant.kind())).toList();
  }

  /**
   * The step of this run that is the other's first: the same month, or failing that of the year.
   */
  int offsetOf(Contender other) {
    long months = problem().month(0).until(other.problem().month(0), ChronoUnit.MONTHS);
    return months >= 0 && months < reach() ? (int) months : Math.floorMod(months, 12);
  }

  /** What this run takes all that follows a step to cost. */
  TerminalCost closingAfter(int step) {
    if (step == reach() - 1) {
      return problem().terminal();
    }
    FutureCost future = future(step);
    return future.cuts().isEmpty() ? future.asTable(run.tablePoints()) : future.asCuts();
  }

  /** A future cost at the points of another's curve. */
  static Values curve(FutureCost cost, FutureCost grid) {
    return Values.from(POINTS, k -> cost.at(grid.filledTo(k / (POINTS - 1.0))));
  }
}
