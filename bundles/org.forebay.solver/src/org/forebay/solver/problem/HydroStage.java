package org.forebay.solver.problem;

import java.io.Serializable;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A hydro plant in one stage, in the units of its kind.
 *
 * @param minStorage least storage at the end of the stage
 * @param maxStorage most storage at the end of the stage
 * @param production power from turbined flow
 * @param minTurbined least turbined flow, in every load block
 * @param maxTurbined most turbined flow, in every load block; may be infinite
 * @param minOutflow least mean of turbined plus spilled flow
 * @param shortfallCost cost per unit of storage of outflow below the minimum, or null to take the
 *     penalty; {@link Penalties#outflowShortfall} gives the one that applies
 * @param spillCost cost per unit of storage spilled
 * @param evaporation flow lost from the reservoir; may be negative
 * @param withdrawal flow taken from the river for other uses
 */
public record HydroStage(
    double minStorage,
    double maxStorage,
    Production production,
    double minTurbined,
    double maxTurbined,
    double minOutflow,
    @Nullable Double shortfallCost,
    double spillCost,
    double evaporation,
    double withdrawal)
    implements Serializable {

  /** The flow that leaves the river at this plant. */
  public double losses() {
    return evaporation + withdrawal;
  }
}
