package org.forebay.formulation;

import java.util.stream.DoubleStream;
import org.forebay.solver.problem.CostFunction;

/**
 * Renewable plants: in each block, an output g from 0 to the available power. The rest is
 * curtailed, so a plant costs cost x g + curtailment_cost x (available - g).
 */
final class Renewables implements Formulation {
  private static final String KIND = "renewables";

  @Override
  public void write(StageWriter stage) {
    for (StageWriter.Block block : stage.blocks) {
      double beyondUse = stage.mostLoad(block);
      for (Additions.Fields plant : stage.elements(KIND)) {
        double available = plant.number("available");
        double idle = plant.number("curtailment_cost") * available;
        Sum output =
            stage
                .megawatts("renewable_generation", plant.name(), block)
                .between(0, Math.min(available, beyondUse))
                .cost(new CostFunction.Quadratic(idle, marginalCost(plant), 0), block.weight())
                .add();
        Sum curtailed = Sum.of(available).add(output, -1);
        stage.supply("renewable", plant.text("area"), block, output);
        stage.output("renewable_generation", plant.name(), "MW").add(output, block.share());
        stage.output("curtailment", plant.name(), "MW").add(curtailed, block.share());
      }
    }
  }

  @Override
  public DoubleStream offers(Additions stage) {
    return stage.of(KIND).stream().mapToDouble(Renewables::marginalCost);
  }

  private static double marginalCost(Additions.Fields plant) {
    return plant.number("cost") - plant.number("curtailment_cost");
  }
}
