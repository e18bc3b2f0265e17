package org.forebay.charts.runs;

import org.forebay.engine.StageSpan;

/**
 * What charts are about.
 *
 * @param plant a hydro plant's name
 * @param area an area's name; empty for the whole system
 * @param stage the stage in which a policy is shown
 */
public record Subject(String plant, String area, StageSpan stage) {

  /** A run's largest reservoir, its whole system and its first stage. */
  public static Subject first(PlottedRun run) {
    return new Subject(
        run.plantsBySize().stream().findFirst().orElse(""), "", StageSpan.of(run.model(), 0));
  }

  /** This subject at another plant. */
  public Subject atPlant(String name) {
    return new Subject(name, area, stage);
  }

  /** This subject in another area. */
  public Subject inArea(String name) {
    return new Subject(plant, name, stage);
  }

  /** This subject in another stage. */
  public Subject in(StageSpan other) {
    return new Subject(plant, area, other);
  }
}
