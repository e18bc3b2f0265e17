package org.forebay.engine.simulation;

import java.util.List;

/**
 * One quantity of one element through the horizon.
 *
 * @param element a plant, an area, "FROM > TO" for a link, or "System"
 */
public record Series(Quantity quantity, String element, String unit, List<Statistic> steps) {
  public Series {
    steps = List.copyOf(steps);
  }
}
