package org.forebay.solver.problem;

import java.io.Serializable;

/**
 * What does not change by stage about a hydro plant.
 *
 * @param name the plant's name
 * @param kind decides the units of storage and flow
 * @param area index of the area that it supplies
 * @param downstream index of the plant that receives its outflow, or -1
 * @param initialStorage storage before the first stage
 */
public record HydroPlant(String name, Kind kind, int area, int downstream, double initialStorage)
    implements Serializable {

  /** The units in which a plant is described. */
  public enum Kind {
    /** Storage in hm3, flows in m3/s. */
    RESERVOIR,
    /** Storage in MW-stages, flows in MW. */
    ENERGY
  }

  /** Whether another plant receives this one's outflow. */
  public boolean hasDownstream() {
    return downstream >= 0;
  }
}
