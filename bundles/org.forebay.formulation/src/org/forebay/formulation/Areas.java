package org.forebay.formulation;

import org.forebay.solver.stages.Name;

/**
 * Areas: a demand in each block. Power that is missing beyond the deficit tiers, or left over, is a
 * violation.
 */
final class Areas implements Formulation {
  @Override
  public void write(StageWriter stage) {
    Setting setting = stage.setting;
    double penalty = setting.penalties.power() * stage.data.priceFactor();
    for (int a = 0; a < setting.areas.size(); a++) {
      String area = setting.areas.get(a);
      for (StageWriter.Block block : stage.blocks) {
        double demand = block.data().demandMw().get(a);
        Sum unserved = breach(stage, "unserved", area, block, penalty);
        Sum surplus = breach(stage, "surplus", area, block, penalty);
        stage.power(area, block).add(unserved).add(surplus, -1).add(-demand);
        stage.areaOutput("demand", area).add(block.share() * demand);
        stage.areaOutput("deficit", area).add(unserved, block.share());
        stage
            .output("marginal_cost", area, Quantities.priceUnit(setting.problem))
            .add(
                stage.dual(new Name(Quantities.POWER, area, block.name())),
                1 / stage.data.priceFactor());
      }
    }
  }

  private static Sum breach(
      StageWriter stage, String quantity, String area, StageWriter.Block block, double penalty) {
    Sum megawatts = stage.megawatts(quantity, area, block).add();
    stage.limit(
        new Name(quantity, area, block.name()),
        "MW",
        megawatts.times(block.share()),
        penalty,
        stage.setting.sizes.load(stage.step));
    return megawatts;
  }
}
