package org.forebay.formulation;

import org.forebay.solver.problem.Problem;
import org.forebay.solver.stages.Name;

/**
 * Canals, intakes and pumps: in each block, a flow that leaves one plant and reaches another or
 * leaves the system. It costs by volume, and a pump uses consumption x flow in MW.
 */
final class Waterways implements Formulation {
  /** The area whose power a pump uses. */
  static int area(Problem problem, ResolvedElement way) {
    return way.row("area") >= 0 ? way.row("area") : problem.hydro().get(way.row("from")).area();
  }

  @Override
  public void write(StageWriter stage) {
    for (ResolvedElement way : stage.elements(Kinds.WATERWAYS)) {
      boolean pumps =
          stage.setting.once(
                  new Name("consumption", way.name()),
                  () -> stage.setting.added.most(way, f -> f.number("consumption")))
              > 0;
      for (StageWriter.Block block : stage.blocks) {
        FieldValues fields = stage.fields(way).in(block.index());
        Sum flow = flow(stage, block, fields);
        new WaterBalance(stage, way.row("from")).addFlow(flow, block, -1);
        if (way.row("to") >= 0) {
          new WaterBalance(stage, way.row("to")).addFlow(flow, block, 1);
        }
        if (pumps) {
          Sum used = flow.times(fields.number("consumption"));
          stage.supply("pumping", area(stage.setting.problem, way), block, used.times(-1));
          stage.report("pump_consumption", way.name(), "MW", block, used);
        }
      }
    }
  }

  private static Sum flow(StageWriter stage, StageWriter.Block block, FieldValues fields) {
    Setting setting = stage.setting;
    String name = fields.element().name();
    int from = fields.element().row("from");
    String unit = setting.flowUnit(from);
    double tau = setting.added.tau(stage.step, from);
    double penalty = setting.penalties.water().get(from);
    double least = fields.number("min");
    double most = fields.number("max");
    double size =
        Math.max(
            least, most > 0 ? Math.min(most, setting.sizes.flow[from]) : setting.sizes.flow[from]);
    double cost = fields.number("cost");
    // One that earns needs a bound. The water sets it, but on a loop only its maximum does.
    double passing =
        cost < 0 ? setting.water.volume(from) / (tau * block.share()) : Double.POSITIVE_INFINITY;
    int to = fields.element().row("to");
    boolean circles = to >= 0 && setting.graph.below(to).anyMatch(plant -> plant == from);
    double bound =
        2 * (least + (circles ? StageWriter.OUT_OF_REACH * passing + most : passing)) + size;
    Sum flow =
        stage
            .variable(new Name("waterway_flow", name, block.name()), size)
            .between(0, bound)
            .price(cost * tau * block.share())
            .lean(0.05 * setting.sizes.flowWorth[from] * block.share())
            .add();
    if (least > 0) {
      stage.limit(
          new Name("min_flow", name, block.name()),
          unit,
          Sum.of(least).add(flow, -1).times(block.share()),
          tau * fields.numberOr("shortfall_cost", penalty),
          size);
    }
    if (most < StageWriter.OUT_OF_REACH * size) {
      stage.limit(
          new Name("max_flow", name, block.name()),
          unit,
          Sum.of(-most).add(flow).times(block.share()),
          tau * fields.numberOr("excess_cost", penalty),
          size);
    }
    stage.report("waterway_flow", name, unit, block, flow);
    return flow;
  }
}
