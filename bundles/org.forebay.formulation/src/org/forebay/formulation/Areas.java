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
    for (int a = 0; a < setting.areas.size(); a++) {
      String area = setting.areas.get(a);
      for (StageWriter.Block block : stage.blocks) {
        double demand = stage.demand(a, block);
        Sum unserved = breach(stage, "unserved", area, block);
        Sum surplus = breach(stage, "surplus", area, block);
        stage.power(a, block).add(unserved).add(surplus, -1).add(-demand);
        stage.reportArea("demand", a, block, Sum.of(demand));
        stage.reportArea("deficit", a, block, unserved);
        stage.report(
            "marginal_cost",
            area,
            Quantities.priceUnit(setting.problem),
            block,
            stage.dual(new Name(Quantities.POWER, area, block.name())).times(1 / block.weight()));
      }
    }
  }

  private static Sum breach(
      StageWriter stage, String quantity, String area, StageWriter.Block block) {
    Sum megawatts = stage.megawatts(quantity, area, block).add();
    stage.limit(
        new Name(quantity, area, block.name()),
        "MW",
        megawatts.times(block.share()),
        stage.setting.prices.power(stage.step),
        stage.setting.sizes.load(stage.step));
    return megawatts;
  }
}
