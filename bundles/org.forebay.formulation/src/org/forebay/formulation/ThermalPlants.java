package org.forebay.formulation;

import org.forebay.solver.problem.ThermalPlant;

/**
 * Thermal plants: an output between two limits in each block, at a convex cost. That of a plant
 * with notice is what was {@link Commitments committed}.
 */
final class ThermalPlants implements Formulation {
  static final String GENERATION = "thermal_generation";

  /** The most that a plant gives in the block of its fields, unless it is committed. */
  static double most(Setting setting, int row, FieldValues fields) {
    ThermalPlant plant =
        Carried.thermal(setting.problem.stage(fields.step()).thermal().get(row), fields);
    return Math.max(
        plant.minMw(),
        setting.power.cap(
            plant.maxMw(),
            fields.step(),
            fields.block(),
            Kinds.THERMAL,
            row,
            plant.cost().slope(plant.minMw())));
  }

  @Override
  public void addStates(Setting setting) {
    setting.added.of(Kinds.THERMAL).forEach(plant -> new Commitments(setting, plant).addStates());
  }

  @Override
  public void write(StageWriter stage) {
    Setting setting = stage.setting;
    stage.areaOutput(Quantities.AREA + "thermal");
    for (StageWriter.Block block : stage.blocks) {
      for (int k = 0; k < setting.thermal.size(); k++) {
        FieldValues fields = stage.fields(Kinds.THERMAL, k).in(block.index());
        ThermalPlant plant = Carried.thermal(stage.data.thermal().get(k), fields);
        Commitments notice = new Commitments(setting, fields.element());
        StageWriter.Draft draft =
            stage
                .megawatts(GENERATION, setting.thermal.get(k), block)
                .cost(plant.cost(), block.weight());
        Sum output =
            notice.stages() > 0
                ? notice.deliver(stage, block, draft)
                : draft.between(plant.minMw(), most(setting, k, fields)).add();
        stage.supply("thermal", plant.area(), block, output);
        stage.report(GENERATION, setting.thermal.get(k), "MW", block, output);
      }
    }
    setting.added.of(Kinds.THERMAL).forEach(plant -> new Commitments(setting, plant).commit(stage));
  }
}
