package org.forebay.io.flows;

import java.util.ArrayList;
import java.util.List;
import org.forebay.fitting.Note;
import org.forebay.fitting.PlantHistory;
import org.forebay.hydrology.FlowSeries;
import org.forebay.hydrology.Increments;

/** What becomes of a month in which a plant's natural flow is less than that of those above it. */
public enum NegativeRule {
  /** It stays negative, so every plant's natural flow is exactly the observed one. */
  KEEP,
  /** It is raised to zero, and the plant's next months give up that volume. */
  REPAIR;

  /** Applies the rule to incremental flows, and reports it. */
  public PlantHistory apply(PlantHistory history, List<Note> notes) {
    String periods = history.seasons().noun() + "s";
    List<FlowSeries> result = new ArrayList<>();
    List<String> kept = new ArrayList<>();
    List<String> repaired = new ArrayList<>();
    for (int i = 0; i < history.plants().size(); i++) {
      FlowSeries given = history.series().get(i);
      FlowSeries series =
          this == REPAIR ? Increments.repair(given, history.years().first()) : given;
      if (negatives(given) > 0) {
        (negatives(series) > 0 ? kept : repaired)
            .add(history.plants().get(i).getName() + " (" + negatives(given) + ")");
      }
      result.add(series);
    }
    if (!repaired.isEmpty()) {
      notes.add(
          Note.approximated(
              "negative increments",
              "raised to zero, with the volume taken from the plant's next "
                  + periods
                  + ", at ("
                  + periods
                  + "): "
                  + Note.list(repaired)));
    }
    if (!kept.isEmpty()) {
      String why = this == REPAIR ? "kept, since the whole series loses water" : "kept";
      notes.add(
          Note.read("negative increments", why + ", at (" + periods + "): " + Note.list(kept)));
    }
    return new PlantHistory(history.plants(), history.years(), result);
  }

  private static long negatives(FlowSeries series) {
    return series.flows().stream().filter(flow -> flow < 0).count();
  }
}
