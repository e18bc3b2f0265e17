package org.forebay.formulation;

import java.util.List;
import org.forebay.solver.problem.DeficitTier;

/** Deficit tiers: a share of an area's demand in each block that may go unserved, at a price. */
final class DeficitTiers implements Formulation {
  @Override
  public void write(StageWriter stage) {
    List<String> areas = stage.setting.areas;
    List<DeficitTier> tiers = stage.data.deficit();
    List<String> names =
        Setting.distinct(tiers.stream().map(tier -> areas.get(tier.area())).toList());
    for (StageWriter.Block block : stage.blocks) {
      for (int k = 0; k < tiers.size(); k++) {
        DeficitTier tier = tiers.get(k);
        double depth = tier.depth() * Math.max(0, block.data().demandMw().get(tier.area()));
        Sum deficit =
            stage
                .megawatts("deficit", names.get(k), block)
                .between(0, Math.min(stage.mostLoad(block), depth))
                .price(tier.cost() * block.weight())
                .add();
        stage.power(areas.get(tier.area()), block).add(deficit);
        stage.areaOutput("deficit", areas.get(tier.area())).add(deficit, block.share());
      }
    }
  }
}
