package org.forebay.solver.problem;

import java.io.Serializable;
import java.time.YearMonth;
import java.util.List;

/**
 * One month of the system. Plants, tiers, links and blocks keep their indices in every stage.
 *
 * @param month the calendar month
 * @param hours the stage's length
 * @param priceFactor multiplies thermal, deficit and link costs: the hours, or 1
 * @param hydro limits and costs of each hydro plant
 * @param thermal the thermal plants
 * @param deficit the deficit tiers
 * @param links the one-way links between areas
 * @param blocks one or more load blocks, whose shares sum to 1
 */
public record Stage(
    YearMonth month,
    double hours,
    double priceFactor,
    List<HydroStage> hydro,
    List<ThermalPlant> thermal,
    List<DeficitTier> deficit,
    List<Link> links,
    List<LoadBlock> blocks)
    implements Serializable {

  /** Copies the lists. */
  public Stage {
    hydro = List.copyOf(hydro);
    thermal = List.copyOf(thermal);
    deficit = List.copyOf(deficit);
    links = List.copyOf(links);
    blocks = List.copyOf(blocks);
  }
}
