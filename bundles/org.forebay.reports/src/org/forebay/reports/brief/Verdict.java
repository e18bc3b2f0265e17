package org.forebay.reports.brief;

import static org.forebay.charts.ChartNumbers.percent;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.charts.ChartNumbers;
import org.forebay.engine.Json;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunSummary;
import org.forebay.engine.simulation.CostKind;
import org.forebay.engine.simulation.Sampling;
import org.forebay.engine.simulation.SimulationSummary;
import org.forebay.reports.brief.RunBrief.Spending;
import org.forebay.reports.brief.RunBrief.Violated;
import org.forebay.solver.Solution;
import org.forebay.solver.UpperBound;

/** How far a run's results can be trusted, in words. */
record Verdict(RunFolder run, RunSummary summary) {
  /** Above this share of the cost, penalties rather than prices steer the policy. */
  private static final double HIGH_PENALTIES = 0.03;

  /** A simulated cost is far from the objective if all of its 95% interval is this far. */
  private static final double FAR = 0.05;

  /** A gap below this is rounding. */
  private static final double CLOSED = 1e-9;

  String status() {
    String ending = summary.ending();
    Double gap = summary.gap();
    if (Double.isNaN(summary.objective())) {
      return ending + " before there was a policy.";
    }
    if (!summary.objectiveIsLowerBound()) {
      return ending + ". The objective is an estimate, not a proven bound.";
    }
    if (gap == null) {
      return ending + ". There is one bound only, so the distance from the optimum is not known.";
    }
    if (summary.upperBoundKind() == UpperBound.Kind.STATISTICAL) {
      return ending
          + (gap > 0
              ? ". With 95% confidence, the gap to the optimum is at most " + percent(gap) + "."
              : ". A sample found no gap between the policy and the bound.");
    }
    return ending
        + (gap < CLOSED
            ? ". The bounds meet, so the objective is the optimum."
            : ". The optimum lies between the bounds, which are " + percent(gap) + " apart.");
  }

  List<String> warnings(
      @Nullable SimulationSummary simulation, List<Spending> costs, List<Violated> violations) {
    List<String> warnings = new ArrayList<>();
    if (summary.status() != Solution.Status.CONVERGED) {
      warnings.add(
          summary.stalled()
              ? "The run has not converged: its bound stopped moving, which proves nothing."
              : "The run has not converged, so decisions and water values may still change. Resume it"
                  + (summary.status() == Solution.Status.CANCELLED
                      ? "."
                      : " with a higher limit."));
    }
    if (simulation == null) {
      if (!Double.isNaN(summary.objective())) {
        warnings.add(
            "The policy was not simulated, so its costs, violations and risks are unknown.");
      }
      return List.copyOf(warnings);
    }
    costs.stream()
        .filter(part -> part.kind().equals(Json.name(CostKind.PENALTIES)))
        .filter(part -> part.share() > HIGH_PENALTIES)
        .forEach(part -> warnings.add(penalties(part, costs, violations)));
    distance(simulation, warnings);
    return List.copyOf(warnings);
  }

  private static String penalties(Spending part, List<Spending> costs, List<Violated> violations) {
    boolean earns = costs.stream().anyMatch(other -> other.share() < -CLOSED);
    return "Penalties are "
        + percent(part.share())
        + (earns ? " of all costs and revenues" : " of the cost")
        + (violations.isEmpty() ? "" : "; the dearest are at " + violations.getFirst().element())
        + ". They price violated limits, and shape the water values. Check those limits.";
  }

  /** A risk-averse objective is no mean, so the two need not meet. */
  private void distance(SimulationSummary simulation, List<String> warnings) {
    double objective = summary.objective();
    double mean = simulation.meanCost();
    double size = Math.max(Math.abs(objective), Math.abs(mean));
    double beyond =
        Math.max(
            simulation.interval95().low() - objective, objective - simulation.interval95().high());
    if (run.model().riskAverse() || !(beyond > FAR * size) || beyond < CLOSED) {
      return;
    }
    boolean ownModel =
        simulation.sampling() == Sampling.TREE || simulation.sampling() == Sampling.SAMPLE;
    warnings.add(
        "The simulated %s, %s, is far %s the %s, %s. %s"
            .formatted(
                simulation.noun(),
                ChartNumbers.text(simulation.shownMean()),
                mean > objective != simulation.isProfit() ? "above" : "below",
                summary.objectiveIsLowerBound() ? "bound" : "solver's estimate",
                ChartNumbers.text(simulation.isProfit() ? -objective : objective),
                !ownModel
                    ? "These scenarios are not those that the policy was made for."
                    : !summary.objectiveIsLowerBound()
                        ? "The solver's approximation is coarse; trust the simulation."
                        : mean > objective
                            ? "The policy may be far from the best one."
                            : "The sample misses rare, dear scenarios; simulate more."));
  }
}
