package org.forebay.benders;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.forebay.benders.cuts.CutPool;
import org.forebay.benders.stage.Approximation;
import org.forebay.benders.stage.Tether;
import org.forebay.solver.stages.StageModel;

/**
 * What a finished training says beside its bounds.
 *
 * @param problem what it solved
 * @param settings its options
 * @param cuts what it learnt
 * @param progress where it ended
 * @param stalled whether it stopped because it learnt no more
 */
record Remarks(
    StageModel problem, Settings settings, Approximation cuts, Standing progress, boolean stalled) {
  /** The note on an iteration that would not have ended in time. */
  static String notBegun(int paths, double endSeconds) {
    return String.format(
        Locale.ROOT,
        "The next iteration, of %d paths, was not begun, since it needs a time limit of %.0f s or"
            + " more. Resume the run with a higher one.",
        paths,
        Math.ceil(endSeconds));
  }

  Map<String, Long> counters() {
    Map<String, Long> counters = new TreeMap<>();
    counters.put("cuts", cuts.trained().stream().mapToLong(CutPool::size).sum());
    counters.put(
        "cuts_selected", cuts.trained().stream().mapToLong(pool -> pool.selected().size()).sum());
    counters.put("pivots", progress.counts().pivots());
    counters.put("recoveries_by_refactorising", progress.counts().refactorisations());
    counters.put("recoveries_by_cold_start", progress.counts().coldStarts());
    counters.put("recoveries_by_ojalgo", progress.counts().fallbacks());
    if (stalled) {
      counters.put("stalled", 1L);
    }
    if (!settings.walksTree(problem)) {
      counters.put("paths", (long) settings.paths());
    }
    return counters;
  }

  /** The notes, for a run that has only its {@link Drift} to stop on, or for another. */
  List<String> notes(boolean drifts) {
    List<String> notes = new ArrayList<>();
    if (settings.tether() == Tether.Use.ON && !cuts.tether().holds()) {
      notes.add(
          "The option tether had no effect. It needs sampled paths, eight reservoirs or more, inflows that are seen first, and no head models.");
    }
    if (stalled && !drifts) {
      notes.add(
          "The run stopped short of its gap, since rounding hides what is left to learn. Its bounds hold.");
    }
    if (!problem.convex()) {
      notes.add(
          (settings.followHead()
                  ? "Production was made linear about each stage's mean operating point"
                  : "Productivity was held constant")
              + ", so the objective is an estimate. The simulated cost is under the true physics."
              + " For a bound, put production planes in place of the head models with 'forebay planes'.");
    }
    if (drifts) {
      notes.add(
          "Samples cannot bound a risk-averse cost, so this run "
              + (stalled
                  ? "stopped when its objective and prices had stalled. That is no proof of an optimum."
                  : settings.gap() > 0
                      ? "stops at its limits, or when its objective and prices stall."
                      : "stops only at its limits."));
    }
    return notes;
  }
}
