package org.forebay.verification;

import static org.forebay.formulation.FieldValues.WHOLE_STAGE;

import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.forebay.formulation.FieldValues;
import org.forebay.formulation.ResolvedElement;
import org.forebay.solver.problem.Penalties;
import org.forebay.solver.problem.Stage;

/**
 * One group of plants in an aggregated node. Water is routed plant by plant, and only then summed
 * as energy. Each run-of-river plant turbines its own share, so a group may have three of them at
 * most. With lags the groups' inflow energies are random entries of their own, and are read as
 * data.
 */
final class TreeGroups {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final TreeNode node;
  private final TreeCatchment river;
  private final int index;
  private final List<Integer> plants;
  private final Penalties penalties;
  private final double unit;

  private TreeGroups(TreeNode node, TreeCatchment river, int index) {
    this.node = node;
    this.river = river;
    this.index = index;
    plants = river.groups.get(index);
    penalties = node.whole.prices().penalties();
    double size = sum(i -> river.productivity(i) * node.whole.scales().flow().get(i));
    unit = size > 0 ? size : node.whole.scales().power();
  }

  static boolean isAggregated(TreeNode node) {
    return node.step >= node.whole.row("hybrid", 0).constant("detailed_stages", INFINITY);
  }

  /** Whether a constraint measures a flow of water that the node lacks. */
  static boolean leavesOut(TreeNode node, ResolvedElement constraint) {
    return isAggregated(node)
        && node.whole.all("terms").stream()
            .filter(term -> term.row("constraint") == constraint.index())
            .anyMatch(
                term ->
                    term.text("table").equals("waterways")
                        || Set.of("turbined", "spilled", "outflow")
                            .contains(term.text("quantity")));
  }

  private static List<TreeGroups> all(TreeNode node) {
    TreeCatchment river = new TreeCatchment(node.whole, node.step);
    return IntStream.range(0, river.groups.size())
        .mapToObj(g -> new TreeGroups(node, river, g))
        .toList();
  }

  /** Adds the groups' generation in a block to the balances of the areas. */
  static void generate(TreeNode node, int block, List<Sum> balances) {
    for (TreeGroups group : all(node)) {
      balances
          .get(node.whole.problem().hydro().get(group.plants.getFirst()).area())
          .add(group.generation(block), 1);
    }
  }

  static void write(TreeNode node) {
    List<TreeGroups> groups = all(node);
    groups.forEach(TreeGroups::store);
    groups.forEach(TreeGroups::enter);
    groups.forEach(TreeGroups::balance);
  }

  private double sum(IntToDoubleFunction value) {
    return plants.stream().mapToInt(i -> i).mapToDouble(value).sum();
  }

  private double tau(int plant) {
    return TreeWater.tau(node.whole, node.step, plant);
  }

  private FieldValues fields(int plant, int block) {
    return TreeWater.fields(node, plant, block);
  }

  private double capacity(int plant, int block) {
    FieldValues fields = fields(plant, block);
    return river.productivity(plant) == 0
        ? 0
        : Math.min(
            fields.number("max_generation", INFINITY),
            river.productivity(plant)
                * fields.number("max_turbined", river.given(plant).maxTurbined()));
  }

  private double meanCapacity(int plant) {
    return IntStream.range(0, node.blocks())
        .mapToDouble(b -> node.share(b) * capacity(plant, b))
        .sum();
  }

  /** The share by which a quantity misses its minimum is paid of the cost of missing all of it. */
  private void atLeast(Sum quantity, double least, double costOfAll, double size) {
    if (least > 0) {
      node.within(quantity, least, INFINITY, size, costOfAll / least, 0);
    }
  }

  /**
   * A plant whose turbines are far beyond any flow counts as unlimited, and all such share alike.
   */
  private Sum generation(int block) {
    double capacity = sum(i -> capacity(i, block));
    Sum power = node.put("groups", index, "generation", block, node.column(0, capacity, unit));
    double unlimited = sum(i -> isUnlimited(i, block) ? 1 : 0);
    for (int i : plants) {
      double share =
          unlimited > 0
              ? (isUnlimited(i, block) ? 1 / unlimited : 0)
              : capacity > 0 ? capacity(i, block) / capacity : 0;
      node.put("hydro", i, "generation", block, new Sum().add(power, share));
    }
    IntToDoubleFunction flow =
        i -> fields(i, block).number("min_turbined", river.given(i).minTurbined());
    atLeast(
        power,
        sum(i -> flow.applyAsDouble(i) * river.productivity(i)),
        node.share(block)
            * sum(
                i ->
                    flow.applyAsDouble(i)
                        * tau(i)
                        * fields(i, block)
                            .numberOr("turbined_shortfall_cost", penalties.water().get(i))),
        unit);
    IntToDoubleFunction least = i -> fields(i, block).number("min_generation", 0);
    atLeast(
        power,
        sum(least),
        node.share(block)
            * node.stage.priceFactor()
            * sum(
                i ->
                    least.applyAsDouble(i)
                        * fields(i, block)
                            .numberOr("generation_shortfall_cost", penalties.power())),
        unit);
    return power;
  }

  private boolean isUnlimited(int plant, int block) {
    return capacity(plant, block)
        > 1e6 * river.productivity(plant) * node.whole.scales().flow().get(plant);
  }

  /** MW for the stage in a unit of a plant's storage. */
  private double energy(int plant) {
    return river.accumulated(plants::contains, plant) / tau(plant);
  }

  /** All reservoirs are filled to one share. */
  private void store() {
    double room = sum(i -> energy(i) * river.useful(i));
    IntToDoubleFunction most =
        i ->
            fields(i, WHOLE_STAGE).number("max_storage", river.given(i).maxStorage())
                - river.empty(i);
    Sum held =
        node.column(
            0, sum(i -> energy(i) * Math.clamp(most.applyAsDouble(i), 0, river.useful(i))), unit);
    for (int i : plants) {
      node.put(
          "hydro",
          i,
          "storage",
          WHOLE_STAGE,
          new Sum().plus(river.empty(i)).add(held, room > 0 ? river.useful(i) / room : 0));
    }
    IntToDoubleFunction least =
        i ->
            Math.clamp(
                fields(i, WHOLE_STAGE).number("min_storage", river.given(i).minStorage())
                    - river.empty(i),
                0,
                river.useful(i));
    atLeast(
        held,
        sum(i -> energy(i) * least.applyAsDouble(i)),
        sum(i -> penalties.water().get(i) * least.applyAsDouble(i)),
        unit);
  }

  /** The flow that each plant adds to its inflow. All priced withdrawals are cut by one share. */
  private void enter() {
    TreeNode parent = node.parent;
    Sum cutShare = node.column(0, 1, 1);
    for (int i : plants) {
      Sum start =
          parent == null
              ? new Sum().plus(river.problem.hydro().get(i).initialStorage())
              : parent.get("hydro", i, "storage", WHOLE_STAGE);
      Sum end = node.get("hydro", i, "storage", WHOLE_STAGE);
      FieldValues always = node.fields(node.whole.row("hydro", i), WHOLE_STAGE);
      double asked = always.number("withdrawal", river.given(i).withdrawal());
      Sum flow =
          new Sum()
              .add(start, 1 / tau(i))
              .add(end, -1 / tau(i))
              .plus(
                  -asked
                      - fields(i, WHOLE_STAGE).number("evaporation", river.given(i).evaporation()))
              .add(
                  new Sum().add(start, 0.5).add(end, 0.5),
                  -fields(i, WHOLE_STAGE).number("evaporation_per_storage", 0));
      double price = always.number("withdrawal_cost", Double.NaN);
      if (asked > 0 && !Double.isNaN(price)) {
        flow.add(cutShare, asked);
        node.cost.add(cutShare, asked * tau(i) * price);
      }
      if (parent == null || !isAggregated(parent)) {
        river.above(i).forEach(above -> flow.add(onItsWay(above), 1 / tau(i)));
      }
      node.put("hydro", i, "entering", WHOLE_STAGE, flow.plus(hasLags() ? 0 : node.random.get(i)));
    }
  }

  private boolean hasLags() {
    return river.problem.inflows().initialLags().size() > 0;
  }

  /**
   * The volume that left a plant before this stage, and would have arrived from it on until the
   * last.
   */
  private Sum onItsWay(int plant) {
    ResolvedElement element = node.whole.row("hydro", plant);
    // Times are in hours before this stage.
    double earliest = element.constant("travel_hours", 0);
    double latest =
        earliest - river.problem.stages().stream().skip(node.step).mapToDouble(Stage::hours).sum();
    Sum volume = new Sum();
    double end = 0;
    for (int t = node.step - 1; t >= 0; t--) {
      double hours = river.problem.stage(t).hours();
      volume.add(
          node.at(t).mean("hydro", plant, element.row("spill_to") < 0 ? "outflow" : "turbined"),
          TreeWater.tau(node.whole, t, plant)
              * Math.max(0, Math.min(end + hours, earliest) - Math.max(end, latest))
              / hours);
      end += hours;
    }
    return volume.plus(
        element.constant("past_outflow", 0)
            * tau(plant)
            / node.stage.hours()
            * Math.max(0, earliest - Math.max(end, latest)));
  }

  private void balance() {
    IntFunction<Sum> entering = i -> node.get("hydro", i, "entering", WHOLE_STAGE);
    int entry = node.random.size() - 2 * (river.groups.size() - index);
    Sum released = new Sum().plus(hasLags() ? node.random.get(entry) : 0);
    Sum flowing = new Sum().plus(hasLags() ? node.random.get(entry + 1) : 0);
    for (int i : plants) {
      Sum free = river.free(plants, entering, i);
      released
          .add(river.passing(entering, i), river.productivity(i))
          .add(free, -river.productivity(i));
      flowing.add(free, river.productivity(i));
    }
    if (sum(river::productivity) == 0) {
      return;
    }
    Sum generated = node.mean("groups", index, "generation");
    Sum madeUp = madeUp();
    Sum spare = new Sum().add(madeUp, 1).add(generated, -1).add(fromTheRiver(flowing), 1);
    if (sum(river::useful) > 0) {
      released.add(madeUp(), 1);
      Sum turbined =
          node.column(0, sum(i -> river.isBelowReservoir(plants, i) ? meanCapacity(i) : 0), unit);
      node.program.atLeastZero(new Sum().add(released, 1).add(turbined, -1));
      spare.add(turbined, 1);
      atLeast(
          released,
          sum(i -> river.productivity(i) * mustPass(i)),
          sum(i -> fromReservoirs(i) * outflowPrice(i)),
          unit);
    }
    node.program.atLeastZero(spare);
    IntToDoubleFunction least = i -> river.isBelowReservoir(plants, i) ? 0 : minOutflow(i);
    atLeast(
        flowing.add(madeUp, 1),
        sum(i -> river.productivity(i) * least.applyAsDouble(i)),
        sum(i -> outflowPrice(i) * least.applyAsDouble(i)),
        unit);
    Sum spilled = node.column(0, INFINITY, unit);
    node.program.zero(
        new Sum().add(released, 1).add(flowing, 1).add(generated, -1).add(spilled, -1));
    node.cost.add(
        spilled,
        sum(i -> tau(i) * fields(i, WHOLE_STAGE).number("spill_cost", river.given(i).spillCost()))
            / sum(river::productivity));
  }

  /**
   * What the plants without storage turbine of the run-of-river energy, less what that lacks of
   * zero.
   */
  private Sum fromTheRiver(Sum flowing) {
    List<Integer> free =
        plants.stream().filter(i -> river.useful(i) == 0 && river.productivity(i) > 0).toList();
    if (free.isEmpty()) {
      return new Sum();
    }
    if (free.size() > 3) {
      throw new IllegalArgumentException(
          "A whole-tree solution takes up to three run-of-river plants in a group");
    }
    boolean dry = free.stream().allMatch(i -> river.meanFree(plants, i) <= 0);
    IntToDoubleFunction mean =
        i ->
            free.contains(i)
                ? river.productivity(i) * (dry ? 1 : Math.max(0, river.meanFree(plants, i)))
                : 0;
    Sum lacking = node.column(0, INFINITY, unit);
    Sum usable = new Sum().add(lacking, -1);
    for (int i : free) {
      Sum turbined = node.column(0, meanCapacity(i), unit);
      double share = mean.applyAsDouble(i) / sum(mean);
      node.program.atLeastZero(new Sum().add(flowing, share).add(lacking, share).add(turbined, -1));
      usable.add(turbined, 1);
    }
    return usable;
  }

  private Sum madeUp() {
    IntPredicate guarded =
        i ->
            river.useful(i) > 0
                && river.problem.stages().stream()
                    .skip(node.step)
                    .anyMatch(
                        stage ->
                            stage.hydro().get(i).minStorage() > penalties.storageFloor().get(i));
    Sum madeUp = node.column(0, INFINITY, unit);
    node.cost.add(madeUp, Math.max(missingPrice(i -> true), missingPrice(guarded)));
    return madeUp;
  }

  private double missingPrice(IntPredicate at) {
    double energy = sum(i -> at.test(i) ? tau(i) * energy(i) : 0);
    return energy > 0
        ? sum(i -> at.test(i) ? tau(i) * penalties.missingWater(node.step, i) : 0) / energy
        : 0;
  }

  private double minOutflow(int plant) {
    return fields(plant, WHOLE_STAGE).number("min_outflow", river.given(plant).minOutflow());
  }

  private double outflowPrice(int plant) {
    double own =
        fields(plant, WHOLE_STAGE)
            .number(
                "shortfall_cost",
                river.given(plant).shortfallCost() instanceof Double cost ? cost : Double.NaN);
    return tau(plant) * (Double.isNaN(own) ? penalties.water().get(plant) : own);
  }

  /**
   * The part of a plant's minimum outflow that its mean free flow leaves to the group's reservoirs.
   */
  private double fromReservoirs(int plant) {
    return plants.contains(plant) && river.isBelowReservoir(plants, plant)
        ? Math.max(0, minOutflow(plant) - Math.max(0, river.meanFree(plants, plant)))
        : 0;
  }

  private double mustPass(int plant) {
    boolean holds = plants.contains(plant) && river.useful(plant) > 0;
    return Math.max(
        fromReservoirs(plant), holds ? 0 : river.above(plant).mapToDouble(this::mustPass).sum());
  }
}
