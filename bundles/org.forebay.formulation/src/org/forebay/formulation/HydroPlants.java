package org.forebay.formulation;

import static org.forebay.formulation.Quantities.AREA;
import static org.forebay.formulation.Quantities.INFLOW;
import static org.forebay.formulation.Quantities.MISSING_WATER;
import static org.forebay.formulation.Quantities.SPILLED;
import static org.forebay.formulation.Quantities.STORAGE;
import static org.forebay.formulation.Quantities.SYSTEM;
import static org.forebay.formulation.Quantities.TURBINED;
import static org.forebay.formulation.StageWriter.WHOLE;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.forebay.formulation.StageWriter.Block;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.stages.Name;
import org.forebay.solver.stages.StateVariable;

/**
 * The water of hydro plants; {@link HydroPower} has their power. With tau the storage that a unit
 * of flow fills in the stage,
 *
 * <pre>
 * end storage = start storage + tau x (inflow + what arrives - outflow - losses) + made up
 * outflow     = spill + the mean over the blocks of the turbined flow
 * losses      = withdrawal - its cut + evaporation + evaporation_per_storage x the mean storage
 * </pre>
 */
final class HydroPlants implements Formulation {
  /** The share of useful storage at which a head is first taken, as is usual in Brazil. */
  private static final double USUAL_STORAGE = 0.65;

  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  @Override
  public void addStates(Setting setting) {
    for (int i = 0; i < setting.plants.size(); i++) {
      setting.addState(
          new StateVariable(
              new Name(STORAGE, setting.plants.get(i)),
              setting.storageUnit(i),
              setting.problem.hydro().get(i).initialStorage(),
              setting.penalties.storageFloor().get(i),
              setting.water.ceilings.get(i),
              setting.sizes.worth[i]),
          setting.problem.terminal().byPlant().get(i));
    }
    TravelTimes.addStates(setting);
  }

  @Override
  public void write(StageWriter stage) {
    for (int i = 0; i < stage.setting.plants.size(); i++) {
      WaterBalance balance = new WaterBalance(stage, i);
      balance.spans().forEach(span -> stage.equation(balance.name(span)));
    }
    stage.areaOutput(AREA + "hydro");
    stage.output("spilled_power", SYSTEM, "MW");
    for (int i = 0; i < stage.setting.plants.size(); i++) {
      new Plant(stage, i).write();
    }
  }

  @Override
  public DoubleStream offers(Additions added, int step) {
    return Shortfalls.offers(added, step);
  }

  /**
   * No less than it costs, from a step on, to spill a unit of storage through every plant below.
   */
  static double priceOfSpilling(Setting setting, int step, int plant) {
    if (plant < 0) {
      return 0;
    }
    if (setting.added.isEmpty()) {
      return setting.problem.stage(step).hydro().get(plant).spillCost()
          + priceOfSpilling(setting, step, setting.graph.downstream(plant));
    }
    return setting.once(
        new Name("price_of_spilling", setting.plants.get(plant)),
        () -> {
          ViolationPrices prices = setting.prices;
          double pull = prices.pull(Kinds.HYDRO, plant, "spilled", "outflow");
          double own =
              setting.added.most(
                  setting.added.at(Kinds.HYDRO, plant),
                  f -> {
                    int limits =
                        (f.number("max_outflow", NO_LIMIT) < NO_LIMIT ? 1 : 0)
                            + (f.number("max_spill", NO_LIMIT) < NO_LIMIT ? 1 : 0);
                    return f.number(
                            "spill_cost",
                            setting.problem.stage(f.step()).hydro().get(plant).spillCost())
                        + limits * f.numberOr("excess_cost", setting.penalties.water().get(plant))
                        + (pull
                                + prices.steepest(plant, "per_spilled")
                                    * prices.plane(f.step(), plant))
                            / setting.added.tau(f.step(), plant);
                  });
          return own
              + Math.max(
                  priceOfSpilling(setting, step, setting.graph.spillTo(plant)),
                  setting.graph.travelHours(plant) > 0
                      ? TravelTimes.priceOfLoss(setting, plant)
                      : 0);
        });
  }

  /** One plant in one stage. */
  private static final class Plant {
    private final StageWriter stage;
    private final Setting setting;
    private final int index;
    private final String name;
    private final FieldValues fields;
    private final WaterBalance balance;
    private final WaterCosts water;
    private final String flowUnit;
    private final String storageUnit;
    private final double flowSize;
    private final Map<Block, Sum> turbined = new LinkedHashMap<>();
    private final Map<Block, Sum> spilled = new LinkedHashMap<>();

    Plant(StageWriter stage, int index) {
      this.stage = stage;
      this.index = index;
      setting = stage.setting;
      name = setting.plants.get(index);
      fields = stage.fields(setting.added.plant(stage.step, index));
      balance = new WaterBalance(stage, index);
      water = new WaterCosts(limits(WHOLE), balance.tau(), setting.penalties, stage.step, index);
      flowUnit = setting.flowUnit(index);
      storageUnit = setting.storageUnit(index);
      flowSize = setting.sizes.flow[index];
    }

    private HydroStage limits(Block block) {
      return Carried.hydro(stage.data.hydro().get(index), fields.in(block.index()));
    }

    void write() {
      Sum storage = storage();
      for (Block span : balance.spans()) {
        spilled.put(
            span,
            stage
                .variable(new Name(SPILLED, name, span.name()), flowSize)
                .price(water.spillPrice() * span.share())
                .follows()
                .usual(setting.sizes.meanFlow[index])
                .add());
      }
      stage.blocks.forEach(block -> turbined.put(block, turbined(block)));
      Sum mean = stage.start(new Name(STORAGE, name)).add(storage).times(0.5);
      balance(storage, mean);
      sendOn();
      Sum spill = mean(spilled);
      Sum outflow = mean(turbined).add(spill);
      turbined.forEach((block, flow) -> stage.report(TURBINED, name, flowUnit, block, flow));
      spilled.forEach(
          (span, flow) -> {
            Sum out =
                span == WHOLE
                    ? outflow
                    : new Sum().add(flow).add(turbined.getOrDefault(span, flow));
            stage.report(SPILLED, name, flowUnit, span, flow);
            stage.report("outflow", name, flowUnit, span, out);
            limit("outflow", span, out, limits(span).minOutflow());
            limit("spill", span, flow, fields.in(span.index()).number("min_spill", 0));
          });
      HydroPower power = new HydroPower(stage, index, fields, storage, mean, outflow);
      stage
          .output("spilled_power", SYSTEM, "MW")
          .add(power.ofSpill(spilled), setting.isJunction(index) ? 0 : 1);
      turbined.forEach(
          (block, flow) -> power.write(block, flow, spilled.getOrDefault(block, spill)));
    }

    private static Sum mean(Map<Block, Sum> flows) {
      Sum mean = new Sum();
      flows.forEach((span, flow) -> mean.add(flow, span.share()));
      return mean;
    }

    private void limit(String quantity, Block span, Sum flow, double least) {
      if (least > 0) {
        stage.limit(
            new Name("min_" + quantity, name, span.name()),
            flowUnit,
            Sum.of(least).add(flow, -1).times(span.share()),
            water.outflowPrice(),
            flowSize + least);
      }
      double most = fields.in(span.index()).number("max_" + quantity, NO_LIMIT);
      if (most < StageWriter.OUT_OF_REACH * flowSize) {
        stage.limit(
            new Name("max_" + quantity, name, span.name()),
            flowUnit,
            Sum.of(-most).add(flow).times(span.share()),
            water.tau() * fields.numberOr("excess_cost", water.storagePrice()),
            flowSize + most);
      }
    }

    /**
     * Where a policy gives water no value yet, the lean keeps it from spilling a reservoir empty.
     */
    private Sum storage() {
      Name state = new Name(STORAGE, name);
      HydroStage limits = water.limits();
      double floor = water.floor();
      double ceiling = setting.states.get(index).ceiling();
      double size = setting.sizes.storage[index];
      Sum storage =
          stage
              .variable(state, size)
              .between(floor, Math.min(ceiling, limits.maxStorage()))
              .follows()
              .lean(-setting.sizes.worth[index])
              .usual(floor + USUAL_STORAGE * (ceiling - floor))
              .add();
      double kept =
          1
              + water.tau()
                  / 2
                  * setting.added.most(
                      fields.element(),
                      stage.step,
                      f -> Math.abs(f.number("evaporation_per_storage", 0)));
      double head =
          setting.prices.steepest(index, "per_storage")
              / 2
              * setting.prices.plane(stage.step, index);
      stage.carry(
          state,
          storage,
          kept * priceOfSpilling(setting, stage.step, index) + head,
          kept * water.missingPrice() + head);
      stage.output(STORAGE, name, storageUnit).add(storage);
      if (limits.minStorage() > floor) {
        stage.limit(
            new Name("min_storage", name),
            storageUnit,
            Sum.of(limits.minStorage()).add(storage, -1),
            water.storagePrice(),
            size + water.tau() * flowSize);
      }
      return storage;
    }

    private Sum turbined(Block block) {
      HydroStage limits = limits(block);
      Sum flow =
          stage
              .variable(new Name(TURBINED, name, block.name()), setting.sizes.turbined[index])
              .between(0, HydroPower.mostTurbined(stage, index, limits, fields.in(block.index())))
              .lean(0.1 * setting.sizes.flowWorth[index] * block.share())
              .add();
      if (limits.minTurbined() > 0) {
        stage.limit(
            new Name("min_turbined", name, block.name()),
            flowUnit,
            Sum.of(limits.minTurbined()).add(flow, -1).times(block.share()),
            water.tau() * fields.numberOr(Shortfalls.TURBINED, water.storagePrice()),
            flowSize + limits.minTurbined());
      }
      return flow;
    }

    private void balance(Sum storage, Sum meanStorage) {
      double tau = water.tau();
      Sum value = stage.output("water_value", name, "$/" + storageUnit);
      for (Block span : balance.spans()) {
        Name missing = new Name(MISSING_WATER, name, span.name());
        // CVaR may give an outcome no weight; the lean keeps water from being made up there.
        Sum madeUp =
            stage
                .variable(missing, tau * flowSize)
                .between(0, stage.mayRunDry ? NO_LIMIT : 0)
                .follows()
                .lean(3 * setting.sizes.worth[index])
                .add();
        stage.limit(
            missing,
            storageUnit,
            madeUp,
            water.missingPrice(),
            setting.sizes.storage[index] + tau * flowSize);
        balance.addVolume(madeUp, span, 1);
        value.add(stage.dual(balance.name(span)), span.share());
      }
      Sum inflow = stage.inflow(index);
      stage.output(INFLOW, name, flowUnit).add(inflow);
      double withdrawal =
          stage.fields(Kinds.HYDRO, index).number("withdrawal", water.limits().withdrawal());
      Sum losses =
          Sum.of(water.limits().evaporation() + withdrawal)
              .add(meanStorage, fields.number("evaporation_per_storage", 0));
      if (setting.added.at(Kinds.HYDRO, index).has("evaporation_per_storage")) {
        stage.output("evaporation", name, flowUnit).add(losses).add(-withdrawal);
      }
      balance.addVolume(stage.start(new Name(STORAGE, name)).add(storage, -1), WHOLE, 1);
      balance.addFlow(inflow, WHOLE, 1);
      balance.addFlow(losses, WHOLE, -1);
      Shortfalls.cut(balance, withdrawal);
      turbined.forEach((block, flow) -> balance.addFlow(flow, block, -1));
      spilled.forEach((span, flow) -> balance.addFlow(flow, span, -1));
    }

    private void sendOn() {
      int below = setting.graph.downstream(index);
      int spillTo = setting.added.at(Kinds.HYDRO, index).row("spill_to");
      if (spillTo >= 0) {
        spilled.forEach((span, flow) -> new WaterBalance(stage, spillTo).addFlow(flow, span, 1));
      }
      List<Map<Block, Sum>> flows = spillTo >= 0 ? List.of(turbined) : List.of(turbined, spilled);
      if (setting.graph.travelHours(index) > 0) {
        Sum sent = new Sum();
        flows.forEach(each -> sent.add(mean(each), water.tau()));
        TravelTimes.write(stage, index, sent);
      } else if (below >= 0) {
        flows.forEach(
            each ->
                each.forEach(
                    (span, flow) -> new WaterBalance(stage, below).addFlow(flow, span, 1)));
      }
    }
  }
}
