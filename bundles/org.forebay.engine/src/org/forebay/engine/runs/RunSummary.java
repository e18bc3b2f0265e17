package org.forebay.engine.runs;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.engine.simulation.SimulationSummary;
import org.forebay.programs.FirstPrice;
import org.forebay.solver.Solution;
import org.forebay.solver.UpperBound;

/**
 * How a run ended; written last.
 *
 * @param objective NaN if the run stopped before it had a policy
 * @param objectiveIsLowerBound if not, the objective must be shown as an estimate
 * @param upperBound if statistical, the one-sided 95% confidence limit of the policy's mean cost
 * @param gap between the two, as a share of the larger
 * @param seconds wall time of the training
 * @param simulation null if nothing was simulated
 * @param firstMarginalCosts by area; null in a run that was stored without them
 */
public record RunSummary(
    Solution.Status status,
    double objective,
    boolean objectiveIsLowerBound,
    @Nullable Double upperBound,
    UpperBound.@Nullable Kind upperBoundKind,
    @Nullable Double gap,
    int iterations,
    long lpSolves,
    double seconds,
    Map<String, Long> counters,
    List<String> notes,
    @Nullable SimulationSummary simulation,
    @Nullable List<FirstPrice> firstMarginalCosts) {
  public RunSummary {
    Objects.requireNonNull(status);
    counters = Collections.unmodifiableMap(new TreeMap<>(counters));
    notes = List.copyOf(notes);
  }

  static RunSummary of(
      Solution solution,
      double seconds,
      List<String> notes,
      @Nullable SimulationSummary simulation,
      List<FirstPrice> prices) {
    UpperBound upper = solution.upperBound();
    return new RunSummary(
        solution.status(),
        solution.objective(),
        solution.isLowerBound(),
        upper == null ? null : Double.valueOf(upper.value()),
        upper == null ? null : upper.kind(),
        upper == null ? null : Double.valueOf(upper.gap(solution.objective())),
        solution.iterations(),
        solution.lpSolves(),
        seconds,
        solution.counters(),
        notes,
        simulation,
        prices);
  }

  /** Whether it stopped before its limits because it no longer moved, which proves nothing. */
  public boolean stalled() {
    return status == Solution.Status.ITERATION_LIMIT && counters.containsKey("stalled");
  }

  /** Why the solver stopped. */
  public String ending() {
    return switch (status) {
      case CONVERGED -> "Converged";
      case ITERATION_LIMIT ->
          stalled() ? "Stopped on a stalled bound" : "Stopped at the iteration limit";
      case TIME_LIMIT -> "Stopped at the time limit";
      case CANCELLED -> "Cancelled";
    };
  }

  /** Whether the bounds are negative, so that people read them as profits. */
  public boolean isProfit() {
    Double upper = upperBound;
    return objective < 0 && (upper == null || upper <= 0);
  }

  /** A cost as it goes with the labels: with its sign turned, if the run makes a profit. */
  public double shown(double cost) {
    return isProfit() ? 0 - cost : cost;
  }

  /** What the {@link #shown} objective may be called. */
  public String objectiveLabel() {
    if (isProfit()) {
      return objectiveIsLowerBound ? "Upper bound on profit" : "Estimated profit";
    }
    return objectiveIsLowerBound ? "Lower bound" : "Estimated cost";
  }

  /** What the {@link #shown} objective is, in a table of several runs. */
  public String objectiveKind() {
    return isProfit()
        ? (objectiveIsLowerBound ? "an upper bound on profit" : "an estimate of profit")
        : objectiveIsLowerBound ? "a lower bound" : "an estimate";
  }

  /** What the {@link #shown} upper bound may be called. */
  public String upperBoundLabel() {
    UpperBound.Kind kind = upperBoundKind;
    if (kind == null) {
      return isProfit() ? "Lower bound on profit" : "Upper bound";
    }
    String bound = isProfit() ? "lower bound" : "upper bound";
    return switch (kind) {
      case EXACT -> "Exact " + bound + " (whole tree)";
      case DETERMINISTIC -> "Deterministic " + bound;
      case STATISTICAL -> "Statistical " + bound + " (95%)";
    };
  }
}
