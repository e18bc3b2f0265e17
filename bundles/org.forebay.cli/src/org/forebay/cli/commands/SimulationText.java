package org.forebay.cli.commands;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import org.forebay.cli.TextTable;
import org.forebay.engine.simulation.ConfidenceInterval;
import org.forebay.engine.simulation.PenaltyTotal;
import org.forebay.engine.simulation.Sampling;
import org.forebay.engine.simulation.SimulationSummary;
import org.forebay.engine.simulation.ViolationSummary;

/** A simulation's totals, for people. */
final class SimulationText {
  private static final int MOST_VIOLATIONS_SHOWN = 10;

  private SimulationText() {}

  static void line(PrintWriter out, String label, String value) {
    out.printf("  %-32s %s%n", label, value);
  }

  static String scenarios(Sampling sampling, long count) {
    return switch (sampling) {
      case TREE -> "the whole tree of " + Progress.count(count, "scenario");
      case SAMPLE -> Progress.count(count, "sampled scenario");
      case OUT_OF_SAMPLE -> Progress.count(count, "out-of-sample scenario");
      case HISTORY -> Progress.count(count, "historical sequence");
    };
  }

  static String interval(ConfidenceInterval interval) {
    return TextTable.number(interval.low()) + " to " + TextTable.number(interval.high());
  }

  static void print(PrintWriter out, SimulationSummary summary, List<ViolationSummary> violations) {
    out.println("Simulated on " + scenarios(summary.sampling(), summary.scenarios()) + ":");
    line(out, "Mean " + summary.noun(), TextTable.number(summary.shownMean()) + " $");
    if (summary.sampling().isDrawn() && summary.scenarios() > 1) {
      line(out, "95% interval of the mean", interval(summary.shown(summary.interval95())) + " $");
    }
    if (summary.scenarios() > 1) {
      line(out, "5th to 95th percentile", interval(summary.shownSpread()) + " $");
    }
    line(
        out,
        "Spill",
        (summary.spilledHm3() > 0 ? TextTable.number(summary.spilledHm3()) + " hm3, " : "")
            + TextTable.number(summary.spilledEnergyMwh())
            + " MWh");
    line(
        out,
        "Deficit",
        summary.deficitRisk() == 0
            ? "none"
            : TextTable.number(summary.deficitMwh())
                + " MWh; some in "
                + TextTable.percent(summary.deficitRisk())
                + " of the scenarios");
    line(
        out,
        "Violated limits",
        violations.isEmpty()
            ? "none"
            : "in "
                + TextTable.percent(summary.violationRisk())
                + " of the scenarios; penalties are "
                + TextTable.percent(summary.penaltyShare())
                + " of the "
                + summary.noun());
    penalties(out, summary);
    if (!violations.isEmpty()) {
      out.println();
      out.println(
          violations.size() > MOST_VIOLATIONS_SHOWN
              ? "The dearest of " + violations.size() + " violations (all are in violations.csv):"
              : "Violations:");
      TextTable table =
          new TextTable(
              "Stage",
              violations.stream().allMatch(v -> v.span().isMonth()) ? "Month" : "From",
              "Element",
              "Limit",
              "Probability",
              "At most",
              "",
              "Mean penalty $");
      worst(violations)
          .forEach(
              v ->
                  table.row(
                      v.stage(),
                      v.span(),
                      v.element(),
                      v.limit(),
                      TextTable.percent(v.probability()),
                      v.max(),
                      v.unit(),
                      v.meanPenalty()));
      table.print(out);
    }
  }

  private static void penalties(PrintWriter out, SimulationSummary summary) {
    List<PenaltyTotal> totals = summary.penalties();
    if (totals != null && !totals.isEmpty()) {
      out.println();
      out.println("Penalties by kind, discounted:");
      TextTable table = new TextTable("Limit", "Mean penalty $");
      totals.forEach(total -> table.row(total.label(total.limit()), total.meanCost()));
      table.print(out);
    }
  }

  static List<ViolationSummary> worst(List<ViolationSummary> violations) {
    return violations.stream()
        .sorted(Comparator.comparingDouble(ViolationSummary::meanPenalty).reversed())
        .limit(MOST_VIOLATIONS_SHOWN)
        .toList();
  }
}
