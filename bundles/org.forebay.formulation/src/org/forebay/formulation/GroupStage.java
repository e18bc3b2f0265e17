package org.forebay.formulation;

import static org.forebay.formulation.StageWriter.WHOLE;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.forebay.formulation.GroupLimits.Priced;
import org.forebay.formulation.StageWriter.Block;
import org.forebay.solver.stages.Name;

/**
 * One group in one aggregated stage. It has up to three equations, all in MW:
 *
 * <pre>
 * controllable:  what comes + made up = released + overflow
 * run of river:  what comes + lacking = the segments of the {@link RiverCurve} + flood
 * turbines:      released + slope x segments - lacking + made up = mean generation + spill
 * </pre>
 *
 * What comes is the inflow energy, less losses, plus what reservoirs are drawn down by.
 */
final class GroupStage {

  final GroupLimits limits;

  /** In GWh, at the end of the stage. */
  final Sum stored;

  /** The MW of withdrawals that are not met. */
  final Sum cut;

  final GroupLimits.Priced withdrawals;

  /** Per MW that is spilled, and that is made up. */
  final double spillPrice;

  final double missingPrice;

  private final StageWriter stage;
  private final Setting setting;
  private final EnergyWeights weights;
  private final int group;
  private final String name;
  private final double size;
  private final double worth;
  private final Sum spilled = new Sum();

  /** Adds the variables that other groups' equations hold too. */
  GroupStage(StageWriter stage, int group) {
    this.stage = stage;
    this.group = group;
    setting = stage.setting;
    weights = setting.groups.at(stage.step);
    name = setting.groups.names.get(group);
    limits = new GroupLimits(stage, group);
    size = limits.size();
    worth = setting.groups.worth(group);
    spillPrice = limits.spillPrice();
    missingPrice = limits.missingPrice();
    withdrawals = limits.withdrawals();
    stored = stored();
    boolean priced =
        IntStream.of(setting.groups.plants(group))
            .anyMatch(i -> setting.added.at(Kinds.HYDRO, i).has(Shortfalls.WITHDRAWAL));
    cut =
        priced
            ? flow("withdrawal_cut_energy").between(0, withdrawals.amount()).lean(2 * worth).add()
            : new Sum();
    if (priced) {
      stage.limit(new Name("withdrawal_cut_energy", name), "MW", cut, withdrawals.price(), size);
    }
  }

  /** The equation that the controllable energy enters, if there is any. */
  Optional<Name> controllable() {
    return weights.room(group) > 0
        ? Optional.of(new Name("controllable_energy", name))
        : Optional.empty();
  }

  /** The same for the run-of-river energy. */
  Optional<Name> runOfRiver() {
    return limits.hasRunOfRiver()
        ? Optional.of(new Name("run_of_river_energy", name))
        : Optional.empty();
  }

  private Sum stored() {
    double held =
        IntStream.of(setting.groups.plants(group))
            .filter(i -> weights.span[i] > 0)
            .mapToDouble(i -> weights.gwhPerUnit(i) * setting.sizes.storage[i])
            .sum();
    double magnitude = held > 0 ? held : size * weights.gwhPerMw;
    Sum energy =
        stage
            .variable(setting.groups.state(group), magnitude)
            .between(0, Math.min(weights.room(group), limits.mostStored()))
            .follows()
            .lean(-worth / weights.gwhPerMw)
            .add();
    Priced least = limits.leastStored();
    if (least.amount() > 0) {
      stage.limit(
          new Name("min_stored_energy", name),
          "GWh",
          Sum.of(least.amount()).add(energy, -1),
          least.price(),
          magnitude + size * weights.gwhPerMw);
    }
    return energy;
  }

  /** Adds all but what comes to the group. */
  void write() {
    Sum turbines = new Sum();
    if (controllable().isPresent() || runOfRiver().isPresent()) {
      turbines = stage.equation(new Name("turbined_energy", name));
      Sum madeUp = madeUp("turbines");
      turbines.add(madeUp).add(spill("turbines"), -1);
      if (controllable().isPresent()) {
        turbines.add(release(stage.equation(controllable().orElseThrow())));
      }
      if (runOfRiver().isPresent()) {
        turbines.add(runOfRiver(stage.equation(runOfRiver().orElseThrow()), madeUp));
      }
    }
    for (Block block : stage.blocks) {
      turbines.add(generation(block), -block.share());
    }
    stage.output(Quantities.SPILLED_ENERGY, name, "MW").add(spilled);
    stage.output("spilled_power", Quantities.SYSTEM, "MW").add(spilled);
  }

  private StageWriter.Draft flow(String quantity) {
    return flow(quantity, "");
  }

  private StageWriter.Draft flow(String quantity, String part) {
    return stage.variable(new Name(quantity, name, part), size).follows();
  }

  private Sum spill(String where) {
    Sum spill = flow(Quantities.SPILLED_ENERGY, where).price(spillPrice).add();
    spilled.add(spill);
    return spill;
  }

  /** CVaR may give an outcome no weight; the lean keeps energy from being made up there. */
  private Sum madeUp(String where) {
    Sum madeUp = flow("missing_energy", where).lean(3 * worth).add();
    stage.limit(new Name("missing_energy", name, where), "MW", madeUp, missingPrice, size);
    return madeUp;
  }

  /** What the reservoirs send to the turbines. */
  private Sum release(Sum balance) {
    double capacity = limits.controlledCapacity();
    Sum released = flow("released_energy").between(0, capacity).add();
    Sum overflow = spill("reservoirs");
    balance.add(madeUp("reservoirs")).add(released, -1).add(overflow, -1);
    Priced least = limits.leastReleased();
    // What is released can still be spilled, so the overflow seldom has to be in the limit.
    atLeast(
        "min_outflow_energy",
        WHOLE,
        least,
        least.amount() <= capacity ? released : new Sum().add(released).add(overflow));
    return released;
  }

  /** What the river gives to the turbines. It is negative where losses exceed the inflow. */
  private Sum runOfRiver(Sum balance, Sum madeUp) {
    Sum lacking = flow("lacking_energy").add();
    Sum passing = spill("river").add(lacking, -1);
    Sum usable = lacking.times(-1);
    int number = 0;
    for (RiverCurve.Segment segment : limits.riverCurve()) {
      Sum part =
          flow("run_of_river_energy", Integer.toString(++number))
              .between(0, segment.length())
              .price((1 - segment.slope()) * spillPrice)
              .add();
      passing.add(part);
      usable.add(part, segment.slope());
      spilled.add(part, 1 - segment.slope());
    }
    balance.add(passing, -1);
    atLeast("min_run_of_river_energy", WHOLE, limits.leastRunOfRiver(), passing.add(madeUp));
    return usable;
  }

  /** Each plant reports its share of the capacity. */
  private Sum generation(Block block) {
    int[] plants = setting.groups.plants(group);
    double[] capacities =
        IntStream.of(plants).mapToDouble(i -> limits.capacity(i, block)).toArray();
    double capacity = Arrays.stream(capacities).sum();
    long unlimited = Arrays.stream(capacities).filter(Double::isInfinite).count();
    double usual =
        IntStream.of(plants)
            .mapToDouble(i -> weights.productivity[i] * setting.sizes.turbined[i])
            .sum();
    Sum power =
        stage
            .variable(
                new Name(Quantities.GROUP_GENERATION, name, block.name()), usual > 0 ? usual : size)
            .between(0, capacity)
            .lean(0.1 * worth * block.share())
            .add();
    atLeast("min_turbined_energy", block, limits.leastTurbined(block), power);
    atLeast("min_group_generation", block, limits.leastGenerated(block), power);
    stage.supply("hydro", setting.groups.area(group), block, power);
    for (int k = 0; k < plants.length; k++) {
      double share =
          Double.isInfinite(capacities[k])
              ? 1.0 / unlimited
              : capacity > 0 ? capacities[k] / capacity : 0;
      stage.report(
          "hydro_generation", setting.plants.get(plants[k]), "MW", block, power.times(share));
    }
    return power;
  }

  private void atLeast(String limit, Block span, Priced least, Sum megawatts) {
    if (least.amount() > 0) {
      stage.limit(
          new Name(limit, name, span.name()),
          "MW",
          Sum.of(least.amount()).add(megawatts, -1).times(span.share()),
          least.price(),
          size + least.amount());
    }
  }
}
