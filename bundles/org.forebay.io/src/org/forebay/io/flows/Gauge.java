package org.forebay.io.flows;

import org.forebay.hydrology.FlowSeries;

/**
 * One series of a flow file.
 *
 * @param name empty if the file gives only a number
 * @param number 0 if the file gives only a name
 * @param flows from January of the file's first year
 */
public record Gauge(String name, int number, FlowSeries flows, Measure measure) {

  /** What the file says that the flows are. */
  public enum Measure {
    UNSTATED,
    /** In m³/s. */
    WATER,
    /** In MW. */
    ENERGY
  }

  public Gauge(String name, int number, FlowSeries flows) {
    this(name, number, flows, Measure.UNSTATED);
  }

  Gauge with(FlowSeries other) {
    return new Gauge(name, number, other, measure);
  }

  /** "FURNAS (6)", "FURNAS" or "6". */
  public String label() {
    return number == 0
        ? name
        : name.isEmpty() ? String.valueOf(number) : name + " (" + number + ")";
  }
}
