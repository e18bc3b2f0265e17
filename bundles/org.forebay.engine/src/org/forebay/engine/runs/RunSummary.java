package org.forebay.engine.runs;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.engine.simulation.SimulationSummary;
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
    @Nullable SimulationSummary simulation) {
  public RunSummary {
    Objects.requireNonNull(status);
    counters = Collections.unmodifiableMap(new TreeMap<>(counters));
    notes = List.copyOf(notes);
  }

  static RunSummary of(
      Solution solution,
      double seconds,
      List<String> notes,
      @Nullable SimulationSummary simulation) {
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
        simulation);
  }

  /** What the objective may be called. */
  public String objectiveLabel() {
    return objectiveIsLowerBound ? "Lower bound" : "Estimated cost";
  }

  /** What the upper bound may be called. */
  public String upperBoundLabel() {
    UpperBound.Kind kind = upperBoundKind;
    if (kind == null) {
      return "Upper bound";
    }
    return switch (kind) {
      case EXACT -> "Exact upper bound (whole tree)";
      case DETERMINISTIC -> "Deterministic upper bound";
      case STATISTICAL -> "Statistical upper bound (95%)";
    };
  }
}
