package org.forebay.formulation;

import static org.forebay.formulation.Quantities.AREA;
import static org.forebay.formulation.Quantities.INFLOW;
import static org.forebay.formulation.Quantities.MISSING_WATER;
import static org.forebay.formulation.Quantities.SPILLED;
import static org.forebay.formulation.Quantities.STORAGE;
import static org.forebay.formulation.Quantities.SYSTEM;
import static org.forebay.formulation.Quantities.TURBINED;
import static org.forebay.formulation.Quantities.WATER;

import java.util.LinkedHashMap;
import java.util.Map;
import org.forebay.solver.problem.HydroPlant;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Production;
import org.forebay.solver.stages.Name;
import org.forebay.solver.stages.Nonlinear;

/**
 * Hydro plants. With tau the storage that a unit of flow fills in the stage,
 *
 * <pre>
 * end storage = start storage + tau x (inflow + outflow from upstream - outflow - losses) + made up
 * outflow     = spill + the mean over the blocks of the turbined flow
 * power       = productivity x turbined flow, in each block
 * </pre>
 */
final class HydroPlants implements Formulation {
  /** The share of useful storage at which a head is first taken, as is usual in Brazil. */
  private static final double USUAL_STORAGE = 0.65;

  @Override
  public void write(StageWriter stage) {
    stage.setting.plants.forEach(name -> stage.equation(new Name(WATER, name)));
    stage.areaOutput(AREA + "hydro", stage.setting.areas.getFirst());
    stage.output("spilled_power", SYSTEM, "MW");
    for (int i = 0; i < stage.setting.plants.size(); i++) {
      new Plant(stage, i).write();
    }
  }

  /** One plant in one stage. */
  private static final class Plant {
    private final StageWriter stage;
    private final Setting setting;
    private final int index;
    private final String name;
    private final HydroPlant plant;
    private final WaterCosts water;
    private final HydroStage limits;
    private final String flowUnit;
    private final String storageUnit;
    private final double flowSize;

    Plant(StageWriter stage, int index) {
      this.stage = stage;
      this.index = index;
      setting = stage.setting;
      name = setting.plants.get(index);
      plant = setting.problem.hydro().get(index);
      water = new WaterCosts(setting.problem, setting.penalties, stage.step, index);
      limits = water.limits();
      flowUnit = Quantities.flowUnit(plant);
      storageUnit = Quantities.storageUnit(plant);
      flowSize = setting.sizes.flow[index];
    }

    void write() {
      Sum storage = storage();
      Sum spilled =
          stage
              .variable(new Name(SPILLED, name), flowSize)
              .price(water.spillPrice())
              .follows()
              .usual(setting.sizes.meanFlow[index])
              .add();
      Map<StageWriter.Block, Sum> byBlock = new LinkedHashMap<>();
      Sum turbined = new Sum();
      for (StageWriter.Block block : stage.blocks) {
        Sum flow = turbined(block);
        byBlock.put(block, flow);
        turbined.add(flow, block.share());
      }
      Sum outflow = new Sum().add(turbined).add(spilled);
      balance(storage, outflow);
      if (limits.minOutflow() > 0) {
        stage.limit(
            new Name("min_outflow", name),
            flowUnit,
            Sum.of(limits.minOutflow()).add(outflow, -1),
            water.outflowPrice(),
            flowSize + limits.minOutflow());
      }
      stage.output(TURBINED, name, flowUnit).add(turbined);
      stage.output(SPILLED, name, flowUnit).add(spilled);
      stage.output("outflow", name, flowUnit).add(outflow);
      stage.output("spilled_power", SYSTEM, "MW").add(power(spilled, storage, outflow));
      byBlock.forEach(
          (block, flow) -> {
            Sum power = power(flow, storage, outflow);
            stage.supply("hydro", setting.areas.get(plant.area()), block, power);
            stage.output("hydro_generation", name, "MW").add(power, block.share());
          });
    }

    /**
     * Where a policy gives water no value yet, the lean keeps it from spilling a reservoir empty.
     */
    private Sum storage() {
      Name state = new Name(STORAGE, name);
      double floor = water.floor();
      double size = setting.sizes.storage[index];
      Sum storage =
          stage
              .variable(state, size)
              .between(floor, limits.maxStorage())
              .follows()
              .lean(-setting.sizes.worth[index])
              .usual(floor + USUAL_STORAGE * (setting.states.get(index).ceiling() - floor))
              .add();
      stage.carry(state, storage, spillToTheSea(), water.missingPrice());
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

    private Sum turbined(StageWriter.Block block) {
      Sum flow =
          stage
              .variable(new Name(TURBINED, name, block.name()), setting.sizes.turbined[index])
              .between(0, limits.maxTurbined())
              .lean(0.1 * setting.sizes.flowWorth[index] * block.share())
              .add();
      if (limits.minTurbined() > 0) {
        stage.limit(
            new Name("min_turbined", name, block.name()),
            flowUnit,
            Sum.of(limits.minTurbined()).add(flow, -1).times(block.share()),
            water.turbinedPrice(),
            flowSize + limits.minTurbined());
      }
      return flow;
    }

    private void balance(Sum storage, Sum outflow) {
      double tau = water.tau();
      // CVaR may give an outcome no weight; the lean keeps water from being made up there.
      Sum madeUp =
          stage
              .variable(new Name(MISSING_WATER, name), tau * flowSize)
              .between(0, stage.mayRunDry ? Double.POSITIVE_INFINITY : 0)
              .follows()
              .lean(3 * setting.sizes.worth[index])
              .add();
      stage.limit(
          new Name(MISSING_WATER, name),
          storageUnit,
          madeUp,
          water.missingPrice(),
          setting.sizes.storage[index] + tau * flowSize);
      Sum inflow = stage.random(new Name(INFLOW, name));
      stage
          .equation(new Name(WATER, name))
          .add(stage.start(new Name(STORAGE, name)))
          .add(inflow, tau)
          .add(-tau * limits.losses())
          .add(outflow, -tau)
          .add(madeUp)
          .add(storage, -1);
      if (plant.hasDownstream()) {
        stage
            .equation(new Name(WATER, setting.plants.get(plant.downstream())))
            .add(outflow, setting.problem.tau(stage.step, plant.downstream()));
      }
      stage.output(INFLOW, name, flowUnit).add(inflow);
      stage.output("water_value", name, "$/" + storageUnit).add(stage.dual(new Name(WATER, name)));
    }

    private Sum power(Sum flow, Sum storage, Sum outflow) {
      return limits.production() instanceof Production.Constant(double productivity)
          ? flow.times(productivity)
          : flow.times(new Head(limits.production()), storage, outflow);
    }

    /** The cost of spilling a unit of storage through every plant below. */
    private double spillToTheSea() {
      Problem problem = setting.problem;
      double price = 0;
      for (int i = index; i >= 0; i = problem.hydro().get(i).downstream()) {
        price += stage.data.hydro().get(i).spillCost() * problem.tau(stage.step, i);
      }
      return price / water.tau();
    }
  }

  /** Productivity as a function of the end storage and the outflow. */
  private record Head(Production production) implements Nonlinear.Factor {
    @Override
    public double value(double[] at) {
      return production.productivity(at[0], at[1]);
    }

    @Override
    public double[] slopes(double[] at) {
      double storage = 1e-5 * Math.abs(at[0]) + 1e-6;
      double outflow = 1e-5 * Math.abs(at[1]) + 1e-6;
      double fuller =
          production.productivity(at[0] + storage, at[1])
              - production.productivity(at[0] - storage, at[1]);
      double faster =
          production.productivity(at[0], at[1] + outflow)
              - production.productivity(at[0], at[1] - outflow);
      // Polynomials turn down beyond the flows they were fitted to; spilling must never pay.
      return new double[] {fuller / (2 * storage), Math.min(0, faster / (2 * outflow))};
    }
  }
}
