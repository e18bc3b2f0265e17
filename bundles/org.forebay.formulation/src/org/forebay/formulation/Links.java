package org.forebay.formulation;

import org.forebay.solver.problem.Link;

/**
 * Links: power sent one way between two areas in each block, up to a capacity, at a price. A share
 * of it may be lost on the way.
 */
final class Links implements Formulation {
  static final String NET_IMPORT = "net_import";

  @Override
  public void write(StageWriter stage) {
    stage.areaOutput(NET_IMPORT);
    for (int k = 0; k < stage.setting.links.size(); k++) {
      Link link = stage.data.links().get(k);
      String name = stage.setting.links.get(k);
      for (StageWriter.Block block : stage.blocks) {
        FieldValues fields = stage.fields(Kinds.LINKS, k).in(block.index());
        Sum flow =
            stage
                .megawatts("exchange", name, block)
                .between(
                    0,
                    fields.number(
                        "capacity", stage.data.blocks().get(block.index()).linkCapacityMw().get(k)))
                .price(fields.number("cost", link.cost()) * block.weight())
                .add();
        double loss = fields.number("loss", 0);
        bring(stage, link.from(), block, flow.times(-1));
        bring(stage, link.to(), block, flow.times(1 - loss));
        stage.report("exchange", name, "MW", block, flow);
        if (fields.element().has("loss")) {
          stage.report("link_loss", name, "MW", block, flow.times(loss));
        }
      }
    }
  }

  /** Brings power to an area from another. */
  static void bring(StageWriter stage, int area, StageWriter.Block block, Sum megawatts) {
    stage.power(area, block).add(megawatts);
    stage.reportArea(NET_IMPORT, area, block, megawatts);
  }
}
