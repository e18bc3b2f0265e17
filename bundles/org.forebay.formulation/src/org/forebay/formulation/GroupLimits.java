package org.forebay.formulation;

import static org.forebay.formulation.StageWriter.WHOLE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.formulation.StageWriter.Block;
import org.forebay.solver.problem.HydroStage;

/**
 * The limits and prices of one group's plants in one stage, summed as energy. Each price is that of
 * missing all of the plants' limits, over the energy that this would be.
 */
final class GroupLimits {
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  /** An amount of energy, and the cost of all of it. */
  record Priced(double amount, double cost) {
    static final Priced NONE = new Priced(0, 0);

    /** Per unit. */
    double price() {
      return amount > 0 ? cost / amount : 0;
    }

    /** With so many more units of a plant's, each of some energy and price. */
    Priced plus(double units, double energy, double price) {
      return units > 0 ? new Priced(amount + units * energy, cost + units * price) : this;
    }
  }

  private final StageWriter stage;
  private final Setting setting;
  private final EnergyWeights weights;
  private final int group;
  private final int[] plants;

  /** By plant, the mean flow that reaches it without passing a reservoir of its group. */
  private final double[] freeFlow;

  private final BitSet onFreeRiver = new BitSet();

  GroupLimits(StageWriter stage, int group) {
    this.stage = stage;
    this.group = group;
    setting = stage.setting;
    weights = setting.groups.at(stage.step);
    plants = setting.groups.plants(group);
    freeFlow = new double[setting.plants.size()];
    for (int source = 0; source < freeFlow.length; source++) {
      double mean = setting.groups.meanInflows.get(stage.step).get(source);
      weights.follow(
          source,
          (plant, controllable) -> {
            if (!controllable) {
              freeFlow[plant] += mean;
              onFreeRiver.set(plant);
            }
          });
    }
  }

  /** A plant's further fields. */
  FieldValues fields(int plant, Block block) {
    return stage.fields(setting.added.plant(stage.step, plant)).in(block.index());
  }

  HydroStage limits(int plant, Block block) {
    return Carried.hydro(stage.data.hydro().get(plant), fields(plant, block));
  }

  /** It is taken from the river even before the plant enters. */
  double withdrawal(int plant) {
    return stage
        .fields(Kinds.HYDRO, plant)
        .number("withdrawal", stage.data.hydro().get(plant).withdrawal());
  }

  /** The part of it that may be cut at a price. */
  double cuttable(int plant) {
    return Double.isNaN(withdrawalCost(plant)) ? 0 : Math.max(0, withdrawal(plant));
  }

  private double withdrawalCost(int plant) {
    return stage.fields(Kinds.HYDRO, plant).number(Shortfalls.WITHDRAWAL, Double.NaN);
  }

  private double tau(int plant) {
    return setting.added.tau(stage.step, plant);
  }

  /** The order of magnitude of the group's flows, in MW. */
  double size() {
    double size =
        IntStream.of(plants)
            .mapToDouble(i -> weights.productivity[i] * setting.sizes.flow[i])
            .sum();
    return size > 0 ? size : setting.sizes.load(stage.step);
  }

  /** The most MW of a plant in a block. */
  double capacity(int plant, Block block) {
    double productivity = weights.productivity[plant];
    double most =
        productivity == 0
            ? 0
            : Math.min(
                productivity * limits(plant, block).maxTurbined(),
                fields(plant, block).number("max_generation", NO_LIMIT));
    return most > StageWriter.OUT_OF_REACH * productivity * setting.sizes.flow[plant]
        ? NO_LIMIT
        : most;
  }

  private double meanCapacity(int plant) {
    return stage.blocks.stream()
        .filter(block -> block.share() > 0)
        .mapToDouble(block -> block.share() * capacity(plant, block))
        .sum();
  }

  /** The mean MW of the plants that stored water reaches. */
  double controlledCapacity() {
    return IntStream.of(plants)
        .filter(i -> weights.controlled[i])
        .mapToDouble(this::meanCapacity)
        .sum();
  }

  boolean hasRunOfRiver() {
    return IntStream.of(plants).anyMatch(i -> onFreeRiver.get(i) && weights.productivity[i] > 0);
  }

  /** Where no water is expected, the plants share by their productivities. */
  List<RiverCurve.Segment> riverCurve() {
    int[] free = IntStream.of(plants).filter(onFreeRiver::get).toArray();
    boolean dry = IntStream.of(free).noneMatch(i -> weights.productivity[i] * freeFlow[i] > 0);
    double[] energy =
        IntStream.of(free)
            .mapToDouble(i -> weights.productivity[i] * (dry ? 1 : Math.max(0, freeFlow[i])))
            .toArray();
    double total = Arrays.stream(energy).sum();
    return RiverCurve.of(
        Arrays.stream(energy).map(own -> own / total).toArray(),
        IntStream.of(free).mapToDouble(this::meanCapacity).toArray(),
        dry ? 0 : total);
  }

  /** In GWh. */
  double mostStored() {
    return IntStream.of(plants)
        .mapToDouble(
            i ->
                weights.gwhPerUnit(i)
                    * Math.clamp(
                        limits(i, WHOLE).maxStorage() - weights.base[i], 0, weights.span[i]))
        .sum();
  }

  /** In GWh. */
  Priced leastStored() {
    Priced least = Priced.NONE;
    for (int i : plants) {
      least =
          least.plus(
              Math.min(weights.span[i], limits(i, WHOLE).minStorage() - weights.base[i]),
              weights.gwhPerUnit(i),
              setting.penalties.water().get(i));
    }
    return least;
  }

  /**
   * The MW that minimum outflows take from the reservoirs. What one plant must release also passes
   * the plants below it, as far as the next reservoir, and serves their minima.
   */
  Priced leastReleased() {
    Priced least = Priced.NONE;
    double[] arriving = new double[freeFlow.length];
    for (int i : setting.problem.upstreamFirst()) {
      boolean own = setting.groups.of(i) == group;
      double needed =
          own && weights.controlled[i] ? Math.max(0, minOutflow(i) - Math.max(0, freeFlow[i])) : 0;
      double passing = Math.max(needed, own && weights.span[i] > 0 ? 0 : arriving[i]);
      if (setting.graph.downstream(i) >= 0) {
        arriving[setting.graph.downstream(i)] += passing;
      }
      least =
          least
              .plus(own ? passing : 0, weights.productivity[i], 0)
              .plus(needed, 0, outflowPrice(i));
    }
    return least;
  }

  /** The MW of the minimum outflows of plants that the group's reservoirs do not reach. */
  Priced leastRunOfRiver() {
    Priced least = Priced.NONE;
    for (int i : plants) {
      least =
          least.plus(
              weights.controlled[i] ? 0 : minOutflow(i), weights.productivity[i], outflowPrice(i));
    }
    return least;
  }

  private double minOutflow(int plant) {
    return limits(plant, WHOLE).minOutflow();
  }

  private double outflowPrice(int plant) {
    return tau(plant) * setting.penalties.outflowShortfall(plant, limits(plant, WHOLE));
  }

  /** The MW of the minimum turbined flows. */
  Priced leastTurbined(Block block) {
    Priced least = Priced.NONE;
    for (int i : plants) {
      least =
          least.plus(
              limits(i, block).minTurbined(),
              weights.productivity[i],
              tau(i)
                  * fields(i, WHOLE)
                      .numberOr(Shortfalls.TURBINED, setting.penalties.water().get(i)));
    }
    return least;
  }

  Priced leastGenerated(Block block) {
    Priced least = Priced.NONE;
    for (int i : plants) {

      least =
          least.plus(
              fields(i, block).number("min_generation", 0),
              1,
              setting.prices.generation(fields(i, block)));
    }
    return least;
  }

  /** The MW that all groups gain if every withdrawal with a price is cut. */
  Priced withdrawals() {
    Priced all = Priced.NONE;
    for (int i : plants) {
      all = all.plus(cuttable(i), weights.toTheSea(i), tau(i) * withdrawalCost(i));
    }
    return all;
  }

  /** Per MW, if the same flow is spilled at every plant. */
  double spillPrice() {
    Priced all = Priced.NONE;
    for (int i : plants) {
      all = all.plus(1, weights.productivity[i], tau(i) * limits(i, WHOLE).spillCost());
    }
    return all.price();
  }

  /**
   * Per MW that is made up: as if the same flow were made up at every plant, or at every reservoir
   * with a minimum storage if that is dearer.
   */
  double missingPrice() {
    Priced all = Priced.NONE;
    Priced guarded = Priced.NONE;
    for (int i : plants) {
      double price = tau(i) * setting.penalties.missingWater(stage.step, i);
      double floor = setting.penalties.storageFloor().get(i);
      boolean hasMinimum =
          weights.span[i] > 0
              && IntStream.range(stage.step, setting.added.stages())
                  .anyMatch(t -> setting.problem.stage(t).hydro().get(i).minStorage() > floor);
      all = all.plus(1, weights.both(group, i), price);
      guarded = guarded.plus(hasMinimum ? 1 : 0, weights.both(group, i), price);
    }
    return Math.max(all.price(), guarded.price());
  }
}
