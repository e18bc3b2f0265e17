package org.forebay.formulation;

import java.util.List;
import org.forebay.solver.stages.Name;

/**
 * One plant's water balance in a stage, in units of storage: what it gets less what it gives. A
 * plant that cannot move water between blocks has an equation for each, and the others one.
 *
 * @param stage the stage
 * @param plant the plant's index
 */
record WaterBalance(StageWriter stage, int plant) {
  boolean isByBlock() {
    return stage.setting.added.at(Kinds.HYDRO, plant).text("balance").equals("block");
  }

  /** The spans over which it balances. */
  List<StageWriter.Block> spans() {
    return isByBlock() ? stage.blocks : List.of(StageWriter.WHOLE);
  }

  Name name(StageWriter.Block span) {
    return new Name(Quantities.WATER, stage.setting.plants.get(plant), span.name());
  }

  double tau() {
    return stage.setting.added.tau(stage.step, plant);
  }

  /** Adds a flow that lasts for a block, or for the whole stage. */
  void addFlow(Sum flow, StageWriter.Block during, double sign) {
    addVolume(flow, during, sign * tau() * during.share());
  }

  /** Adds a multiple of a volume that comes during a block, or evenly over the whole stage. */
  void addVolume(Sum volume, StageWriter.Block during, double factor) {
    if (!isByBlock()) {
      stage.equation(name(StageWriter.WHOLE)).add(volume, factor);
    } else if (during != StageWriter.WHOLE) {
      stage.equation(name(during)).add(volume, factor);
    } else {
      stage.blocks.forEach(
          block -> stage.equation(name(block)).add(volume, factor * block.share()));
    }
  }
}
