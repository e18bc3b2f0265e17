package org.forebay.formulation;

import java.util.stream.DoubleStream;
import org.forebay.solver.problem.CostFunction;

/**
 * Renewable plants: in each block, an output g from 0 to the available power. The rest is
 * curtailed, so a plant costs cost x g + curtailment_cost x (available - g).
 */
final class Renewables implements Formulation {
  @Override
  public void write(StageWriter stage) {
    for (StageWriter.Block block : stage.blocks) {
      for (ResolvedElement plant : stage.elements(Kinds.RENEWABLES)) {
        FieldValues fields = stage.fields(plant).in(block.index());
        double available = fields.number("available");
        double idle = fields.number("curtailment_cost") * available;
        double price = marginalCost(fields);
        Sum output =
            stage
                .megawatts("renewable_generation", plant.name(), block)
                .between(0, stage.cap(available, block, plant.kind(), plant.index(), price))
                .cost(new CostFunction.Quadratic(idle, price, 0), block.weight())
                .add();
        stage.supply("renewable", plant.row("area"), block, output);
        stage.report("renewable_generation", plant.name(), "MW", block, output);
        stage.report("curtailment", plant.name(), "MW", block, Sum.of(available).add(output, -1));
      }
    }
  }

  @Override
  public DoubleStream offers(Additions added, int step) {
    return added.of(Kinds.RENEWABLES).stream()
        .flatMap(plant -> added.cases(plant, step))
        .mapToDouble(Renewables::marginalCost);
  }

  private static double marginalCost(FieldValues plant) {
    return plant.number("cost") - plant.number("curtailment_cost");
  }
}
