package org.forebay.charts.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.forebay.charts.ChartNumbers;
import org.forebay.engine.runs.RunSummary;
import org.forebay.engine.simulation.SimulationSummary;
import org.forebay.solver.UpperBound;

/** A run's outcome in words. */
public final class RunText {
  private RunText() {}

  /** How a run ended, in one line. */
  public static String outcome(RunSummary summary) {
    List<String> parts = new ArrayList<>(List.of(summary.ending()));
    if (Double.isFinite(summary.objective())) {
      parts.add(
          summary.objectiveLabel().toLowerCase(Locale.ROOT)
              + " "
              + ChartNumbers.text(summary.shown(summary.objective())));
    }
    Double gap = summary.gap();
    if (gap != null) {
      parts.add(
          (summary.upperBoundKind() == UpperBound.Kind.STATISTICAL
                  ? "statistical gap "
                  : summary.upperBoundKind() == UpperBound.Kind.DETERMINISTIC
                      ? "certified gap "
                      : "gap ")
              + ChartNumbers.percent(gap));
    }
    if (summary.iterations() > 1) {
      parts.add(count(summary.iterations(), "iteration"));
    }
    parts.add(seconds(summary.seconds()));
    return String.join(" · ", parts);
  }

  /** Where a simulation's scenarios came from. */
  public static String scenarios(SimulationSummary simulation) {
    long count = simulation.scenarios();
    return switch (simulation.sampling()) {
      case TREE ->
          count == 1 ? "the known inflows" : "the whole tree of " + count(count, "scenario");
      case SAMPLE -> count(count, "sampled scenario");
      case OUT_OF_SAMPLE -> count(count, "out-of-sample scenario");
      case HISTORY -> count(count, "historical sequence");
    };
  }

  /** The mean cost or profit of a simulation, with its sampling error where it has one. */
  public static String cost(SimulationSummary simulation) {
    double margin = simulation.interval95().high() - simulation.meanCost();
    return "Mean "
        + simulation.noun()
        + " "
        + ChartNumbers.text(simulation.shownMean())
        + (margin > 0 ? " ± " + ChartNumbers.text(margin) + " (95%)" : "")
        + " on "
        + scenarios(simulation);
  }

  /** A number of things. */
  public static String count(long count, String thing) {
    return ChartNumbers.text(count) + " " + thing + (count == 1 ? "" : "s");
  }

  /** A wall time. */
  public static String seconds(double seconds) {
    return ChartNumbers.text(seconds, seconds < 1 ? 3 : 1) + " s";
  }
}
