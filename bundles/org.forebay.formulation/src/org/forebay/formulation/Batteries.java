package org.forebay.formulation;

import java.util.ArrayList;
import java.util.List;
import org.forebay.solver.stages.Name;

/**
 * Batteries. The blocks, in their order, make a cycle that repeats, and the charge ends it where it
 * began:
 *
 * <pre>
 * charge after a block = charge before + share x cycle_hours x (efficiency x MW in - MW out)
 * </pre>
 */
final class Batteries implements Formulation {
  /** The most that a battery takes in a block without giving at the same time. */
  static double mostCharge(FieldValues battery, double share) {
    return Math.min(
        battery.number("power"),
        battery.number("energy")
            / (share * battery.number("cycle_hours") * battery.number("efficiency")));
  }

  @Override
  public void write(StageWriter stage) {
    stage.elements(Kinds.BATTERIES).forEach(battery -> write(stage, battery));
  }

  private static void write(StageWriter stage, ResolvedElement battery) {
    String name = battery.name();
    double cycle = battery.number("cycle_hours", 0);
    double load = stage.setting.sizes.load(stage.step);
    List<Sum> levels = new ArrayList<>();
    for (StageWriter.Block block : stage.blocks) {
      double energy = stage.blocks.size() > 1 ? stage.fields(battery).number("energy") : 0;
      levels.add(
          stage
              .megawatts("battery_level", name, block)
              .sized(cycle * block.share() * load)
              .between(0, energy)
              .add());
    }
    for (StageWriter.Block block : stage.blocks) {
      FieldValues fields = stage.fields(battery).in(block.index());
      double power = fields.number("power");
      // The lean keeps it from taking and giving at once where that costs nothing.
      Sum in =
          stage
              .megawatts("battery_charge", name, block)
              .between(0, power)
              .lean(stage.setting.sizes.cost / load * block.share())
              .add();
      Sum out =
          stage
              .megawatts("battery_discharge", name, block)
              .between(0, power)
              .price(fields.number("cost") * block.weight())
              .add();
      Sum level = levels.get(block.index());
      stage
          .equation(new Name("battery", name, block.name()))
          .add(levels.get(Math.floorMod(block.index() - 1, levels.size())))
          .add(in, block.share() * cycle * fields.number("efficiency"))
          .add(out, -block.share() * cycle)
          .add(level, -1);
      Sum net = new Sum().add(out).add(in, -1);
      stage.supply("battery", battery.row("area"), block, net);
      stage.report("battery_generation", name, "MW", block, net);
      stage.report("battery_charge", name, "MW", block, in);
      stage.report("battery_discharge", name, "MW", block, out);
      stage.report("battery_level", name, "MWh", block, level);
    }
  }
}
