package org.forebay.charts.runs;

import java.time.YearMonth;

/**
 * What charts are about.
 *
 * @param plant a hydro plant's name
 * @param area an area's name; empty for the whole system
 * @param month the month in which a policy is shown
 */
public record Subject(String plant, String area, YearMonth month) {

  /** A run's largest reservoir, its whole system and its first month. */
  public static Subject first(PlottedRun run) {
    return new Subject(
        run.plantsBySize().stream().findFirst().orElse(""), "", run.problem().month(0));
  }

  /** This subject at another plant. */
  public Subject atPlant(String name) {
    return new Subject(name, area, month);
  }

  /** This subject in another area. */
  public Subject inArea(String name) {
    return new Subject(plant, name, month);
  }

  /** This subject in another month. */
  public Subject in(YearMonth other) {
    return new Subject(plant, area, other);
  }
}
