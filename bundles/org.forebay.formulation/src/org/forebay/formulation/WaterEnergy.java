package org.forebay.formulation;

import java.util.stream.IntStream;
import org.forebay.solver.problem.Values;

/**
 * What the water of each hydro plant is worth as energy in one stage, on its way through that plant
 * and all those below it. Productivities are those of a hybrid horizon.
 *
 * @param mwPerFlow the MW that a unit of inflow gives
 * @param gwhPerStorage the GWh that a unit of storage gives; 0 for a plant that stores nothing
 * @param empty the storage that counts as no energy
 * @param useful what a full reservoir holds above that
 */
public record WaterEnergy(Values mwPerFlow, Values gwhPerStorage, Values empty, Values useful) {

  /** Those of a step. */
  public static WaterEnergy of(SystemModel model, int step) {
    int plants = model.problem().hydro().size();
    EnergyWeights weights =
        new EnergyWeights(model.setting(), step % model.stages(), new int[plants], 1);
    return new WaterEnergy(
        Values.of(IntStream.range(0, plants).mapToDouble(weights::toTheSea).toArray()),
        Values.from(plants, i -> weights.span[i] > 0 ? weights.gwhPerUnit(i) : 0),
        Values.of(weights.base),
        Values.of(weights.span));
  }
}
