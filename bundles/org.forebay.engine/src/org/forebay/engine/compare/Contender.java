package org.forebay.engine.compare;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.forebay.engine.StageSpan;
import org.forebay.engine.input.FutureCost;
import org.forebay.engine.runs.RunFolder;
import org.forebay.formulation.Kinds;
import org.forebay.formulation.ResolvedElement;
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
    return new FutureCost(model(), policy, step % problem().stages().size());
  }

  boolean hasSamePlants(Contender other) {
    return plants().equals(other.plants());
  }

  private List<?> plants() {
    return model().states().stream().map(state -> List.of(state.name(), state.unit())).toList();
  }

  StageSpan span(int step) {
    return StageSpan.of(model(), step);
  }

  /**
   * Whether reservoirs are all that it carries from stage to stage, and inflows all that it draws.
   */
  boolean isHydroAlone() {
    return !model().hasDrawnValues() && model().states().size() == problem().hydro().size();
  }

  /** Whether its turbined and spilled flows alone say what its rivers do. */
  boolean isReplayable() {
    return isHydroAlone()
        && model().elements().stream()
            .map(ResolvedElement::kind)
            .noneMatch(
                Set.of(Kinds.HYDRO, Kinds.WATERWAYS, Kinds.PLANES, Kinds.CONSTRAINTS)::contains);
  }

  /** Whether the two differ at most in risk, discount factor and terminal cost. */
  boolean hasSameStages(Contender other) {
    return stages(model()).equals(stages(other.model()));
  }

  private static List<?> stages(SystemModel model) {
    Problem own = model.problem();
    return List.of(
        own.areas(),
        own.hydro(),
        own.stages(),
        own.information(),
        own.periodic(),
        elements(model),
        model.process());
  }

  /** Whether a model is its own, in all that a simulation's cost follows from. */
  boolean hasModel(SystemModel other) {
    return stages(model()).equals(stages(other))
        && problem().terminal().equals(other.problem().terminal())
        && problem().discountFactor() == other.problem().discountFactor()
        && problem().violationFactor() == other.problem().violationFactor();
  }

  /**
   * Whether it is a policy for the other's system: the same plants, prices and demands, as far as
   * both reach. It may look at that system through other outcomes, another horizon or another
   * attitude to risk. The same outcomes with other values are another world, not another view.
   */
  boolean hasSystemOf(Contender other) {
    Problem own = problem();
    Problem theirs = other.problem();
    int shared = Math.min(own.stages().size(), theirs.stages().size());
    return own.areas().equals(theirs.areas())
        && own.hydro().equals(theirs.hydro())
        && own.violationFactor() == theirs.violationFactor()
        && own.stages().subList(0, shared).equals(theirs.stages().subList(0, shared))
        && elements(model()).equals(elements(other.model()))
        && (model().process().equals(other.model().process())
            || !model().hasDrawnValues() && !branching().equals(other.branching()));
  }

  private List<?> branching() {
    return model().process().stages().stream()
        .map(
            stage ->
                List.of(
                    stage.lagCoefficients().size(),
                    stage.outcomes().stream().map(List::size).toList()))
        .toList();
  }

  private static List<ResolvedElement> elements(SystemModel model) {
    return model.elements().stream().filter(element -> !element.kind().equals(Kinds.RISK)).toList();
  }

  /** Whether the other's stages, from {@link #offsetOf} on, are stages of this run. */
  boolean hasDatesOf(Contender other) {
    if (isMonthly() && other.isMonthly()) {
      return true;
    }
    int offset = offsetOf(other);
    return offset >= 0
        && IntStream.range(0, Math.min(other.model().stages(), reach() - offset))
            .allMatch(step -> span(offset + step).equals(other.span(step)));
  }

  private boolean isMonthly() {
    return model().timeline().isMonthly();
  }

  /**
   * The step of this run that is the other's first: the same month, or failing that of the year.
   * Other stages must begin on the same day, or it is -1.
   */
  int offsetOf(Contender other) {
    if (!isMonthly() || !other.isMonthly()) {
      return StageSpan.all(model()).indexOf(other.span(0));
    }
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
