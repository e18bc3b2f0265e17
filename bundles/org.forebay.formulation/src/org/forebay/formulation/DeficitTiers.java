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
        FieldValues fields = stage.fields(Kinds.DEFICIT, k).in(block.index());
        double depth =
            fields.number("depth", tier.depth()) * Math.max(0, stage.demand(tier.area(), block));
        Sum deficit =
            stage
                .megawatts("deficit", names.get(k), block)
                .between(
                    0, Math.min(stage.setting.power.mostLoad(stage.step, block.index()), depth))
                .price(fields.number("cost", tier.cost()) * block.weight())
                .add();
        stage.power(tier.area(), block).add(deficit);
        stage.reportArea("deficit", tier.area(), block, deficit);
      }
    }
  }
}
