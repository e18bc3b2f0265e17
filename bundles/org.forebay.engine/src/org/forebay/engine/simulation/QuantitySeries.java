package org.forebay.engine.simulation;

import java.util.List;

/**
 * One quantity of one element through the horizon.
 *
 * @param element a plant, an area, "FROM > TO" for a link, or "System"
 */
public record QuantitySeries(
    Quantity quantity, String element, String unit, List<Statistic> steps) {
  public QuantitySeries {
    steps = List.copyOf(steps);
  }
}
