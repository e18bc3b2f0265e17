package org.forebay.formulation;

import java.util.List;
import org.forebay.solver.problem.ThermalPlant;

/** Thermal plants: an output between two limits in each block, at a convex cost. */
final class ThermalPlants implements Formulation {
  @Override
  public void write(StageWriter stage) {
    List<ThermalPlant> plants = stage.data.thermal();
    List<String> names = Setting.distinct(plants.stream().map(ThermalPlant::name).toList());
    stage.areaOutput(Quantities.AREA + "thermal", stage.setting.areas.getFirst());
    for (StageWriter.Block block : stage.blocks) {
      double load = stage.mostLoad(block);
      for (int k = 0; k < plants.size(); k++) {
        ThermalPlant plant = plants.get(k);
        double most = Math.max(plant.minMw(), Math.min(plant.maxMw(), load));
        Sum output =
            stage
                .megawatts("thermal_generation", names.get(k), block)
                .between(plant.minMw(), most)
                .cost(plant.cost(), block.weight())
                .add();
        stage.supply("thermal", stage.setting.areas.get(plant.area()), block, output);
        stage.output("thermal_generation", names.get(k), "MW").add(output, block.share());
      }
    }
  }
}
