package org.forebay.cli.commands;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import org.forebay.cli.TextTable;
import org.forebay.engine.simulation.ConfidenceInterval;
import org.forebay.engine.simulation.Sampling;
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

  static List<ViolationSummary> worst(List<ViolationSummary> violations) {
    return violations.stream()
        .sorted(Comparator.comparingDouble(ViolationSummary::meanPenalty).reversed())
        .limit(MOST_VIOLATIONS_SHOWN)
        .toList();
  }
}
